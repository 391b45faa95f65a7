// Tells the code that an answer should point at from the bundled files that it includes. Tests: tests/studio/inspect/inspect.test.ts

import type { Program } from "../../lang/program.ts";
import type { Span } from "../../lang/span.ts";
import { isInside, SYSTEM } from "../../vfs/path.ts";

/** A bundled game that is being run counts as the user's own. A project sees all its files under /workspace. */
export function isOwnCode({ entry }: Program, { file }: Span): boolean {
  return file === entry || !isInside(SYSTEM, file);
}
