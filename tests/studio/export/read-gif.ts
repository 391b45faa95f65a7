// Plays a GIF with a decoder that shares no code with the encoder.

import { GifReader } from "omggif";

export function readGif(bytes: Uint8Array) {
  const reader = new GifReader(bytes);
  const { width, height } = reader;
  const screen = new Uint8Array(width * height * 4);
  const frames = Array.from({ length: reader.numFrames() }, (_, index) => {
    reader.decodeAndBlitFrameRGBA(index, screen);
    return { pixels: new Uint32Array(screen.slice().buffer), ms: reader.frameInfo(index).delay * 10 };
  });
  const ms = frames.reduce((sum, frame) => sum + frame.ms, 0);
  return { width, height, frames, ms, loopsForever: reader.loopCount() === 0 };
}

export const rgb = (red: number, green: number, blue: number) =>
  (0xff000000 | (blue << 16) | (green << 8) | red) >>> 0;
