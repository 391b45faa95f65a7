// Guesses a record's shape from a key: when only one kind of `(rec/new …)` in the program has the key, it is most likely that.
// The code still checks. With a fixed slot in place of a cache, an engine can often do without the record altogether.
// Tests: tests/lang/emit.test.ts, tests/programs/library.cases

import type { Call } from "../ast.ts";

/** The code for an update lists every slot, so a larger record is not guessed at. */
const MAX_KEYS = 12;

export class Shapes {
  /** For each key, all the keys of its record. Null for a key that several kinds of record have. */
  private readonly byKey = new Map<string, readonly string[] | null>();
  private readonly seen = new Set<string>();

  /** Takes note of one call of `rec/new`. */
  add({ args }: Call): void {
    const keys = args.flatMap((arg, index) =>
      index % 2 === 0 && arg.kind === "literal" && typeof arg.value === "string" ? [arg.value] : [],
    );
    if (this.seen.has(JSON.stringify(keys))) return;
    this.seen.add(JSON.stringify(keys));
    const isSimple = keys.length <= MAX_KEYS && new Set(keys).size * 2 === args.length;
    for (const key of keys) this.byKey.set(key, isSimple && !this.byKey.has(key) ? keys : null);
  }

  /** All the keys of the record that probably has these. */
  guess(keys: readonly string[]): readonly string[] | undefined {
    return (
      keys.map((key) => this.byKey.get(key)).find((all) => all && keys.every((key) => all.includes(key))) ??
      undefined
    );
  }
}
