// Finds the commands of a drawing that painted one point, by playing it on a canvas of that one pixel.
// Knows no DOM. Tests: tests/host/hit-test.test.ts

import type { Steps } from "../../lang/steps.ts";
import { type Drawing, DrawingReader } from "../../runtime/drawing.ts";
import type { CanvasMode, TileGrid } from "../../runtime/drawing/pen.ts";
import { PixelPen } from "./pixel/pixel-pen.ts";
import { CHARACTER_WIDTH, layOutText } from "./text-layout.ts";

const COMMANDS_IN_A_STEP = 200;
/** The pixel before each command. It is a grey that no art is likely to have, and far from the white that shapes get. */
const UNPAINTED = 0xff7d8183 | 0;
const ONE_PIXEL = { left: 0, top: 0, right: 1, bottom: 1 };

export interface Hit {
  /** Its index in the drawing. */
  readonly command: number;
  /** Whether it hides all that was drawn before. */
  readonly covers: boolean;
  /** For a tile map, the character of the cell. */
  readonly tile?: string;
}

/** The topmost comes first. The point is in the program's units. What a later `gfx/clear` wiped out is left out. */
export function* findHits(drawing: Drawing, x: number, y: number, mode: CanvasMode): Steps<Hit[]> {
  const pen =
    mode === "pixel" ? new HitPen(Math.floor(x), Math.floor(y), mode) : new HitPen(x - 0.5, y - 0.5, mode);
  const reader = new DrawingReader(drawing);
  let hits: Hit[] = [];
  for (let command = 0; !reader.done; command++) {
    pen.wipe();
    reader.playNext(pen);
    for (let piece = 1; pen.pieces?.next().done === false; piece++)
      if (piece % COMMANDS_IN_A_STEP === 0) yield;
    if (pen.hasCovered) hits = [];
    if (pen.hasCovered || pen.picture?.pixels[0] !== UNPAINTED)
      hits.push({ command, covers: pen.hasCovered, tile: pen.tile });
    if (command % COMMANDS_IN_A_STEP === 0) yield;
  }
  return hits.toReversed();
}

class HitPen extends PixelPen {
  hasCovered = false;
  tile: string | undefined;

  constructor(
    private readonly left: number,
    private readonly top: number,
    private readonly mode: CanvasMode,
  ) {
    super();
    super.size(1, 1, "pixel");
    this.reset();
  }

  wipe(): void {
    this.picture?.pixels.fill(UNPAINTED);
    this.hasCovered = false;
    this.pieces = null;
    this.tile = undefined;
  }

  override reset(): void {
    super.reset();
    this.translate(-this.left, -this.top);
  }

  override size(): void {
    this.hasCovered = true;
  }

  override clear(_red: number, _green: number, _blue: number, alpha: number): void {
    this.hasCovered = alpha === 1;
    super.clear(255, 255, 255, alpha);
  }

  override fill(_red: number, _green: number, _blue: number, alpha: number): void {
    super.fill(255, 255, 255, alpha);
  }

  override blend(): void {}

  override tiles(grid: TileGrid, x: number, y: number): void {
    super.tiles(grid, x, y);
    const { left, right, top, bottom } = this.transform.viewOf(ONE_PIXEL);
    const column = Math.floor(((left + right) / 2 - x) / grid.size);
    const row = Math.floor(((top + bottom) / 2 - y) / grid.size);
    const { cells } = grid;
    if (column >= 0 && row >= 0 && column < cells.columns && row < cells.rows)
      this.tile = cells.charAt(column, row);
  }

  /** Smooth text is in the browser's font, whose shapes are not known here, so each character counts as its whole cell. */
  override text(text: string, x: number, y: number, size: number): void {
    if (this.mode === "pixel" || this.transform.isFlat) return super.text(text, x, y, size);
    const { strokeWidth, alignment } = this;
    this.strokeWidth = 0;
    for (const run of layOutText(text, { x, y, size, alignment }, this.transform.viewOf(ONE_PIXEL)))
      if (run) this.rect(run.x, run.y, run.cells * CHARACTER_WIDTH * size, size);
    this.strokeWidth = strokeWidth;
  }
}
