// Places text on a grid of equal cells, one code point to a cell, and leaves out what the canvas cannot show.
// Knows no DOM. Tests: tests/host/text-layout.test.ts

import type { Alignment } from "../../runtime/drawing/pen.ts";
import type { Bounds } from "./transform.ts";

export const FONT_FAMILIES =
  'ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", "Liberation Mono", monospace';
/** A cell's width and height, as shares of the text's size. */
export const CHARACTER_WIDTH = 0.6;
const LINE_HEIGHT = 1.2;

const SHARE_LEFT_OF_X: Record<Alignment, number> = { left: 0, center: 0.5, right: 1 };
/** No run is longer than this many UTF-16 units. */
const MAX_RUN_LENGTH = 1000;
/** How many characters may be passed over between two yields. */
const SCAN_STEP = 5000;
/** Starting a line takes as long as passing over this many characters. */
const LINE_EFFORT = 20;
const LINE_END = 10;

const RIGHT_TO_LEFT = String.raw`\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}`;
/** Characters that change the one before them: accents, skin tones, the tags of a flag, and the later parts of Hangul. */
const MODIFIER = String.raw`\p{M}\p{Emoji_Modifier}\u{e0020}-\u{e007f}\u1160-\u11ff`;
/** Matches the run at the start of a text. A font shapes and orders the characters of a run, so none may be split. */
const RUN = new RegExp(
  [
    // ASCII, up to a letter that has an accent.
    String.raw`[ -~]{1,100}(?![${MODIFIER}])`,
    // A phrase that reads from right to left, with the spaces, punctuation and numbers in it.
    String.raw`[${RIGHT_TO_LEFT}](?:[${RIGHT_TO_LEFT}\P{L}]*[${RIGHT_TO_LEFT}\p{M}\d])?`,
    // A word in one of the scripts of South and South-East Asia.
    String.raw`[\u0900-\u109f\u1780-\u17ff][\u0900-\u109f\u1780-\u17ff\u200c\u200d]*`,
    // A country's flag.
    String.raw`\p{Regional_Indicator}{2}`,
    // Any other character, with its modifiers and whatever is joined on to it.
    String.raw`.(?:[${MODIFIER}]|\u200d.){0,30}`,
  ].join("|"),
  "su",
);

export interface TextPlace {
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly alignment: Alignment;
}

/** Characters that are painted together, with the top left corner of their first cell. */
export interface TextRun {
  readonly text: string;
  readonly cells: number;
  readonly x: number;
  readonly y: number;
}

interface Line {
  /** Offsets in the text, in UTF-16 units. */
  readonly start: number;
  readonly end: number;
  readonly cells: number;
}

/** Whether the text is printable ASCII, which every monospace font has at one width. */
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
  // A run that starts left of the view may reach into it, so the skipping stops short.
  while (column < endColumn && x + (column + MAX_RUN_LENGTH) * cell <= left) {
    at = after(text, at);
    if (++column % SCAN_STEP === 0) yield null;
  }
  while (column < endColumn) {
    const run = RUN.exec(text.slice(at, Math.min(at + MAX_RUN_LENGTH, line.end)))?.[0] ?? "";
    const cells = isPlain(run) ? run.length : [...run].length;
    if (x + (column + cells) * cell > left) yield { text: run, cells, x: x + column * cell, y };
    else if (column % 100 < cells) yield null;
    at += run.length;
    column += cells;
  }
}

/** Where the next code point starts. */
function after(text: string, at: number): number {
  return at + ((text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);
}
