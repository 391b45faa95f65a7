// Writes pixels as a PNG file. Knows no DOM, Bun or Node. Tests: tests/cli/picture.test.ts

import { encode } from "fast-png";
import type { PixelBlock } from "../runtime/drawing/pen.ts";

export function encodePng({ width, height, pixels }: PixelBlock): Uint8Array {
  const data = new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength);
  return encode({ width, height, data, channels: 4 });
}
