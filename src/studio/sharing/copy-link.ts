// Copy share link: packs the open program or lesson, copies its address, and says what it holds.
// Tests: tests/studio/sharing/sharing.test.ts

import { analyse } from "../../lang/analyse.ts";
import type { Diagnostic } from "../../lang/diagnostics.ts";
import type { Steps } from "../../lang/steps.ts";
import { MANIFEST } from "../../project/manifest.ts";
import { nameSome } from "../../project/travel-report.ts";
import { ProgramWorkspace } from "../../project/workspace.ts";
import { commas } from "../../text/words.ts";
import { isInside, isTwig, nameOf, SHARED, SYSTEM } from "../../vfs/path.ts";
import type { Vfs } from "../../vfs/vfs.ts";
import { downloadZip } from "../files/project-zip.ts";
import { filePaths, travelDetails } from "../files/travel-notice.ts";
import type { Message } from "../model/model.ts";
import { isMarkdown, isShared } from "../model/paths.ts";
import type { Parts } from "../parts.ts";
import { copyText } from "../widgets/clipboard.ts";
import { openDialog } from "../widgets/dialog.ts";
import { element, VERBATIM } from "../widgets/dom.ts";
import { runInSlices } from "../widgets/slices.ts";
import { carryLesson, carryProgram } from "./carry.ts";
import { writeLink } from "./link.ts";

export const LINK_FIELD = { class: "field share-field", type: "text", autofocus: "", ...VERBATIM };
const HOW_TO_OPEN = "It opens with Open share link, in anyone’s copy of Twig.";
/** Many chat apps cut a longer message. */
const MAX_CHAT_LENGTH = 2000;

export async function copyLink(parts: Parts, { withoutSaves = false } = {}): Promise<void> {
  const { store, controller, runner, platform } = parts;
  const { vfs } = platform;
  controller.catchUp();
  const subject = subjectOf(parts);
  const workspace = new ProgramWorkspace(vfs, subject);
  if (!workspace.project && vfs.readText(subject) === null)
    return controller.say("Open a .tw file to share it.");
  const carry = isMarkdown(subject) ? carryLesson : carryProgram;
  const carried = carry(vfs, subject, { lastRunOf: (entry) => runner.lastFileUse(entry), withoutSaves });
  const zip = {
    label: workspace.project && carry === carryProgram ? "Download project" : "Download as a zip",
    onClick: () => downloadZip(workspace.downloadName(subject), carried.files),
  };
  const say = (message: Omit<Message, "kind">): void =>
    store.dispatch({ type: "banner-set", banner: { kind: "message", ...message } });
  const link = writeLink(carried);
  if ("problem" in link) return say({ text: link.problem, actions: [zip] });

  // A path on this disk is no use to anyone else, and often has the user's name in it.
  const isServed = /^https?:$/.test(location.protocol);
  const address =
    (isServed ? location.origin + location.pathname + location.search : "index.html") + link.fragment;
  // Browsers allow copying only just after a click, so the slow check comes second.
  const isCopied = await copyText(address);
  const paths = filePaths(link.files);
  const contents = `of ${commas(address.length)} characters that holds ${nameSome(paths)}.${isServed ? "" : ` ${HOW_TO_OPEN}`}`;
  const isLong = address.length > MAX_CHAT_LENGTH;
  const retry = {
    label: "Copy link without my saves",
    onClick: () => void copyLink(parts, { withoutSaves: true }),
  };
  if (!isCopied) showLink(address);
  runInSlices(platform.timers, compileWarnings(vfs, carried.entries), (warnings) =>
    say({
      text: `${isCopied ? "Copied" : "Made"} a link ${contents}`,
      details: [
        ...warnings,
        ...(isLong
          ? [`Chat apps may cut a link at ${commas(MAX_CHAT_LENGTH)} characters. Send a zip instead.`]
          : []),
        ...travelDetails(paths, carried.notes),
      ],
      actions: [...(carried.notes.saves.length > 0 ? [retry] : []), ...(isLong ? [zip] : [])],
    }),
  );
}

/** The open lesson, the open project's entry, or the open program. Beside any other file, it is what Run runs. */
function subjectOf({ store, runner, platform }: Parts): string {
  const { path, shared } = store.state;
  if (path === null) return runner.entry;
  if (isMarkdown(path) && !isInside(SYSTEM, path)) return path;
  if (new ProgramWorkspace(platform.vfs, path).project) return runner.entry;
  if (isTwig(path)) return path;
  return shared && isShared(path) ? `${SHARED}/${shared.files[0].path}` : runner.entry;
}

function* compileWarnings(vfs: Vfs, entries: readonly string[]): Steps<string[]> {
  const warnings: string[] = [];
  for (const entry of entries) {
    const error = yield* firstError(new ProgramWorkspace(vfs, entry), entry);
    if (!error) continue;
    const place = `${nameOf(error.span.file)}, line ${error.span.line}`;
    const program = nameOf(entry) === MANIFEST ? "the project" : nameOf(entry);
    warnings.push(`Warning: ${program} does not compile, so it will not run. In ${place}: ${error.message}.`);
  }
  return warnings;
}

function* firstError(workspace: ProgramWorkspace, entry: string): Steps<Diagnostic | undefined> {
  const problem = workspace.checkManifest(entry);
  if (problem) return problem;
  const { diagnostics } = yield* analyse(workspace.root.toProgram(entry), workspace.files);
  return diagnostics.find(({ severity }) => severity === "error");
}

function showLink(address: string): void {
  const advice = element("p", {}, "The browser did not allow copying, so copy this link by hand.");
  const field = element("input", {
    ...LINK_FIELD,
    "aria-label": "Link to copy",
    readonly: "",
    value: address,
  });
  field.addEventListener("click", () => field.select());
  openDialog({ title: "Share link", content: [advice, field] });
  field.setSelectionRange(0, address.length, "backward");
}
