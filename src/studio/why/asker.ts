// What the views of this folder share: the notes under the timeline, and the way from an answer to the code.
// Tests: tests/studio/why.test.ts

import type { Span } from "../../lang/span.ts";
import type { Session } from "../../replay/session.ts";
import type { Parts } from "../parts.ts";
import { button, element, iconButton } from "../widgets/dom.ts";

export interface Asker {
  readonly parts: Parts;
  /** Where the latest question is answered. */
  readonly answer: Note;
  /** Brings the plot and the progress up to date, soon. */
  redraw(): void;
  /** Call this before each question. Gives the session to ask, if there is one. */
  pause(): Session | null;
}

/** A line of text with its buttons, which can be closed. */
export class Note {
  readonly element: HTMLElement;
  private readonly words = element("span", { role: "status" });
  private readonly actions = element("span");

  constructor(
    onClose: () => void,
    private readonly bringIntoSight?: () => void,
  ) {
    const close = iconButton({ label: "Close the note", icon: "close", onClick: onClose });
    this.element = element(
      "div",
      { class: "why-note", hidden: "" },
      element("p", {}, this.words, " ", this.actions),
      close,
    );
  }

  /** With `actions`, the note is a new one, and comes into sight. Without, only its text changes. */
  show(text: string, actions?: readonly HTMLElement[]): void {
    this.element.hidden = false;
    if (this.words.textContent !== text) this.words.textContent = text;
    if (!actions) return;
    this.actions.replaceChildren(...actions);
    this.bringIntoSight?.();
  }

  hide(): void {
    this.element.hidden = true;
    this.words.textContent = "";
    this.actions.replaceChildren();
  }
}

export function link(label: string, onClick: () => void): HTMLButtonElement {
  const made = button({ label, look: "quiet", onClick });
  made.classList.add("why-link");
  return made;
}

/** Brings the timeline and its notes to the front, where the studio shows one pane at a time. */
export function showTimeline({ store }: Parts): void {
  store.dispatch({ type: "pane-chosen", pane: "game" });
}

/** Selects a span of the program on the stage in the editor. */
export function showCode({ runner, controller }: Parts, span: Span): void {
  controller.reveal(
    { ...span, file: runner.realPath(span.file) },
    runner.session?.view.sources.get(span.file),
  );
}
