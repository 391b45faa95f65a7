// `twig run --picture`: paints what a run draws in pixel mode, and writes the canvas as a PNG file.
// Tests: tests/cli/picture.test.ts

import { PixelPen } from "../host/paint/pixel/pixel-pen.ts";
import { encodePng } from "../host/png.ts";
import { type Drawing, DrawingReader } from "../runtime/drawing.ts";
import { OK, Refusal, WRONG_USAGE } from "./command.ts";
import { writeOutput } from "./output.ts";

export class PictureFile {
  private readonly pen = new PixelPen();

  constructor(readonly path: string) {
    if (path === "") throw new Refusal("--picture needs the name of a file, such as out.png");
  }

  /** Stands for `Host.paint`. No page is waiting, so it paints the whole drawing at once. */
  readonly paint = (drawing: Drawing): boolean => {
    const reader = new DrawingReader(drawing);
    while (!this.pen.paintBatch(reader));
    return true;
  };

  /** `status` is the run's own exit status. A run that failed keeps it, even if there is no picture to write. */
  write(status: number): void {
    const { picture } = this.pen;
    if (picture) return writeOutput(this.path, encodePng(picture));
    throw new Refusal(
      '--picture needs a canvas in pixel mode, such as (gfx/size 240 136 "pixel"). This one is smooth, and only a browser can paint that',
      status === OK ? WRONG_USAGE : status,
    );
  }
}
