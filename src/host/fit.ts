// How large the canvas appears, and how many pixels stand behind each of the program's units.
// Knows no DOM. Tests: tests/host/fit.test.ts

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The space for the canvas, in CSS pixels. */
export interface Room extends Size {
  /** Device pixels to a CSS pixel. */
  readonly density: number;
}

/** Painting takes time by the pixel, so past this a picture has only the pixels that the screen can show. */
const AMPLE_PIXELS = 3_000_000;
/** The bounds on the longer side of such a picture, in pixels. */
const SHORTEST_SIDE = 1024;
const LONGEST_SIDE = 4096;

/** The largest size of the picture's shape that fits the room. */
export function fitInto(picture: Size, room: Size): Size {
  const zoom = Math.min(room.width / picture.width, room.height / picture.height);
  return { width: picture.width * zoom, height: picture.height * zoom };
}

/** A whole number where that is affordable: at a fraction, rectangles that touch show a seam. */
export function pixelScale(picture: Size, room: Room): number {
  const needed = (fitInto(picture, room).width / picture.width) * room.density;
  const whole = Math.max(1, Math.ceil(needed));
  const side = Math.max(picture.width, picture.height);
  const affordable = picture.width * picture.height * whole ** 2 <= AMPLE_PIXELS;
  return Math.min(affordable ? whole : Math.max(needed, SHORTEST_SIDE / side), LONGEST_SIDE / side);
}
