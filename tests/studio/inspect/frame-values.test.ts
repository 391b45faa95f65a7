// What Inspect makes of a frame's values: the chosen calls, the steps, each line's values, and the rows of the call tree.

import { expect, test } from "bun:test";
import { compileSource } from "../../../src/lang/compiler.ts";
import { briefly } from "../../../src/runtime/data/show.ts";
import { isTailCall, rowsOf } from "../../../src/studio/inspect/call-rows.ts";
import { FrameValues } from "../../../src/studio/inspect/frame-values.ts";
import { filledIn, inBrief, Listing, Shade } from "../../../src/studio/inspect/listing.ts";
import { openSession } from "../../replay/open-session.ts";

function inspect(source) {
  const { view, play } = openSession(source);
  const { program } = compileSource(source, { probes: true });
  let values;
  play(1);
  view.inspect(program, {}, (inspected) => (values = new FrameValues(program, inspected)));
  play(0);
  const listing = new Listing(values, program.entry);
  const callsOf = (name) =>
    values.callsOf(values.points.findIndex((point) => point.kind === "function" && point.name === name));
  return {
    values,
    listing,
    callsOf,
    line: (line) =>
      listing
        .itemsOn(line)
        .filter((item) => typeof item !== "number")
        .map(({ label, value }) => `${label}:${value === undefined ? "none" : briefly(value, 40)}`)
        .join(" "),
    dimmed: () => {
      const shades = listing.shades();
      return source
        .replace(/[^]/g, (char, at) => (shades[at] === Shade.Dimmed ? char : " "))
        .trim()
        .split(/\s{2,}/);
    },
  };
}

const SIGNS = `(let sign (fn (n)
  (let big? (> n 1))
  (if big?
    (* n 10)
    "small")))
(let both (fn (a) (list (sign a) (sign (+ a 1)))))
(both 1)
(print (both 5))`;

test("lines show parameters, lets and results of the chosen call, and its other branch is dimmed", () => {
  const { values, line, dimmed, callsOf } = inspect(SIGNS);
  expect([1, 2, 3, 4, 5, 8].map(line)).toEqual([
    "n:1",
    "big?:false",
    'test:false :"small"',
    "",
    ':"small"',
    "(print (list 50 60)):nil",
  ]);
  expect(dimmed()).toEqual(["(* n 10)"]);
  values.select(callsOf("sign")[3]);
  expect([1, 4, 5, 6].map(line)).toEqual(["n:6", ":60", "", "a:5 :(list 50 60)"]);
  expect(dimmed()).toEqual(['"small"']);
});

test("choosing a caller chooses a call that it made, and an unused callback shows nothing", () => {
  const { values, line, callsOf } = inspect(`${SIGNS}
    (let double (fn (xs) (list/map xs
      (fn (x) (* x 2)))))
    (double (list 4)) (double (list))`);
  values.select(callsOf("both")[1]);
  expect([line(1), line(10)]).toEqual(["n:5", "x:4 :8"]);
  values.select(callsOf("double")[1]);
  expect(line(10)).toBe("");
});

test("steps go into, over and out of calls, both ways", () => {
  const { values } = inspect(SIGNS);
  const walk = (...steps) =>
    steps.map((step) => {
      values.select(values.after(step));
      return filledIn(values, values.selected);
    });
  expect(walk("into", "into", "over", "out", "over", "back into", "back over", "back over")).toEqual(
    ["both 1", "sign 1", "sign 2", "both 1", "both 5", "sign 2", "sign 1", "both 1"].map(
      (call) => `(${call})`,
    ),
  );
  expect(values.after("out")).toBeUndefined();
});

test("an error selects the failing call, and the lines show what led there", () => {
  const { values, line } = inspect('(let f (fn (x)\n  (+ (* 2 3) (/ x 2))))\n(f 1) (f "a")');
  expect([values.selected.ordinal, line(1), line(2)]).toEqual([1, 'x:"a"', ':6 (/ "a" 2):none']);
});

test("each call that an error cut short shows its arguments", () => {
  const { line } = inspect(
    '(let f (fn (x) (error "no")))\n(let g (fn (n) (if (> n 0)\n(+ 1 (f (* n 2))) 0)))\n(g 4)',
  );
  expect([2, 3, 4].map(line)).toEqual(["n:4 test:true", "(f 8):none", "(g 4):none"]);
});

test("the smallest expression or parameter at an offset is read, also with CRLF", () => {
  const source = SIGNS.replaceAll("\n", "\r\n");
  const { listing } = inspect(source);
  const read = (text) => {
    const start = source.indexOf(text);
    const { label, value } = listing.readAt({ start, end: start + 1 }).readings[0];
    return [label, value];
  };
  expect(["n)", "> n", "n 1", "* n", "sign (+"].map(read)).toEqual([
    ["n", 1],
    ["(> n 1)", false],
    ["n", 1],
    ["(* n 10)", undefined],
    ["(sign (+ a 1))", 20],
  ]);
  const start = source.indexOf("(sign (+");
  expect(listing.readAt({ start, end: start + 1 }).readings.map(({ value }) => value)).toEqual([20, 2]);
});

test("the tree has tail calls, and stays short however many calls there are", () => {
  const { values, callsOf } = inspect(
    `(let spin (fn (n) (if (< n 5000) (spin (+ n 1)) n))) (spin 0) (times 5000 (fn (k) k))`,
  );
  const restOf = (rows) => rows.flatMap(({ rest }) => (rest ? [`${rest.count} ${rest.noun}`] : []));
  expect(restOf(rowsOf(values, new Map()))).toEqual(["4951 later call"]);
  values.select(callsOf("spin")[4000]);
  const rows = rowsOf(values, new Map());
  expect([rows.length, restOf(rows), rows.at(-1).depth]).toEqual([26, ["3976 caller"], 0]);
  expect(callsOf("spin").slice(0, 2).map(isTailCall)).toEqual([false, true]);
});

test("a chain of tail calls between two functions stays at one depth", () => {
  const { values } = inspect("(let a (fn (n) (when (> n 0) (b (- n 1))))) (let b (fn (n) (a n))) (a 2)");
  expect(rowsOf(values, new Map()).map(({ depth }) => depth)).toEqual([0, 1, 1, 1, 1]);
});

test("a changed record shows its changed fields first", () => {
  const { listing } = inspect(`(let old (rec/new "x" 1 "y" 2 "width" 3 "speed" 4))
    (let new (if true (rec/set old "speed" 0) old))`);
  const [{ value, source }] = listing.itemsOn(2);
  expect(inBrief(value, 18, source)).toBe("{speed 0, x 1, …}");
});

test("a fraction is never rounded to a whole number", () => {
  const numbers = [11.99999, 12.00001, -11.99999, 0.99999, 12, 1.23456, 1e-9];
  expect(numbers.map((number) => inBrief(number, 20)).join(" ")).toBe(
    "11.999 12.000 -11.999 0.999 12 1.235 1e-9",
  );
});

test("a record that does not fit shows its first fields", () => {
  const { listing } = inspect('(rec/new "x" 1.23456 "path" (list 1) "y" 2)');
  const [{ value }] = listing.itemsOn(1);
  expect([60, 30, 20].map((length) => inBrief(value, length))).toEqual([
    '(rec/new "x" 1.235 "path" (list 1) "y" 2)',
    "{x 1.235, path (…), y 2}",
    "{x 1.235, path (…), …}",
  ]);
});

test("a call that is filled in loses its comments, but not a semicolon in a string", () => {
  const { line } = inspect('(let x 5)\n(print "a ; b" ; why\n  x)');
  expect(line(2)).toBe('(print "a ; b" 5):nil');
});
