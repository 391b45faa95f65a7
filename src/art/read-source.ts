// Analyses a program as far as reading its assets needs. Any text has an answer, even if it does not compile.
// Tests: tests/art/assets.test.ts

import { analyse } from "../lang/analyse.ts";
import type { Reader } from "../lang/includes.ts";
import type { Steps } from "../lang/steps.ts";
import { Source } from "./source.ts";

export function* readSource(path: string, files: Reader): Steps<Source> {
  return new Source(yield* analyse(path, files, { skipsAdvice: true }));
}
