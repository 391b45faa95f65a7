// How large the canvas appears, and how many real pixels it has for each of the program's units.
// Knows no DOM. Tests: tests/host/fit.test.ts

import type { CanvasMode } from "../runtime/drawing/pen.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** What `gfx/size` sets. */
export interface CanvasFormat extends Size {
  readonly mode: CanvasMode;
}

/** The space for the canvas, in CSS pixels. */
export interface Room extends Size {
  /** Device pixels to a CSS pixel. */
  readonly density: number;
}

/** Painting takes time for each pixel, so a picture that would have more than this gets only what the screen can show. */
const MAX_PIXELS_AT_WHOLE_SCALE = 3_000_000;
/** The bounds on the longer side of such a picture, in pixels. */
const MIN_SIDE = 1024;
const MAX_SIDE = 4096;

/** The largest size of the picture's shape that fits the room. */
export function fitInto(picture: Size, room: Size): Size {
  const zoom = Math.min(room.width / picture.width, room.height / picture.height);
  return { width: picture.width * zoom, height: picture.height * zoom };
}

/** The size to show pixel art at. Where it fits twice or more, each of its pixels is a whole number of the device's. */
export function fitPixelsInto(picture: Size, room: Room): Size {
  const fitted = fitInto(picture, room);
  // A density such as 1.1 is not exact, and a picture that just fits would miss by a rounding error.
  const factor = Math.floor((fitted.width / picture.width) * room.density + 1e-6);
  if (factor < 2) return fitted;
  return { width: (picture.width * factor) / room.density, height: (picture.height * factor) / room.density };
}

/** Real pixels for each of the program's units. It is whole where that is affordable, so that all units are equally wide. */
export function pixelScale(picture: Size, room: Room): number {
  const needed = (fitInto(picture, room).width / picture.width) * room.density;
  const whole = Math.max(1, Math.ceil(needed));
  const side = Math.max(picture.width, picture.height);
  const affordable = picture.width * picture.height * whole ** 2 <= MAX_PIXELS_AT_WHOLE_SCALE;
  return Math.min(affordable ? whole : Math.max(needed, MIN_SIDE / side), MAX_SIDE / side);
}
