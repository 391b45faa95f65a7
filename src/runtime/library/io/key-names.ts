// Knows which names a key can have, so that a wrong one is an error rather than a key that never goes down.
// The names are the `key` and `code` values of browsers' keyboard events. Tests: tests/runtime/input.test.ts

import { quote } from "../../../text/literals.ts";
import { nearest } from "../../../text/nearest.ts";
import { shorten } from "../../../text/words.ts";
import { fail } from "../../machine.ts";
import { didYouMean } from "../../remedy.ts";

export const KEY_EXAMPLES = 'keys have names like "ArrowLeft", "Space", "Enter", "w" and "1"';

const DIGITS = "0123456789".split("");

const NAMES: ReadonlySet<string> = new Set([
  ...words(`ArrowLeft ArrowRight ArrowUp ArrowDown Space Enter Escape Tab Backspace Delete Insert Home End PageUp PageDown
    Shift Control Alt AltGraph Meta CapsLock NumLock ScrollLock Pause PrintScreen ContextMenu Clear Help Dead
    Backquote Minus Equal BracketLeft BracketRight Backslash Semicolon Quote Comma Period Slash IntlBackslash IntlRo IntlYen`),
  ...words("Shift Control Alt Meta").flatMap((name) => [`${name}Left`, `${name}Right`]),
  ..."ABCDEFGHIJKLMNOPQRSTUVWXYZ".split("").map((letter) => `Key${letter}`),
  ...DIGITS.map((digit) => `Digit${digit}`),
  ...[...DIGITS, ...words("Add Subtract Multiply Divide Decimal Comma Equal Enter")].map(
    (name) => `Numpad${name}`,
  ),
  ...Array.from({ length: 24 }, (_, index) => `F${index + 1}`),
]);

/** What other game libraries call the keys. These are only suggested in errors, never accepted. */
const NICKNAMES: ReadonlyMap<string, string> = new Map(
  words(`left:ArrowLeft right:ArrowRight up:ArrowUp down:ArrowDown esc:Escape return:Enter spacebar:Space ctrl:Control
    cmd:Meta command:Meta option:Alt del:Delete lshift:ShiftLeft rshift:ShiftRight`).map(
    (pair) => pair.split(":") as [string, string],
  ),
);

function words(text: string): string[] {
  return text.split(/\s+/);
}

/** The key's name as the host spells it, or undefined when no key has that name. */
export function knownKey(written: string): string | undefined {
  if (written === " ") return "Space";
  if (written.length <= 2 && /^\P{Cc}$/u.test(written)) return written.toLowerCase();
  return NAMES.has(written) ? written : undefined;
}

/** The key that a wrong name was probably meant for. */
export function likelyKey(name: string): string | undefined {
  return NICKNAMES.get(name.toLowerCase().replace(/[-_ ]?(arrow|key)[-_ ]?/, "")) ?? nearest(name, NAMES);
}

/** As knownKey(), but an unknown name fails. */
export function keyNamed(written: string): string | undefined {
  const known = knownKey(written);
  if (known !== undefined) return known;
  const name = shorten(written, 60);
  const [hint = KEY_EXAMPLES] = didYouMean(name, likelyKey(name));
  return fail(`no key is named ${quote(name)}`, hint);
}
