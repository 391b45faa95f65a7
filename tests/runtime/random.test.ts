// A seed gives the same numbers for good.

import { expect, test } from "bun:test";
import { parseSeed, seededRandom } from "../../src/runtime/random.ts";
import { outputOf } from "../support/samples.ts";

/** Mulberry32 in exact arithmetic, with none of the tricks of 32-bit numbers. */
function mulberry32(seed, index) {
  const low = (x) => BigInt.asUintN(32, x);
  let z = low(BigInt(seed) + BigInt(index + 1) * 0x6d2b79f5n);
  z = low((z ^ (z >> 15n)) * (z | 1n));
  z ^= low(z + (z ^ (z >> 7n)) * (z | 61n));
  return Number(z ^ (z >> 14n)) / 2 ** 32;
}

test.each([0, 1, -1, 2 ** 32 + 5])("the seed %d gives Mulberry32's numbers", (seed) => {
  expect(Array.from({ length: 200 }, seededRandom(seed))).toEqual(
    Array.from({ length: 200 }, (_, index) => mulberry32(seed, index)),
  );
});

test("a seed always shuffles the same way", () => {
  expect(outputOf("(print (list/shuffle (list/range 8)))", { seed: 1 })).toEqual(["(list 1 5 0 3 6 7 4 2)"]);
});

test("a seed is written as a whole number", () => {
  expect(["7", " -3 ", "", "1.5", "1e3", "9".repeat(20)].map(parseSeed)).toEqual([
    7,
    -3,
    null,
    null,
    null,
    null,
  ]);
});
