// The compiler's second half: turns an analysis into a program.
//   forms → routines of simple statements (lower) → JavaScript (emit)
// Assumes an analysis without errors. It leaves that unchanged, so one analysis can serve many builds.
// Tests: tests/lang/emit.test.ts, tests/laws/compiler.test.ts

import type { Analysis } from "./analyse.ts";
import { Emitter } from "./emit/emit.ts";
import type { Mapping } from "./emit/writer.ts";
import { lower } from "./lower/lower.ts";
import { type GenerateOptions, Unit } from "./lower/unit.ts";
import type { Program } from "./program.ts";
import type { Steps } from "./steps.ts";

export interface Generated {
  readonly program: Program;
  /** For a source map. */
  readonly mappings: readonly Mapping[];
}

export function* generate(
  { script, resolution }: Pick<Analysis, "script" | "resolution">,
  options: GenerateOptions = {},
): Steps<Generated> {
  const unit = new Unit(options);
  const emitter = new Emitter(unit, options);
  const lowering = lower(script, resolution, unit);
  let step = lowering.next();
  for (; !step.done; step = lowering.next()) {
    yield* emitter.printNewRoutines();
    yield;
  }
  const { js, mappings } = yield* emitter.printProgram(step.value);
  const { sites, functionNames, probes } = unit;
  const { files, sources } = script;
  const usesFrames = resolution.libraryNames.has("gfx/on-frame");
  return {
    program: {
      entry: files[0].path,
      js,
      usesFrames,
      sites,
      functionNames,
      sources,
      ...(probes && { points: probes.points }),
    },
    mappings,
  };
}
