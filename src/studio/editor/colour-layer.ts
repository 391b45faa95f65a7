// The coloured text under the textarea: an element for each line in sight, kept until that line changes.
// Exports ColourLayer. Tests: tests/studio/editor.test.ts

import { element } from "../widgets/dom.ts";
import { Highlighter } from "./highlight.ts";

interface DrawnLine {
  readonly element: HTMLElement;
  readonly text: string;
  readonly inString: boolean;
}

export class ColourLayer {
  readonly element = element("div", { class: "editor-colours", "aria-hidden": "true" });
  private readonly highlighter = new Highlighter();
  /** By line, from 0. */
  private readonly drawn = new Map<number, DrawnLine>();
  private lines: readonly string[] = [""];
  private isTwig = false;

  startFile({ isTwig }: { isTwig: boolean }): void {
    this.isTwig = isTwig;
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
      if (inSight && line.text === this.lines[index] && line.inString === this.isInString(index)) continue;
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
    const stretches = this.isTwig ? this.highlighter.colourLine(index) : [{ text, colour: null }];
    const parts = stretches.map((part) =>
      part.colour ? element("span", { class: `token-${part.colour}` }, part.text) : part.text,
    );
    const line = { element: element("div", {}, ...parts, "\n"), text, inString: this.isInString(index) };
    this.element.insertBefore(line.element, following);
    this.drawn.set(index, line);
    return line;
  }

  private isInString(index: number): boolean {
    return this.isTwig && this.highlighter.isInString(index);
  }
}
