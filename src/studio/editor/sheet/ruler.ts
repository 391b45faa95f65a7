// Asks the browser how text is laid out, on hidden copies of it. Arithmetic would be wrong for tabs, emoji, CJK and zoom.
// Tests: e2e/editor/editor.spec.ts

import { element } from "../../widgets/dom.ts";

/** Zoom makes the height of a line a fraction. Measuring many keeps the error from adding up down the file. */
const SAMPLE_LINES = 128;

export class Ruler {
  private readonly sample = element("div", {}, "0\n".repeat(SAMPLE_LINES));
  private readonly text = document.createTextNode("");
  readonly element = element("div", { class: "editor-ruler", "aria-hidden": "true" }, this.sample, this.text);

  /** 0 while the editor is hidden. */
  lineHeight(): number {
    return boxOf(this.sample).height / SAMPLE_LINES;
  }

  /** The width of a line's first `length` UTF-16 units. */
  widthOf(line: string, length: number): number {
    if (this.text.data !== line) this.text.data = line;
    const range = document.createRange();
    range.setStart(this.text, 0);
    range.setEnd(this.text, length);
    return range.getBoundingClientRect().width / zoomOf(this.element);
  }

  /** The offset in the line of the character that lies `x` pixels along it. Past the last, the line's length. */
  offsetAt(line: string, x: number): number {
    let [low, high] = [0, line.length];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (this.widthOf(line, middle + 1) > x) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

/** The CSS `zoom` that some extensions put on a page. It scales measured sizes, but not the sizes that styles set. */
export function zoomOf(target: Element): number {
  return target.currentCSSZoom ?? 1;
}

/** Where an element is in the window, in the pixels that its styles count in. */
export function boxOf(target: Element): DOMRect {
  const { x, y, width, height } = target.getBoundingClientRect();
  const zoom = zoomOf(target);
  return new DOMRect(x / zoom, y / zoom, width / zoom, height / zoom);
}
