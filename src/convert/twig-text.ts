// What the converters' text has in common: comments, and names that Twig can bind.
// Tests: tests/convert/convert.test.ts

import { FORM_NAMES } from "../lang/ast.ts";
import { LIBRARY } from "../runtime/library.ts";

/** What a converter makes of one file. */
export interface Converted {
  /** One `let` each. */
  readonly values: readonly string[];
  /** Sentences about what was left out or changed. */
  readonly notes: readonly string[];
}

const BINDABLE = /^[\p{L}_][\p{L}\p{M}\p{Nd}_?!+*<>=%-]*$/u;
const RESERVED = new Set([...FORM_NAMES, ...LIBRARY.keys(), "true", "false", "nil", "else"]);

/** A comment of one line, whatever the text holds. */
export function comment(text: string): string {
  return `; ${text.replace(/[\p{Cc}\p{White_Space}]+/gu, " ").trim()}`;
}

/** Hands out the top-level names of one file. None is given twice, and none hides a form or a library function. */
export class Names {
  private readonly taken = new Set<string>();
  /** For each name that was wanted, the last number that was put after it. */
  private readonly numbers = new Map<string, number>();

  /** ("Tile Layer 1", "layer") → "tile-layer-1", ("list", "sprite") → "list-sprite", ("1up", "sprite") → "sprite-1up" */
  take(wanted: string, kind: string): string {
    const stem = bindable(wanted.normalize("NFC"), kind);
    let [name, number] = [stem, this.numbers.get(stem) ?? 1];
    while (this.taken.has(name)) name = `${stem}-${++number}`;
    this.numbers.set(stem, number);
    this.taken.add(name);
    return name;
  }
}

function bindable(wanted: string, kind: string): string {
  const words = wanted.toLowerCase().match(/[\p{L}\p{M}\p{Nd}_]+/gu) ?? [kind];
  const name = BINDABLE.test(wanted) ? wanted : words.join("-");
  if (RESERVED.has(name)) return `${name}-${kind}`;
  return BINDABLE.test(name) ? name : `${kind}-${name}`;
}
