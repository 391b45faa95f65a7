// What a session has to say, shown over the top of the canvas: what became of the state at an edit, that a replay will be
// slow, that a write was held back, and that the program is hoarding memory.
// Tests: tests/studio/running/long-games.test.ts

import type { Carried } from "../../replay/carry/carry.ts";
import { settledState } from "../../replay/session-state.ts";
import type { SessionView } from "../../replay/session-view.ts";
import { code, count, listed } from "../../text/words.ts";
import { nameOf } from "../../vfs/path.ts";
import type { Parts } from "../parts.ts";
import { button, element, iconButton } from "../widgets/dom.ts";
import { chooseOnEdit } from "./on-edit.ts";
import { replayFrom } from "./playback.ts";

const SLOW_REPLAY_MS = 3000;
/** Two seconds, at 60 frames a second. */
const OFFERED_MARK_FRAMES = 120;
const MAX_NAMES = 4;

interface Notice {
  readonly text: string;
  readonly actions?: readonly { readonly label: string; readonly onClick: () => void }[];
}

export function createNotices(parts: Parts): HTMLElement {
  const box = element("div", { class: "time-travel-notices", role: "status" });
  /** The texts of the notices that apply, and of those among them that the user has dismissed. */
  let texts = "";
  const dismissed = new Set<string>();

  function show({ text, actions = [] }: Notice): HTMLElement {
    const onClick = (): void => {
      dismissed.add(text);
      notice.remove();
    };
    const dismiss = iconButton({ label: "Dismiss notice", icon: "close", onClick });
    const notice = element("div", {}, element("p", {}, ...withCode(text)), ...actions.map(button), dismiss);
    return notice;
  }

  parts.runner.watch(() => {
    const view = parts.runner.session?.view;
    const notices = view
      ? [
          warnOfHoarding(parts, view),
          ...describeCarry(view.carried),
          offerShortcuts(parts, view),
          offerToSave(parts, view),
        ].filter((notice) => notice !== null)
      : [];
    const newTexts = notices.map(({ text }) => text);
    if (newTexts.join("\n") === texts) return;
    texts = newTexts.join("\n");
    for (const text of dismissed) if (!newTexts.includes(text)) dismissed.delete(text);
    box.replaceChildren(...notices.filter(({ text }) => !dismissed.has(text)).map(show));
  });
  return box;
}

/** Sets what is between backticks as code. */
function withCode(text: string): (string | HTMLElement)[] {
  return text.split("`").map((part, index) => (index % 2 === 0 ? part : element("code", {}, part)));
}

function describeCarry(carried: Carried | null): Notice[] {
  if (!carried) return [];
  if ("problem" in carried)
    return [{ text: `The game is replayed from the start, because ${carried.problem}.` }];
  const { conflicts, lostNames } = carried;
  const notices: Notice[] = [];
  if (conflicts.length > 0)
    notices.push({
      text: `Both play and your edit have changed ${listSome(conflicts)}. The game keeps what play made of it.`,
    });
  if (lostNames.length > 0)
    notices.push({ text: `The prompt has forgotten ${listSome(lostNames)}, which held old code.` });
  return notices;
}

function offerShortcuts(parts: Parts, view: SessionView): Notice | null {
  const { state, replayMs, carried } = view;
  if (replayMs === null || replayMs < SLOW_REPLAY_MS || carried || settledState(state).kind === "failed")
    return null;
  const onContinue = (): void => {
    chooseOnEdit(parts, "continue");
    parts.runner.retakeEdit();
  };
  return {
    text: `A replay from the start takes about ${count(Math.round(replayMs / 1000), "second")}. Continue and Replay from here are quicker.`,
    actions: [
      { label: "Continue", onClick: onContinue },
      {
        label: "Replay the last 2 seconds",
        onClick: () => replayFrom(parts, view.frame - OFFERED_MARK_FRAMES),
      },
    ],
  };
}

function offerToSave({ runner }: Parts, { heldFiles }: SessionView): Notice | null {
  if (heldFiles.length === 0) return null;
  return {
    text: `The game has gone back in time, so it did not write over your newer ${listSome(heldFiles.map(nameOf))}.`,
    actions: [{ label: "Save anyway", onClick: () => runner.session?.saveHeldFiles() }],
  };
}

function warnOfHoarding({ runner }: Parts, { isHeld }: SessionView): Notice | null {
  if (!isHeld) return null;
  return {
    text: "The program is paused, because it keeps freezing the page. It is probably hoarding memory, and may crash the tab. Look for a list or a recursion that grows without end.",
    actions: [
      { label: "Stop the program", onClick: () => runner.stop() },
      { label: "Go on", onClick: () => runner.session?.goOn() },
    ],
  };
}

function listSome(names: readonly string[]): string {
  const more = names.length > MAX_NAMES ? [count(names.length - MAX_NAMES, "other")] : [];
  return listed([...names.slice(0, MAX_NAMES).map(code), ...more], "and");
}
