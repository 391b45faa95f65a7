import { expect, test } from "bun:test";
import { compileFromVfs, compileInSteps, compileSource } from "../../src/lang/compiler.ts";
import { withText } from "../../src/lang/includes.ts";
import { MAX_DIAGNOSTICS } from "../../src/lang/diagnostics.ts";
import { renderDiagnostic } from "../../src/lang/errors/render-diagnostic.ts";
import { runTwig } from "../support/run-twig.ts";
import { diagnose } from "./diagnose.ts";

test("a program comes with its JavaScript, its sources, and whether it animates", () => {
  const { program } = compileSource("(gfx/on-frame (fn (t) t))", { file: "/workspace/a.tw" });
  expect(program).toMatchObject({ js: expect.stringContaining("__run"), usesFrames: true });
  expect([...program.sources.keys()]).toEqual(["/workspace/a.tw"]);
  expect(compileSource("").program.usesFrames).toBe(false);
});

test("an entry that is not there is a diagnostic", () => {
  expect(compileFromVfs("/workspace/a.tw", { readText: () => null })).toMatchObject({
    program: null,
    diagnostics: [{ message: "cannot read `a.tw`: there is no such file" }],
  });
});

test("one compile reports the errors of every phase, in reading order", () => {
  const found = diagnose('(print oops)\n(print "\\q")\n(if)\n(define a 1)\n(len a a)\n(print (+ 1 2)');
  expect(found.map(({ span }) => span.line)).toEqual([1, 2, 3, 4, 5, 6]);
});

test("a long list is cut and says so, and warnings never crowd an error out", () => {
  for (const line of ["(if)\n", "(if + 1)\n"]) {
    const found = diagnose(line.repeat(1000));
    expect(found).toHaveLength(MAX_DIAGNOSTICS);
    expect(found.at(-1).notes.at(-1).message).toContain("there is more");
  }
  expect(diagnose(`${"(if + 1)\n".repeat(1000)}oops`)).toMatchObject([{ severity: "error" }]);
});

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

test.each([
  ["functions", (count) => lines(count, (i) => `(let f${i} (fn (x) (print x ${i})))`)],
  ["rows of one map", (count) => `(let level (list ${lines(count, (i) => `(list ${i} 0 0 0 0 0 0 0 0)`)}))`],
  ["forms in one do", (count) => `(do ${lines(count, (i) => `(print "the line is" ${i})`)})`],
])("a compile can pause after each of many %s", (_, make) => {
  const pauses = (count) => [...compileInSteps("/main.tw", withText("/main.tw", make(count)))].length;
  expect(pauses(1000) - pauses(500)).toBeGreaterThanOrEqual(500);
});

test("leaving out the source map changes nothing but the mappings", () => {
  const source =
    '(let rows (list "ab" "cd"))\n(let show (fn (row) (print "row" row)))\n(list/each rows show)';
  const [full, bare] = [compileSource(source), compileSource(source, { skipsSourceMap: true })];
  expect({ ...bare, mappings: [] }).toEqual({ ...full, mappings: [] });
  expect(bare.dataStrings).toHaveLength(2);
  expect(bare.mappings.length).toBeLessThan(full.mappings.length);
});

test("a form that is long enough to be lowered in parts runs them in the same order", () => {
  const program = (gap) => `(let r (ref/new 1))
    (let pair (fn (a b) (list a b)))
    (print (pair (ref/get r) (do (let n (ref/set r 2)) ${gap} (print "do") (+ n 1))) (ref/get r))
    (if (ref/get r) (print "if" ${gap}) (print "else"))
    (list/each (list 4 ${gap} 5) (fn (x) (print x)))
    ((do (print "callee") print) (print "argument") ${gap})`;
  const expected = ["do", "(list 1 3) 2", "if", "4", "5", "callee", "argument", "nil"];
  for (const gap of ["", " ".repeat(10_000)]) expect(runTwig(program(gap)).output).toEqual(expected);
});

// Work that grew with the square of the size would take minutes at this size.
test.each(["(", ")", "()", ")(", "(\n", '"\\', "'", "[", "a ", "1,", "/*", "(define a 1)", "a(b)", "\0"])(
  "200 kB of %j gives a short report",
  (piece) => {
    const compiled = compileSource(piece.repeat(200_000 / piece.length));
    const report = compiled.diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, compiled));
    expect(compiled.ok).toBe(false);
    expect(report.join("").length).toBeLessThan(MAX_DIAGNOSTICS * 1000);
  },
  60_000,
);
