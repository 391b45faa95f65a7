// No program can hold the thread. The clock moves a whole slice each time that it is read, so each of the host's tasks
// runs one burst, and the tests count what gets done in it.

import { describe, expect, test } from "bun:test";
import { SLICE_MS } from "../../src/runner/run.ts";
import { DEFAULT_BURST } from "../../src/runner/task.ts";
import { startTwig } from "../support/run-twig.ts";

/** These programs do work only to spend time, so they may be warned of a result that is thrown away. */
const errorsOf = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === "error");

const TIMEOUT = 120_000;

/** Runs `setup`, and returns a run that is about to begin `work`. `turn` counts calls of `(turn!)`. */
function prepare(setup, work) {
  const started = startTwig(`(let turns (ref/new 0))
    (let turn! (fn () (ref/set turns (+ (ref/get turns) 1))))
    ${setup}
    (print "ready") (fs/list "/")
    ${work}`);
  const { host, run, output } = started;
  host.tick = SLICE_MS;
  host.runUntil(() => output.length > 0 || started.outcome);
  expect(errorsOf(started)).toEqual([]);
  return Object.assign(started, { turns: () => new Map(run.bindings()).get("turns").value });
}

const forever = (form) => `(let spin (fn () (turn!) ${form} (spin))) (spin)`;
const twoTrees = `(let tree (fn (n) (if (= n 0) (list 1) (do (let x (tree (- n 1))) (list x x)))))
  (let a (tree 60)) (let b (tree 60))`;

/** Gives it twenty bursts, none of which may take more than `most` turns, and then stops it. */
function expectToGiveWay(setup, work, most) {
  const started = prepare(setup, work);
  const { host, run, turns } = started;
  for (let burst = 0; burst < 20; burst++) {
    const before = turns();
    host.runTasks();
    expect(turns() - before).toBeLessThanOrEqual(most);
  }
  expect([started.outcome, turns() > 0]).toEqual([undefined, true]);

  run.stop();
  const effects = () => [
    turns(),
    host.output.length,
    host.paintings.length,
    host.hud,
    host.readText("/workspace/log"),
  ];
  const atStop = effects();
  host.runTasks();
  host.runFrame();
  expect(effects()).toEqual(atStop);
  expect([host.tasks, host.frames, started.outcome]).toEqual([[], [], undefined]);
}

describe("a runaway gives way after a bounded number of turns, and leaves no effect once stopped", () => {
  const arithmeticOnly = "(let spin (fn (n) (ref/set turns n) (spin (+ n 1)))) (spin 0)";
  test.each([
    ["an endless loop", forever("(str 1)"), DEFAULT_BURST],
    ["a loop that calls nothing", arithmeticOnly, 32 * DEFAULT_BURST],
    ["mutual tail calls", "(let a (fn () (turn!) (b))) (let b (fn () (a))) (a)", DEFAULT_BURST],
    ["a function applied to itself", "((fn (f) (f f)) (fn (f) (turn!) (f f)))", DEFAULT_BURST],
    [
      "exponential recursion",
      "(let f (fn (n) (turn!) (if (< n 2) n (+ (f (- n 1)) (f (- n 2)))))) (f 99)",
      // Its base cases are free, and so are the calls that are inlined.
      3 * DEFAULT_BURST,
    ],
    ["a callback of the library", "(times 1e15 (fn (_) (turn!)))", 32 * DEFAULT_BURST],
    ["a flood of lines", forever('(print "again")'), 100],
    ["a flood of drawing", forever("(gfx/circle 1 2 3) (gfx/hud (ref/get turns))"), DEFAULT_BURST],
    ["a flood of writes", forever('(fs/write-text "log" (str (ref/get turns)))'), 1],
    ["a flood of reads", forever('(fs/read-text "main.tw")'), 1],
    ["comparing two trees of 2^60 leaves", `${twoTrees} ${forever("(= a b)")}`, 1],
    ["searching among them", `${twoTrees} ${forever("(list/contains? (list a) b)")}`, 1],
    ["printing one", `${twoTrees} ${forever("(print a)")}`, 1],
    ["writing one as JSON", `${twoTrees} ${forever("(json/write a)")}`, 1],
  ])("%s", (_, work, most) => expectToGiveWay("", work, most), TIMEOUT);
});

describe("an operation on a huge string is the last of its burst", () => {
  // An engine copies a string made by `str` when it is first read, and hashes a slice when it is first measured.
  const setup =
    '(let big (str/repeat "ab" 4500000)) (let twin (str/repeat "abab" 2250000)) (let wide "🌱") (len big)';
  test.each([
    '(str/code (str big "x"))',
    "(str/slice big 1)",
    '(str/repeat "ab" 4500000)',
    '(str/pad-start "" 9000000 "x")',
    "(= big twin)",
    "(= (list big) (list twin))",
    "(< big twin)",
    "(str/starts-with? big twin)",
    "(str/ends-with? big twin)",
    "(print big)",
    "(gfx/text big 0 0)",
    "(gfx/hud big)",
    "(rec/has? (rec/new) big)",
    "(rec/get (rec/new) big)",
    "(rec/set (rec/new) big 1)",
  ])("%s", (form) => expectToGiveWay(setup, forever(form), 1), TIMEOUT);

  test(
    "even in a loop that calls nothing else",
    () => {
      const loop =
        "(let r (rec/new)) (let spin (fn (n key) (ref/set turns n) (get r key) (spin (+ n 1) key))) (spin 1 big)";
      expectToGiveWay(setup, loop, 1);
    },
    TIMEOUT,
  );
});

function burstsFor(setup, work) {
  const started = prepare(setup, work);
  let bursts = 0;
  started.host.runUntil(() => ++bursts && started.outcome);
  expect(errorsOf(started)).toEqual([]);
  return bursts;
}

describe("work on many items is spread over bursts", () => {
  const ITEMS = 100_000;
  const MAX_IN_A_BURST = 5 * DEFAULT_BURST;
  const list = `(let xs (list/range ${ITEMS})) (let ys (list/range ${ITEMS}))`;
  const record = `(let r (list/reduce (list/range ${ITEMS / 2}) (rec/new) (fn (r i) (rec/set r (str i) i))))`;
  const map = `(let map (tiles/new 8 (rec/new) (list/repeat "." ${ITEMS}))) (let corner (tiles/at map 0 0))`;
  const text = `(let s (str/repeat " " ${16 * ITEMS})) (let commas (str/repeat "a," ${ITEMS}))`;
  test.each([
    ...[
      `(list/range ${ITEMS})`,
      `(list/repeat 0 ${ITEMS})`,
      "(list/sort xs)",
      "(list/reverse xs)",
      "(list/shuffle xs)",
      "(list/concat xs)",
      "(list/remove-at xs 5)",
      "(list/index-of xs -1)",
      "(list/map xs type-of)",
      "(list/sum xs)",
      "(list/zip xs ys)",
      "(list/unique xs)",
      "(list/all-pairs (list/slice xs 0 500))",
      "(get-in 1 xs)",
      "(list/flat-map (list xs) (fn (x) x))",
      "(= xs ys)",
      "(print xs)",
      '(str/join xs ",")',
      "(json/write xs)",
      "(apply + xs)",
      "(apply < xs)",
      "(apply and xs)",
    ].map((form) => [form, list]),
    ["(gfx/polygon points)", `(let points (list/repeat (list 1 2) ${ITEMS}))`],
    ["(json/read text)", `${list} (let text (json/write xs))`],
    ["(sprite/new (rec/new) art)", '(let art (list/repeat (str/repeat "k" 2000) 2000))'],
    ["(tiles/new 8 (rec/new) rows)", `(let rows (list/repeat "." ${ITEMS}))`],
    ...[
      '(tiles/find map "#")',
      '(tiles/touching map (rec/set corner "height" 1e9))',
      '(tiles/move map "#" corner 0 1e9)',
      '(tiles/path map "#" corner (tiles/at map 0 (- map.height 1)))',
    ].map((form) => [form, map]),
    ...["(rec/keys r)", "(rec/merge (rec/new) r)"].map((form) => [form, record]),
    ...[
      '(str/split commas ",")',
      '(str/replace commas "," ";")',
      "(str/chars s)",
      "(str/lines s)",
      "(str/wrap commas 1e9)",
      '(str/index-of s "x")',
      "(str/upper s)",
      "(str/trim s)",
      "(str/to-number s)",
      '(str/contains? s "x")',
      "(gfx/text-width s)",
      '(len (str s "🌱"))',
    ].map((form) => [form, text]),
  ])("%s", (form, setup) => expect(burstsFor(setup, form)).toBeGreaterThan(ITEMS / MAX_IN_A_BURST), TIMEOUT);

  // An engine may compare most of the part at every offset.
  test.each(["str/contains? s part", "str/split s part", 'str/replace s part ""'])(
    "(%s) for a part that nearly matches everywhere",
    (call) => {
      const setup =
        '(let s (str/repeat "a" 20000)) (let half (str/repeat "a" 4000)) (let part (str half "b" half))';
      expect(burstsFor(setup, `(${call})`)).toBeGreaterThan(100);
    },
    TIMEOUT,
  );
});

describe("a tail call never waits", () => {
  // A trace counts the calls that wait at each place.
  test.each([
    ["to itself", "(go (- n 1))"],
    ["to a later function", "(later (- n 1))"],
    ["to a function that is a value", "((get (list go) 0) (- n 1))"],
    ["to a field", "(table.go (- n 1))"],
    ["to a new closure", "((fn () (go (- n 1))))"],
    ["from each form", "(do (when true (cond (false 0) (else (and 1 (or nil (if true (go (- n 1)))))))))"],
    ["through apply", "(apply go (list (- n 1)))"],
    ["through apply as a value", "(apply apply (list go (list (- n 1))))"],
    ["with very many arguments", "(apply wide (list/repeat (- n 1) 3000))"],
  ])(
    "%s",
    (_, call) => {
      const params = call.includes("wide") ? "_ ".repeat(2999) : "";
      for (const burst of [1, DEFAULT_BURST]) {
        const started = startTwig(
          `(let go (fn (n) (if (= n 0) (error "bottom") ${call})))
        (let later (fn (n) (go n))) (let wide (fn (n ${params}) (go n))) (let table (rec/new "go" go))
        (go ${params ? 50 : 20_000})`,
          { burst },
        );
        started.host.runUntil(() => started.outcome);
        const [{ message, notes }] = started.diagnostics;
        expect([message, notes.at(-1).message]).toEqual(["bottom", "called from the top level"]);
        expect(notes.filter((note) => note.message.endsWith("times"))).toEqual([]);
      }
    },
    TIMEOUT,
  );
});

test(
  "apply may be applied to itself to any depth",
  () => {
    const setup =
      "(let call (list/reduce (list/range 50000) (list turn! (list)) (fn (inner _) (list apply inner))))";
    expect(burstsFor(setup, "(apply apply call)")).toBeGreaterThan(20);
  },
  TIMEOUT,
);
