// Strings agree with arrays of code points: with and without wide characters, and where long text is cut into slices.

import { expect } from "bun:test";
import fc from "fast-check";
import { SLICE } from "../../src/runtime/data/code-points.ts";
import { quote } from "../../src/text/literals.ts";
import { outputOf } from "../support/samples.ts";
import { law } from "./law.ts";

/** Text as the Twig that makes it, and as itself: a short start, a run of one character, and a short end. */
function texts(characters, runs) {
  const short = fc.string({ unit: fc.constantFrom(...characters), maxLength: 5 });
  return fc
    .tuple(short, fc.constantFrom(...characters), fc.constantFrom(...runs), short)
    .map(([start, fill, run, end]) => ({
      code: `(str "${start}" (str/repeat "${fill}" ${run}) "${end}")`,
      text: start + fill.repeat(run) + end,
    }));
}

const SHORT = [0, 1, 15, 30, 33, 64];
const LONG = [SLICE / 2 - 1, SLICE - 3, SLICE - 1, SLICE, 2 * SLICE - 2];

function cases(runs, partRuns) {
  const index = fc.oneof(fc.integer({ min: -70, max: 70 }), fc.integer({ min: SLICE - 4, max: SLICE + 4 }));
  return fc
    .constantFrom([..."ab ß"], [..."a🌱 Ａ"], [..."🌱🌲"])
    .chain((characters) => fc.tuple(texts(characters, runs), texts(characters, partRuns), index, index));
}

function order(a, b) {
  const at = a.findIndex((character, index) => character !== b[index]);
  return at < 0 ? a.length - b.length : a[at].codePointAt(0) - (b[at]?.codePointAt(0) ?? -1);
}

function expectAgreement([{ code, text }, { code: partCode, text: part }, i, j]) {
  const [points, partPoints] = [[...text], [...part]];
  const padding = Array.from(
    { length: part ? Math.max(0, i - points.length) : 0 },
    (_, at) => partPoints[at % partPoints.length],
  );
  const expected = {
    "(len s)": points.length,
    "(get s i)": points[i] ?? "nil",
    "(get s (- (len s) 1))": points.at(-1) ?? "nil",
    "(str/slice s i j)": points.slice(i, j).join(""),
    "(str/slice s i)": points.slice(i).join(""),
    '(str/join (str/chars s) "|")': points.join("|"),
    '(str/join (str/split s part) "|")': (part ? text.split(part) : points).join("|"),
    '(if (= part "") s (str/replace s part "$&"))': part ? text.split(part).join("$&") : text,
    "(str/contains? s part)": text.includes(part),
    "(str/contains? s (str/slice s -3))": true,
    "(str/starts-with? s part)": text.startsWith(part),
    "(str/ends-with? s part)": text.endsWith(part),
    "(str/upper s)": text.toUpperCase(),
    "(str/lower s)": text.toLowerCase(),
    "(str/trim s)": text.trim(),
    "(str/pad-start s i part)": padding.join("") + text,
    "(str/pad-end s i part)": text + padding.join(""),
    "(str/index-of s part)": text.includes(part)
      ? Array.from(text.slice(0, text.indexOf(part))).length
      : "nil",
    "(str/code s)": text.codePointAt(0) ?? "nil",
    "(< s part)": order(points, partPoints) < 0,
    "(>= (str s part) (str s s))": order(partPoints, points) >= 0,
    "(= s (json/read (json/write s)))": true,
    "(gfx/text-width s 10)": 6 * points.length,
    "(list s)": `(list "${text}")`,
  };
  const prints = Object.keys(expected).map((expression) => `(print ${expression})`);
  const output = outputOf(
    `(let s ${code}) (let part ${partCode}) (let i ${i}) (let j ${j}) ${prints.join(" ")}`,
  );
  const wrong = Object.keys(expected).filter(
    (expression, index) => output[index] !== String(expected[expression]),
  );
  expect(wrong).toEqual([]);
}

law("short strings agree with arrays of code points", 80, cases(SHORT, [0, 1, 2]), expectAgreement);
law("so do those of about a slice", 25, cases(LONG, [0, 1, 70, 300]), expectAgreement);

/** Takes as many whole words as fit, or else as many characters. */
function plainWrap(line, width) {
  if ([...line].length <= width) return [line];
  const [taken, piece] =
    new RegExp(`^(.{0,${width - 1}}[^ ]|) +`, "u").exec(line) ?? new RegExp(`^(.{${width}})`, "u").exec(line);
  const rest = line.slice(taken.length);
  return rest === "" ? [piece] : [...(piece === "" ? [] : [piece]), ...plainWrap(rest, width)];
}

law(
  "lines and wrapping agree with regular expressions",
  150,
  fc.tuple(
    fc.string({ unit: fc.constantFrom(..."aaab🌱   \r\n"), maxLength: 40, size: "max" }),
    fc.integer({ min: 1, max: 6 }),
  ),
  ([text, width]) => {
    const lines = text === "" ? [] : text.replace(/(\r\n|\r|\n)$/, "").split(/\r\n|\r|\n/);
    const [printed] = outputOf(
      `(let s ${quote(text)}) (print (json/write (list (str/lines s) (str/wrap s ${width}))))`,
    );
    expect(JSON.parse(printed)).toEqual([lines, lines.flatMap((line) => plainWrap(line, width))]);
  },
);
