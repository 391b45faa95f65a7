// The coloured text under the textarea: an element for each line in sight, kept until that line changes.
// Exports ColourLayer. Tests: tests/studio/editor.test.ts

import { element } from "../widgets/dom.ts";
import type { LineStart } from "./grammar.ts";
import { Highlighter, type Language } from "./highlight.ts";

interface DrawnLine {
  readonly element: HTMLElement;
  readonly text: string;
  readonly start: LineStart;
}

export class ColourLayer {
  readonly element = element("div", { class: "editor-colours", "aria-hidden": "true" });
  private highlighter = new Highlighter();
  /** By line, from 0. */
  private readonly drawn = new Map<number, DrawnLine>();
  private lines: readonly string[] = [""];

  startFile(language: Language): void {
    this.highlighter = new Highlighter(language);
    this.drawn.clear();
    this.element.replaceChildren();
  }

  setLines(lines: readonly string[]): void {
    this.lines = lines;
    this.highlighter.setLines(lines);
  }

  /** Shows the lines from `first` up to, but not including, `end`. */
  draw(first: number, end: number): void {
    for (const [index, line] of this.drawn) {
      const inSight = index >= first && index < end;
      if (inSight && this.isCurrent(line, index)) continue;
      line.element.remove();
      this.drawn.delete(index);
    }
    let following: HTMLElement | null = null;
    for (let index = end - 1; index >= first; index--) {
      following = (this.drawn.get(index) ?? this.drawLine(index, following)).element;
    }
  }

  private drawLine(index: number, following: HTMLElement | null): DrawnLine {
    const text = this.lines[index];
    const stretches = this.highlighter.colourLine(index);
    const parts = stretches.map((part) =>
      part.colour ? element("span", { class: `token-${part.colour}` }, part.text) : part.text,
    );
    const line = {
      element: element("div", {}, ...parts, "\n"),
      text,
      start: this.highlighter.startOf(index),
    };
    this.element.insertBefore(line.element, following);
    this.drawn.set(index, line);
    return line;
  }

  private isCurrent({ text, start }: DrawnLine, index: number): boolean {
    const { within, depth } = this.highlighter.startOf(index);
    return text === this.lines[index] && start.within === within && start.depth === depth;
  }
}
