// The names of musical notes: a capital letter, then # or b if any, then an octave from 0 to 8.
// A pitch is a count of semitones, numbered as in MIDI: C4 is 60. Tests: tests/text/steps.test.ts

const NOTE_NAME = /^([A-G])([#b]?)([0-8])$/;
/** Each letter stands at its distance from C, in semitones. */
const OCTAVE = "C D EF G A B";
const A4 = { pitch: 69, hz: 440 };
/** C0 and B8. */
export const LOWEST_PITCH = 12;
export const HIGHEST_PITCH = 119;

export const NOTE_NAME_HINT =
  'a note is a capital from A to G, then # or b if any, then an octave from 0 to 8: "C4", "F#3", "Bb2"';

/** The pitch that a name such as `"F#3"` stands for, or undefined when it is not a note's name. */
export function pitchNamed(name: string): number | undefined {
  const [, letter, accidental, octave] = NOTE_NAME.exec(name) ?? [];
  if (!letter) return undefined;
  const shift = Number(accidental === "#") - Number(accidental === "b");
  return 12 * (Number(octave) + 1) + OCTAVE.indexOf(letter) + shift;
}

export function hzOf(pitch: number): number {
  return A4.hz * 2 ** ((pitch - A4.pitch) / 12);
}

/** A name for a pitch from 11 (Cb0) to 120 (B#8). A black key's has this accidental. */
export function nameOfPitch(pitch: number, accidental: "#" | "b" = "#"): string {
  const plain = (near: number): string => OCTAVE[near % 12] + (Math.floor(near / 12) - 1);
  if (pitch >= LOWEST_PITCH && pitch <= HIGHEST_PITCH && !isBlackKey(pitch)) return plain(pitch);
  const isSharp = pitch > HIGHEST_PITCH || (pitch > LOWEST_PITCH && accidental === "#");
  const [letter, octave] = plain(isSharp ? pitch - 1 : pitch + 1);
  return letter + (isSharp ? "#" : "b") + octave;
}

export function isBlackKey(pitch: number): boolean {
  return OCTAVE[pitch % 12] === " ";
}
