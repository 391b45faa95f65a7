// The probed build does what the ordinary one does, and reports the values that a plain interpreter sees.

import { expect } from "bun:test";
import fc from "fast-check";
import { ValueLog } from "../../src/replay/inspect/value-log.ts";
import { preview } from "../../src/runtime/data/show.ts";
import { runTwig, startTwig } from "../support/run-twig.ts";
import { interpretWithValues } from "./interpreter.ts";
import { law } from "./law.ts";
import { randomProgram } from "./random-program.ts";

law(
  "each value that the probes report is the interpreter's, in the same order",
  100,
  fc.tuple(randomProgram, fc.constantFrom(1, 7, undefined)),
  ([source, burst]) => {
    const expected = interpretWithValues(source);
    fc.pre(expected !== null);
    const probed = startTwig(source, { probes: true, burst, maxFrames: 0 });
    const { points } = probed.program;
    const log = (probed.run.world.probes = new ValueLog(points));
    probed.host.runUntil(() => probed.outcome);
    const values = log.evaluations
      .filter(
        ({ point, value }) =>
          value !== undefined && !["name", "literal", "function"].includes(points[point].kind),
      )
      .map(({ point, value }) => [points[point].span.start, preview(value, Infinity)]);
    expect({ output: probed.output, values }).toEqual({ output: expected.output, values: expected.values });
    expect(probed.report()).toBe(runTwig(source).report());
  },
);
