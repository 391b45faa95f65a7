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

/** Ways to make a function of one number from others, `@`. The compiler inlines most of them, and drops their closures. */
const MAKERS = [
  "(adder n)",
  "(compose @ @)",
  "(compose @ @)",
  "(twice @)",
  "(delay @)",
  "(counting @)",
  "(fn (x) (@ (+ x n)))",
  "(fn (x) (+ (@ x) (@ n)))",
  "(do (let kept @) (print (= kept kept) kept) kept)",
  "(do (let f @) (fn (x) (depth f 7 x)))",
  "(do (let f @) (let go (fn (i x) (if (= i 3) x (go (+ i 1) (+ (f x) (math/floor (/ 6 n))))))) (fn (x) (go 0 x)))",
];
const UNARIES = ["-", "half", "half", "(fn (x) (print x) x)", "(fn (x) (/ 1 (- n 2)))", "(fn () 0)"];

const { closures } = fc.letrec((tie) => ({
  closures: fc.oneof({ maxDepth: 4, depthSize: "xlarge" }, fc.constantFrom(...UNARIES), {
    weight: 4,
    arbitrary: fc
      .tuple(fc.constantFrom(...MAKERS), tie("closures"), tie("closures"))
      .map(([maker, ...parts]) => maker.replaceAll("@", () => `(do ${String(parts.pop())})`)),
  }),
}));

law(
  "closures that are made, passed and called mean the same when they are inlined",
  60,
  fc.tuple(closures, fc.constantFrom("0", "2", "3", "nil")),
  ([made, n]) =>
    expectAsInterpreted(
      `(let half (fn (x) (/ x 2)))
      (let adder (fn (a) (fn (x) (+ x a))))
      (let compose (fn (f g) (fn (x) (f (g x)))))
      (let twice (fn (f) (compose f f)))
      (let delay (fn (f) (let call (fn (x) (later x))) (let later (fn (x) (f x))) call))
      (let counting (fn (f) (let calls (ref/new 0)) (fn (x) (+ (ref/set calls (+ (ref/get calls) 1)) (f x)))))
      (let depth (fn (f k x) (if (= k 0) (f x) (+ 1 (depth f (- k 1) x)))))
      (let main (fn (n) (let f (do ${made})) (list (f 1) (f 2))))
      (print (main 1)) (main ${n})`,
      [1, 3, undefined],
    ),
);

test("copies of one closure take one place in a chain of tail calls", () => {
  const wrappers = Array.from({ length: 9 }, (_, index) => `(let f${index + 1} (wrap f${index} (fn () n)))`);
  expectAsInterpreted(`(let wrap (fn (f _) (fn () (f))))
    (let main (fn (n) (let f0 (fn () (error n))) ${wrappers.join(" ")} (f9)))
    (main 1)`);
});

test.each(["2", "0", "nil", '"text"', "(list 1 2)"])(
  "arithmetic that is moved out of a loop fails where it stood: %s",
  (y) => {
    for (const turns of [0, 2, 5]) {
      const source = `(let go (fn (i y sum)
        (print i)
        (let size (if (= (type-of y) "list") (do (list/empty? y) (let n (len y)) n) (if (= i 1) (+ 1 1) (+ 2 2))))
        (cond
          ((= i ${turns}) sum)
          ((< i 2) (go (+ i 1) y (+ sum size)))
          (else (let wave (math/abs (- (/ 4 y) 1))) (go (+ i 1) y (+ sum wave (math/floor i)))))))
      (go 0 ${y} 0)`;
      expectAsInterpreted(source, [1, undefined]);
    }
  },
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
