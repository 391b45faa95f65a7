// The compiler's two entry points, for the studio. The page opens without their code, so each first loads it, in steps.
// Tests: tests/studio/running/running.test.ts, tests/build/split.test.ts

import type * as Analyser from "../../lang/analyse.ts";
import type * as Compiler from "../../lang/compiler.ts";
import type { Steps } from "../../lang/steps.ts";

export const analyse: typeof Analyser.analyse = function* (...args) {
  return yield* (yield* loadAnalyser()).analyse(...args);
};

export const compileInSteps: typeof Compiler.compileInSteps = function* (...args) {
  return yield* (yield* loadForRunning()).compileInSteps(...args);
};

/** Loads the compiler and the runner. It pauses between chunks, because all at once would hold the page for a few frames. */
export function* loadForRunning(): Steps<typeof Compiler> {
  yield* loadAnalyser();
  yield;
  require("../../host/browser-host.ts");
  yield;
  const compiler: typeof Compiler = require("../../lang/compiler.ts");
  yield;
  require("../../replay/session.ts");
  yield;
  return compiler;
}

function* loadAnalyser(): Steps<typeof Analyser> {
  require("../../runtime/library.ts");
  yield;
  return require("../../lang/analyse.ts");
}
