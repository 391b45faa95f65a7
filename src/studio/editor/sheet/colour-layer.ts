// The coloured text under the textarea: an element for each line in sight, kept until that line changes.
// Exports ColourLayer. Tests: tests/studio/editor.test.ts

import { element } from "../../widgets/dom.ts";
import type { LineStart } from "../grammar.ts";
import { Highlighter, type Language, type Stretch } from "../highlight.ts";
import type { Ruler } from "./ruler.ts";

interface DrawnLine {
  readonly element: HTMLElement;
  readonly text: string;
  readonly start: LineStart;
}

const BRACKET_TINTS = 4;
/** How many stretches it takes for their rounded widths to be out by half a pixel. */
const DRIFT_STRETCHES = 32;

export class ColourLayer {
  readonly element = element("div", { class: "editor-colours", "aria-hidden": "true" });
  private highlighter = new Highlighter();
  /** By line, from 0. */
  private readonly drawn = new Map<number, DrawnLine>();
  private lines: readonly string[] = [""];

  constructor(private readonly ruler: Ruler) {}

  startFile(language: Language): void {
    this.highlighter = new Highlighter(language);
    this.clear();
  }

  clear(): void {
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
      if (index >= first && index < end && this.isCurrent(line, index)) continue;
      line.element.remove();
      this.drawn.delete(index);
    }
    let following: HTMLElement | null = null;
    for (let index = end - 1; index >= first; index--) {
      following = (this.drawn.get(index) ?? this.drawLine(index, following)).element;
    }
  }

  private isCurrent({ text, start }: DrawnLine, index: number): boolean {
    const { within, depth } = this.highlighter.startOf(index);
    return text === this.lines[index] && start.within === within && start.depth === depth;
  }

  private drawLine(index: number, following: HTMLElement | null): DrawnLine {
    const text = this.lines[index];
    const parts = this.highlighter.colourLine(index).map(showStretch);
    const line = {
      element: element("div", {}, ...parts, "\n"),
      text,
      start: this.highlighter.startOf(index),
    };
    this.element.insertBefore(line.element, following);
    this.drawn.set(index, line);
    if (parts.length > 2 * DRIFT_STRETCHES) this.straighten(text, parts);
    return line;
  }

  /**
   * Browsers round the width of each element, and the textarea's line is a single one. Along a line of many tokens that
   * adds up, so now and then a token is pulled back to where the textarea has it.
   */
  private straighten(text: string, parts: readonly (HTMLElement | string)[]): void {
    // Right-to-left text does not run in this order at all.
    if (/[\u0590-\u08ff]/.test(text)) return;
    const left = this.element.getBoundingClientRect().left;
    const margins = new Map<HTMLElement, number>();
    let [offset, pulled, due] = [0, 0, DRIFT_STRETCHES];
    for (const [index, part] of parts.entries()) {
      if (typeof part !== "string" && index >= due) {
        const drift = part.getBoundingClientRect().left - left - this.ruler.widthOf(text, offset);
        margins.set(part, pulled - drift);
        pulled = drift;
        due = index + DRIFT_STRETCHES;
      }
      const shown = typeof part === "string" ? part : part.textContent;
      // A tab ends at its stop, whatever came before.
      if (shown.includes("\t")) pulled = 0;
      offset += shown.length;
    }
    for (const [part, margin] of margins) part.style.marginLeft = `${margin}px`;
  }
}

function showStretch({ text, colour, depth }: Stretch): HTMLElement | string {
  const tint = depth === undefined ? "" : ` depth-${depth % BRACKET_TINTS}`;
  return colour ? element("span", { class: `token-${colour}${tint}` }, text) : text;
}
