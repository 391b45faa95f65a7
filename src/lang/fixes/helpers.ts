// Offers to include the bundled helper file that defines an unknown name.
// Tests: tests/lang/fixes/fixes.test.ts

import { quote } from "../../text/literals.ts";
import { code } from "../../text/words.ts";
import { type Diagnostic, hint } from "../diagnostics.ts";
import { HELPER_FILES } from "../errors/include-errors.ts";
import type { Reader } from "../includes.ts";
import { insertBefore, lineEndOf, type Proposal } from "./fix.ts";
import { firstWord, type Place, topOf } from "./rewrite/place.ts";

export function includeProposals(diagnostic: Diagnostic, place: Place, files: Reader): Proposal[] {
  const { tree, text } = place;
  if (tree.kind !== "name" || diagnostic.severity !== "error") return [];
  return HELPER_FILES.filter((path) => files.readText(path)?.includes(`\n(let ${tree.name} `)).map((path) => {
    const include = `(include ${quote(path)})`;
    // It goes with the file's other includes, or else above the first form and the comment that touches it.
    const [first] = topOf(place).siblings;
    const lineEnd = lineEndOf(text);
    const edit =
      firstWord(first) === "include"
        ? insertBefore(first.span, include + lineEnd)
        : insertBefore(
            { ...first.span, start: startOfComment(text, first.span.start) },
            include + lineEnd + lineEnd,
          );
    const advice = hint(`it is one of the bundled helpers: add ${code(include)}`);
    const notes = [advice, ...diagnostic.notes.filter(({ kind }) => kind !== "hint")];
    return { title: `Include ${code(path)}`, edits: [edit], explained: { ...diagnostic, notes } };
  });
}

/** Where the comment lines right above the offset start. A comment that opens the file is its header, and stays on top. */
function startOfComment(text: string, offset: number): number {
  const lines = text.slice(0, offset).split("\n");
  const last = lines.slice(0, -1).findLastIndex((line) => !line.startsWith(";"));
  return last < 0 || lines.at(-1) !== "" ? offset : lines.slice(0, last + 1).join("\n").length + 1;
}
