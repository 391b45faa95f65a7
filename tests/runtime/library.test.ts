// The library's table: that it is whole, that its examples are true, and that no argument gets past its checks.

import { describe, expect, test } from "bun:test";
import { countProblem, paramAt } from "../../src/runtime/define.ts";
import { GROUPS, LIBRARY, PRIVATE } from "../../src/runtime/library.ts";
import { runTwig } from "../support/run-twig.ts";
import { EVERY_SAMPLE, outputOf, SAMPLES, samplesFor } from "../support/samples.ts";

/** These are released, so none may ever go. */
const NAMES = {
  "": "print str = != < > <= >= not nil? type-of + - * / % list len get push times apply error assert test and or",
  "list/": `cons head last tail empty? slice contains? index-of set remove-at concat reverse range repeat shuffle map flat-map
    filter reduce each map-indexed each-indexed find any? all? sort sort-by`,
  "rec/": "new get set has? update remove keys values merge",
  "str/":
    "upper lower trim split join chars slice contains? starts-with? ends-with? replace repeat pad-start to-number fixed code from-code",
  "math/": "abs floor ceil round sign sqrt exp log sin cos tan atan2 pow min max clamp lerp pi rand rand-int",
  "bit/": "and or xor shl shr",
  "ref/": "new get set update",
  "json/": "write read",
  "time/": "now",
  "fs/": "read-text write-text list",
  "gfx/": `size width height clear fill stroke rect circle line polygon text text-width text-align hud on-frame sprite save
    restore translate rotate scale`,
  "input/": "mouse-x mouse-y mouse-down? mouse-pressed? key-down? key-pressed? keys-pressed text",
  "sound/": "tone noise play music",
};

const ANY = Object.keys(SAMPLES);
/** The types that a function may give, when its signature names none. Every such function needs a row. */
const RESULT_TYPES = Object.fromEntries(
  [
    [
      ANY,
      "get get-in set-in update-in list/pick list/min-by list/max-by apply and or list/head list/last list/reduce list/find rec/get ref/get ref/set ref/update",
    ],
    [["nil", "number"], "list/index-of list/find-index str/index-of str/to-number str/code"],
    [["nil", "string"], "fs/read-text tiles/get"],
    [["nil", "record"], "tiles/at"],
    [["nil", "boolean"], "fs/write-text"],
    [["nil", "list"], "fs/list tiles/path"],
    [["nil", "boolean", "number", "string", "list", "record"], "json/read"],
    [[], "error"],
  ].flatMap(([types, names]) => names.split(/\s+/).map((name) => [name, types])),
);

test("a function has its result type in its signature or in this file, and never in both", () => {
  const untyped = [...LIBRARY.values()].filter((fn) => !fn.returns).map((fn) => fn.name);
  expect(Object.keys(RESULT_TYPES).toSorted()).toEqual(untyped.toSorted());
});

test("every released name is there, and none is defined twice", () => {
  const released = Object.entries(NAMES).flatMap(([prefix, names]) =>
    names.split(/\s+/).map((name) => prefix + name),
  );
  expect(released.filter((name) => !LIBRARY.has(name))).toEqual([]);
  expect([...GROUPS.values()].flat()).toHaveLength(LIBRARY.size);
});

test("no program can name the library's private helpers", () => {
  for (const name of PRIVATE.keys()) expect(runTwig(name).diagnostics).toMatchObject([{ kind: "compile" }]);
});

/** The call with each sample in each position, and a fitting argument in all the others. */
function* callsOf(fn) {
  const counts = [0, 1, 2, 3, 4, 5].filter((count) => !countProblem(fn, count));
  for (const count of new Set([counts[0], counts.at(fn.most === Infinity ? 1 : -1)])) {
    const usual = Array.from({ length: count }, (_, index) => {
      const param = paramAt(fn, index);
      if (fn.name.startsWith("rec/") && param.type === "any") return '"x"';
      return param.type === "any" ? "1" : samplesFor(param)[0];
    });
    yield usual;
    for (let index = 0; index < count; index++)
      for (const sample of EVERY_SAMPLE) yield usual.with(index, sample);
  }
}

/** Each call is a test of one program, so that one compile serves them all. */
function* outcomesOf({ name }, calls) {
  const tests = calls.map(
    (args) => `(test "" (fn () (let x (apply ${name} (list ${args.join(" ")}))) (str x) (type-of x)))`,
  );
  const { run, host, report } = runTwig(tests.join("\n"), { maxSteps: 1e6 });
  expect(report()).toBe("");
  for (const [index, registered] of run.world.tests.slice(0, calls.length).entries()) {
    let outcome;
    run.call(registered, (error, type) => (outcome = { error, type, line: index + 1 }));
    host.runUntil(() => outcome);
    yield outcome;
  }
}

describe.each([...LIBRARY.values()].map((fn) => [fn.name, fn]))("%s", (_, fn) => {
  test("its example uses it, and gives the value shown", () => {
    const [source, value] = fn.example;
    expect(source).toContain(fn.name);
    expect(outputOf(`(print (list ${source}))`).at(-1)).toBe(`(list ${value})`);
  });

  if (fn.constant !== undefined) return;
  test("any argument gives the type that it promises, or an error at the call", () => {
    const calls = [...callsOf(fn)].filter(([first]) => fn.name !== "times" || !(first > 1e6));
    for (const { error, type, line } of outcomesOf(fn, calls)) {
      if (!error) expect(fn.returns ? [fn.returns] : (RESULT_TYPES[fn.name] ?? [])).toContain(type);
      else {
        expect(error).toMatchObject({ kind: "runtime", span: { line } });
        expect([error, ...error.notes].map(({ message }) => message).join()).not.toMatch(
          /undefined|null|\[object|memory|limit of [\d,]+ steps/,
        );
      }
    }
  }, 60_000);
});
