// The keys that move the roll's cursor and edit the note under it, and the words that a screen reader hears for a cell.
// Tests: tests/studio/design/tune.test.ts

import {
  endOf,
  newNote,
  noteAt,
  noteInCell,
  type RollNote,
  withNote,
  withoutNote,
} from "../../../../art/tune/melody.ts";
import { lowered, moved, reshaped } from "../../../../art/tune/strokes.ts";
import { clamp } from "../../../../text/clamp.ts";
import { nameOfPitch } from "../../../../text/notes.ts";
import { count } from "../../../../text/words.ts";
import type { Composer } from "../composer.ts";

export const KEYS_HELP =
  "Arrows move. Space adds or removes a note. Shift and an arrow holds or slides it, and Alt and an arrow moves it. Enter plays.";

/** Steps to the right, and rows down. */
const ARROWS: Record<string, [steps: number, down: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const JUMPS: typeof ARROWS = {
  Home: [-Infinity, 0],
  End: [Infinity, 0],
  PageUp: [0, -12],
  PageDown: [0, 12],
};

/** What each chord does while the roll has the focus. */
export function rollKeys(composer: Composer): Map<string | null, () => void> {
  const keys = new Map<string | null, () => void>([
    ["Space", toggle],
    ["Delete", erase],
    ["Backspace", erase],
    ["Escape", () => (composer.draft = undefined)],
    ["Enter", () => composer.togglePlay()],
    ["Shift+Enter", () => composer.togglePlay(composer.cursor.step)],
  ]);
  for (const [key, by] of Object.entries({ ...ARROWS, ...JUMPS })) keys.set(key, () => moveCursor(...by));
  for (const [key, by] of Object.entries(ARROWS)) {
    keys.set(`Shift+${key}`, () => change((note) => reshaped(note, composer.rows, ...by)));
    keys.set(`Alt+${key}`, () => change((note) => moved(note, composer.rows, ...by)));
  }
  return keys;

  function moveCursor(steps: number, down: number): void {
    const { cursor, rows, columns, melody } = composer;
    const step = clamp(cursor.step + steps, 0, columns - 1);
    const pitch = lowered(cursor.pitch, rows, down);
    composer.cursor = { step, pitch };
    const note = noteInCell(melody, step, pitch);
    if (note && note !== noteInCell(melody, cursor.step, cursor.pitch)) composer.hear(note);
  }

  function toggle(): void {
    const { melody, cursor } = composer;
    if (noteInCell(melody, cursor.step, cursor.pitch)) return erase();
    const note = newNote(melody, cursor.step, cursor.pitch);
    if (composer.setMelody(withNote(melody, note))) composer.hear(note);
  }

  function erase(): void {
    const { melody, cursor } = composer;
    composer.setMelody(withoutNote(melody, noteAt(melody, cursor.step)));
  }

  /** Acts on the note at the cursor's step, whatever its pitch, and the cursor goes with it. */
  function change(alter: (note: RollNote) => RollNote): void {
    const { melody, cursor, columns } = composer;
    const old = noteAt(melody, cursor.step);
    const note = old && alter(old);
    if (!note || endOf(note) > columns || !composer.setMelody(withNote(withoutNote(melody, old), note)))
      return;
    composer.cursor = { step: note.start, pitch: note.pitch };
    composer.hear(note);
  }
}

export function describeCursor({ cursor: { step, pitch }, melody }: Composer): string {
  const place = `Step ${step + 1}, ${nameOfPitch(pitch)}`;
  const note = noteAt(melody, step);
  if (!note) return `${place}: ${step < melody.length ? "rest" : "past the track's end"}`;
  const [from, to] = [note.pitch, note.endPitch].map((end) => nameOfPitch(end));
  const sound = from === to ? `note ${from}` : `slide from ${from} to ${to}`;
  if (!noteInCell(melody, step, pitch))
    return `${place}: empty, ${pitch > note.pitch ? "above" : "below"} ${sound}`;
  return `${place}: ${step > note.start ? "held " : ""}${sound}, ${count(note.length, "step")}`;
}
