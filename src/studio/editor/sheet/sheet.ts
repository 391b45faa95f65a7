// The sheet is what lies around and under the textarea: the scroller, the line numbers, the marks and the coloured text.
// The textarea is as large as its text and never scrolls, so the layers cannot drift apart.
// Tests: tests/studio/editor/editor.test.ts

import type { TextRange } from "../../model/model.ts";
import { debounce, type Timers } from "../../widgets/debounce.ts";
import { element } from "../../widgets/dom.ts";
import type { Change } from "../../documents/changes.ts";
import type { Language } from "../../highlight/highlight.ts";
import { ColourLayer } from "./colour-layer.ts";
import { type MarkKind, MarkLayer } from "./mark-layer.ts";
import { boxOf, Ruler, zoomOf } from "./ruler.ts";

/** Lines drawn beyond each edge, because the browser paints a scroll before it sends the event. */
const OVERSCAN = 30;
/** A file that opens shows the lines in sight first, and the others this much later. */
const OVERSCAN_DELAY_MS = 50;
/** Widening the textarea lays out all its lines again, so it grows in steps of this many columns. */
const WIDTH_STEP = 8;
const DEFAULT_LINE_HEIGHT = 20;
/** The room that is kept around the caret, in pixels. */
const CARET_MARGIN = 20;

export interface Scroll {
  readonly left: number;
  readonly top: number;
}

/** What a feature draws over the coloured text. Its element's top left corner is where the first character stands. */
export interface Overlay {
  readonly element: HTMLElement;
  /** Shows the lines from `first` up to, but not including, `end`. They count from 0. */
  draw(first: number, end: number, lineHeight: number): void;
}

export class Sheet {
  readonly element: HTMLElement;
  /** The scroll position when the sheet was last visible. A hidden element reports 0. */
  private lastScroll: Scroll = { left: 0, top: 0 };
  private readonly ruler = new Ruler();
  private readonly numbers = element("div", { class: "editor-numbers", "aria-hidden": "true" });
  private readonly colours = new ColourLayer(this.ruler);
  private readonly marks = new MarkLayer();
  readonly gutter = element("div", { class: "editor-gutter" }, this.numbers);
  /** This element's top left corner is where the first character stands. */
  private readonly origin = element(
    "div",
    { class: "editor-origin" },
    this.marks.element,
    this.colours.element,
  );
  private readonly code: HTMLElement;
  private overlay: Overlay | null = null;
  private lines: readonly string[] = [""];
  private lineHeight = DEFAULT_LINE_HEIGHT;
  /** The range of lines in sight, which may pass the end of the file. It is cached, so that a keystroke need not ask for a layout. */
  private inSight = { first: 0, end: 0 };
  /** The text's width in pixels, if tabs or wide characters make a line wider than its length suggests. Otherwise 0. */
  private measuredWidth = 0;
  private zoom = devicePixelRatio;
  private isOpening = false;
  private readonly finishOpeningSoon: () => void;

  constructor(
    private readonly textarea: HTMLTextAreaElement,
    timers: Timers,
  ) {
    this.finishOpeningSoon = debounce(timers, OVERSCAN_DELAY_MS, () => {
      this.isOpening = false;
      this.updateViewport();
    });
    this.code = element("div", { class: "editor-code" }, this.origin, textarea);
    const sheet = element("div", { class: "editor-sheet" }, this.gutter, this.code);
    this.element = element("div", { class: "editor" }, sheet, this.ruler.element);
    this.element.addEventListener("scroll", () => this.updateViewport());
    textarea.addEventListener("scroll", () => this.takeOverScroll());
    new ResizeObserver(() => this.measure()).observe(this.element);
  }

  get scroll(): Scroll {
    const { scrollLeft, scrollTop, offsetParent } = this.element;
    if (offsetParent !== null) this.lastScroll = { left: scrollLeft, top: scrollTop };
    return this.lastScroll;
  }

  startFile(language: Language, text: string, scroll: Scroll): void {
    this.colours.startFile(language);
    this.marks.clear();
    this.measuredWidth = 0;
    this.setText(text);
    this.element.scrollTo(scroll.left, scroll.top);
    this.lastScroll = scroll;
    this.isOpening = this.element.clientHeight > 0;
    if (this.isOpening) this.finishOpeningSoon();
    this.measure();
  }

  show(text: string, change: Change): void {
    this.marks.follow(change);
    this.setText(text);
    this.draw();
  }

  mark(kind: MarkKind, ranges: readonly TextRange[]): void {
    this.marks.set(kind, ranges);
    this.drawMarks();
  }

  /** Puts an overlay in place of the last one, and draws it. With `inSightOnly`, the lines beyond each edge wait for the next draw(). */
  setOverlay(overlay: Overlay | null, { inSightOnly = false } = {}): void {
    if (overlay !== this.overlay) this.overlay?.element.remove();
    if (overlay && overlay !== this.overlay) this.origin.append(overlay.element);
    this.overlay = overlay;
    const { first, end } = this.inSight;
    if (inSightOnly && end > first) overlay?.draw(first, Math.min(this.lines.length, end), this.lineHeight);
    else this.draw();
  }

  /** Where the caret is in the window when it stands at `offset`. */
  caretBox(offset: number): { left: number; top: number; bottom: number } {
    const { index, column } = this.locate(offset);
    const corner = boxOf(this.origin);
    const top = corner.top + index * this.lineHeight;
    return {
      left: corner.left + this.ruler.widthOf(this.lines[index], column),
      top,
      bottom: top + this.lineHeight,
    };
  }

  /** The line at a point in the window, from 0, if there is one. */
  lineAt({ clientY }: MouseEvent): number | null {
    const index = Math.floor((clientY / zoomOf(this.element) - boxOf(this.origin).top) / this.lineHeight);
    return index >= 0 && index < this.lines.length ? index : null;
  }

  /** The offset of the character at a point in the window, if there is one. */
  offsetAt(event: MouseEvent): number | null {
    const index = this.lineAt(event);
    if (index === null) return null;
    const line = this.lines[index];
    const column = this.ruler.offsetAt(line, event.clientX / zoomOf(this.element) - boxOf(this.origin).left);
    return column < line.length ? this.startOfLine(index) + column : null;
  }

  /** Brings `offset` into sight: by a short scroll if it is near, and otherwise to the middle of the view. */
  reveal(offset: number): void {
    const caret = this.caretBox(offset);
    const { top, left } = boxOf(this.element);
    const { clientWidth, clientHeight } = this.element;
    const across = distanceOutside(
      caret.left,
      left + this.gutter.offsetWidth,
      left + clientWidth - CARET_MARGIN,
    );
    const down = distanceOutside(caret.top, top, top + clientHeight - this.lineHeight - CARET_MARGIN);
    if (clientHeight === 0 || (across === 0 && down === 0)) return;
    this.element.scrollBy(
      across + (Math.sign(across) * clientWidth) / 4,
      Math.abs(down) > 2 * this.lineHeight ? caret.top - top - clientHeight / 2 : down,
    );
    this.updateViewport();
  }

  /** Brings the line at `offset` into sight with the lines that are indented under it, or with as many as fit. */
  revealBlock(offset: number): void {
    const { lines, lineHeight, element: scroller } = this;
    const { index: first } = this.locate(offset);
    const depth = lines[first].search(/\S|$/);
    const next = lines.findIndex((line, index) => index > first && /\S/.test(line.slice(0, depth + 1)));
    const height = ((next < 0 ? lines.length : next) - first) * lineHeight;
    const top = this.caretBox(offset).top - boxOf(scroller).top;
    const spare = scroller.clientHeight - height;
    if (scroller.clientHeight === 0 || (top >= 0 && top <= spare - CARET_MARGIN)) return;
    scroller.scrollBy(0, top - Math.max(lineHeight, spare / 2));
    this.updateViewport();
  }

  /** The line that holds an offset, from 0, and the offset within it. */
  private locate(offset: number): { index: number; column: number } {
    let index = 0;
    let column = offset;
    while (index < this.lines.length - 1 && column > this.lines[index].length)
      column -= this.lines[index++].length + 1;
    return { index, column };
  }

  private setText(text: string): void {
    this.lines = text.split("\n");
    this.colours.setLines(this.lines);
    this.fitToText();
  }

  private measure(): void {
    this.lineHeight = this.ruler.lineHeight() || this.lineHeight;
    const zoom = devicePixelRatio * zoomOf(this.element);
    if (zoom !== this.zoom) this.colours.clear();
    this.zoom = zoom;
    this.fitToText();
    this.updateViewport();
  }

  private fitToText(): void {
    const longest = this.lines.reduce((most, line) => Math.max(most, line.length), 0);
    const columns = WIDTH_STEP * Math.ceil((longest + 2) / WIDTH_STEP);
    this.gutter.style.width = `${Math.max(2, String(this.lines.length).length)}ch`;
    this.code.style.minHeight = `${Math.ceil((this.lines.length + 3) * this.lineHeight)}px`;
    this.code.style.minWidth = `max(${columns}ch, ${this.measuredWidth}px)`;
    const { scrollWidth, clientWidth } = this.textarea;
    if (scrollWidth <= clientWidth) return;
    this.measuredWidth = scrollWidth + 4 * CARET_MARGIN;
    this.code.style.minWidth = `max(${columns}ch, ${this.measuredWidth}px)`;
  }

  /** To keep the caret in sight, the browser scrolls the textarea before it has grown. This moves that scroll to the sheet. */
  private takeOverScroll(): void {
    const { scrollLeft, scrollTop } = this.textarea;
    if (scrollLeft === 0 && scrollTop === 0) return;
    this.textarea.scrollTo(0, 0);
    this.element.scrollBy(scrollLeft, scrollTop);
  }

  private updateViewport(): void {
    const { top } = this.scroll;
    this.inSight = {
      first: Math.max(0, Math.floor(top / this.lineHeight)),
      end: Math.ceil((top + this.element.clientHeight) / this.lineHeight),
    };
    const { viewport } = this;
    // Unclipped, the browser paints thousands of pixels of the textarea's invisible text at every keystroke.
    this.textarea.style.clipPath = `inset(${viewport.first * this.lineHeight}px 0 calc(100% - ${viewport.end * this.lineHeight}px))`;
    this.draw();
  }

  /** The range of lines to draw. */
  private get viewport(): { first: number; end: number } {
    if (this.isOpening) return this.inSight;
    return { first: Math.max(0, this.inSight.first - OVERSCAN), end: this.inSight.end + OVERSCAN };
  }

  draw(): void {
    const { first } = this.viewport;
    const end = Math.min(this.lines.length, this.viewport.end);
    const numbers = Array.from({ length: end - first }, (_, index) => first + index + 1).join("\n");
    if (this.numbers.textContent !== numbers) this.numbers.textContent = numbers;
    for (const layer of [this.numbers, this.colours.element, this.marks.element])
      layer.style.top = `${first * this.lineHeight}px`;
    this.colours.draw(first, end);
    this.overlay?.draw(first, end, this.lineHeight);
    this.drawMarks();
  }

  private drawMarks(): void {
    const { first, end } = this.viewport;
    this.marks.draw({
      lines: this.lines.slice(first, end),
      offset: this.startOfLine(first),
      lineHeight: this.lineHeight,
    });
  }

  private startOfLine(index: number): number {
    return this.lines.slice(0, index).reduce((sum, line) => sum + line.length + 1, 0);
  }
}

/** Negative before `low`, positive past `high`, and 0 between them. */
function distanceOutside(value: number, low: number, high: number): number {
  return Math.min(0, value - low) + Math.max(0, value - high);
}
