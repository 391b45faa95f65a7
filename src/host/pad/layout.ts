// Decides where a program's keys go on the touch pad, and which of them a thumb on the stick holds.
// Knows no DOM. Tests: tests/host/pad.test.ts

const DIRECTIONS = ["up", "left", "right", "down"] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** Both are in the order of DIRECTIONS. */
const ARROWS = ["ArrowUp", "ArrowLeft", "ArrowRight", "ArrowDown"];
const WASD = ["w", "a", "d", "s"];
/** The keys that games use most come first, and the rest follow in the order of their names. */
const FIRST_BUTTONS = ["z", "x", "Space", "w", "a", "s", "d"];
/** A thumb this near the centre holds nothing. It is a share of the stick's width. */
const DEAD_ZONE = 0.1;
/** Makes the eight directions equally wide. */
const MIN_SLOPE = Math.tan(Math.PI / 8);

export interface PadLayout {
  readonly stick: readonly (readonly [Direction, key: string])[];
  readonly buttons: readonly string[];
}

export function layOutPad(keys: readonly string[]): PadLayout {
  const has = (key: string): boolean => keys.includes(key);
  const steering = !ARROWS.some(has) && WASD.every(has) ? WASD : ARROWS;
  return {
    stick: DIRECTIONS.map((direction, index) => [direction, steering[index]] as const).filter(([, key]) =>
      has(key),
    ),
    buttons: [...new Set([...FIRST_BUTTONS, ...keys.toSorted()])].filter(
      (key) => has(key) && !steering.includes(key),
    ),
  };
}

/** `x` and `y` are measured from the stick's centre, in widths of the stick. */
export function directionsAt(x: number, y: number): Direction[] {
  if (Math.hypot(x, y) < DEAD_ZONE) return [];
  const directions: Direction[] = [];
  if (Math.abs(x) > Math.abs(y) * MIN_SLOPE) directions.push(x < 0 ? "left" : "right");
  if (Math.abs(y) > Math.abs(x) * MIN_SLOPE) directions.push(y < 0 ? "up" : "down");
  return directions;
}

/** A button's name: `"Left"` for `"ArrowLeft"`, and `"Z"` for `"z"`. */
export function labelOf(key: string): string {
  return /^[a-z]$/.test(key) ? key.toUpperCase() : key.replace(/^Arrow/, "");
}

/** What turns one text of a field into the next: so many presses of Backspace, and then typing. */
export function typingBetween(before: string, after: string): { erased: number; typed: string } {
  const [old, now] = [[...before], [...after]];
  let kept = 0;
  while (kept < old.length && old[kept] === now[kept]) kept++;
  return { erased: old.length - kept, typed: now.slice(kept).join("") };
}
