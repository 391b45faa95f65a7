// Lays the trail over the canvas: paints what has moved in the frames around the one on show over a copy of the picture, and
// blends that copy in faintly. Tests: e2e/running/time-travel.spec.ts

import type { Steps } from "../../lang/steps.ts";
import type { Drawing } from "../../runtime/drawing.ts";
import type { CanvasFormat } from "../fit.ts";
import { copyCanvas, layOver, putPicture } from "../kept-picture.ts";
import { Surface } from "../surface.ts";

const TRAIL_OPACITY = 0.35;
/** More commands than this would only fill the picture, so a crowded trail uses fewer frames. */
const MAX_COMMANDS = 30_000;

export class Trail {
  /** The canvas's own picture, while a trail lies over it. */
  private covered: HTMLCanvasElement | null = null;

  constructor(private readonly canvas: HTMLCanvasElement) {}

  /** `present` is the drawing of the frame on show. The canvas must not change until the steps have ended. */
  *show(present: Drawing, others: readonly Drawing[], format: CanvasFormat): Steps {
    const { Painter }: typeof import("../paint/painter.ts") = require("../paint/painter.ts");
    const { Movement }: typeof import("./movement.ts") = require("./movement.ts");
    const { canvas } = this;
    const room = { width: canvas.width, height: canvas.height, density: 1 };
    const surface = (): Surface => new Surface(canvas.ownerDocument.createElement("canvas"), () => room);
    const shown = surface();
    const painter = new Painter({ shown, hidden: surface() }, () => performance.now());
    putPicture(canvas, format, shown, painter);
    const movement = new Movement(present, format);
    const stride = Math.ceil(others.reduce((sum, { count }) => sum + count, 1) / MAX_COMMANDS);
    for (const other of others.filter((_, index) => index % stride === 0)) {
      yield;
      const moved = movement.keepMoved(other);
      while (!painter.paint(moved, "top-level")) yield;
    }
    this.covered = copyCanvas(canvas);
    layOver(canvas, shown.canvas, TRAIL_OPACITY);
  }

  /** Puts the canvas's own picture back. Call it before anything else paints or copies the canvas. */
  hide(): void {
    if (this.covered) layOver(this.canvas, this.covered, 1);
    this.covered = null;
  }
}
