// How large the canvas appears, and how many pixels stand behind each of the program's units.
// Exports fitInto(), pixelScale(), Size and Room. Knows no DOM. Tests: tests/host/fit.test.ts

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The space for the canvas, in CSS pixels. */
export interface Room extends Size {
  /** Device pixels to a CSS pixel. */
  readonly density: number;
}

/** Painting takes time by the pixel, so a picture has more than this only if the screen can show more. */
const AMPLE_PIXELS = 2048 * 2048;
const LONGEST_SIDE = 4096;

/** The largest size of the picture's shape that fits the room. */
export function fitInto(picture: Size, room: Size): Size {
  const zoom = Math.min(room.width / picture.width, room.height / picture.height);
  return { width: picture.width * zoom, height: picture.height * zoom };
}

/** A whole number where that is affordable: at a fraction, rectangles that touch show a seam. */
export function pixelScale(picture: Size, room: Room): number {
  const needed = (fitInto(picture, room).width / picture.width) * room.density;
  const ample = Math.sqrt(AMPLE_PIXELS / (picture.width * picture.height));
  const whole = Math.max(1, Math.ceil(needed));
  const scale = whole <= ample ? whole : Math.max(needed, Math.floor(ample) || ample);
  return Math.min(scale, LONGEST_SIDE / Math.max(picture.width, picture.height));
}
