// A fix is a few edits that would mend what a diagnostic reports. These functions write one, and apply one.
// Tests: tests/lang/fixes/fixes.test.ts

import { quote } from "../../text/literals.ts";
import { code } from "../../text/words.ts";
import type { Diagnostic } from "../diagnostics.ts";
import type { Span } from "../span.ts";

/** A stretch of a file, with offsets as in a Span. */
export type Range = Pick<Span, "file" | "start" | "end">;

export interface Edit extends Range {
  readonly text: string;
}

export interface Fix {
  /** The label of its button, in the imperative: "Change to `speed`". */
  readonly title: string;
  /** They do not overlap, and all count into the text as it was. Two at one offset go in in this order. */
  readonly edits: readonly Edit[];
}

/** A fix that has yet to be tried. */
export interface Proposal extends Fix {
  /** How unlikely a search found it. See search/oddness.ts. */
  readonly oddness?: number;
  /** Whether it mends a slip that makes nonsense of the code around it, so that other diagnostics may be mere echoes. */
  readonly hasEchoes?: boolean;
  /** The diagnostic as it should read if this fix comes first. */
  readonly explained?: Diagnostic;
}

export function fix(title: string, ...edits: Edit[]): Fix {
  return { title, edits };
}

export function replace({ file, start, end }: Range, text: string): Edit {
  return { file, start, end, text };
}

export function insertBefore({ file, start }: Range, text: string): Edit {
  return { file, start, end: start, text };
}

export function insertAfter({ file, end }: Range, text: string): Edit {
  return { file, start: end, end, text };
}

/** sped  →  speed */
export function changeTo(text: string, ...places: Range[]): Fix {
  return { title: `Change to ${code(text)}`, edits: places.map((place) => replace(place, text)) };
}

/** score  →  (ref/get score) */
export function wrapIn(callee: string, place: Range): Fix {
  return fix(`Wrap in ${code(callee)}`, insertBefore(place, `(${callee} `), insertAfter(place, ")"));
}

/** score  →  (ref/get score)        state.hero  →  (rec/get (ref/get state) "hero") */
export function readThroughRef(place: Range, ref: string, fields: readonly string[]): Fix {
  if (fields.length === 0) return wrapIn("ref/get", place);
  const keys = fields.map(quote).join(" ");
  const [reader, path] = fields.length === 1 ? ["rec/get", keys] : ["get-in", `(list ${keys})`];
  return changeTo(`(${reader} (ref/get ${ref}) ${path})`, place);
}

/** (x)  →  x */
export function unwrap(group: Range): Fix {
  const brackets = [group.start, group.end - 1].map((start) =>
    replace({ ...group, start, end: start + 1 }, ""),
  );
  return fix("Remove the brackets", ...brackets);
}

/** The line end that the text uses. */
export function lineEndOf(text: string): string {
  return text.includes("\r\n") ? "\r\n" : "\n";
}

export function inOrder(edits: readonly Edit[]): Edit[] {
  return edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

/** `text` is the file that all the edits are of. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let copied = 0;
  for (const edit of inOrder(edits)) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}
