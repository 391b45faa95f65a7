// Puts one slip at a time into whole programs that are correct. tests/bench/slips measures this on many more.

import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { applyEdits } from "../../../src/lang/fixes/fix.ts";
import { diagnose } from "../diagnose.ts";
import { expectNoWarning } from "./check.ts";

const SLIPS = [
  ["breakout", "a missing ref/get", /\(ref\/get ([\w.-]+)\)/g, (_, name) => name],
  [
    "breakout",
    "an infix operator",
    /\(([-+*<>=]) ([a-z][\w.-]*) (?=[\w.-]+\))/g,
    (_, sign, name) => `(${name} ${sign} `,
  ],
  [
    "dungeon",
    "a misspelt field",
    /(?<=[a-z])\.(?!json)([a-z])(?=[a-z])/g,
    (_, letter) => `.${letter}${letter}`,
  ],
];

const read = (name) => readFileSync(`${import.meta.dir}/programs/${name}.tw`, "utf8");

test.each(SLIPS)(
  "in %s, %s has one warning, whose first fix restores the program",
  (name, _, pattern, slip) => {
    const source = read(name);
    expectNoWarning(source);
    const places = [...source.matchAll(pattern)].filter(({ index }) => index > source.indexOf("\n\n"));
    expect(places.length).toBeGreaterThan(10);
    for (const place of places) {
      const slipped =
        source.slice(0, place.index) + slip(...place) + source.slice(place.index + place[0].length);
      const mended = diagnose(slipped).map(({ fixes }) => applyEdits(slipped, fixes[0].edits));
      expect(mended, slip(...place)).toEqual([source]);
    }
  },
  120_000,
);
