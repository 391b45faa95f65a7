// A seed gives the same numbers for good.

import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { noise } from "../../src/runtime/noise.ts";
import { parseSeed, seededRandom } from "../../src/runtime/random.ts";
import FROZEN from "../compat/noise-and-routes-v0.2.json";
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

test.each([0, 1, 2])("noise fills 0 to 1 smoothly along axis %d, with features about 1 apart", (axis) => {
  const at = (distance, seed = 1) => noise(seed, ...[0.3, -7, 2.5].with(axis, distance));
  const places = Array.from({ length: 2000 }, (_, index) => index * 0.37 - 370);
  const meanChange = (other) =>
    places.reduce((sum, x) => sum + Math.abs(at(x) - other(x)), 0) / places.length;
  expect(places.filter((x) => !(at(x) >= 0 && at(x) <= 1) || Math.abs(at(x + 0.01) - at(x)) > 0.015)).toEqual(
    [],
  );
  expect(meanChange((x) => at(x + 0.1))).toBeLessThan(0.05);
  expect(meanChange((x) => at(x + 1))).toBeGreaterThan(0.15);
  expect(meanChange((x) => at(x, 2))).toBeGreaterThan(0.15);
});

test.each(FROZEN)("noise and routes are as they were released, for the seed $seed", ({ seed, output }) => {
  const source = readFileSync(`${import.meta.dir}/../compat/programs/noise-and-routes.tw`, "utf8");
  expect(outputOf(source, { seed })).toEqual(output);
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
