// What a press and a drag on the roll do to a melody, and what the keys do to one note. `rows` is each row's pitch,
// from the top. Tests: tests/art/tune/strokes.test.ts

import { clamp } from "../../text/clamp.ts";
import {
  endOf,
  MAX_STEPS,
  type Melody,
  newNote,
  noteInCell,
  type RollNote,
  withNote,
  withoutNote,
} from "./melody.ts";

/** A place on the roll, in steps from its left and rows from its top. Neither need be whole. */
export interface Point {
  readonly step: number;
  readonly row: number;
}

/** A melody, and the note in it that is being worked on. */
export interface Draft {
  readonly melody: Melody;
  readonly note?: RollNote;
}

/** Called with the press, and then with each place that the pointer moves to. */
export type Stroke = (point: Point) => Draft;

/** The part of a note's last step by which its end is dragged. */
const HANDLE = 0.4;
/** A hand that drags sideways wanders. It must go this many rows up or down before that counts. */
const WOBBLE = 0.9;
/** A press that moves less than this many steps is a click. */
const CLICK_REACH = 0.3;

/** On an empty cell it draws a note. On a note it moves it, or by its end reshapes it, and a click removes it. */
export function startStroke(melody: Melody, rows: readonly number[], from: Point): Stroke {
  const first = Math.floor(from.step);
  const pitch = rows[Math.floor(from.row)];
  const held = noteInCell(melody, first, pitch);
  const others = withoutNote(melody, held);
  const drawn = newNote(melody, first, pitch);
  let isDrag = false;

  function noteFor(steps: number, down: number): RollNote | undefined {
    if (!isDrag) return held ? undefined : drawn;
    if (held) return (isOnHandle(held, from) ? reshaped : moved)(held, rows, steps, down);
    const note = { ...drawn, start: Math.max(0, first + Math.min(steps, 0)), length: 1 };
    return reshaped(note, rows, Math.max(first, first + steps) - note.start, down);
  }

  return ({ step, row }) => {
    const down = Math.abs(row - from.row) < WOBBLE ? 0 : Math.floor(row) - Math.floor(from.row);
    isDrag ||= down !== 0 || Math.abs(step - from.step) > CLICK_REACH;
    const note = noteFor(Math.floor(step) - first, down);
    return { melody: note ? withNote(others, note) : others, note };
  };
}

/** Removes the note at each step that it passes, whatever its pitch. */
export function startErasing(melody: Melody, from: Point): Stroke {
  let [left, right] = [from.step, from.step];
  return ({ step }) => {
    [left, right] = [Math.min(left, step), Math.max(right, step)];
    const notes = melody.notes.filter((note) => endOf(note) <= left || note.start > right);
    return { melody: { ...melody, notes } };
  };
}

export function isOnHandle(note: RollNote, { step }: Point): boolean {
  return step > endOf(note) - HANDLE;
}

export function moved(note: RollNote, rows: readonly number[], steps: number, down: number): RollNote {
  return {
    start: clamp(note.start + steps, 0, MAX_STEPS - note.length),
    length: note.length,
    pitch: lowered(note.pitch, rows, down),
    endPitch: lowered(note.endPitch, rows, down),
  };
}

/** Moves only the note's end: sideways for a hold, and up or down for a slide. */
export function reshaped(note: RollNote, rows: readonly number[], steps: number, down: number): RollNote {
  const length = clamp(note.length + steps, 1, MAX_STEPS - note.start);
  return { ...note, length, endPitch: lowered(note.endPitch, rows, down) };
}

export function lowered(pitch: number, rows: readonly number[], down: number): number {
  return rows[clamp(rows.indexOf(pitch) + down, 0, rows.length - 1)];
}
