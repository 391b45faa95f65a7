// What presses and drags do to a melody, and the scales and keys that choose its pitches.

import { expect, test } from "bun:test";
import { writeSteps } from "../../../src/art/tune/edit-steps.ts";
import { melodyOf } from "../../../src/art/tune/melody.ts";
import { wordsOf } from "../../../src/art/tune/read.ts";
import { pitchOfKey, rowsOf, snap } from "../../../src/art/tune/scales.ts";
import { startErasing, startStroke } from "../../../src/art/tune/strokes.ts";

/** G4, E4 and C4. */
const ROWS = [67, 64, 60];

/** The path is a step and a row for each point. */
function stroke(steps: string, ...path: number[][]) {
  const points = path.map(([step, row]) => ({ step, row }));
  return writeSteps(points.map(startStroke(melodyOf(wordsOf(steps)), ROWS, points[0])).at(-1).melody);
}

test("a click adds a note, and a click on a note removes it", () => {
  expect(stroke(". . . .", [1.5, 1.5])).toBe(". E4 . .");
  expect(stroke(". E4 - .", [2.5, 1.5], [2.6, 1.7])).toBe(". . . .");
  expect(stroke("C4>G4 - . .", [1.5, 1.5])).toBe(". . . .");
});

test("a drag sideways holds, even if the hand wanders into the next row", () => {
  expect(stroke(". . C4 C4", [0.5, 1.8], [2.5, 2.3])).toBe("E4 - - C4");
  expect(stroke(". . . .", [2.5, 1.5], [1.5, 1.5])).toBe(". E4 - .");
});

test("a drag up or down slides", () => {
  expect(stroke(". . . .", [0.5, 2.5], [1.5, 0.5])).toBe("C4>G4 - . .");
});

test("a note is moved by its body, and reshaped by its end", () => {
  expect(stroke("E4 - . .", [0.5, 1.5], [2.5, 0.5])).toBe(". . G4 -");
  expect(stroke("E4 - . .", [1.9, 1.5], [3.5, 2.5])).toBe("E4>C4 - - -");
  expect(stroke("E4 - . .", [1.9, 1.5], [0.1, 1.5])).toBe("E4 . . .");
});

test("a drag that comes back destroys nothing that it passed over", () => {
  expect(stroke("E4 . C4 .", [0.5, 1.5], [2.5, 1.5], [0.5, 1.5])).toBe("E4 . C4 .");
});

test("a fast erasing stroke misses no note", () => {
  const erase = startErasing(melodyOf(wordsOf("C4 D4 E4 F4")), { step: 0.5, row: 0 });
  expect(writeSteps(erase({ step: 2.5, row: 0 }).melody)).toBe(". . . F4");
});

test("a scale's rows are its own pitches and those in use", () => {
  const scale = { name: "Minor pentatonic", key: 9 } as const;
  const rows = rowsOf(scale, new Set([61])).filter((pitch) => pitch >= 57 && pitch <= 69);
  expect(rows).toEqual([69, 67, 64, 62, 61, 60, 57]);
  expect([61, 65, 66].map((pitch) => snap(scale, pitch))).toEqual([60, 64, 67]);
});

test("two rows of keys are a piano", () => {
  const codes = ["KeyZ", "KeyS", "KeyM", "KeyQ", "KeyP", "KeyA"];
  expect(codes.map((code) => pitchOfKey(code, 4))).toEqual([60, 61, 71, 72, 88, undefined]);
});
