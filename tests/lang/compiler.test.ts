import { expect, test } from "bun:test";
import { compileFromVfs, compileSource } from "../../src/lang/compiler.ts";
import { MAX_DIAGNOSTICS } from "../../src/lang/diagnostics.ts";
import { renderDiagnostic } from "../../src/lang/errors/render-diagnostic.ts";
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
