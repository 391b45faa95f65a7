// Adds what protects the user's work: saving whenever the page could close, a warning when saving fails, and the
// menu items for History, Import and downloads.
// Tests: tests/studio/backup/backup.test.ts

import { count } from "../../text/words.ts";
import { nameOf, shortPath } from "../../vfs/path.ts";
import type { Notice } from "../../vfs/vfs.ts";
import { REFRESH_DELAY_MS } from "../files/file-watch.ts";
import { throttle } from "../widgets/debounce.ts";
import { choicesIn } from "../model/model.ts";
import type { Parts } from "../parts.ts";
import { button, type ButtonOptions } from "../widgets/dom.ts";
import { download } from "../widgets/download.ts";
import { Importer } from "./import/importer.ts";
import { COPIED, CopyReminder } from "./copy-reminder.ts";
import { openHistory } from "./history-dialog.ts";
import { Notices, type NoticeContent } from "./notices.ts";

const WHERE_WORK_LIVES =
  "Your files are kept in this browser only. Clearing its data erases them, and in Firefox a moved page starts empty. " +
  "This downloads them all as a zip.";

const REMINDER =
  "You have much work here and no recent copy. A browser can erase it, as Safari does after a week without a visit.";
const HOUR_MS = 3_600_000;

export function addBackup(parts: Parts): void {
  const { root, platform, store, commands } = parts;
  const reminder = new CopyReminder(platform.vfs, platform.settings);
  const downloadAll = { label: "Download workspace", onClick: () => keepCopy(downloadWorkspace) };
  const notices = new Notices(downloadAll);
  const importer = new Importer(parts, notices);
  function keepCopy(write: typeof saveStudio): void {
    write(parts, reminder);
    reminder.noteCopy();
    notices.hide("copy");
  }
  root.querySelector("main")?.before(notices.element);
  root
    .querySelector("#status")
    ?.append(button({ ...downloadAll, label: "Keep a copy", look: "quiet", tooltip: WHERE_WORK_LIVES }));

  commands.add("File", { label: "History", onChoose: () => openHistory(parts) });
  commands.add("Open", { label: "Import", onChoose: () => importer.pick() });
  commands.add(
    "Download",
    {
      label: "Download file",
      isEnabled: () => store.state.path !== null,
      needs: "an open file",
      onChoose: () => downloadFile(parts),
    },
    { label: downloadAll.label, onChoose: downloadAll.onClick },
    { label: "Save studio with my files", onChoose: () => keepCopy(saveStudio) },
  );

  store.watch(
    ({ unsaved }) => [unsaved],
    ({ unsaved }) =>
      notices.warn(unsaved && `Your work is not saved. ${unsaved} Download it before you leave this page.`),
  );
  platform.vfs.notify = (notice): void =>
    notices.show(notice.kind === "conflict" ? "conflict" : "typing", describe(notice, parts));
  reportLoading(parts, notices);
  offerEditsElsewhere(parts, notices, importer);
  remindOfCopy(parts, notices, reminder, { ...downloadAll, label: "Download a copy" });
  saveOnPageEvents(parts);
}

/** A notice moves the panes, so it comes only as the user arrives: when the page opens, or returns to sight in a long visit. */
function remindOfCopy(
  { platform: { vfs } }: Parts,
  notices: Notices,
  reminder: CopyReminder,
  action: ButtonOptions,
): void {
  function remind(): void {
    if (!vfs.unsaved && reminder.takeTurn()) notices.show("copy", { text: REMINDER, action });
  }
  const openedAt = vfs.store.now();
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden && vfs.store.now() - openedAt >= HOUR_MS) remind();
  });
  remind();
}

function saveOnPageEvents({ platform: { vfs, settings, timers }, controller, commands }: Parts): void {
  const catchUpSoon = throttle(timers, REFRESH_DELAY_MS, () => controller.catchUp());
  function saveNow(): void {
    vfs.store.refillIfCleared();
    controller.save();
  }
  commands.add("Studio", { label: "Save now", chords: ["Mod+S"], onChoose: saveNow });
  vfs.store.onCleared = (): void => settings.storeAgain();
  window.addEventListener("storage", ({ key, newValue }) => {
    if (vfs.store.hear(key, newValue)) catchUpSoon();
  });
  // A hidden tab can be discarded with no further event, and its timers can be a minute late when it returns.
  // On iOS these two events are all that there is: it never sends `beforeunload`.
  document.addEventListener("visibilitychange", () => controller.catchUp());
  window.addEventListener("pagehide", () => controller.catchUp());
  window.addEventListener("pageshow", ({ persisted }) => {
    if (!persisted) return;
    vfs.store.hearAll();
    controller.catchUp();
  });
  window.addEventListener("beforeunload", (event) => {
    controller.save();
    if (vfs.unsaved) event.preventDefault();
  });
}

function describe(notice: Notice, { controller }: Parts): NoticeContent {
  const name = shortPath(notice.path);
  if (notice.kind === "typing-won")
    return { text: `Your typing comes first, so this run can no longer write ${name}.` };
  return {
    text: `Two tabs changed ${name} at once. Both texts are kept: the other is in the conflict copy, ${shortPath(notice.copy)}.`,
    action: { label: "Open the copy", onClick: () => controller.open(notice.copy) },
  };
}

function reportLoading({ platform: { vfs, home } }: Parts, notices: Notices): void {
  const { damaged, newer } = vfs.store.unread;
  const problems = [
    damaged > 0 && `Twig could not read ${count(damaged, "stored item")}.`,
    newer > 0 && "This browser holds work from a newer Twig, which this one cannot read.",
    home.problem,
  ].filter(Boolean);
  if (problems.length > 0)
    notices.show("storage", { text: `${problems.join(" ")} Nothing has been erased.`, details: home.losses });
}

/** The offer returns with each visit until the user takes it or dismisses it. */
function offerEditsElsewhere({ platform: { vfs, home } }: Parts, notices: Notices, importer: Importer): void {
  const items = home.editsElsewhere;
  if (items.every(({ path, text }) => vfs.stat(path) && vfs.readText(path) === text)) return;
  function bring(): void {
    notices.hide("moving");
    importer.bringIn({ batches: [{ kind: "workspace", name: "", items }], refused: [], warnings: [] });
    if (!vfs.unsaved) home.markEditsAnswered();
  }
  notices.show("moving", {
    text: "This studio was edited in another place or under another name. Each place keeps its own edits.",
    action: { label: "Bring those edits here", onClick: bring },
    onDismiss: () => home.markEditsAnswered(),
  });
}

function downloadFile({ controller, store }: Parts): void {
  controller.catchUp();
  const { path, text } = store.state;
  if (path !== null) download(nameOf(path), text);
}

function downloadWorkspace({ platform, controller, store }: Parts): void {
  controller.catchUp();
  const { zipWorkspace }: typeof import("./workspace-zip.ts") = require("./workspace-zip.ts");
  download("twig-workspace.zip", zipWorkspace(platform.vfs.items(), store.state.entry), "application/zip");
}

function saveStudio({ platform, controller, store }: Parts, reminder: CopyReminder): void {
  controller.catchUp();
  // The saved studio is itself a copy, so it has nothing to remind of until it is edited.
  const settings = new Map([...choicesIn(store.state), [COPIED, reminder.fingerprint()]]);
  download(
    "twig-studio-with-my-files.html",
    platform.home.pageWith(platform.vfs.items(), settings),
    "text/html",
  );
}
