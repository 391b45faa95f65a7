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
    return /\D/.test(wrong) && (wrong === typed[at - 1] || (key.length > 2 && /[^xyz]/.test(wrong)));
  return (
    !/\d/.test(wrong + right) &&
    (isSwap(typed, key) || (at > 0 && key.length > 4 && !areOfOneSeries(typed, key)))
  );
}

/** Of slips, whether this one is in a longer word, and has no letter in place of another, which often makes another word. */
export function isClearSlip(typed: string, key: string): boolean {
  return key.length > 2 && (typed.length !== key.length || isSwap(typed, key));
}

/** Whether two keys differ only in an axis or a number, as `r` and `rx`, or `x1` and `y2`. */
export function areOfOneSeries(a: string, b: string): boolean {
  return a.replace(/[xyz\d]/g, "") === b.replace(/[xyz\d]/g, "");
}

/** Whether two keys are forms of one word, as `line` and `lines`, `score` and `scored`, or `name` and `Name`. */
export function areFormsOfOneWord(typed: string, key: string): boolean {
  const isDoubled = typed.at(-1) === typed.at(-2);
  return (
    (/[sdr]$/.test(typed) && typed.slice(0, -1) === key && !isDoubled) ||
    key === `${typed}s` ||
    typed.toLowerCase() === key
  );
}

function isSwap(a: string, b: string): boolean {
  const at = firstDifference(a, b);
  return a[at] === b[at + 1] && a[at + 1] === b[at];
}

function lettersOf(key: string): string {
  return key.toLowerCase().replace(/[-_?]/g, "");
}

function firstDifference(a: string, b: string): number {
  let index = 0;
  while (a[index] === b[index]) index++;
  return index;
}
