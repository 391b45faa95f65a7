// Converts files, and runs the Twig that they become to see what it means.

import { expect } from "bun:test";
import { convertFiles } from "../../src/convert/convert.ts";
import { finish } from "../../src/lang/steps.ts";
import { format } from "../../src/lang/tools/format.ts";
import { runTwig } from "../support/run-twig.ts";

export function convertAll(files, options) {
  const inputs = Object.entries(files).map(([path, content]) => ({ path, content: Buffer.from(content) }));
  return finish(convertFiles(inputs, options));
}

export const convert = (files, options) => convertAll(files, options)[0];

/** The value of a name, as JSON would hold it. The text must run with no warning, and be formatted. */
export function valueOf({ text, problem }, name) {
  expect(problem).toBeUndefined();
  expect(format(text, "art.tw")).toEqual({ text });
  const run = runTwig(`(include "art.tw") (print (json/write ${name}))`, { files: { "art.tw": text } });
  expect(run.report()).toBe("");
  return JSON.parse(run.output.join(""));
}

export function coloursOf({ palette, frames }, frame = 0) {
  return frames[frame].map((row) => [...row].map((character) => palette[character] ?? null));
}

/** Draws a tile map the slow, plain way. */
export function coloursOfMap({ size, legend, cells }) {
  return cells.flatMap((row) => {
    const piles = [...row].map((character) =>
      [legend[character] ?? []].flat().map((sprite) => coloursOf(sprite)),
    );
    return Array.from({ length: size }, (_, y) =>
      piles.flatMap((pile) =>
        Array.from({ length: size }, (_, x) => pile.findLast((tile) => tile[y][x])?.[y][x] ?? null),
      ),
    );
  });
}
