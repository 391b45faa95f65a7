// Draws a frame's values at the ends of the lines in sight, and dims what did not run. Each row holds a see-through copy of
// its line, so the values need no measuring and cannot cover code. Tests: tests/studio/inspect/inspect.test.ts

import type { Overlay } from "../editor/sheet/sheet.ts";
import { element } from "../widgets/dom.ts";
import type { FrameValues } from "./frame-values.ts";
import type { Inspection } from "./inspection.ts";
import { type LineItem, type LineValue, type Listing, Shade } from "./listing.ts";
import { createCallStepper, showValue } from "./value-views.ts";

/** The values of one line share this many characters, but each gets a few. */
const LINE_ROOM = 48;
const MIN_VALUE_LENGTH = 18;
const MAX_VALUES = 12;
const SHADE_CLASSES = ["", "not-run", "inspected"];

export class LineValues implements Overlay {
  readonly element = element("div", { class: "line-values" });
  /** What each value on show stands for. */
  readonly readings = new WeakMap<Element, LineValue>();
  private shown: { listing: Listing; shades: Uint8Array; lines: readonly string[] } | null = null;
  private readonly rows = new Map<number, HTMLElement>();

  constructor(
    private readonly inspection: Inspection,
    private readonly onList: () => void,
  ) {
    // A press leaves the focus and the caret where they are.
    this.element.addEventListener("mousedown", (event) => event.preventDefault());
  }

  /** `text` is the editor's. While an edit has yet to run, the lines that it left alone keep their values, faded. */
  show(listing: Listing, text: string): void {
    this.shown = { listing, shades: listing.shades(), lines: text.split(/\r\n?|\n/) };
    this.element.classList.toggle("stale", text !== listing.text || this.inspection.isLate);
    this.element.replaceChildren();
    this.rows.clear();
  }

  draw(first: number, end: number, lineHeight: number): void {
    const { shown, rows } = this;
    if (!shown) return;
    const { listing, lines } = shown;
    listing.values.inspected.enter();
    for (const [index, row] of rows) if ((index < first || index >= end) && rows.delete(index)) row.remove();
    let next: HTMLElement | null = null;
    for (let index = end - 1; index >= first; index--) {
      const moved = index + listing.lines.length - lines.length;
      const source = [index, moved].find((other) => listing.lines[other] === lines[index]);
      if (source === undefined || !lines[index]) continue;
      const row: HTMLElement =
        rows.get(index) ??
        this.element.insertBefore(this.createRow(listing, shown.shades, source, index + 1), next);
      row.style.top = `${index * lineHeight}px`;
      rows.set(index, (next = row));
    }
  }

  /** A line's values as text, and whether they reach past the right edge of `scroller`. */
  describe(line: number, scroller: Element): { text: string; isCutOff: boolean } {
    const shown = this.rows.get(line - 1)?.querySelector("[data-values-line]");
    const parts = Array.from(
      shown?.querySelectorAll(":scope > :not(.call-stepper), .button:last-child") ?? [],
    );
    return {
      text: parts.map((part) => part.textContent).join(",  "),
      isCutOff: shown ? shown.getBoundingClientRect().right > scroller.getBoundingClientRect().right : false,
    };
  }

  private createRow(listing: Listing, shades: Uint8Array, source: number, line: number): HTMLElement {
    const { values, lines, starts } = listing;
    const copy = element("span", { "aria-hidden": "true" });
    const [text, start] = [lines[source], starts[source]];
    for (let from = 0, to = 0; from < text.length; from = to) {
      const shade: Shade = shades[start + from];
      while (to < text.length && shades[start + to] === shades[start + from]) to++;
      const piece = text.slice(from, to);
      copy.append(shade === Shade.Plain ? piece : element("span", { class: SHADE_CLASSES[shade] }, piece));
    }
    const items = listing.itemsOn(source + 1).slice(0, MAX_VALUES);
    const length = Math.max(MIN_VALUE_LENGTH, Math.floor(LINE_ROOM / items.length));
    const parts = items.flatMap((item) => [" ", this.createItem(values, item, length)]).slice(1);
    const shown = parts.length > 0 ? element("span", { "data-values-line": String(line) }, ...parts) : "";
    return element("div", {}, copy, shown);
  }

  private createItem(values: FrameValues, item: LineItem, length: number): HTMLElement {
    if (typeof item === "number") {
      const stepper = createCallStepper(this.inspection, values, item, this.onList);
      // The Calls tab has the same buttons, so Tab need not stop at each of these on its way to the editor.
      for (const control of stepper.querySelectorAll("button")) control.tabIndex = -1;
      return stepper;
    }
    const { kind, label } = item;
    const lead = kind === "name" ? `${label} = ` : `${label}${label && " "}→ `;
    const shown = element(
      "span",
      { class: `line-${kind}` },
      element("i", {}, lead),
      ...showValue(values, item, length),
    );
    this.readings.set(shown, item);
    return shown;
  }
}
