// Draws the grid: its pixels and letters, the faint sheets around it, the selection, and the cursor with a preview of the brush.
// Only the cells in sight are drawn, with no more detail than the zoom can show. Tests: e2e/design/sprite.spec.ts

import type { Artwork } from "../../../art/paint/artwork.ts";
import { type Area, cellAt, type Grid, wholeOf } from "../../../art/paint/grid.ts";
import { changedRows, isLetter, render, renderSmall, type Sheet } from "../../../art/paint/render.ts";
import { element } from "../../widgets/dom.ts";
import { pixelCanvas, putBand, putPixels } from "../../widgets/pixel-canvas.ts";
import { addEdgeGrips } from "./edges.ts";
import type { Painter } from "./painter.ts";
import { TOOLS } from "./tools.ts";
import { Viewport } from "./viewport.ts";

/** The sheets to show faintly: the frames around a sprite's, or the other layers of a map. */
export interface Others {
  readonly under: readonly Sheet[];
  readonly over: readonly Sheet[];
}

/** The smallest cell, in CSS pixels, that has room for a letter or for lines around it. */
const MIN_ROOMY_ZOOM = 8;
/** So many pixels are drawn in about 3 ms. */
const MAX_PIXELS = 600_000;
const MAX_BRUSH_PIXELS = 512;

export class Stage {
  readonly viewport = new Viewport(() => this.drawAll());
  private readonly tiled = pixelCanvas("paint-tiled");
  private readonly under = pixelCanvas("paint-faint");
  private readonly pixels = pixelCanvas("paint-pixels");
  private readonly over = pixelCanvas("paint-faint");
  private readonly letters = element("canvas", { class: "paint-letters", "aria-hidden": "true" });
  private readonly selection = element("div", { class: "paint-selection" });
  private readonly brush = pixelCanvas();
  private readonly cursor = element("div", { class: "paint-cursor" }, this.brush);
  private drawnGrid: Grid | undefined;

  constructor(
    private readonly painter: Painter,
    private readonly findOthers: () => Others,
    private readonly onZoom: (zoom: number) => void,
  ) {
    const lines = element("div", { class: "paint-lines" });
    this.viewport.grid.append(
      this.tiled,
      this.under,
      this.pixels,
      this.over,
      this.letters,
      lines,
      this.selection,
      this.cursor,
    );
    addEdgeGrips(painter, this.viewport);
    painter.listen((change) => {
      if (change === "pointing") return this.drawStroke();
      this.viewport.setSize(painter.artwork, painter.switches.isTiled ? 3 : 1);
      this.drawAll();
    });
  }

  revealCursor(): void {
    this.cursor.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  /** The pixels that a cell is drawn with, along its side. */
  private get scale(): number {
    const { zoom, visible } = this.viewport;
    const affordable = Math.sqrt(MAX_PIXELS / (visible.width * visible.height));
    const wanted = Math.round(Math.min(zoom * devicePixelRatio, affordable));
    return Math.max(1, Math.min(Math.ceil(this.painter.artwork.tileSize), wanted));
  }

  private drawAll(): void {
    const { painter, viewport } = this;
    const { artwork, switches, tool, brush } = painter;
    const { grid, zoom } = viewport;
    viewport.sheet.dataset.tool = tool;
    grid.classList.toggle("is-roomy", zoom >= MIN_ROOMY_ZOOM);
    grid.classList.toggle("mirrors-x", switches.mirrorsX);
    grid.classList.toggle("mirrors-y", switches.mirrorsY);
    const { under, over } = switches.showsOthers ? this.findOthers() : { under: [], over: [] };
    this.drawSheets(this.under, under);
    this.drawSheets(this.over, over);
    this.brush.hidden = !TOOLS[tool].usesBrush;
    putPixels(
      this.brush,
      renderSmall(artwork, brush, Math.min(MAX_BRUSH_PIXELS, zoom * Math.max(brush.width, brush.height))),
    );
    this.drawnGrid = undefined;
    this.drawStroke();
    this.onZoom(zoom);
  }

  private drawStroke(): void {
    const { artwork, board, pointed, tool, pressed } = this.painter;
    const { grid, selection, brush } = board;
    const isStamping = tool === "pencil" && !pressed;
    this.viewport.place(this.cursor, {
      ...pointed,
      width: isStamping ? brush.width : 1,
      height: isStamping ? brush.height : 1,
    });
    this.cursor.classList.toggle("shows-brush", !pressed && (isStamping || brush.cells.length === 1));
    this.selection.hidden = !selection;
    if (selection) this.viewport.place(this.selection, selection.area);
    if (grid === this.drawnGrid) return;
    if (this.drawnGrid) this.drawChanges({ artwork, grid }, this.drawnGrid);
    else this.drawSheets(this.pixels, [{ artwork, grid }]);
    this.drawnGrid = grid;
    this.drawLetters(artwork, grid, this.viewport.visible);
    this.drawTiled(artwork, grid);
  }

  private drawSheets(canvas: HTMLCanvasElement, sheets: readonly Sheet[]): void {
    canvas.hidden = sheets.length === 0;
    if (canvas.hidden) return;
    const { visible } = this.viewport;
    putPixels(canvas, render(sheets, visible, this.scale, { tintsLetters: true }));
    this.viewport.place(canvas, visible);
  }

  private drawChanges(sheet: Sheet, before: Grid): void {
    const { scale, viewport } = this;
    const rows = changedRows(sheet, before, viewport.visible);
    if (rows)
      putBand(
        this.pixels,
        render([sheet], rows, scale, { tintsLetters: true }),
        (rows.y - viewport.visible.y) * scale,
      );
  }

  private drawLetters(artwork: Artwork, grid: Grid, area: Area): void {
    const { letters, viewport } = this;
    const found: { char: string; x: number; y: number }[] = [];
    for (let y = 0; y < area.height && viewport.zoom >= MIN_ROOMY_ZOOM; y++) {
      for (let x = 0; x < area.width; x++) {
        const char = cellAt(grid, area.x + x, area.y + y);
        if (char !== undefined && isLetter(artwork, char)) found.push({ char, x, y });
      }
    }
    letters.hidden = found.length === 0;
    const context = letters.hidden ? null : letters.getContext("2d");
    if (!context) return;
    const side = viewport.zoom * devicePixelRatio;
    viewport.place(letters, area);
    letters.width = area.width * side;
    letters.height = area.height * side;
    // The letters are black, and the dark theme inverts them, so a change of theme needs no drawing.
    context.font = `bold ${0.7 * side}px ${getComputedStyle(letters).fontFamily}`;
    context.textAlign = "center";
    context.textBaseline = "middle";
    for (const { char, x, y } of found) context.fillText(char, (x + 0.5) * side, (y + 0.55) * side);
  }

  private drawTiled(artwork: Artwork, grid: Grid): void {
    const { tiled } = this;
    tiled.hidden = !this.painter.switches.isTiled;
    const context = tiled.hidden ? null : tiled.getContext("2d");
    if (!context) return;
    const tile = pixelCanvas();
    putPixels(tile, render([{ artwork, grid }], wholeOf(grid), 1));
    tiled.width = 3 * tile.width;
    tiled.height = 3 * tile.height;
    for (const x of [0, 1, 2])
      for (const y of [0, 1, 2])
        if (x !== 1 || y !== 1) context.drawImage(tile, x * tile.width, y * tile.height);
  }
}
