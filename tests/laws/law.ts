// Checks a law on random cases, the same ones every time.
// To hunt for bugs with other cases and more of them: LAW_SEED=7 LAW_SCALE=50 bun test tests/laws

import { test } from "bun:test";
import fc from "fast-check";

const SEED = Number(process.env.LAW_SEED ?? 1);
const SCALE = Number(process.env.LAW_SCALE ?? 1);

export function law(title, cases, arbitrary, check) {
  const settings = { seed: SEED, numRuns: Math.ceil(cases * SCALE) };
  test(title, () => fc.assert(fc.property(arbitrary, check), settings), 120_000 * Math.max(1, SCALE));
}
