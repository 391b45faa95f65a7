// What an edit of the notes does to a track's string.

import { expect, test } from "bun:test";
import { editSteps } from "../../../src/art/tune/edit-steps.ts";
import { doubled, newNote, noteAt, withLength, withNote, withoutNote } from "../../../src/art/tune/melody.ts";
import { readTune } from "../../../src/art/tune/read.ts";
import { nameOfPitch, pitchNamed } from "../../../src/text/notes.ts";
import { applied, assetOf } from "../read.ts";

function edited(steps: string, change) {
  const [before, after] = ['(let t (tune/new 120 (tune/track "sine" 1 "', '")))'];
  const text = before + steps + after;
  const { source, tracks } = readTune(assetOf(text));
  return applied(text, editSteps(source, tracks[0], change(tracks[0].melody))).slice(
    before.length,
    -after.length,
  );
}

const click = (step, name) => (melody) => withNote(melody, newNote(melody, step, pitchNamed(name)));
const erase = (step) => (melody) => withoutNote(melody, noteAt(melody, step));
const resize = (length) => (melody) => withLength(melody, length);
const slideTo = (name) => (melody) => withNote(melody, { ...melody.notes[0], endPitch: pitchNamed(name) });

test.each([
  ["a note takes a rest's place", "C4  .\t.|.", click(2, "E4"), "C4  .\tE4|."],
  ["a note cuts a hold short", "C4 - - -", click(2, "E4"), "C4 - E4 ."],
  ["a new pitch keeps the hold", "C4 - - .", click(0, "E4"), "E4 - - ."],
  ["erasing takes the holds too", "C4 - | - D4", erase(1), ". . | . D4"],
  ["silent holds stay", "- - . - C4", erase(4), "- - . - ."],
  ["a note does not run on into silent holds", ". - - -", click(1, "C4"), ". C4 . -"],
  ["odd spellings stay", "E#4 Cb4 C4>C4 .", click(3, "G4"), "E#4 Cb4 C4>C4 G4"],
  ["a pitch is spelt as elsewhere in the track", "Bb3 F#4 .", click(2, "Gb4"), "Bb3 F#4 F#4"],
  ["a track with flats gets flats", "Bb3 .", click(1, "D#4"), "Bb3 Eb4"],
  ["a slide keeps its first note's spelling", "Db4 - C#4", slideTo("G4"), "Db4>G4 - C#4"],
  ["escapes and line ends stay", "\\u{43}4\\n.\r\n.", click(2, "D4"), "\\u{43}4\\n.\r\nD4"],
  ["added steps carry on the bar lines", "| C4 . | D4 . |", resize(7), "| C4 . | D4 . | . . | . |"],
  [
    "added steps carry on the lines",
    "C4 | .\r\n  D4 | .",
    doubled,
    "C4 | .\r\n  D4 | .\r\n  C4 | .\r\n  D4 | .",
  ],
  ["a track with no bar lines gets none", "C4 . . . .", resize(9), "C4 . . . . . . . ."],
  ["an empty track gets bar lines", "", resize(6), ". . . . | . ."],
  ["shortening cuts from the end", " C4 - | - D4 ", resize(2), " C4 - "],
])("%s", (_, steps, change, expected) => expect(edited(steps, change)).toBe(expected));

test("every pitch that can be written has a name that reads back", () => {
  for (let pitch = pitchNamed("Cb0"); pitch <= pitchNamed("B#8"); pitch++)
    for (const accidental of ["#", "b"] as const)
      expect(pitchNamed(nameOfPitch(pitch, accidental))).toBe(pitch);
});
