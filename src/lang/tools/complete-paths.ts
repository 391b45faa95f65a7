// Offers the files and folders that may go in the string of an `include` or of an `fs/` function.
// Tests: tests/lang/tools/advisor.test.ts

import type { Files } from "../../host/host.ts";
import { HELPERS_FOLDER, isTwig, parentOf, resolvePath, WORKSPACE } from "../../vfs/path.ts";

/** `line` is the text of `file` before the caret, which is in a string. `word` is what follows the last slash. */
export function pathsFor(
  line: string,
  file: string,
  files: Pick<Files, "listDir">,
): { word: string; names: string[] } | null {
  const [, head, written, word] = /\((include|fs\/[a-z-]+)\s+"([^"\\]*\/|)([^"\\/]*)$/.exec(line) ?? [];
  if (head === undefined) return null;
  const isInclude = head === "include";
  const folder = resolvePath(isInclude ? parentOf(file) : WORKSPACE, written || ".");
  const fits = (name: string): boolean =>
    name.endsWith("/") ||
    (isInclude ? isTwig(name) && resolvePath(folder, name) !== file : head !== "fs/list");
  const names = (files.listDir(folder) ?? []).filter(fits);
  return { word, names: isInclude && written === "" ? [...names, HELPERS_FOLDER] : names };
}
