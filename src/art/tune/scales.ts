// The scales that the roll can keep to, and the pitches that the computer's keys play.
// Tests: tests/art/tune/strokes.test.ts

import { HIGHEST_PITCH, LOWEST_PITCH } from "../../text/notes.ts";

/** Each scale's semitones above its key note. */
export const SCALES = {
  "Every note": [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11],
  Major: [0, 2, 4, 5, 7, 9, 11],
  Minor: [0, 2, 3, 5, 7, 8, 10],
  Pentatonic: [0, 2, 4, 7, 9],
  "Minor pentatonic": [0, 3, 5, 7, 10],
  Blues: [0, 3, 5, 6, 7, 10],
  Dorian: [0, 2, 3, 5, 7, 9, 10],
  "Harmonic minor": [0, 2, 3, 5, 7, 8, 11],
};

export type ScaleName = keyof typeof SCALES;

export interface Scale {
  readonly name: ScaleName;
  /** The key note, in semitones above C. */
  readonly key: number;
}

/** Two rows of keys laid out as a piano's, an octave apart. They are `KeyboardEvent.code`s, so they suit every layout. */
const PIANO_KEYS = [
  "KeyZ KeyS KeyX KeyD KeyC KeyV KeyG KeyB KeyH KeyN KeyJ KeyM Comma KeyL Period",
  "KeyQ Digit2 KeyW Digit3 KeyE KeyR Digit5 KeyT Digit6 KeyY Digit7 KeyU KeyI Digit9 KeyO Digit0 KeyP",
].map((row) => row.split(" "));

export function isInScale({ name, key }: Scale, pitch: number): boolean {
  return SCALES[name].includes((pitch + 12 - key) % 12);
}

/** The roll's rows from the top: the scale's pitches, and any others that are `used`. */
export function rowsOf(scale: Scale, used: ReadonlySet<number>): number[] {
  const all = Array.from({ length: HIGHEST_PITCH - LOWEST_PITCH + 1 }, (_, index) => LOWEST_PITCH + index);
  return [...new Set([...all.filter((pitch) => isInScale(scale, pitch)), ...used])].sort((a, b) => b - a);
}

/** The pitch of the scale that is nearest, or the lower of two that are as near. */
export function snap(scale: Scale, pitch: number): number {
  const distance = (other: number): number => Math.abs(other - pitch);
  return rowsOf(scale, new Set()).reduce((best, other) => (distance(other) <= distance(best) ? other : best));
}

/** The pitch that a key plays, if it is one of the piano's. The bottom row starts at the C of this octave. */
export function pitchOfKey(code: string, octave: number): number | undefined {
  const row = PIANO_KEYS.findIndex((codes) => codes.includes(code));
  return row < 0 ? undefined : LOWEST_PITCH + 12 * (octave + row) + PIANO_KEYS[row].indexOf(code);
}
