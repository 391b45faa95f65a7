import { expect, test } from "bun:test";
import { systemFiles } from "../../src/build/gather-system-files.ts";
import { analyse } from "../../src/lang/analyse.ts";
import { compileFromVfs } from "../../src/lang/compiler.ts";
import { generate } from "../../src/lang/generate.ts";
import { printTree } from "../../src/lang/printer.ts";
import { finish } from "../../src/lang/steps.ts";

const analysed = (text, options) => finish(analyse("/main.tw", { readText: () => text }, options));
const treesOf = ({ script }) => script.files[0].trees.map(printTree);
/** Each binding as "name: the lines that use it". */
const usesOf = ({ resolution }) =>
  [...resolution.bindings.values()].map(
    ({ name, uses }) => `${name.name}: ${uses.map(({ span }) => span.line)}`,
  );

const BROKEN = "(let a 1)\n(let f (fn (b)\n  (+ a b\n(print a oops)";

test("each binding has its own uses, also one that comes too early", () => {
  expect(usesOf(analysed("(print a)\n(let a 1)\n(fn (a)\n  a.x)\na"))).toEqual(["a: 1,5", "a: 4"]);
});

test("broken text has diagnostics, and the trees, bindings and uses of its sound forms", () => {
  const analysis = analysed(BROKEN);
  expect(analysis).toMatchObject({ ok: false, diagnostics: [{ kind: "parse" }, { span: { line: 4 } }] });
  expect(treesOf(analysis)).toEqual(["(let a 1)", "…", "(print a oops)"]);
  expect(usesOf(analysis)).toEqual(["a: 4"]);
});

test("read as half typed, it has those of the broken form too", () => {
  const analysis = analysed(BROKEN, { halfTyped: true });
  expect(treesOf(analysis)[1]).toBe("(let f (fn (b) (+ a b)))");
  expect(usesOf(analysis)).toEqual(["a: 3,4", "b: 3", "f: "]);
});

test("one analysis serves two builds, even when their steps take turns", () => {
  const [entry, texts] = ["/system/games/02-snake.tw", systemFiles()];
  const files = { readText: (path) => texts[path] };
  const analysis = finish(analyse(entry, files));
  const [plain, optimised] = [generate(analysis, { optimise: false }), generate(analysis)];
  for (let step = 0; step < 40; step++)
    expect([plain.next().done, optimised.next().done]).toEqual([false, false]);
  expect(finish(plain).program.js).toBe(compileFromVfs(entry, files, { optimise: false }).program.js);
  expect(finish(optimised).program.js).toBe(compileFromVfs(entry, files).program.js);
});

test("the analysis of a long literal pauses after each item, and warns as that of a short one does", () => {
  const program = (count) =>
    `(let rows (list ${'(rec/new "speed" 1) '.repeat(count)}(len 5)))\n(print (+ 1 rows))`;
  const pauses = (count) => [...analyse("/main.tw", { readText: () => program(count) })].length;
  expect(pauses(1000) - pauses(500)).toBeGreaterThanOrEqual(500);
  const messages = (count) => analysed(program(count)).diagnostics.map(({ message }) => message);
  expect(messages(1)).toHaveLength(2);
  expect(messages(1000)).toEqual(messages(1));
});
