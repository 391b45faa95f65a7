// The strip above the text that finds and replaces in the open file.
// Tests: tests/studio/editor/help.test.ts

import { findAll, type Query } from "../documents/matches.ts";
import { MatchOptions } from "../widgets/match-options.ts";
import { chordOf } from "../widgets/shortcuts.ts";
import { button, element, iconButton, VERBATIM } from "../widgets/dom.ts";
import { findNext, replaceAll, replaceOne } from "./commands/search.ts";
import type { Editor } from "./editor.ts";

export class FindBar {
  readonly element = element("div", { class: "find-bar", hidden: "" });
  private readonly queryField = field("Find");
  private readonly replacementField = field("Replace with");
  private readonly tally = element("span", { class: "find-tally", "aria-live": "polite" });
  private readonly options = new MatchOptions();
  /** Whether the last thing typed or done was in a field. If not, Undo and Redo are the file's. */
  private isFieldEdited = false;

  constructor(private readonly editor: Editor) {
    const previous = iconButton({
      label: "Previous match",
      icon: "chevron-down",
      onClick: () => this.step("back"),
    });
    previous.classList.add("find-previous");
    // The fields stand side by side, so that Tab leads from one to the other.
    this.element.append(
      element(
        "div",
        {},
        this.queryField,
        this.replacementField,
        iconButton({ label: "Close the search", icon: "close", onClick: () => this.close() }),
      ),
      element(
        "div",
        {},
        previous,
        iconButton({ label: "Next match", icon: "chevron-down", onClick: () => this.step("forward") }),
        this.tally,
        ...this.options.labels,
        element(
          "span",
          { class: "find-replacing" },
          button({ label: "Replace", onClick: () => this.replace(replaceOne) }),
          button({ label: "Replace all", onClick: () => this.replace(replaceAll) }),
        ),
      ),
    );
    this.queryField.addEventListener("input", () => this.search());
    for (const label of this.options.labels) label.addEventListener("change", () => this.search());
    for (const typedIn of [this.queryField, this.replacementField])
      typedIn.addEventListener("input", () => (this.isFieldEdited = true));
    this.element.addEventListener("keydown", (event) => this.onKey(event));
    editor.listen(() => this.element.hidden || this.show());
  }

  /** Opens the bar. A selection within one line becomes the text to find. */
  open(): void {
    const { text, start, end } = this.editor.draft;
    const selected = text.slice(start, end);
    if (selected !== "" && !selected.includes("\n")) this.queryField.value = selected;
    this.element.hidden = false;
    this.queryField.focus();
    this.queryField.select();
    this.show();
  }

  /** Closes the bar, and says whether it was open. */
  close(): boolean {
    if (this.element.hidden) return false;
    this.element.hidden = true;
    this.editor.sheet.mark("found", []);
    this.editor.sheet.mark("chosen", []);
    this.editor.focus();
    return true;
  }

  private get query(): Query {
    return { text: this.queryField.value, ...this.options.chosen };
  }

  private onKey(event: KeyboardEvent): void {
    const chord = chordOf(event);
    const isFieldsUndo = this.isFieldEdited && (event.target as Element).matches(".field");
    if (chord === "Escape") this.close();
    else if (chord === "Enter" && event.target === this.queryField) this.step("forward");
    else if (chord === "Shift+Enter" && event.target === this.queryField) this.step("back");
    else if (chord === "Enter" && event.target === this.replacementField) this.replace(replaceOne);
    else if (chord === "Mod+Z" && !isFieldsUndo) this.editor.travel("undo");
    else if ((chord === "Mod+Shift+Z" || chord === "Mod+Y") && !isFieldsUndo) this.editor.travel("redo");
    else return;
    event.preventDefault();
  }

  /** Selects the first match from the start of the selection, so a match that still fits the query stays selected. */
  private search(): void {
    if (!this.editor.apply((draft) => findNext({ ...draft, end: draft.start }, this.query))) this.show();
  }

  private step(way: "forward" | "back"): void {
    this.editor.apply((draft) => findNext(draft, this.query, way));
  }

  private replace(command: typeof replaceOne): void {
    this.isFieldEdited = false;
    this.editor.apply((draft) => command(draft, this.query, this.replacementField.value));
  }

  private show(): void {
    const { text, start, end } = this.editor.draft;
    const matches = findAll(text, this.query);
    const index = matches.findIndex((match) => match.start === start && match.end === end);
    const tally = index < 0 ? `${matches.length || "None"} found` : `${index + 1} of ${matches.length}`;
    this.tally.textContent = this.queryField.value === "" ? "" : tally;
    this.editor.sheet.mark("found", matches);
    // A textarea that lacks the focus does not show its selection.
    this.editor.sheet.mark("chosen", index < 0 ? [] : [matches[index]]);
  }
}

function field(label: string): HTMLInputElement {
  return element("input", {
    class: "field",
    type: "text",
    "aria-label": label,
    placeholder: label,
    ...VERBATIM,
  });
}
