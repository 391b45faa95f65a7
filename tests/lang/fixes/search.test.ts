import { expect, test } from "bun:test";
import { analyse } from "../../../src/lang/analyse.ts";
import { firstFix, problemsIn } from "./mend.ts";

/** Each source marks what it lacks with ‹…›, and what it has too much of with «…». */
test.each([
  ["an argument count", "(gfx/rect (math/abs 1‹)› 2 3 4)"],
  ["the count of the program's own function", "(let twice (fn (x) (* x 2))) (print (twice 1‹)› 2)"],
  ["the usual number of operands", "(print (+ (* 2 3‹)› 4))"],
  ["indentation", "(let f (fn (x)\n  (when x\n    (print 1)‹)›\n  (print 2)))"],
  ["tabs and CRLF", "(let f (fn (x)\r\n\t(when x\r\n\t\t(print 1)‹)›\r\n\t(print 2)))"],
  ["a closer on its own line", "(let f (fn (x)\n  (when x\n    (print 1) ; one‹\n  )›\n  (print 2)\n))"],
  ["scope", "(let f (fn () (do (let a 1) (print a)«)» (print a))))"],
  ["the shape of a form, with no indentation", "(let a\n(+ 1\n2)‹)›\n(print a)"],
  ["several at once", "(print (+ 1 (* 2 3‹)))›"],
  ["a lost (", "(print (+ 1 ‹(›len (list))))"],
  ["a doubled (", "«(»(let a 1)"],
  ["a ) in the wrong place", "(let a (+ 1 2)‹)›\n(print a)«)»"],
  ["a closing quote", '(let n 1) (print "n is‹"› n "now")'],
  ["an opening quote", '(print (rec/new "x" 1 ‹"›y" 2))\n(print "done")'],
  ["a space inside the string", '(let n 1) (print (str "score: ‹"› n))'],
  ["a row of a map", '(print (list\n  "#..#"\n  ‹"›..####"))'],
  ["a string that runs into the next line", '(let top-n 1) (print "-‹"› top-n\n  "  x: " 1\n  "y: " 2)'],
])("the place is found by %s", (_, marked) => {
  const source = marked.replace(/‹[^›]*›|[«»]/g, "");
  expect(firstFix(source)).toBe(marked.replace(/«[^»]*»|[‹›]/g, ""));
});

test("the diagnostic names the place that its first fix mends, with an empty span for the caret", () => {
  const [{ span, notes, fixes }] = problemsIn("(gfx/rect\n  (math/abs 1 2\n  3 4)");
  expect([span.line, span.column]).toEqual([2, 3]);
  expect(notes).toMatchObject([
    { message: "a `)` probably belongs after `1` on line 2", span: { start: 23, end: 23 } },
  ]);
  expect(fixes[0].title).toBe("Add `)` after `1` on line 2");
});

test("the errors that a lost quote causes around it are not shown", () => {
  expect(problemsIn('(let n 1) (print "a: n "b: c" n)')).toMatchObject([
    { message: "this string is never closed" },
  ]);
});

test("a repair that hides other errors by breaking their form does not win", () => {
  const source = "(let f (fn (t)\n  (gfx/circle (+ 10 (* t 2) 40 9)))\nconst a = 1\n(print (math/abs oops))";
  expect(firstFix(source)).toBe(source.replace("2)", "2))"));
  expect(problemsIn(source).map(({ span }) => span.line)).toEqual([2, 3, 4]);
});

const stepsFor = (text) => Array.from(analyse("/main.tw", { readText: () => text })).length;

test("fixes for a large file take a few analyses, however many errors it has", () => {
  const lines = Array.from(
    { length: 4000 },
    (_, index) => `(let name-${index} (list ${index} "${"x".repeat(120)}"))`,
  );
  const broken = lines.map((line, index) => (index % 40 === 0 ? line.slice(0, -1) : line));
  expect(stepsFor(broken.join("\n"))).toBeLessThan(8 * stepsFor(lines.join("\n")));
}, 60_000);

test("in a form too long to search, the indentation decides", () => {
  const lines = Array.from({ length: 900 }, (_, index) => `  (print ${index})`);
  const source = (middle) => ["(do", ...lines, middle, "  (print 1))"].join("\n");
  expect(firstFix(source("  (print 0"))).toBe(source("  (print 0)"));
});
