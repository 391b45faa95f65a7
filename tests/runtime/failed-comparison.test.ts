// What a failed `assert` of a comparison says.

import { expect, test } from "bun:test";
import fc from "fast-check";
import { law } from "../laws/law.ts";
import { runTwig, startTwig } from "../support/run-twig.ts";

/** What the program prints, and then its error with its notes. It must be the same at any burst, optimised or not. */
function linesOf(source, ways = [{ burst: 1 }, { optimise: false }]) {
  const [first, ...others] = [{}, ...ways].map((way) => {
    const { output, diagnostics } = runTwig(source, way);
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    return [...output, ...errors.flatMap((error) => [error, ...error.notes]).map(({ message }) => message)];
  });
  for (const other of others) expect(other).toEqual(first);
  return first;
}

test.each([
  ["(= (+ 1 2) 4)", "(= 3 4)"],
  ['(= 1 1 "1")', '(= 1 1 "1")'],
  ["(= nil (list))", "(= nil (list))"],
  ["(!= (list 1) (list (- 2 1)))", "(!= (list 1) (list 1))"],
  ["(< 1 (* 2 3) 5)", "(< 1 6 5)"],
  ['(> "a" (str "b"))', '(> "a" "b")'],
  ["(<= (len (list 1)) 0)", "(<= 1 0)"],
  ["(>= -1 0)", "(>= -1 0)"],
])("%s shows its operands", (comparison, shown) => {
  expect(linesOf(`(assert ${comparison})`)).toEqual([`an assertion failed: ${shown} is false`]);
});

test.each([
  [
    '(rec/new "foes" (list 1 (rec/new "hp" 3 "x" 0))) (rec/new "foes" (list 1 (rec/new "x" 0 "hp" 2)))',
    'the path (list "foes" 1 "hp"): 3 against 2',
  ],
  ["(list (list 1) 2) (list (list 1) 3)", "the path (list 1): 2 against 3"],
  ["(list 1 2 3) (list 1 3)", "the path (list 1): 2 against 3"],
  ["(list 1) (list 1 nil)", "the path (list 1): nothing against nil"],
  ['(rec/new "a" nil) (rec/new)', 'the path (list "a"): nil against nothing'],
  ['(rec/new "a" 1) (rec/new "b" 2 "a" 1)', 'the path (list "b"): nothing against 2'],
  ["(list 1) (list 1) (list (list))", "the path (list 0): 1 against (list)"],
  ["(list/range 9000) (list/set (list/range 9000) 8765 0)", "the path (list 8765): 8765 against 0"],
  [
    `"${"😀".repeat(3000)}.a" "${"😀".repeat(3000)}.b"`,
    `this part of the text: "…${"😀".repeat(9)}.a" against "…${"😀".repeat(9)}.b"`,
  ],
])("`=` says where its operands first differ (%#)", (operands, place) => {
  expect(linesOf(`(assert (= ${operands}))`)[1]).toBe(`the first difference is at ${place}`);
});

const { value: DATA } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, fc.constantFrom("0", "1", '"a"'), tie("list"), tie("record")),
  list: fc.array(tie("value"), { maxLength: 2 }).map((items) => `(list ${items.join(" ")})`),
  record: fc
    .array(fc.tuple(fc.constantFrom('"x"', '"y"'), tie("value")), { maxLength: 2 })
    .map((pairs) => `(rec/new ${pairs.flat().join(" ")})`),
}));

law("`get-in` finds different values at the path", 100, fc.tuple(DATA, DATA), ([a, b]) => {
  const source = `(let a (list ${a})) (let b (list ${b}))`;
  const [isEqual, , note] = linesOf(`${source} (print (= a b)) (assert (= a b))`, []);
  if (isEqual === "true") return void expect(note).toBeUndefined();
  const [, path, sides] = /the path (.*?): (.*)/.exec(note);
  const found = runTwig(
    `${source} (print (list (get-in a ${path}))) (print (list (get-in b ${path})))`,
  ).output;
  expect(found[0]).not.toBe(found[1]);
  fc.pre(!sides.includes("…"));
  expect(found.map((line) => line.slice(6, -1)).join(" against ")).toBe(sides.replace("nothing", "nil"));
});

test("each operand is evaluated once, in order, however long the form is", () => {
  for (const padding of ["", " ".repeat(9000)]) {
    const source = `(let say (fn (x) (print x) x)) (print (assert (< (say 1) ${padding} (say 2))))
      (assert (= (say 3) ${padding} (say 4)))`;
    expect(linesOf(source)).toEqual(["1", "2", "nil", "3", "4", "an assertion failed: (= 3 4) is false"]);
  }
});

test("the error is at the `assert`, with its trace", () => {
  const source = "(let check (fn (x) (assert (= x (list 1))))) (let all (fn () (check (list 2)))) (all)";
  expect(linesOf(source).slice(2)).toEqual(["in `check`", "called from `all`", "called from the top level"]);
  expect(runTwig(source).diagnostics[0].span.start).toBe(source.indexOf("(assert"));
});

test.each([
  ['(assert (= 1 2) "sums")', "an assertion failed: sums"],
  ["(let check assert) (check (= 1 2))", "an assertion failed"],
  ["(let f (fn (=) (assert (= 1 2)))) (f >)", "an assertion failed"],
  ["(let f (fn (assert) (assert (= 1 2)))) (f print)", "false"],
])("%s is an ordinary call", (source, first) => {
  expect(linesOf(source)[0]).toBe(first);
});

test("deep values, and very many operands, are short to read", () => {
  const nest = "(let nest (fn (x n) (if (= n 0) x (nest (list x) (- n 1)))))";
  const [message, note] = linesOf(`${nest} (assert (= (nest 1 50000) (nest 2 50000)))`, []);
  expect(message.length).toBeLessThan(300);
  expect(note).toEndWith("(list 0 0 0 0 0 0 … 0 0 0 0 0 0), of 50,000 steps: 1 against 2");
  expect(linesOf(`(assert (< ${"1 ".repeat(3000)}))`)[0].length).toBeLessThan(1100);
});

test("a search with no end in sight gives the page its turns", () => {
  const { host, diagnostics, run } = startTwig(
    `(let twice (fn (x n) (if (= n 0) x (twice (list x x) (- n 1)))))
     (assert (= (list (twice 0 60)) (list (twice 0 60) 1)))`,
    { maxSteps: 100_000 },
  );
  host.runUntil(() => run.error);
  expect(diagnostics.at(-1).message).toContain("limit of 100,000 steps");
});
