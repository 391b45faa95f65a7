// Reads points and boxes, which are any records with the right fields.
// Tests: tests/programs/tiles.cases

import type { Rec } from "../../data/record.ts";
import { wrongField } from "../../errors.ts";
import { isFiniteNumber, type Result } from "../../values.ts";

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** `x` and `y` are its top left corner, and its sides are above 0. */
export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

/** The box in a record, or a failure in the name of the library function `caller`. */
export function readBox(caller: string, record: Rec): Box | undefined {
  const corner = readCorner(caller, "a box", record);
  if (!corner) return undefined;
  const width = record.get("width");
  const height = record.get("height");
  if (isPositive(width) && isPositive(height)) return { x: corner.x, y: corner.y, width, height };
  return wrongField(caller, "a box", record, isPositive(width) ? "height" : "width", "a number above 0");
}

/** The centre of a record that is a box, or else its `x` and `y`. */
export function readCentre(caller: string, record: Rec): Point | undefined {
  const corner = readCorner(caller, "a point or a box", record);
  const [width, height] = [record.get("width"), record.get("height")];
  if (!corner || !isPositive(width) || !isPositive(height)) return corner;
  return { x: corner.x + width / 2, y: corner.y + height / 2 };
}

function readCorner(caller: string, kind: string, record: Rec): Point | undefined {
  const x = record.get("x");
  const y = record.get("y");
  if (isFiniteNumber(x) && isFiniteNumber(y)) return { x, y };
  return wrongField(caller, kind, record, isFiniteNumber(x) ? "y" : "x", "a finite number");
}

/** Sharing an edge is no overlap. */
export function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function isPositive(value: Result): value is number {
  return isFiniteNumber(value) && value > 0;
}
