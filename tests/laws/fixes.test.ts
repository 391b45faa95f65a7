// Whatever is done to a program, a fix that is offered can be applied, and adds no error.

import { expect, test } from "bun:test";
import { applyEdits, inOrder } from "../../src/lang/fixes/fix.ts";
import { seededRandom } from "../../src/runtime/random.ts";
import { codeOf, LAYOUTS } from "../bench/slips/layouts.ts";
import { OTHERS } from "../bench/slips/programs.ts";
import { check, drawSlips, judge, SLIPS } from "../bench/slips/slips.ts";

const JUNK =
  "( ) \" , [ ] { } ' ` # // = + && : @ . 1,2 let fn if cond def set! lambda null x++ f( \\ ; \n".split(" ");
const errorsIn = (program, text) =>
  check(program, text).diagnostics.filter(({ severity }) => severity === "error");

test("after any few slips, no fix has edits that overlap, or leaves more errors than there were", () => {
  const random = seededRandom(1);
  const pick = (items) => items[Math.floor(random() * items.length)];
  let applied = 0;
  for (let round = 0; round < 80; round++) {
    const program = pick(OTHERS);
    let text = pick(Object.values(LAYOUTS))(program.text);
    for (let slips = 0; slips <= round % 3; slips++) {
      const { start, end } = pick(codeOf(text)).span;
      text = applyEdits(text, [
        { start, end: pick([start, end]), text: pick(["", pick(JUNK), `${pick(JUNK)} `]) },
      ]);
    }
    const errors = errorsIn(program, text);
    for (const { edits } of errors.slice(0, 2).flatMap(({ fixes }) => fixes.slice(0, 1))) {
      if (edits.some(({ file }) => file !== program.path)) continue;
      const ends = [0, ...inOrder(edits).flatMap(({ start, end }) => [start, end]), text.length];
      expect(ends).toEqual(ends.toSorted((a, b) => a - b));
      expect(errorsIn(program, applyEdits(text, edits)).length, text).toBeLessThanOrEqual(errors.length);
      applied++;
    }
  }
  expect(applied).toBeGreaterThan(30);
}, 120_000);

test("nearly every one-token slip is found at its line, and undone by the first fix", () => {
  const random = seededRandom(2);
  const results = Object.keys(SLIPS).flatMap((kind) =>
    OTHERS.flatMap((program) => drawSlips(kind, program, 2, random).map((slip) => judge(program, slip))),
  );
  expect(results.filter(({ isFound }) => isFound).length / results.length).toBeGreaterThan(0.95);
  expect(results.filter(({ isRestored }) => isRestored).length / results.length).toBeGreaterThan(0.9);
}, 120_000);
