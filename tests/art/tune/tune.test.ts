// Reading a tune without running it, and editing its settings and its tracks.

import { describe, expect, test } from "bun:test";
import {
  addTrack,
  double,
  removeTrack,
  setLength,
  setMelody,
  setOption,
  setValue,
} from "../../../src/art/tune/edit-tune.ts";
import { MAX_STEPS, newNote, withNote } from "../../../src/art/tune/melody.ts";
import { problemOf, readTune } from "../../../src/art/tune/read.ts";
import { applied, assetOf } from "../read.ts";

const tuneOf = (text: string, others = {}) => readTune(assetOf(text, others));
const edited = (text: string, editsFor) => applied(text, editsFor(tuneOf(text)));
const of = (...tracks: string[]) =>
  `(let t (tune/new 120 ${tracks.map((args) => `(tune/track ${args})`).join(" ")}))`;

describe("a part that cannot be edited is named", () => {
  test.each([
    ["(let t (tune/new (* 2 60)))", "The tempo is computed", "(* 2 60)"],
    ["(let t (tune/new 0))", "The tempo should be above 0", "0"],
    ["(let f (fn () nil)) (let t (tune/new 9 (f)))", "This track is computed", "(f)"],
    [of('"sin" 1 ""'), "The wave should be square, sine", '"sin"'],
    [of('"sine" 1 (str/trim "C4")'), "The string of steps is computed", '(str/trim "C4")'],
    [of('"sine" 1 "C4 H4"'), '"H4" is not a note', '"C4 H4"'],
    [of('"sine" 1 "" "fade" (+ 1 2)'), "The fade is computed", "(+ 1 2)"],
    [of('"sine" 1'), "The string of steps is missing", '(tune/track "sine" 1)'],
  ])("%s", (text, message, part) => {
    const tune = tuneOf(text);
    expect(problemOf(tune).message).toStartWith(message);
    expect(tune.source.textOf(problemOf(tune).span)).toBe(part);
  });

  test("and so is a track that is too long", () => {
    const problemWith = (count) => problemOf(tuneOf(of(`"sine" 1 "${". ".repeat(count)}"`)))?.message;
    expect(problemWith(MAX_STEPS)).toBeUndefined();
    expect(problemWith(MAX_STEPS + 1)).toContain("more than 4,096 steps");
  });
});

test("the rest of a tune with a computed part can be edited", () => {
  const text = of('"sine" (/ 1 2) "C4"', '"saw" 1 (str/trim "")');
  expect(edited(text, (tune) => setLength(tune, 2))).toBe(text.replace("C4", "C4 ."));
  expect(edited(text, (tune) => setValue(tune.tracks[0].volume, 1))).toBe(text);
});

test("a named track is edited at its let, through an include, and once however often it is used", () => {
  const band = '(let riff "C2 .") (let bass (tune/track "saw" 1 riff))';
  const tune = tuneOf('(include "band.tw") (let t (tune/new 90 bass bass))', { "band.tw": band });
  expect(tune.tracks[0].name).toBe("bass");
  expect(applied(band, double(tune), "/workspace/band.tw")).toBe(band.replace("C2 .", "C2 . C2 ."));
});

test.each([
  ["", 200, ' "fade" 200'],
  [' "fade" 1e2 "attack" 05', 200, ' "fade" 200 "attack" 05'],
  [' "fade" 1e2', 100, ' "fade" 1e2'],
  [' "fade" 1 "fade" 2', 3, ' "fade" 1 "fade" 3'],
  [' "fade" 100 "attack" 5', Infinity, ' "attack" 5'],
  [' "fade" nil', 9, ' "fade" 9'],
  [' "fade" 1 "attack" 5 "fade" 2', Infinity, ' "attack" 5'],
])("the options `%s` with a fade of %d are `%s`", (options, fade, expected) => {
  const text = edited(of(`"sine" 1 "C4"${options}`), (tune) => setOption(tune, tune.tracks[0], "fade", fade));
  expect(text).toBe(of(`"sine" 1 "C4"${expected}`));
});

test("the tune's length leaves a short loop alone until it has to be cut", () => {
  const text = of('"sine" 1 "C4 - - -"', '"noise" 1 "C3 ."');
  expect(edited(text, (tune) => setLength(tune, 3))).toBe(of('"sine" 1 "C4 - -"', '"noise" 1 "C3 ."'));
  expect(edited(text, (tune) => setLength(tune, 1))).toBe(of('"sine" 1 "C4"', '"noise" 1 "C3"'));
});

test("a note past a short track's end makes it as long as the tune", () => {
  const text = edited(of('"sine" 1 "C4"', '"saw" 1 ". . . ."'), (tune) => {
    const [track] = tune.tracks;
    return setMelody(tune, track, withNote(track.melody, newNote(track.melody, 2, 62)));
  });
  expect(text).toBe(of('"sine" 1 "C4 . D4 ."', '"saw" 1 ". . . ."'));
});

test("a track is added in the layout of the others, and removed without its comment", () => {
  const text = '(let t (tune/new 90\n\t(tune/track "sine" 1 "C4 -") ; lead\n))';
  expect(edited(text, addTrack)).toBe(text.replace("lead", 'lead\n\t(tune/track "triangle" 0.7 ". .")'));
  expect(edited(text, (tune) => removeTrack(tune, 0))).toBe("(let t (tune/new 90\n\t; lead\n))");
});
