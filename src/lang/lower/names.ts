// Gives each variable a JavaScript name that stays close to its Twig name, and can clash with nothing.
// `$` is kept for the compiler's own. Tests: tests/lang/no-way-out.test.ts

import { RUNTIME } from "../../runtime/runtime.ts";

const JAVASCRIPT =
  `arguments async await break case catch class const continue debugger default delete do else enum eval export extends
  false finally for function if implements import in instanceof interface let new null of package private protected public
  return static super switch this throw true try typeof undefined var void while with yield NaN Infinity
  window document globalThis self Function __run __rt __proto__`.split(/\s+/);

const SIGNS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "+": "add",
    "-": "subtract",
    "*": "multiply",
    "/": "divide",
    "%": "remainder",
    "<": "less",
    ">": "greater",
    "<=": "at_most",
    ">=": "at_least",
    "=": "equals",
    "!=": "differs",
  }),
);

export class Names {
  private readonly globals = new Set([...JAVASCRIPT, ...Object.keys(RUNTIME)]);
  /** A global must not take the name of any local, which would hide it. */
  private readonly allLocals = new Set<string>();
  /** The last number that each name was given. Starting again in each function would take quadratic time. */
  private readonly counts = new Map<string, number>();
  /** The names in use in the current top-level function. Its closures share them, so a captured variable keeps its name. */
  private family = { locals: new Set<string>(), temporaries: 0 };

  constructor(taken: readonly string[] = []) {
    for (const name of taken) this.globals.add(name);
  }

  global(twigName: string): string {
    const name = this.fresh(twigName, this.allLocals);
    this.globals.add(name);
    return name;
  }

  local(twigName: string): string {
    const name = this.fresh(twigName, this.family.locals);
    this.family.locals.add(name);
    this.allLocals.add(name);
    return name;
  }

  temporary(): string {
    return `$${++this.family.temporaries}`;
  }

  /** Builds a top-level function. A family is such a function and its closures. */
  inNewFamily<Result>(build: () => Result): Result {
    const outer = this.family;
    this.family = { locals: new Set(), temporaries: 0 };
    const result = build();
    this.family = outer;
    return result;
  }

  /** `ball-speed` → ball_speed, then ball_speed_2, ball_speed_3… */
  private fresh(twigName: string, locals: ReadonlySet<string>): string {
    const letters = (SIGNS.get(twigName) ?? twigName.slice(0, 60))
      .replace(/[?!]$/, "")
      .replace(/[^\p{ID_Start}\d_]/gu, "_");
    const base = /^\d|^$/.test(letters) ? `_${letters}` : letters;
    let name = base;
    while (this.globals.has(name) || locals.has(name)) {
      const count = (this.counts.get(base) ?? 1) + 1;
      this.counts.set(base, count);
      name = `${base}_${count}`;
    }
    return name;
  }
}
