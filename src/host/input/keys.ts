// Gives a key a name (what it types) and a place (where it is), so that a game written on one keyboard layout plays on the others.
// Knows no DOM. Tests: tests/host/input.test.ts

import type { Key } from "../host.ts";

/** The part of a KeyboardEvent that is used. */
export interface KeyEvent {
  readonly key: string;
  readonly code: string;
  readonly repeat?: boolean;
  readonly isComposing?: boolean;
  readonly shiftKey?: boolean;
  readonly ctrlKey?: boolean;
  readonly altKey?: boolean;
  readonly metaKey?: boolean;
}

/** The `key` of a key that has a name in place of a character: `"Enter"`, `"ArrowLeft"`, `"F5"`. */
const NAMED_KEY = /^[A-Z][A-Za-z\d]+$/;
/** These names say only that the browser does not know yet what the key types. */
const UNKNOWN_KEY = /^(Dead|Process|Unidentified)$/;
const SCROLLING_KEY = /^(Arrow.+|Page.+|Home|End| )$/;
/** In Firefox these move the focus to a search box. */
const QUICK_FIND_KEY = /^[/']$/;

export function keyOf({ key, code }: KeyEvent): Key {
  const name = nameOf(key, code);
  // Some on-screen keyboards give no place.
  return { name, place: code === "" || code === "Unidentified" ? name : code };
}

/** The key that has this name on QWERTY: `"ArrowLeft"`, `"z"`. */
export function keyByName(name: string): Key {
  if (/^\d$/.test(name)) return { name, place: `Digit${name}` };
  return { name, place: /^[a-z]$/.test(name) ? `Key${name.toUpperCase()}` : name };
}

/** Whether the key types a character. A shortcut does not, but Ctrl with Alt does: that is how Windows reports AltGr. */
export function typesCharacter({ key, ctrlKey, altKey, metaKey }: KeyEvent): boolean {
  return /^\P{Cc}+$/u.test(key) && !NAMED_KEY.test(key) && !metaKey && !(ctrlKey && !altKey);
}

/** Whether the key is part of a sequence that types one character: a dead key, the Compose key, or one for an input method. */
export function startsComposing({ key, isComposing }: KeyEvent): boolean {
  return isComposing === true || key === "Dead" || key === "Compose";
}

/** Whether the browser should be kept from acting on this key. Tab and shortcuts stay the browser's. */
export function isTakenFromBrowser(event: KeyEvent): boolean {
  if (event.ctrlKey || event.altKey || event.metaKey) return false;
  return SCROLLING_KEY.test(event.key) || QUICK_FIND_KEY.test(event.key);
}

function nameOf(key: string, code: string): string {
  // Some layouts put arrows, Enter and the like on the letter and digit keys.
  if (NAMED_KEY.test(key) && !UNKNOWN_KEY.test(key)) return key;
  if (/^Digit\d$/.test(code)) return code.slice(-1);
  if (key === " " || code === "Space") return "Space";
  const isLatinOrAscii = /^[\p{Script=Latin}!-~]$/u.test(key);
  if (/^Key[A-Z]$/.test(code) && !isLatinOrAscii) return code.slice(-1).toLowerCase();
  // Only the first character, because the small form of the Turkish İ has two.
  return /^.$/u.test(key) ? [...key.toLowerCase()][0] : key;
}
