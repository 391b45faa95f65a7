// The names of the library's functions. Imported as a macro, it gives them without the library's code.
// Tests: tests/studio/highlight.test.ts

import { LIBRARY } from "../../runtime/library.ts";

export function libraryNames(): string[] {
  return [...LIBRARY.keys()];
}
