// The compiler keeps a program's meaning: wherever a burst ends, and whether or not it is optimised.

import { expect, test } from "bun:test";
import fc from "fast-check";
import { countProblem, paramAt } from "../../src/runtime/define.ts";
import { preview } from "../../src/runtime/data/show.ts";
import { LIBRARY } from "../../src/runtime/library.ts";
import { runTwig } from "../support/run-twig.ts";
import { effectsOf, EVERY_SAMPLE, samplesFor } from "../support/samples.ts";
import { interpret } from "./interpreter.ts";
import { law } from "./law.ts";
import { randomProgram } from "./random-program.ts";

const BOTH_WAYS = [true, false];

function expectAsInterpreted(source, bursts = [1, 2, 7, undefined]) {
  const expected = interpret(source);
  fc.pre(
    expected !== null && expected.places.length + Math.min(expected.leftOut, expected.places.length) <= 20,
  );
  const reports = new Set();
  for (const options of bursts.flatMap((burst) => BOTH_WAYS.map((optimise) => ({ burst, optimise })))) {
    const { output, run, diagnostics, report } = runTwig(source, { ...options, maxSteps: 1e7 });
    if (!run) throw new Error(report());
    const error = diagnostics.find(({ kind }) => kind === "runtime");
    const trace = error ? [error, ...error.notes.filter((note) => note.kind === "trace" && note.span)] : [];
    expect({
      output,
      value: preview(run.value, Infinity),
      places: trace.map(({ span }) => span.start),
      leftOut: [...report().matchAll(/(\d+) more tail call/g)].reduce((sum, [, n]) => sum + Number(n), 0),
    }).toEqual(expected);
    reports.add(report());
  }
  expect(reports.size).toBe(1);
}

law(
  "a program prints, returns and fails as it does in a plain interpreter, at any burst, optimised or not",
  150,
  randomProgram,
  (source) => expectAsInterpreted(source),
);

/** Ways for one function to reach the next, `@`. Most are tail calls, so that chains grow past what a trace keeps. */
const LINKS = [
  ...Array(12).fill("(@ (- n 1))"),
  "((get (list @) 0) (- n 1))",
  "(apply @ (list (- n 1)))",
  "(or nil (@ (- n 1)))",
  "((fn () (@ (- n 1))))",
  "(do (let go (fn (i) (if (< i 3) (go (+ i 1)) (@ (- n 1))))) (go 0))",
  `(do (list ${"(str n) ".repeat(510)}) (@ (- n 1)))`,
  "(list (@ (- n 1)))",
  "(list/map (list (- n 1)) @)",
  "(list/map (list n) (fn (x) (@ (- x 1))))",
  "(list/each (list n) (fn (x) (apply @ (list (- x 1)))))",
  "(ref/update (ref/new n) (fn (x) (@ (- x 1))))",
  "(ref/update (ref/new n) (fn (x) ((or list/map) (list (- x 1)) @)))",
  "((or list/map) (list n) (fn (x) (@ (- x 1))))",
];
const FAULTS = ["(small n)", "(smaller n)", "(error n)", "((or small))", "(times 1 (fn (x) (small x)))"];

const ringOfCalls = fc
  .tuple(
    fc.array(fc.constantFrom(...LINKS), { minLength: 1, maxLength: 12, size: "max" }),
    fc.constantFrom(...FAULTS),
    fc.nat(25),
  )
  .map(([links, fault, calls]) => {
    const ring = links.map((link, index) => {
      const next = link.replaceAll("@", `f${(index + 1) % links.length}`);
      return `(let f${index} (fn (n) (if (= n 0) ${fault} ${next})))`;
    });
    return `(let smaller (fn (n) n.x)) (let small (fn (n) (smaller n))) ${ring.join(" ")} (f0 ${calls})`;
  });

law(
  "a trace keeps the latest places of each chain of tail calls, and counts the rest",
  60,
  ringOfCalls,
  (source) => expectAsInterpreted(source, [1, 5, undefined]),
);

/** Each uses `x` as one type, and comes with a value of that type. */
const USES = [
  ["(+ x 1)", "1"],
  ["(< x 1)", "1"],
  ["(push x 1)", "(list)"],
  ["x.a", '(rec/new "a" 1)'],
  ["(ref/get x)", "(ref/new 1)"],
  ["(x)", "list"],
];

test.each([
  "(if no @ 0) @",
  "(if no @ @)",
  "(list (if (not no) 0 @) @)",
  "(when no @) @",
  "(cond (no @) (else @))",
  "(cond ((not no) 0) ((do @) 1)) @",
  "(and no @) @",
  "(or (not no) @) @",
  "(fn () @) @",
  "(let first (fn () @)) ((fn () @))",
  "(let x (if no good x)) @",
  "(let x (or x good)) @",
  "(let go (fn (x n) @ (when n (go bad nil)))) (go good 1)",
  "(let go (fn (x) @)) (go good) (go bad)",
])("a check that did not run, or ran on another value, proves nothing: %s", (body) => {
  for (const [use, good] of USES) {
    const source = `(let f (fn (x no good bad) ${body.replaceAll("@", use)})) (f "text" false ${good} "text")`;
    expect(interpret(source).places).not.toEqual([]);
    expectAsInterpreted(source, [1, undefined]);
  }
});

/** How much the compiler knows of an argument: its value, only its type, or nothing. */
const DISGUISES = [(code) => code, (code) => `(if (same true) ${code} ${code})`, (code) => `(same ${code})`];

function callOf(libraryFunction) {
  const counts = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9].filter((count) => !countProblem(libraryFunction, count));
  const argument = (index) =>
    fc.tuple(
      fc.oneof(
        { weight: 4, arbitrary: fc.constantFrom(...samplesFor(paramAt(libraryFunction, index))) },
        { weight: 1, arbitrary: fc.constantFrom(...EVERY_SAMPLE) },
        { weight: 1, arbitrary: fc.constantFrom('"x"', "1", "2") },
      ),
      fc.constantFrom(...DISGUISES),
    );
  return fc
    .constantFrom(...counts)
    .chain((count) => fc.tuple(...Array.from({ length: count }, (_, index) => argument(index))))
    .map((args) => [libraryFunction.name, args.map(([code, disguise]) => disguise(code)).join(" ")]);
}

function expectSameAsValue([name, args]) {
  // The second turn meets the caches that the first has filled.
  const twice = (callee, options) =>
    effectsOf(`(let same (fn (x) x)) (times 2 (fn (_) (print (${callee} ${args}))))`, options);
  const direct = twice(name);
  expect(direct).toEqual(twice(`(same ${name})`));
  expect(direct).toEqual(twice(name, { optimise: false }));
  expect(direct.errors.filter(({ kind }) => kind !== "runtime")).toEqual([]);
}

// `and` and `or` are forms when written first, and `times` may be given 1e308.
const FUNCTIONS = [...LIBRARY.values()].filter(
  ({ name, constant }) => constant === undefined && !/^(and|or|times)$/.test(name),
);
const OPERATORS = FUNCTIONS.filter(({ name }) =>
  /^(\W+|not|nil\?|len|get|push|math\/m..|re[cf]\/(new|get|set))$/.test(name),
);

law(
  "a library call means the same when the function is passed as a value",
  400,
  fc.oneof(...FUNCTIONS.map(callOf)),
  expectSameAsValue,
);
law(
  "so do the operators and accessors, whose code is written in place",
  700,
  fc.oneof(...OPERATORS.map(callOf)),
  expectSameAsValue,
);
