// A looping GIF that grows a frame at a time. Each frame holds only the pixels that changed.
// Tests: tests/studio/export/gif.test.ts

import { GIFEncoder } from "gifenc";
import type { Size } from "../../host/fit.ts";
import { type Pixels, reduceColours, UNCHANGED } from "./palette.ts";

/** GIF's code for leaving a frame in place under the next. */
const KEEP_FRAME = 1;

export class Gif {
  private readonly encoder = GIFEncoder({ auto: false });
  /** One for each frame, so that a long GIF is never copied whole. */
  private readonly parts: Blob[] = [];
  private last: Pixels | null = null;

  constructor(private readonly size: Size) {
    this.encoder.writeHeader();
  }

  /** Works in short steps. Take them all before adding the next frame. */
  *add(pixels: Pixels, shownMs: number): Generator<void> {
    const { palette, indices } = yield* reduceColours(pixels, this.last);
    const first = this.last === null;
    this.encoder.writeFrame(indices, this.size.width, this.size.height, {
      first,
      palette,
      delay: shownMs,
      transparent: !first,
      transparentIndex: UNCHANGED,
      dispose: KEEP_FRAME,
    });
    this.last = pixels;
    this.takePart();
  }

  finish(): Blob {
    this.encoder.finish();
    this.takePart();
    return new Blob(this.parts);
  }

  private takePart(): void {
    this.parts.push(new Blob([this.encoder.bytesView()]));
    this.encoder.reset();
  }
}
