// What lies around and under the textarea: the scroller, the line numbers and the coloured text.
// The textarea is as large as its text and never scrolls, so the layers cannot drift apart.
// Exports Sheet. Tests: tests/studio/editor.test.ts

import { element } from "../widgets/dom.ts";
import { ColourLayer } from "./colour-layer.ts";
import type { Language } from "./highlight.ts";

/** Lines drawn beyond each edge, because the browser scrolls before it tells anyone. */
const OVERSCAN = 30;
/** Widening the textarea lays out all its lines again, so it grows in steps of this many columns. */
const WIDTH_STEP = 8;
/** Zoom makes the height of a line a fraction. Measuring many keeps the error from adding up down the file. */
const RULER_LINES = 128;
const USUAL_LINE_HEIGHT = 20;

export class Sheet {
  readonly element: HTMLElement;
  private readonly numbers = element("div", { class: "editor-numbers" });
  private readonly colours = new ColourLayer();
  private readonly ruler = element("div", {}, "0\n".repeat(RULER_LINES));
  private readonly gutter = element("div", { class: "editor-gutter", "aria-hidden": "true" }, this.numbers);
  private readonly code: HTMLElement;
  private lines: readonly string[] = [""];
  private lineHeight = USUAL_LINE_HEIGHT;
  /** In pixels, once tabs or wide characters have made a line wider than its length says. */
  private measuredWidth = 0;

  constructor(private readonly textarea: HTMLTextAreaElement) {
    this.code = element("div", { class: "editor-code" }, this.colours.element, textarea);
    const ruler = element("div", { class: "editor-ruler", "aria-hidden": "true" }, this.ruler);
    this.element = element(
      "div",
      { class: "editor" },
      element("div", { class: "editor-sheet" }, this.gutter, this.code),
      ruler,
    );
    this.element.addEventListener("scroll", () => this.draw());
    textarea.addEventListener("scroll", () => this.takeOverScroll());
    new ResizeObserver(() => this.measure()).observe(this.element);
  }

  startFile(language: Language): void {
    this.colours.startFile(language);
    this.measuredWidth = 0;
  }

  show(text: string): void {
    this.lines = text.split("\n");
    this.colours.setLines(this.lines);
    this.fit();
    this.draw();
  }

  /** Brings the character at `offset` to the middle, unless it is in sight. */
  scrollTo(offset: number): void {
    this.measure();
    const above = this.textarea.value.slice(0, offset).split("\n");
    const top = (above.length - 1) * this.lineHeight;
    const left = (above.at(-1)?.length ?? 0) * this.ruler.getBoundingClientRect().width;
    const { scrollTop, scrollLeft, clientHeight, clientWidth } = this.element;
    const width = clientWidth - this.gutter.offsetWidth;
    this.element.scrollTo(
      left < scrollLeft || left > scrollLeft + 0.9 * width ? left - width / 2 : scrollLeft,
      top < scrollTop || top > scrollTop + clientHeight - 2 * this.lineHeight
        ? top - clientHeight / 2
        : scrollTop,
    );
    this.element.scrollIntoView({ block: "nearest" });
  }

  private measure(): void {
    this.lineHeight = this.ruler.getBoundingClientRect().height / RULER_LINES || this.lineHeight;
    this.fit();
    this.draw();
  }

  private fit(): void {
    const longest = this.lines.reduce((most, line) => Math.max(most, line.length), 0);
    const columns = WIDTH_STEP * Math.ceil((longest + 2) / WIDTH_STEP);
    this.gutter.style.width = `${Math.max(2, String(this.lines.length).length)}ch`;
    this.code.style.minHeight = `${Math.ceil((this.lines.length + 3) * this.lineHeight)}px`;
    this.code.style.minWidth = `max(${columns}ch, ${this.measuredWidth}px)`;
    const { scrollWidth, clientWidth } = this.textarea;
    if (scrollWidth <= clientWidth) return;
    this.measuredWidth = scrollWidth + WIDTH_STEP * this.ruler.offsetWidth;
    this.code.style.minWidth = `max(${columns}ch, ${this.measuredWidth}px)`;
  }

  /** To keep the caret in sight, the browser scrolls the textarea before it has had the chance to grow. */
  private takeOverScroll(): void {
    const { scrollLeft, scrollTop } = this.textarea;
    if (scrollLeft === 0 && scrollTop === 0) return;
    this.textarea.scrollTo(0, 0);
    this.element.scrollBy(scrollLeft, scrollTop);
  }

  private draw(): void {
    const { scrollTop, clientHeight } = this.element;
    const first = Math.max(0, Math.floor(scrollTop / this.lineHeight) - OVERSCAN);
    const end = Math.min(
      this.lines.length,
      Math.ceil((scrollTop + clientHeight) / this.lineHeight) + OVERSCAN,
    );
    const numbers = Array.from({ length: end - first }, (_, index) => first + index + 1).join("\n");
    if (this.numbers.textContent !== numbers) this.numbers.textContent = numbers;
    this.colours.draw(first, end);
    this.numbers.style.top = this.colours.element.style.top = `${first * this.lineHeight}px`;
  }
}
