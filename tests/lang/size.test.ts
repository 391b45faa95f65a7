// Wide and deep programs run right, and compile to output that grows in step with them. e2e/running/limits.spec.ts has the other engines.

import { expect, test } from "bun:test";
import { checkFromVfs } from "../../src/lang/compiler.ts";
import { DEEP, fileOfSize, WIDE } from "../support/large-programs.ts";
import { runTwig } from "../support/run-twig.ts";

const TIMEOUT = 120_000;

/** Runs it, and gives the characters of JavaScript for each one of Twig. */
function expansionOf([source, expected], burst) {
  const { program, output, report } = runTwig(source, { burst });
  expect([report(), output]).toEqual(["", [String(expected)]]);
  return program.js.length / source.length;
}

test.each(Object.entries({ ...WIDE, ...DEEP }))(
  "%s",
  (_, [size, make]) => {
    const small = expansionOf(make(Math.round(size / 5)), 7);
    expect(expansionOf(make(size)) / small).toBeLessThan(2);
  },
  TIMEOUT,
);

test(
  "a bracket past 256 deep is an error that names the limit",
  () => {
    const [source] = DEEP["nested calls"][1](257);
    expect(runTwig(source).diagnostics).toMatchObject([
      { kind: "parse", message: expect.stringContaining("256") },
    ]);
  },
  TIMEOUT,
);

test(
  "a file may be 2 MB, and not a byte more",
  () => {
    const [code, lines] = fileOfSize(20_000);
    const source = `${code};${"é".repeat(1_000_000)}`.padEnd(2 * 1024 * 1024 - 1_000_000);
    expect(runTwig(source).output).toEqual([String(lines)]);
    expect(checkFromVfs("/main.tw", { readText: () => `${source} ` }).diagnostics[0].message).toContain(
      "2 MB",
    );
  },
  TIMEOUT,
);

test(
  "includes may form a long chain",
  () => {
    const files = { "f1000.tw": "(let p1000 0)" };
    for (let i = 0; i < 1000; i++) files[`f${i}.tw`] = `(include "f${i + 1}.tw") (let p${i} (+ p${i + 1} 1))`;
    expect(runTwig('(include "f0.tw") (print p0)', { files }).output).toEqual(["1000"]);
  },
  TIMEOUT,
);
