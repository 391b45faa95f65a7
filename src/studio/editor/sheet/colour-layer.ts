// The coloured text under the textarea: an element for each line in sight, kept until that line changes.
// Tests: tests/studio/editor/colours.test.ts

import { element } from "../../widgets/dom.ts";
import type { LineStart } from "../../highlight/grammar.ts";
import { Highlighter, type Language, type Segment } from "../../highlight/highlight.ts";
import { boxOf, type Ruler } from "./ruler.ts";

interface DrawnLine {
  readonly element: HTMLElement;
  readonly text: string;
  readonly start: LineStart;
}

const BRACKET_TINTS = 4;
/** How many segments it takes for their rounded widths to be out by half a pixel. */
const DRIFT_SEGMENTS = 32;

export class ColourLayer {
  readonly element = element("div", { class: "editor-colours", "aria-hidden": "true" });
  private highlighter = new Highlighter();
  private drawn: DrawnLine[] = [];
  private lines: readonly string[] = [""];

  constructor(private readonly ruler: Ruler) {}

  startFile(language: Language): void {
    this.highlighter = new Highlighter(language);
    this.clear();
  }

  clear(): void {
    this.drawn = [];
    this.element.replaceChildren();
  }

  setLines(lines: readonly string[]): void {
    this.lines = lines;
    this.highlighter.setLines(lines);
  }

  /** Shows the lines from `first` up to, but not including, `end`. A line that has only moved keeps its element. */
  draw(first: number, end: number): void {
    const spare = this.drawn;
    const kept = Array.from({ length: end - first }, (_, row) => {
      const found = spare.findIndex((line) => this.isCurrent(line, first + row));
      return found < 0 ? undefined : spare.splice(found, 1)[0];
    });
    for (const line of spare) line.element.remove();
    let following = this.element.firstElementChild;
    this.drawn = kept.map((line, row) => {
      if (!line) return this.drawLine(first + row, following);
      if (line.element === following) following = following.nextElementSibling;
      else this.element.insertBefore(line.element, following);
      return line;
    });
  }

  private isCurrent({ text, start }: DrawnLine, index: number): boolean {
    const { within, depth } = this.highlighter.startOf(index);
    return text === this.lines[index] && start.within === within && start.depth === depth;
  }

  private drawLine(index: number, following: Element | null): DrawnLine {
    const text = this.lines[index];
    const parts = this.highlighter.colourLine(index).map(showSegment);
    const line = {
      element: element("div", {}, ...parts, "\n"),
      text,
      start: this.highlighter.startOf(index),
    };
    this.element.insertBefore(line.element, following);
    if (parts.length > 2 * DRIFT_SEGMENTS) this.correctDrift(text, parts);
    return line;
  }

  /**
   * Browsers round the width of each element, and the textarea's line is a single one. Along a line of many tokens that
   * adds up, so now and then a token is pulled back to where the textarea has it.
   */
  private correctDrift(text: string, parts: readonly (HTMLElement | string)[]): void {
    // Right-to-left text is not laid out in the order of its tokens, so it cannot be corrected this way.
    if (/[\u0590-\u08ff]/.test(text)) return;
    const left = boxOf(this.element).left;
    const margins = new Map<HTMLElement, number>();
    let [offset, pulled, due] = [0, 0, DRIFT_SEGMENTS];
    for (const [index, part] of parts.entries()) {
      if (typeof part !== "string" && index >= due) {
        const drift = boxOf(part).left - left - this.ruler.widthOf(text, offset);
        margins.set(part, pulled - drift);
        pulled = drift;
        due = index + DRIFT_SEGMENTS;
      }
      const shown = typeof part === "string" ? part : part.textContent;
      // A tab ends at a tab stop, which cancels the drift so far.
      if (shown.includes("\t")) pulled = 0;
      offset += shown.length;
    }
    for (const [part, margin] of margins) part.style.marginLeft = `${margin}px`;
  }
}

function showSegment({ text, colour, depth }: Segment): HTMLElement | string {
  const tint = depth === undefined ? "" : ` depth-${depth % BRACKET_TINTS}`;
  return colour ? element("span", { class: `token-${colour}${tint}` }, text) : text;
}
