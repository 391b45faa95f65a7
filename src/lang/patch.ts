// Updates a compiled program without compiling it, when an edit has only replaced characters in strings of top-level data,
// as a stroke on a sprite or a map does. No span moves, and no other code depends on such a string, so the result is
// the program that a compile would give. Tests: tests/lang/patch.test.ts

import { isOversized } from "../text/limits.ts";
import type { Analysis } from "./analyse.ts";
import type { Form } from "./ast.ts";
import type { Mapping } from "./emit/writer.ts";
import type { Reader } from "./includes.ts";
import type { Program } from "./program.ts";
import type { Span } from "./span.ts";
import { eachInSteps, type Steps } from "./steps.ts";

/** Where a string of data stands in the source, and in the JavaScript. */
export type DataString = Pick<Mapping, "span" | "offset">;

/** A string that Twig and JavaScript spell alike, with one UTF-16 unit for each character. */
const PLAIN_STRING = /^"[^"\\\p{Cc}\u2028\u2029\ud800-\u{10ffff}]*"$/u;

/** The items of `list` and the values of `rec/new` that are strings, in top-level `let`s and inside library calls only. */
export function* findDataStrings(
  { script, resolution }: Analysis,
  mappings: readonly Mapping[],
): Steps<DataString[]> {
  const spans = new Set<Span>();
  const forms: Form[] = script.statements.flatMap(({ form }) => (form.kind === "let" ? [form.value] : []));
  yield* eachInSteps(forms, (form) => {
    if (form.kind !== "call" || form.callee.kind !== "name") return;
    const meaning = resolution.meanings.get(form.callee);
    if (meaning?.kind !== "library") return;
    const { name } = meaning.libraryFunction;
    for (const [index, arg] of form.args.entries()) {
      const isData = name === "list" || (name === "rec/new" && index % 2 === 1);
      if (arg.kind === "call") forms.push(arg);
      else if (isData && arg.kind === "literal" && typeof arg.value === "string") spans.add(arg.span);
    }
  });
  const found: DataString[] = [];
  yield* eachInSteps(mappings, (mapping) => spans.has(mapping.span) && found.push(mapping));
  return found;
}

/** Null if the files differ from the program's sources in any other way, or not at all. */
export function patch(program: Program, strings: readonly DataString[], files: Reader): Program | null {
  const sources = new Map(program.sources);
  const jsChanges: Change[] = [];
  for (const [path, old] of program.sources) {
    const text = files.readText(path);
    if (text === old) continue;
    if (text?.length !== old.length || isOversized(text)) return null;
    const changes: Change[] = [];
    for (const { span, offset } of strings.filter((string) => string.span.file === path)) {
      const [before, after] = [old.slice(span.start, span.end), text.slice(span.start, span.end)];
      if (before === after) continue;
      if (![before, after].every((string) => PLAIN_STRING.test(string))) return null;
      if (!program.js.startsWith(before, offset)) return null;
      changes.push([span.start, after]);
      jsChanges.push([offset, after]);
    }
    if (overwrite(old, changes) !== text) return null;
    sources.set(path, text);
  }
  return jsChanges.length > 0 ? { ...program, sources, js: overwrite(program.js, jsChanges) } : null;
}

type Change = readonly [offset: number, text: string];

/** The JavaScript may hold a string twice, in a routine and in its resume function, so a change may be listed twice. */
function overwrite(text: string, changes: readonly Change[]): string {
  let result = "";
  for (const [offset, inserted] of [...new Map(changes)].toSorted(([a], [b]) => a - b))
    result += text.slice(result.length, offset) + inserted;
  return result + text.slice(result.length);
}
