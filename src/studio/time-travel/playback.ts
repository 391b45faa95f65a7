// The controls beside the timeline: Play recording, Loop, the speed, the mark of Replay from here, and Undo resume.
// Tests: tests/studio/running/long-games.test.ts

import { motionOf } from "../../replay/session-state.ts";
import type { Parts } from "../parts.ts";
import { element, iconButton } from "../widgets/dom.ts";
import { icon } from "../widgets/icons.ts";
import { chooseOnEdit } from "./on-edit.ts";

const SPEEDS = [
  ["0.25", "¼×"],
  ["0.5", "½×"],
  ["1", "1×"],
  ["2", "2×"],
  ["4", "4×"],
];

/** A mark has no effect unless edits are replayed, so setting one chooses Replay. */
export function replayFrom(parts: Parts, frame: number): void {
  chooseOnEdit(parts, "replay");
  parts.runner.session?.setMark(frame);
  parts.runner.retakeEdit();
}

export function createPlayback(parts: Parts): HTMLElement[] {
  const { runner } = parts;
  let loops = false;
  const watch = iconButton({
    label: "Play recording",
    icon: "film",
    tooltip: "Play recording: watch what you played, from this frame on",
    onClick: () => runner.session?.watch({ loops }),
  });
  const loop = iconButton({
    label: "Loop",
    icon: "loop",
    tooltip: "Loop: play the recording over and over, from the mark",
    onClick: () => {
      loops = !loops;
      loop.setAttribute("aria-pressed", String(loops));
      if (runner.session && motionOf(runner.session.view.state) === "watching")
        runner.session.watch({ loops });
    },
  });
  loop.setAttribute("aria-pressed", "false");
  const mark = iconButton({
    label: "Replay from here",
    icon: "flag",
    tooltip: "Replay from here: set a mark, so that an edit replays only the frames after it",
    onClick: () => runner.session && replayFrom(parts, runner.session.view.frame),
  });
  const clearMark = iconButton({
    label: "Clear mark",
    icon: "flag-off",
    onClick: () => {
      runner.session?.setMark(null);
      mark.focus();
    },
  });
  const undo = iconButton({
    label: "Undo resume",
    icon: "undo",
    tooltip: "Undo resume: bring back the frames that Resume erased",
    onClick: () => {
      runner.session?.undoResume();
      watch.focus();
    },
  });
  const speed = element(
    "select",
    { "aria-label": "Speed" },
    ...SPEEDS.map(([value, label]) => element("option", { value }, label)),
  );
  const title = "The speed of a recording. A game that you play can be slowed down too";
  const speedField = element("span", { class: "select", title }, speed, icon("chevron-down"));
  speed.value = "1";
  speed.addEventListener("change", () => draw());

  function draw(): void {
    const { session } = runner;
    const view = session?.view;
    // The speed outlasts a run, so that a slowed game stays slow when an edit restarts it.
    if (view && view.speed !== Number(speed.value)) return session.setSpeed(Number(speed.value));
    // A control that has no use yet keeps its room, so that the canvas never changes size.
    for (const control of [watch, loop, speedField, mark]) control.classList.toggle("unused", !view?.length);
    clearMark.classList.toggle("unused", (view?.mark ?? null) === null);
    undo.classList.toggle("unused", !view?.canUndoResume);
  }

  runner.watch(draw);
  draw();
  return [watch, loop, speedField, mark, clearMark, undo];
}
