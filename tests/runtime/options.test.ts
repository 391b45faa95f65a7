// Trailing options: how they are counted, read and refused.

import { expect, test } from "bun:test";
import { countProblem, define } from "../../src/runtime/define.ts";
import { takeUnwound } from "../../src/runtime/machine.ts";
import { readOptions } from "../../src/runtime/options.ts";

const read = (...pairs) => readOptions("draw", { frame: "finite", "flip-x": "any" }, pairs);

test("a nil counts as left out, false does not, and the last of a repeated name wins", () => {
  expect(read()).toStrictEqual({});
  expect(read("frame", null, "flip-x", false)).toStrictEqual({ "flip-x": false });
  expect(read("frame", 1, "frame", 2, "frame", null)).toStrictEqual({ frame: 2 });
});

test.each([
  [["flipx", null], 'has no option "flipx"', 'did you mean "flip-x"?'],
  [["toString", 1], 'has no option "toString"', 'its options are "frame" and "flip-x"'],
  [[3, 1], "expects the name of an option, but got the number 3", 'its options are "frame" and "flip-x"'],
  [["frame", Infinity], 'expects a finite number for its option "frame", but got the number Infinity'],
])("%j is refused", (pairs, message, ...hints) => {
  expect(read(...pairs)).toBeUndefined();
  const { failure } = takeUnwound();
  expect([failure.message, ...failure.hints.map((hint) => hint.text ?? hint)]).toEqual([
    `\`draw\` ${message}`,
    ...hints,
  ]);
});

test("options come in pairs, and at most 100 of them", () => {
  const draw = define("draw x option…", {});
  expect([1, 3, 201].map((given) => countProblem(draw, given))).toEqual([undefined, undefined, undefined]);
  expect(countProblem(draw, 2)).toContain("in pairs");
  expect(countProblem(draw, 203)).toContain("at most 100 options");
});
