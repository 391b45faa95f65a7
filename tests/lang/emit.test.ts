// What each form compiles to. After a change to the compiler, read the difference and run: bun test emit --update-snapshots

import { expect, test } from "bun:test";
import { compileSource } from "../../src/lang/compiler.ts";

/** The top-level functions of the output whose names match. */
function emitted(source, names) {
  const { js } = compileSource(source);
  const found = js.match(new RegExp(String.raw`^  function (${names})\(.*?^  }$`, "gms"));
  return found.join("\n").replace(/^ {2}/gm, "");
}

test.each([
  ["a call", "(g (g x))"],
  ["do and let", "(do (let y (* x 2)) (let y (+ y 1)) y)"],
  ["if, for its value", "(list (if x 1))"],
  ["when, for its effect", "(when x (g)) x"],
  ["cond", "(cond ((< x 0) -1) ((> x 0) 1) (else 0))"],
  ["and, or", "(list (and x (or g 1)))"],
  ["a field", "x.hero"],
  ["fields that only one kind of record has", '(rec/new "a" 1 "b" 2) (rec/set x "b" x.a)'],
  ["a closure", "(fn (y) (+ x y))"],
  ["a binding that is captured before its let", "(let peek (fn () late)) (let late x) peek"],
  ["a callback, written into the library's loop", "(list/each x (fn (y) (print y g)))"],
  ["a local function that is only called", "(let inner (fn (y) (print x y))) (inner 1)"],
  ["a base case, which spends no fuel", "(if (< x 1) 0 (+ 1 (g (- x 1) g)))"],
  ["a recursion, with copies of itself inside", "(if (< x 1) 0 (+ (f (- x 1) g) (f (- x 2) g)))"],
  ["arithmetic that is the same on every turn of a loop", "(f (+ x (math/sin (/ g 2))) g)"],
  ["values that are asked for twice", "(list (get x (% g 8)) (get x (% g 8)) x.a x.a)"],
  ["a loop that walks a list", "(if (list/empty? x) g (f (list/tail x) (list/head x)))"],
  ["an item of a short list", "(get x 1)"],
  ["a loop that makes calls", "(g) (f x g)"],
  ["a loop", "(if (> x 0) (f (- x 1) g) g)"],
])("%s", (_, body) => {
  expect(
    `${body}\n${emitted(`(let f (fn (x g) ${body}))`, String.raw`f|\w+\$make|\w+_loop|inner`)}`,
  ).toMatchSnapshot();
});

test("a small function, written into its caller", () => {
  expect(
    emitted("(let twice (fn (x) (* x 2))) (let f (fn (a) (+ (twice a) (twice 4))))", "f"),
  ).toMatchSnapshot();
});

test("a closure whose calls are all inlined is never made", () => {
  const source = `(let adder (fn (a) (fn (x) (+ x a))))
    (let twice (fn (g x) (g (g x))))
    (let f (fn (n) (list (twice (adder n) 1))))`;
  expect(emitted(source, "f")).toMatchSnapshot();
});

test("a long row of arguments costs more fuel, because it makes each stack frame larger", () => {
  const withRow = (count) => emitted(`(let f (fn (x g) (- (g (+ ${"x ".repeat(count)})))))`, "f");
  expect(withRow(8)).toContain("--machine.fuel");
  expect(withRow(30)).toContain("machine.fuel -= 2");
});

test("a whole program, with an include and its resume functions", () => {
  const files = { readText: () => "(let fib (fn (n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))))" };
  expect(compileSource('(include "fib.tw") (print (fib 10))', { files }).js).toMatchSnapshot();
});

test("the plain output has each function and call as it was written", () => {
  const source = `(let twice (fn (x) (* x 2)))
(let total (fn (balls i sum)
  (if (= i 0) sum (total balls (- i 1) (+ sum (twice (len balls)))))))
(let widths (fn (balls scale)
  (list/map balls (fn (ball) (and ball (* ball.size scale))))))`;
  const { js } = compileSource(source, { optimise: false });
  expect(js.slice(0, js.indexOf("  return { main"))).toMatchSnapshot();
});

test("a library function that is passed as a value is compiled once, and those not in use not at all", () => {
  const { js } = compileSource("(list list/map list/map)");
  expect(js.match(/function list_\w+\(/g)).toEqual(["function list_map("]);
});
