// The list of names that opens under a word as it is typed. Enter takes nothing from it until an arrow key has chosen.
// The focus stays in the textarea. Tests: tests/studio/editor/help.test.ts

import type { Completions } from "../../../lang/tools/advisor.ts";
import type { Topic } from "../../../lang/tools/topics.ts";
import { clamp } from "../../../text/clamp.ts";
import { element } from "../../widgets/dom.ts";
import { replace } from "../commands/draft.ts";
import type { Editor } from "../editor.ts";
import { boxOf } from "../sheet/ruler.ts";

const ID = "editor-completions";
/** The gesture of accepting a folder, after which the list opens again. */
export const GOING_ON = "completing a path";

export class CompletionList {
  readonly element = element("div", {
    id: ID,
    class: "completions",
    role: "listbox",
    "aria-label": "Completions",
    tabindex: "0",
    hidden: "",
  });
  private shown: Completions | null = null;
  private index = -1;

  constructor(private readonly editor: Editor) {
    editor.textarea.setAttribute("aria-autocomplete", "list");
    editor.textarea.setAttribute("aria-controls", ID);
    this.element.addEventListener("mousedown", (event) => event.preventDefault());
    editor.sheet.element.addEventListener("scroll", () => this.place());
  }

  get isOpen(): boolean {
    return this.shown !== null;
  }

  get chosen(): Topic | undefined {
    return this.shown?.topics[this.index];
  }

  get first(): Topic | undefined {
    return this.shown?.topics[0];
  }

  show(completions: Completions | null): void {
    if (!completions && !this.shown) return;
    this.unchoose();
    this.shown = completions;
    this.element.hidden = !completions;
    this.element.replaceChildren(
      ...(completions?.topics ?? []).map((topic, index) => this.showOption(topic, index)),
    );
    this.place();
  }

  /** Goes round at either end. */
  move(by: 1 | -1): void {
    const { length } = this.element.children;
    const index = (Math.max(this.index, by === 1 ? -1 : 0) + by + length) % length;
    const option = this.element.children[index];
    this.unchoose();
    this.index = index;
    option.setAttribute("aria-selected", "true");
    option.scrollIntoView({ block: "nearest" });
    this.editor.textarea.setAttribute("aria-activedescendant", option.id);
  }

  unchoose(): void {
    this.element.children[this.index]?.setAttribute("aria-selected", "false");
    this.editor.textarea.removeAttribute("aria-activedescendant");
    this.index = -1;
  }

  /** Says whether there was a name to put in. */
  accept(topic = this.chosen): boolean {
    if (!this.shown || !topic) return false;
    const { start } = this.shown;
    return this.editor.apply(
      (draft) => {
        // What follows the caret is the rest of this name, or else other code that has to stay.
        const rest = /^[^\s()";]*/.exec(draft.text.slice(draft.end))?.[0] ?? "";
        return replace(draft, topic.name, {
          start,
          end: draft.end + (topic.name.endsWith(rest) ? rest.length : 0),
        });
      },
      topic.name.endsWith("/") ? GOING_ON : undefined,
    );
  }

  private showOption(topic: Topic, index: number): HTMLElement {
    const option = element(
      "div",
      { id: `${ID}-${index}`, role: "option", "aria-selected": "false" },
      topic.name,
    );
    // Drawn by the style sheet, so that an option's text is just what it puts in.
    option.dataset.params = topic.usage.slice(topic.name.length + 1, -1);
    option.setAttribute("aria-label", topic.name);
    option.addEventListener("click", () => this.accept(topic));
    return option;
  }

  /** Under the word, or above it when there is more room there. */
  private place(): void {
    if (!this.shown) return;
    const word = this.editor.sheet.caretBox(this.shown.start);
    const room = boxOf(this.editor.sheet.element);
    const frame = boxOf(this.element.offsetParent ?? this.element);
    const { offsetWidth, offsetHeight, style } = this.element;
    const isAbove =
      word.bottom + offsetHeight > room.bottom && word.top - room.top > room.bottom - word.bottom;
    style.left = `${clamp(word.left - frame.left, 0, frame.width - offsetWidth)}px`;
    style.top = `${(isAbove ? word.top - offsetHeight : word.bottom) - frame.top}px`;
  }
}
