// Places text on a grid of equal cells, one code point to a cell, and leaves out what the canvas cannot show.
// Knows no DOM. Tests: tests/host/text-layout.test.ts

import type { Alignment } from "../../runtime/drawing.ts";
import type { Bounds } from "./transform.ts";

/** Both as a share of the text's size. */
export const CHARACTER_WIDTH = 0.6;
const LINE_HEIGHT = 1.2;

const SHARE_LEFT_OF_X: Record<Alignment, number> = { left: 0, center: 0.5, right: 1 };
const LONGEST_RUN = 100;
/** How many characters may be passed over between two yields. */
const SCAN_STEP = 5000;
/** Starting a line takes as long as passing over this many characters. */
const LINE_EFFORT = 20;
const LINE_END = 10;

export interface TextPlace {
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly alignment: Alignment;
}

/** Some plain characters or a single other one, with the top left corner of its first cell. */
export interface TextRun {
  readonly text: string;
  readonly x: number;
  readonly y: number;
}

interface Line {
  /** Offsets in the text, in UTF-16 units. */
  readonly start: number;
  readonly end: number;
  readonly cells: number;
}

/** Whether every monospace font has these characters, at one width. */
export function isPlain(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

/** Yields null now and then while it passes over what is out of sight, so that the caller can pause. */
export function* layOutText(text: string, place: TextPlace, view: Bounds): Generator<TextRun | null> {
  const { size, alignment } = place;
  const cell = size * CHARACTER_WIDTH;
  if (size <= 0) return;
  let passed = 0;
  for (let start = 0, row = 0; start < text.length; row++) {
    const y = place.y + row * size * LINE_HEIGHT;
    if (y >= view.bottom) return;
    const line = yield* measureLine(text, start);
    const x = place.x - line.cells * cell * SHARE_LEFT_OF_X[alignment];
    if (y + size * LINE_HEIGHT > view.top) yield* cutIntoRuns(text, line, { x, y, cell }, view);
    start = line.end + 1;
    passed += LINE_EFFORT + line.cells;
    if (passed < SCAN_STEP) continue;
    passed = 0;
    yield null;
  }
}

function* measureLine(text: string, start: number): Generator<null, Line> {
  let end = start;
  let cells = 0;
  while (end < text.length && text.charCodeAt(end) !== LINE_END) {
    end = after(text, end);
    if (++cells % SCAN_STEP === 0) yield null;
  }
  return { start, end, cells };
}

function* cutIntoRuns(
  text: string,
  line: Line,
  { x, y, cell }: { x: number; y: number; cell: number },
  { left, right }: Bounds,
): Generator<TextRun | null> {
  const endColumn = Math.min(line.cells, Math.ceil((right - x) / cell));
  let at = line.start;
  let column = 0;
  while (column < endColumn && x + (column + 1) * cell <= left) {
    at = after(text, at);
    if (++column % SCAN_STEP === 0) yield null;
  }
  while (column < endColumn) {
    const ahead = text.slice(at, at + Math.min(LONGEST_RUN, endColumn - column));
    const plain = /^[ -~]+/.exec(ahead)?.[0];
    const run = plain ?? text.slice(at, after(text, at));
    yield { text: run, x: x + column * cell, y };
    at += run.length;
    column += plain?.length ?? 1;
  }
}

/** Where the next code point starts. */
function after(text: string, at: number): number {
  return at + ((text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);
}
