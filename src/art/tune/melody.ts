// A track's steps as a piano roll has them: notes, each with a start and a length. A track is one voice, so no two
// notes overlap. Nothing here changes its argument. Tests: tests/art/tune/steps.test.ts

import type { StepToken } from "../../text/steps.ts";

export const STEPS_PER_BEAT = 4;
export const STEPS_PER_BAR = 16;
/** The longest track that the editor takes: eight and a half minutes at 120 beats a minute. */
export const MAX_STEPS = 4096;

/** `start` and `length` count steps. The note slides if its two pitches differ. */
export interface RollNote {
  readonly start: number;
  readonly length: number;
  readonly pitch: number;
  readonly endPitch: number;
}

export interface Melody {
  /** In order of their starts. */
  readonly notes: readonly RollNote[];
  /** In steps, with the rests. */
  readonly length: number;
}

/** `words` has one token for each step. */
export function melodyOf(words: readonly StepToken[]): Melody {
  const notes = words.flatMap((word, start) => {
    if (word.kind !== "note") return [];
    let length = 1;
    while (words[start + length]?.kind === "hold") length++;
    return [{ start, length, pitch: word.pitch, endPitch: word.endPitch }];
  });
  return { notes, length: words.length };
}

export function endOf({ start, length }: RollNote): number {
  return start + length;
}

export function noteAt({ notes }: Melody, step: number): RollNote | undefined {
  return notes.find((note) => note.start <= step && step < endOf(note));
}

/** The note that passes through this cell of the roll. A slide counts as filling every row between its two ends. */
export function noteInCell(melody: Melody, step: number, pitch: number): RollNote | undefined {
  const note = noteAt(melody, step);
  return note && (note.pitch - pitch) * (note.endPitch - pitch) <= 0 ? note : undefined;
}

/** The notes that sound from step `from` up to step `to`, with the melody repeating. */
export function notesBetween({ notes, length }: Melody, from: number, to: number): RollNote[] {
  if (length === 0) return [];
  const rounds: RollNote[][] = [];
  for (let offset = from - (from % length); offset < to; offset += length)
    rounds.push(notes.map((note) => ({ ...note, start: note.start + offset })));
  return rounds.flat().filter((note) => endOf(note) > from && note.start < to);
}

/** What a click on an empty cell adds: one step, or the whole length of a note that starts there at another pitch. */
export function newNote(melody: Melody, start: number, pitch: number): RollNote {
  const length = melody.notes.find((note) => note.start === start)?.length ?? 1;
  return { start, length, pitch, endPitch: pitch };
}

/** The new note cuts short the one that is sounding, and replaces any that start under it. */
export function withNote(melody: Melody, added: RollNote): Melody {
  const before = withLength(melody, added.start).notes;
  const after = melody.notes.filter(({ start }) => start >= endOf(added));
  return { notes: [...before, added, ...after], length: Math.max(melody.length, endOf(added)) };
}

export function withoutNote({ notes, length }: Melody, removed: RollNote | undefined): Melody {
  return { notes: notes.filter((note) => note !== removed), length };
}

export function withLength(melody: Melody, length: number): Melody {
  const notes = melody.notes
    .filter(({ start }) => start < length)
    .map((note) => (endOf(note) > length ? { ...note, length: length - note.start } : note));
  return { notes, length };
}

export function doubled({ notes, length }: Melody): Melody {
  const again = notes.map((note) => ({ ...note, start: note.start + length }));
  return { notes: [...notes, ...again], length: 2 * length };
}
