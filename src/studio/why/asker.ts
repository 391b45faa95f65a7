// What the views of this folder share: the notes under the timeline, and the way from an answer to the code.
// Tests: tests/studio/why.test.ts

import type { Span } from "../../lang/span.ts";
import type { Session } from "../../replay/session.ts";
import { nameOf } from "../../vfs/path.ts";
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

  constructor(onClose: () => void) {
    const close = iconButton({ label: "Close the note", icon: "close", onClick: onClose });
    this.element = element(
      "div",
      { class: "why-note", hidden: "" },
      element("p", {}, this.words, " ", this.actions),
      close,
    );
  }

  /** Without `actions`, it keeps those that it has. */
  show(text: string, actions?: readonly HTMLElement[]): void {
    this.element.hidden = false;
    if (this.words.textContent !== text) this.words.textContent = text;
    if (actions) this.actions.replaceChildren(...actions);
  }

  hide(): void {
    this.element.hidden = true;
    this.words.textContent = "";
    this.actions.replaceChildren();
  }
}

export function link(label: string, onClick: () => void, tooltip?: string): HTMLButtonElement {
  const made = button({ label, tooltip, look: "quiet", onClick });
  made.classList.add("why-link");
  return made;
}

/** A button that selects a span of the running program in the editor. */
export function linkToCode(parts: Parts, label: string, span: Span): HTMLButtonElement {
  const source = parts.runner.session?.view.sources.get(span.file);
  const file = realPath(parts, span.file);
  return link(
    label,
    () => parts.controller.reveal({ ...span, file }, source),
    `${nameOf(file)}, line ${span.line}`,
  );
}

export function realPath({ runner, store }: Parts, programPath: string): string {
  return runner.compiler.workspaceOf(store.state.run.last?.entry ?? programPath).root.toReal(programPath);
}
