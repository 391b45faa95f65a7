// Traces the Pen's shapes as loops of an Outline. Strokes follow the rules of a browser's canvas, so that a program looks
// alike in both modes: flat ends, and mitred corners that are bevelled when they are very sharp.
// Tests: tests/host/pixel/laws.test.ts

import { FULL_TURN, type Outline } from "./outline.ts";

/** A mitre's tip lies at most this many half widths from its corner. */
export const MITRE_LIMIT = 10;
const QUARTER_TURN = FULL_TURN / 4;
/** How many numbers of a list of points are traced between two yields. */
const TRACE_STEP = 200;

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A vector of length 1. */
type Direction = Point;

export function traceRoundRect(
  outline: Outline,
  x: number,
  y: number,
  width: number,
  height: number,
  radius: number,
): void {
  const [left, top, right, bottom] = [x + radius, y + radius, x + width - radius, y + height - radius];
  outline.arc(right, bottom, radius, radius, 0, QUARTER_TURN);
  outline.arc(left, bottom, radius, radius, QUARTER_TURN, QUARTER_TURN);
  outline.arc(left, top, radius, radius, 2 * QUARTER_TURN, QUARTER_TURN);
  outline.arc(right, top, radius, radius, 3 * QUARTER_TURN, QUARTER_TURN).close();
}

/** A negative radius gives the slice on the other side of the centre. */
export function traceSlice(
  outline: Outline,
  x: number,
  y: number,
  radius: number,
  from: number,
  sweep: number,
): void {
  if (sweep < FULL_TURN) outline.to(x, y);
  outline.arc(x, y, radius, radius, from, sweep).close();
}

/** Yields now and then, so that the caller can pause. */
export function* tracePolygon(outline: Outline, points: readonly number[]): Generator<void> {
  for (let at = 0; at < points.length; at += 2) {
    outline.to(points[at], points[at + 1]);
    if ((at + 2) % TRACE_STEP === 0) yield;
  }
  outline.close();
}

/**
 * Traces a line through the points as a rectangle for each stretch and a wedge outside each corner. All of them run the
 * same way round, so none cancels another. Yields now and then, so that the caller can pause.
 */
export function* traceStroke(
  outline: Outline,
  points: readonly number[],
  width: number,
  ends: "open" | "closed",
): Generator<void> {
  let first: Direction | undefined;
  let last: Direction | undefined;
  for (let at = 0; at < points.length - (ends === "open" ? 2 : 0); at += 2) {
    if ((at + 2) % TRACE_STEP === 0) yield;
    const next = (at + 2) % points.length;
    const direction = traceLine(outline, points[at], points[at + 1], points[next], points[next + 1], width);
    if (!direction) continue;
    if (last) traceCorner(outline, points[at], points[at + 1], last, direction, width / 2);
    first ??= direction;
    last = direction;
  }
  if (ends === "closed" && first && last) traceCorner(outline, points[0], points[1], last, first, width / 2);
}

/** Gives the line's direction, unless it has no length. */
export function traceLine(
  outline: Outline,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  width: number,
): Direction | undefined {
  // Quarters of any two numbers have a length that does not overflow.
  const dx = x2 / 4 - x1 / 4;
  const dy = y2 / 4 - y1 / 4;
  const length = Math.hypot(dx, dy);
  if (length === 0) return undefined;
  const direction = { x: dx / length, y: dy / length };
  const outX = (direction.y * width) / 2;
  const outY = (-direction.x * width) / 2;
  outline
    .to(x1 + outX, y1 + outY)
    .to(x2 + outX, y2 + outY)
    .to(x2 - outX, y2 - outY)
    .to(x1 - outX, y1 - outY)
    .close();
  return direction;
}

function traceCorner(
  outline: Outline,
  x: number,
  y: number,
  before: Direction,
  after: Direction,
  half: number,
): void {
  // A turn to the left is a turn to the right, walked backwards.
  const turnsRight = before.x * after.y > before.y * after.x;
  const from = turnsRight ? before : after;
  const to = turnsRight ? after : before;
  const out = turnsRight ? half : -half;
  // Twice the square of the cosine of half the turn. The tip lies 1 / cosine half widths out.
  const bluntness = 1 + from.x * to.x + from.y * to.y;
  outline.to(x, y).to(x + from.y * out, y - from.x * out);
  if (bluntness >= 2 / MITRE_LIMIT ** 2)
    outline.to(x + ((from.y + to.y) * out) / bluntness, y - ((from.x + to.x) * out) / bluntness);
  outline.to(x + to.y * out, y - to.x * out).close();
}
