// Joins the questions to the studio: a click on a value in State, watches, a click on a line number, and the profile.
// The work is done in src/replay/why. Tests: tests/studio/why.test.ts, e2e/running/why.spec.ts

import type { Session } from "../../replay/session.ts";
import type { Parts } from "../parts.ts";
import type { StateView } from "../results/state-view.ts";
import { throttle } from "../widgets/debounce.ts";
import { button, element } from "../widgets/dom.ts";
import { type Asker, Note, showTimeline } from "./asker.ts";
import { showLastChange } from "./last-change.ts";
import { LineMarks } from "./line-marks.ts";
import { Plot } from "./plot.ts";
import { createProfile } from "./profile.ts";
import { WatchList } from "./watch-list.ts";

/** Work that takes less than this shows no progress. */
const REFRESH_MS = 100;

export function addWhy(parts: Parts, state: StateView): void {
  const { runner, store, platform } = parts;
  const redraw = throttle(platform.timers, REFRESH_MS, draw);
  const answer = new Note(
    () => answer.hide(),
    () => showTimeline(parts),
  );
  const asker: Asker = {
    parts,
    answer,
    redraw,
    pause(): Session | null {
      if (runner.session?.view.length) runner.session.pause();
      answer.hide();
      redraw();
      return runner.session;
    },
  };
  const watches = new WatchList(asker);
  const lines = new LineMarks(asker);
  const plot = new Plot((frame) => runner.session?.seek(frame));
  const profile = createProfile(asker, state.tab);
  const bar = element("progress", { "aria-label": "Search so far" });
  const stop = button({
    label: "Stop search",
    look: "quiet",
    onClick(): void {
      runner.session?.questions.stop();
      draw();
    },
  });
  const progress = element("div", { class: "why-note", hidden: "" }, bar, stop);

  function draw(): void {
    const { session } = runner;
    const share = session?.questions.progress ?? null;
    progress.hidden = share === null;
    bar.value = share ?? 0;
    plot.show(session?.view, [...watches.series(), ...lines.draw()]);
    if (share !== null) redraw();
  }

  let known: Session | null = null;
  runner.watch(() => {
    const { session } = runner;
    if (session !== known) {
      known = session;
      watches.handOver();
      lines.clear();
    }
    session?.questions.catchUp();
    if (!plot.element.hidden || !progress.hidden) redraw();
  });
  // An answer is about the play as it was.
  store.watch(
    ({ run }) => [run.start, run.phase === "running"],
    () => answer.hide(),
  );

  state.list.onPick = (path): void => showLastChange(asker, path);
  state.list.element.classList.add("askable");
  state.drawers.push(() => watches.draw());
  state.panel.prepend(
    element("div", { class: "why-bar" }, watches.field, profile.button),
    watches.element,
    profile.element,
  );
  parts.canvas.timelineTrack.append(plot.element);
  parts.canvas.element.append(
    element("div", { class: "why-notes" }, lines.note.element, answer.element, progress),
  );
}
