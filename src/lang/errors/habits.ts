// The Twig way for names that people bring from other languages. They are consulted only for a name that is not bound.
// Tests: tests/lang/errors/habits.test.ts

import { ENGINE_HABITS } from "./other-engines.ts";

const LET = "bind a name with `(let x 1)`, and a function with `(let f (fn (a b) …))`";
const FN = "a function is written `(fn (a b) …)`";
const LOOP =
  "Twig has no loops. Use `(times n (fn (i) …))`, `(list/each xs (fn (x) …))` or a function that calls itself, and `gfx/on-frame` to animate";

/** Other languages' words for binding a name. Each starts a form of its own, so what follows it cannot be read as Twig. */
const BINDERS: readonly (readonly [names: string, advice: string])[] = [
  ["define def defn defun defvar defparameter var const val local let* letrec if-let when-let", LET],
  ["lambda λ function func fun", `${FN}. To name it: \`(let f (fn (a b) …))\``],
  ["for foreach for-each doseq dolist dotimes loop", LOOP],
  ["switch case match", "choose between cases with `(cond ((= x 1) …) (else …))`"],
  [
    "defmacro define-syntax quote class struct",
    "Twig has no macros, quoting or types of your own: use functions, lists and records",
  ],
];

/** A row's `twig` can stand in place of any of its names, with no other change. */
const OTHERS: readonly (readonly [names: string, advice: string, twig?: string])[] = [
  ["=> ->", FN],
  ["while until repeat-until recur break continue", LOOP],
  [
    "set! set setq setf += -= *= ++ -- inc!",
    "a name never changes. Keep the value in a ref: `(let n (ref/new 0))`, then `(ref/set n 1)` and `(ref/get n)`",
  ],
  ["atom box ref", "make a ref with `(ref/new x)`, and read it with `(ref/get r)`", "ref/new"],
  ["deref unbox", "read a ref with `(ref/get r)`", "ref/get"],
  ["reset!", "change a ref with `(ref/set r x)`", "ref/set"],
  ["swap!", "change a ref with `(ref/update r f)`", "ref/update"],
  ["null undefined None NULL Nil none void", "no value at all is `nil`", "nil"],
  ["null? none?", "use `nil?`, or `list/empty?` for a list", "nil?"],
  ["True TRUE", "the booleans are `true` and `false`", "true"],
  ["False FALSE", "the booleans are `true` and `false`", "false"],
  ["== === eq eq? eqv? equal equal? equals", "compare with a single `=`, which comes first: `(= a b)`", "="],
  ["!== /= <> not=", "use `(!= a b)`", "!="],
  ["!", "use `(not x)`", "not"],
  ["unless", "use `(when (not test) …)`"],
  [
    "else elif elseif elsif then",
    "an `if` is `(if test a b)`, with no other words. `else` belongs in `(cond (test …) (else …))`",
  ],
  ["return", "a function gives the value of its last form, with no `return`"],
  ["begin progn", "group forms with `(do …)`", "do"],
  ["import require load", 'bring in a file with `(include "file.tw")`', "include"],
  [
    "console console.log println display printf puts echo alert",
    'write a line with `(print "hello" x)`',
    "print",
  ],
  ["throw raise", 'stop with `(error "message")`', "error"],
  ["try catch", "an error always ends the run, so check for the cause first"],
  ["length count size", "use `(len xs)`", "len"],
  ["car first", "use `(list/head xs)`", "list/head"],
  ["cdr rest", "use `(list/tail xs)`", "list/tail"],
  ["cons", "use `(list/cons x xs)`", "list/cons"],
  ["nth list-ref aref", "use `(get xs i)`", "get"],
  ["append", "add an item with `(push xs x)`, and join lists with `(list/concat a b)`"],
  ["conj", "use `(push xs x)`", "push"],
  ["vector array", "make a list with `(list 1 2 3)`", "list"],
  ["dict hash-map object record rec", 'make a record with `(rec/new "x" 1)`', "rec/new"],
  ["assoc", 'use `(rec/set r "x" 1)`', "rec/set"],
  ["fold foldl", "use `(list/reduce xs init f)`"],
  ["mod modulo rem remainder", "use `(% a b)`", "%"],
  ["// div quotient", "use `(math/floor (/ a b))`. A comment starts with `;`"],
  ["** expt", "use `(math/pow a b)`", "math/pow"],
  ["inc dec", "use `(+ n 1)` or `(- n 1)`"],
  ["randint", "use `(math/rand-int n)`, which is always less than `n`"],
  ["string-append to-string", 'build text with `(str "score: " n)`', "str"],
  ["format", 'build text with `(str "score: " n)`'],
  [
    "int float parseInt parseFloat Number",
    "use `(str/to-number s)` for text, and `(math/floor x)` to drop a fraction",
  ],
  ["typeof type", "use `(type-of x)`", "type-of"],
  [
    "window document globalThis fetch eval",
    "Twig cannot reach JavaScript. Draw with `gfx/`, and read keys with `input/`",
  ],
  ["sleep wait setTimeout setInterval", "to do something as time passes, use `(gfx/on-frame (fn (t) …))`"],
];

const ROWS = new Map(
  [...BINDERS, ...OTHERS, ...ENGINE_HABITS].flatMap((row) =>
    row[0].split(" ").map((name) => [name, row] as const),
  ),
);

export const HABITS: ReadonlyMap<string, string> = new Map(
  Array.from(ROWS, ([name, [, advice]]) => [name, advice]),
);

/** The Twig name that means just the same as another language's, if there is one. */
export function sameNameAs(name: string): string | undefined {
  return ROWS.get(name)?.[2];
}

export const BINDING_HABITS: ReadonlySet<string> = new Set(BINDERS.flatMap(([names]) => names.split(" ")));
