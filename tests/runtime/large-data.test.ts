// The limits that are slow to reach, each from both sides, and the operations that must stay quick at any size.

import { expect, test } from "bun:test";
import { runTwig } from "../support/run-twig.ts";
import { outputOf } from "../support/samples.ts";

const GROWTHS = [
  "(push full 0)",
  "(list/cons 0 full)",
  "(list/concat full (list 0))",
  "(list/flat-map (list (list 0) full) (fn (xs) xs))",
  "(list/repeat 0 10000001)",
];

test("a list may have 10,000,000 items, and not one more", () => {
  const { run, host, output } = runTwig(`(let full (push (list/repeat 0 9999999) 1))
    (print (len full) (list/last full) (len (list/cons 2 (list/tail full))))
    ${GROWTHS.map((growth) => `(test "" (fn () ${growth}))`).join(" ")}`);
  expect(output).toEqual(["10000000 1 10000000"]);
  const messages = [];
  for (const registered of run.world.tests) run.call(registered, (error) => messages.push(error?.message));
  host.runUntil(() => messages.length === GROWTHS.length);
  expect(messages).toEqual(GROWTHS.map(() => "this list would be longer than the limit of 10,000,000 items"));
}, 120_000);

test("a string may have 50,000,000 characters, and not one more", () => {
  const { output, diagnostics } = runTwig(`(let full (str (str/repeat "a" 49999999) "b"))
    (print (len full) (len (str/pad-start "" 50000000 "ab")) (len (str/repeat "ab" 25000000)))
    (str full "c")`);
  expect(output).toEqual(["50000000 50000000 50000000"]);
  expect(diagnostics).toMatchObject([{ span: { line: 3 }, message: expect.stringContaining("50,000,000") }]);
}, 120_000);

test("2,000,000 calls may wait, and at most a burst more", () => {
  const { output, report } = runTwig(`(let down (fn (n) (if (= n 1) 1 (+ 1 (down (- n 1))))))
    (print (down 2000000)) (print (down 2002010))`);
  expect(output).toEqual(["2000000"]);
  expect(report()).toContain("limit of 2,000,000");
}, 120_000);

// Were one step linear in the size, each of these would move 10^10 items or more.
test.each([
  ["building by push", "(len (repeat (list) push))", 100_000],
  ["building by cons", "(len (repeat (list) (fn (xs i) (list/cons i xs))))", 100_000],
  ["walking by tail", "(list/head (repeat long (fn (xs _) (list/tail xs))))", 100_000],
  ["a queue", "(list/last (repeat long (fn (xs i) (push (list/tail xs) i))))", 99_999],
  ["setting items", "(get (repeat long (fn (xs i) (list/set xs i (- i)))) 7)", -7],
  [
    "editing one old list again and again",
    "(repeat 0 (fn (_ i) (get (list/set (push long i) 0 i) 0)))",
    99_999,
  ],
  [
    "walking a string of wide characters",
    '(do (let s (str/repeat "a🌱" 200000)) (repeat 0 (fn (_ i) (get s (+ i 300000)))))',
    "🌱",
  ],
  [
    "setting a tile of a tall map",
    '(tiles/get (repeat (tiles/new 8 (rec/new) (list/repeat "a🧱" 200000)) (fn (m i) (tiles/set m 0 i "b"))) 0 7)',
    "b",
  ],
  [
    "telling records apart",
    '(len (list/unique (repeat (list) (fn (xs i) (push xs (rec/new "at" (list 0 i)))))))',
    100_000,
  ],
  ["a dictionary", '(rec/get (repeat (rec/new) (fn (r i) (rec/set r (str "k" i) i))) "k77777")', 77_777],
])(
  "%s works 100,000 times over",
  (_, form, expected) => {
    const source = `(let long (list/range 400000))
    (let repeat (fn (start step) (list/reduce (list/range 100000) start step)))
    (print ${form})`;
    expect(outputOf(source)).toEqual([String(expected)]);
  },
  60_000,
);
