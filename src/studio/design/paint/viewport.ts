// Zooms and pans the grid. `#design-grid` is exactly as large as its cells and lies in an ordinary scroller.
// Tests: e2e/design/sprite.spec.ts

import type { Area, Point, Size } from "../../../art/paint/grid.ts";
import { clamp } from "../../../text/clamp.ts";
import { element } from "../../widgets/dom.ts";

/** The sides that a cell may have, in CSS pixels. A pinch and a fit also reach those in between. */
const ZOOMS = [0.25, 0.5, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96];
const MAX_FITTED_ZOOM = 64;
/** The room around the grid, on each side. */
const MARGIN = 12;

export class Viewport {
  readonly grid = element("div", {
    id: "design-grid",
    class: "paint-grid",
    tabindex: "0",
    role: "application",
  });
  /** Fills the scroller, so that a stroke may begin beside the grid. */
  readonly sheet = element("div", { class: "paint-sheet" }, this.grid);
  readonly element = element("div", { class: "paint-stage" }, this.sheet);
  /** The side of a cell, in CSS pixels. */
  zoom = 16;
  /** The cells that are in sight. */
  visible: Area = { x: 0, y: 0, width: 1, height: 1 };
  private size: Size = { width: 1, height: 1 };
  /** How many copies of the grid a fit leaves room for, across and down. */
  private copies = 1;
  private isFitted = true;
  /** An element that leaves the page forgets where it was scrolled to. */
  private scroll = { left: 0, top: 0 };

  constructor(private readonly onMoved: () => void) {
    this.element.addEventListener("scroll", () => this.measure());
    new ResizeObserver(() => {
      if (this.element.clientWidth === 0) return;
      this.element.scrollTo(this.scroll);
      this.layOut();
    }).observe(this.element);
  }

  setSize({ width, height }: Size, copies: number): void {
    if (width === this.size.width && height === this.size.height && copies === this.copies) return;
    this.isFitted ||= copies !== this.copies;
    this.size = { width, height };
    this.copies = copies;
    this.layOut();
  }

  fit(): void {
    this.isFitted = true;
    this.layOut();
  }

  step(direction: 1 | -1): void {
    const next =
      direction > 0
        ? ZOOMS.find((zoom) => zoom > this.zoom * 1.1)
        : ZOOMS.findLast((zoom) => zoom < this.zoom / 1.1);
    if (next) this.zoomTo(next);
  }

  /** Keeps what is at the window's point `about`, or else in the middle, where it is. */
  zoomTo(zoom: number, about = centreOf(this.element.getBoundingClientRect())): void {
    const before = this.placeOf(about);
    this.isFitted = false;
    this.zoom = clamp(zoom, ZOOMS[0], ZOOMS[ZOOMS.length - 1]);
    this.applyZoom();
    const after = this.placeOf(about);
    this.panBy({ x: (after.x - before.x) * this.zoom, y: (after.y - before.y) * this.zoom });
  }

  /** Drags the grid by so many CSS pixels. */
  panBy({ x, y }: Point): void {
    this.element.scrollBy(-x, -y);
    this.measure();
  }

  /** The cell at a point of the window. It may be outside the grid. */
  cellAt(point: Point): Point {
    const { x, y } = this.placeOf(point);
    return { x: Math.floor(x), y: Math.floor(y) };
  }

  /** Puts one of the grid's children over an area of cells. */
  place({ style }: HTMLElement, { x, y, width, height }: Area): void {
    [style.left, style.top, style.width, style.height] = [x, y, width, height].map(
      (cells) => `${cells * this.zoom}px`,
    );
  }

  private placeOf({ x, y }: Point): Point {
    const { left, top } = this.grid.getBoundingClientRect();
    return { x: (x - left) / this.zoom, y: (y - top) / this.zoom };
  }

  private layOut(): void {
    const { offsetWidth, offsetHeight } = this.element;
    if (this.isFitted && offsetWidth > 0) {
      const room =
        Math.min(
          (offsetWidth - 2 * MARGIN) / this.size.width,
          (offsetHeight - 2 * MARGIN) / this.size.height,
        ) / this.copies;
      this.zoom = clamp(room < 4 ? room : Math.floor(room), ZOOMS[0], MAX_FITTED_ZOOM);
    }
    this.applyZoom();
    this.measure();
  }

  private applyZoom(): void {
    const { style } = this.grid;
    style.width = `${this.size.width * this.zoom}px`;
    style.height = `${this.size.height * this.zoom}px`;
    style.setProperty("--cell", `${this.zoom}px`);
  }

  private measure(): void {
    const { left, top, right, bottom, width } = this.element.getBoundingClientRect();
    if (width > 0) this.scroll = { left: this.element.scrollLeft, top: this.element.scrollTop };
    const [first, last] = [this.cellAt({ x: left, y: top }), this.cellAt({ x: right, y: bottom })];
    const [x, y] = [clamp(first.x, 0, this.size.width - 1), clamp(first.y, 0, this.size.height - 1)];
    this.visible = {
      x,
      y,
      width: clamp(last.x, 0, this.size.width - 1) - x + 1,
      height: clamp(last.y, 0, this.size.height - 1) - y + 1,
    };
    this.onMoved();
  }
}

function centreOf({ left, top, width, height }: DOMRect): Point {
  return { x: left + width / 2, y: top + height / 2 };
}
