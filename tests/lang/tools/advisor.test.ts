import { expect, test } from "bun:test";
import fc from "fast-check";
import { systemFiles } from "../../../src/build/gather-system-files.ts";
import { analyse } from "../../../src/lang/analyse.ts";
import { finish } from "../../../src/lang/steps.ts";
import { Advisor } from "../../../src/lang/tools/advisor.ts";
import { BUILT_IN, signatureOf, topicOf } from "../../../src/lang/tools/topics.ts";
import { LIBRARY } from "../../../src/runtime/library.ts";

const MAIN = "/workspace/main.tw";
const FILES = {
  "/workspace/lib/a.tw":
    '(include "b.tw")\r\n; Doubles\r\n; a number.\r\n(let zdouble (fn (n) (let zhidden 2) (* n 2)))',
  "/workspace/lib/b.tw": "(let zdeep 1)",
};

const FOLDERS = {
  "/workspace": ["level.txt", "lib/", "main.tw", 'say "hi".tw'],
  "/workspace/lib": ["a.tw", "b.tw"],
};

/** An advisor that answers at once. */
function advisorOver(files) {
  const advisor = new Advisor({
    readText: (path) => files[path] ?? null,
    listDir: (path) => FOLDERS[path] ?? null,
  });
  const questions = ["completions", "call", "definition", "topic"];
  return Object.fromEntries(questions.map((name) => [name, (caret) => finish(advisor[name](caret))]));
}
const at = (marked: string) => ({ file: MAIN, text: marked.replace("|", ""), offset: marked.indexOf("|") });
const completions = (marked: string, advisor = advisorOver(FILES)) =>
  advisor.completions(at(marked))?.topics.map(({ name }) => name) ?? null;

test.each([
  ["(let za 1)\n(let f (fn (zb)\n  (let zc 1)\n  (+ z|\n(let zd 2)", ["zb", "zc", "za", "zd"]],
  ["(let f (fn (zb) 1)))\n(do (let zc 1))\n(let za z|", ["za"]],
  ["(let f (fn (zb)\n(print z|)))", ["zb"]],
  ['(let f (fn (zb)\n  (print "open\n  (+ z|', null],
  ['(include "lib/a.tw")\n(z|', ["zdouble", "zdeep"]],
  ["(cond (1 (let za 1)) (else z|))", []],
  ["(when z| (let za 1))", []],
  ["(let zf (fn (zb) |", expect.arrayContaining(["zb", "zf", "print"])],
  ["(fn (zb) (let a (fn (zc) z|) 2))", ["zc", "zb"]],
  [`${"(cond (1 ".repeat(50)}(fn (zb) z|)${") bad)".repeat(50)}`, ["zb"]],
  ["(if (fn (zb) z|))", ["zb"]],
  ["(let load (fn (f) f))\n(load (fn (zb) z|))", ["zb"]],
  ["(let zf (fn (a)\n  a\n(z|)", ["zf"]],
  ["(fn (dozen) (list do|))", expect.arrayContaining(["do", "dozen"])],
  ["(gfx/ci|", ["gfx/circle"]],
  ["(circ|", ["gfx/circle"]],
  ["(whe|", ["when", "input/wheel"]],
  ['(print "pri|")', null],
  ["; pri|", null],
  ["(let pri|", null],
  ["(fn (a pri|", null],
  ["(+ 1|", null],
  ["(+ ball.pri|", []],
])("%j completes to %j", (marked, names) => {
  expect(completions(marked)).toEqual(names);
});

test("typing in one form does not analyse the others again, and a name that it loses is gone", () => {
  const advisor = new Advisor({ readText: () => null });
  const rest = Array.from({ length: 500 }, (_, index) => `(let a${index} 1)\n`).join("");
  const stepsFor = (form) => [...advisor.completions(at(rest + form))].length;
  expect(stepsFor("(let zold z|)")).toBeGreaterThan(500);
  expect(stepsFor("(let znew z|)")).toBeLessThan(20);
  expect(finish(advisor.completions(at(`${rest}(let znew z|)`))).topics).toMatchObject([{ name: "znew" }]);
});

test("a change to an included file is noticed", () => {
  const files = { ...FILES };
  const advisor = advisorOver(files);
  expect(completions('(include "lib/b.tw") z|', advisor)).toEqual(["zdeep"]);
  files["/workspace/lib/b.tw"] = "(let znew 1)";
  expect(completions('(include "lib/b.tw") z|', advisor)).toEqual(["znew"]);
});

test.each([
  ["(gfx/rect 1 (+ 1 2) |", "(gfx/rect x y w h radius?)", 2],
  ["(gfx/rect 1 (unknown |", "(gfx/rect x y w h radius?)", 1],
  ["(gfx/re|ct", "(gfx/rect x y w h radius?)", -1],
  ["(fn (len |", "(fn (params…) body…)", 0],
  ["(let len (fn (a b) 1))\n(len 1|)", "(len a b)", 0],
])("the call at %j is %s, at argument %d", (marked, usage, argument) => {
  expect(advisorOver(FILES).call(at(marked))).toMatchObject({ usage, argument });
});

test("a function is described by the library's table, or by the comment above it", () => {
  const advisor = advisorOver(FILES);
  expect(advisor.call(at("(len |")).doc).toBe(LIBRARY.get("len").doc);
  expect(advisor.call(at('(include "lib/a.tw")\n(zdouble |'))?.doc).toBe("Doubles a number.");
  expect(advisor.call(at("(len 1)|"))).toBeNull();
});

test.each([
  ["(fn (s) (let s (+ s| 1)) s)", MAIN, 5],
  ["(fn (s) (let s (+ s 1)) s|.x", MAIN, 13],
  ['(include "lib/a.tw")\n(+ (|zdeep', "/workspace/lib/b.tw", 5],
  ['(include "lib/|a.tw")', "/workspace/lib/a.tw", 0],
])("%j is defined in %s at %d", (marked, file, start) => {
  expect(advisorOver(FILES).definition(at(marked))).toMatchObject({ file, start });
});

test.each(["/system/games/01-pong.tw", "/system/games/02-snake.tw"])(
  "in %s, every name, analysed with its form alone, is described as the whole program binds it",
  (file) => {
    const files = systemFiles();
    const advisor = advisorOver(files);
    const { meanings } = finish(analyse(file, { readText: (path) => files[path] })).resolution;
    expect(meanings.size).toBeGreaterThan(100);
    for (const [{ span, name }, meaning] of meanings) {
      const bound = meaning.kind === "binding" && meaning.binding.name.span;
      const topic = advisor.topic({ file: span.file, text: files[span.file], offset: span.start });
      const source = bound && { source: files[bound.file], start: bound.start };
      expect(topic).toEqual(bound ? topicOf(signatureOf(meaning.binding), source) : BUILT_IN.get(name));
    }
  },
);

test("any text gets the same answers from an advisor that has seen other texts as from a new one", () => {
  const piece = fc.constantFrom(
    "(",
    ")",
    "\n(",
    "let ",
    "fn ",
    "za ",
    "z",
    '"',
    ";",
    "\n",
    "[",
    '(include "main.tw")',
  );
  const seasoned = advisorOver(FILES);
  const law = fc.property(fc.string({ unit: piece, maxLength: 14 }), fc.nat(), (text, where) => {
    const caret = { file: MAIN, text, offset: where % (text.length + 1) };
    for (const question of ["completions", "call", "definition"] as const)
      expect(seasoned[question](caret)).toEqual(advisorOver(FILES)[question](caret));
  });
  fc.assert(law, { seed: 1, numRuns: 500 });
});

test("a name's topic is that of its nearest binding", () => {
  const advisor = advisorOver(FILES);
  expect(advisor.topic(at("(list le|n)"))?.usage).toBe("(len xs)");
  expect(advisor.topic(at("; Mine.\n(let len 1)\n(list le|n)"))).toEqual({
    name: "len",
    usage: "len",
    doc: "Mine.",
  });
  expect(advisor.topic(at("(list 1|2)"))).toBeNull();
});

const RECORDS = `(let ball (rec/new "speed" 1 "x" 2 "two words" 3))
(let game (ref/new (rec/new "hero" (rec/new "spin" 0) "score" 0)))\n`;

test.each([
  ["ball.|", ["speed", "x"]],
  ["(print ball.sp|)", ["speed"]],
  ["(fn (s) s.hero.|", ["spin"]],
  ["(fn (s) s.s|)", ["speed", "score", "spin"]],
  ["(fn (s) (+ s.score s.s|))", ["score", "speed", "spin"]],
  ['(rec/set ball "size" 1) (fn (s) s.si|)', ["size"]],
  ["(fn (ball) ball.sc|)", ["score"]],
  ['(rec/get ball "|")', ["speed", "x", "two words"]],
  ["ball.zz|", []],
  ["(+ 1.|)", null],
  ['(print "ball.|")', null],
  ["; ball.|", null],
])("the fields for %s", (marked, expected) => {
  expect(completions(RECORDS + marked)).toEqual(expected);
});

test("a field that was half typed a moment ago is not offered", () => {
  const advisor = advisorOver(FILES);
  completions(`${RECORDS}(print ball.spx|)`, advisor);
  expect(completions(`${RECORDS}(print ball.sp|)`, advisor)).toEqual(["speed"]);
});

test.each([
  ['(include "|")', ["lib/", 'say \\"hi\\".tw', "/system/games/lib/"]],
  ['(include "lib/|', ["a.tw", "b.tw"]],
  ['(include "/workspace/lib/B|")', ["b.tw"]],
  ['(include "nowhere/|")', []],
  ['(fs/read-text "l|")', ["level.txt", "lib/"]],
  ['(fs/list "l|")', ["lib/"]],
  ['(print "l|")', null],
  ['; (include "l|', null],
])("the paths for %s", (marked, expected) => {
  expect(completions(marked)).toEqual(expected);
});
