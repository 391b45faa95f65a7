// The pane with the program's picture, its hud, and the hint that the canvas needs the focus to get keys.
// Drawing and input are the host's work. Tests: tests/studio/running/running.test.ts

import { shorten } from "../../text/words.ts";
import type { RunState } from "../model/run-model.ts";
import type { Store } from "../model/store.ts";
import { element } from "../widgets/dom.ts";
import { icon } from "../widgets/icons.ts";

export const FOCUS_KEY = "F6";
/** The hud can be set in every frame, and laying out much more than this would take the whole frame. */
const MAX_HUD_LENGTH = 10_000;

export class CanvasView {
  /** It holds the timeline's slider, and what is drawn along it. */
  readonly timelineTrack = element("span", { class: "timeline-track" });
  readonly element: HTMLElement;
  readonly canvas = element("canvas", {
    id: "canvas",
    tabindex: "0",
    // Screen readers hand the arrow keys over only to an application.
    role: "application",
    "aria-label": "The program’s picture",
    "aria-keyshortcuts": FOCUS_KEY,
  });
  /** The row above the picture. A feature adds its control at the end. */
  readonly bar: HTMLElement;
  /** Holds the picture, the hud and the touch pad. */
  readonly game: HTMLElement;
  private readonly hud = element("pre", { id: "hud", class: "hud" });
  private readonly hint = element(
    "span",
    { class: "focus-hint", title: `${FOCUS_KEY} goes between the game and the code` },
    icon("keyboard"),
    element("span", {}, "Click the canvas for keys"),
  );
  private readonly idle = element(
    "div",
    { class: "canvas-idle" },
    icon("twig"),
    "What a program draws appears here",
  );
  private hasFocus = false;

  constructor(private readonly store: Store) {
    this.bar = element(
      "div",
      { class: "pane-bar" },
      element("span", { class: "pane-title" }, "Canvas"),
      this.hint,
    );
    this.game = element(
      "div",
      { class: "game" },
      element(
        "div",
        { class: "canvas-frame" },
        element("div", { class: "canvas-room" }, this.canvas),
        this.idle,
      ),
      this.hud,
    );
    this.element = element(
      "section",
      { class: "pane canvas-pane", "aria-label": "Canvas" },
      this.bar,
      this.game,
    );
    for (const type of ["focus", "blur"]) {
      this.canvas.addEventListener(type, () => {
        this.hasFocus = type === "focus";
        this.showHint();
      });
    }
    store.watch(
      ({ run }) => [run.start],
      ({ run }) => this.showStart(run.start),
    );
    // The prompt can draw before any program has run.
    store.watch(
      ({ run }) => [run.busy],
      ({ run }) => (this.idle.hidden ||= run.busy !== null),
    );
    store.watch(
      ({ run }) => [run.start, run.phase],
      () => this.showHint(),
    );
  }

  get hudText(): string {
    return this.hud.textContent;
  }

  showHud(whole: string): void {
    const text = shorten(whole, MAX_HUD_LENGTH);
    if (this.hud.textContent !== text) this.hud.textContent = text;
  }

  private showStart(start: RunState["start"]): void {
    this.idle.hidden = start !== null;
    if (!start?.byHand) return;
    if (start.animated && this.store.state.run.phase === "running")
      this.canvas.focus({ preventScroll: true });
  }

  private showHint(): void {
    const { phase, start } = this.store.state.run;
    this.hint.hidden = this.hasFocus || phase !== "running" || !start?.animated;
  }
}
