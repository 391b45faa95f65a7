// Tells a mistyped key from a different one. It is stricter than text/nearest.ts, whose guesses follow an error that is certain.
// Tests: tests/lang/warnings/fields.test.ts

import { editDistance } from "../../text/nearest.ts";

/** Longer keys are data rather than something typed. */
const MAX_KEY_LENGTH = 60;

export function differsByOne(a: string, b: string): boolean {
  return Math.abs(a.length - b.length) <= 1 && a.length <= MAX_KEY_LENGTH && editDistance(a, b) === 1;
}

/** Whether `typed` is a mistyped `key`. `vx` and `vy`, `p1` and `p2`, or `left` and `heft` are more likely two keys. */
export function isSlipFor(typed: string, key: string): boolean {
  if (typed === key || Math.abs(typed.length - key.length) > 3 || key.length > MAX_KEY_LENGTH) return false;
  if (key.length > 2 && lettersOf(typed) === lettersOf(key)) return true;
  if (!differsByOne(typed, key)) return false;
  const at = firstDifference(typed, key);
  const [wrong, right] = [typed.charAt(at), key.charAt(at)];
  if (typed.length < key.length) return key.length > 2 && !/\d/.test(right);
  if (typed.length > key.length)
    return /\D/.test(wrong) && (wrong === typed[at - 1] || (key.length > 1 && /[^xyz]/.test(wrong)));
  const isSwap = wrong === key[at + 1] && right === typed[at + 1];
  return !/\d/.test(wrong + right) && (isSwap || (at > 0 && key.length > 4 && !areOfOneSeries(typed, key)));
}

/** Whether two keys differ only in an axis or a number, as `r` and `rx`, or `x1` and `y2`. */
export function areOfOneSeries(a: string, b: string): boolean {
  return a.replace(/[xyz\d]/g, "") === b.replace(/[xyz\d]/g, "");
}

export function arePluralPair(a: string, b: string): boolean {
  return a === `${b}s` || b === `${a}s`;
}

function lettersOf(key: string): string {
  return key.toLowerCase().replace(/[-_?]/g, "");
}

function firstDifference(a: string, b: string): number {
  let index = 0;
  while (a[index] === b[index]) index++;
  return index;
}
