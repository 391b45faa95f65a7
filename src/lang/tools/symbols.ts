// Finds each place where a name is bound or read, in any number of programs, and checks that another name would mean the same.
// It knows of files only through the programs that it is given. Tests: tests/lang/tools/symbols.test.ts, tests/laws/rename.test.ts

import { LIBRARY } from "../../runtime/library.ts";
import { code } from "../../text/words.ts";
import { nameOf } from "../../vfs/path.ts";
import { analyse, type Analysis } from "../analyse.ts";
import { FORM_NAMES, type Group } from "../ast.ts";
import type { Reader } from "../includes.ts";
import { tokenizeInSteps } from "../lexer.ts";
import { parse } from "../parser.ts";
import type { Span } from "../span.ts";
import { eachInSteps, type Steps } from "../steps.ts";
import { treesAround } from "./trees.ts";

/** A name in the source, without the fields that follow it. */
export interface Mention {
  readonly name: string;
  readonly span: Span;
  /** Where its `let` or parameter names it. Null for a keyword, and for a name that an error leaves without a meaning. */
  readonly meaning: Span | "library" | null;
}

/** Every mention of these names, file by file, in the order of the text. */
export function* mentionsOf({ script, resolution }: Analysis, names: readonly string[]): Steps<Mention[]> {
  const meanings = new Map<string, Span | "library">();
  yield* eachInSteps(resolution.meanings, ([use, { kind }]) => {
    if (kind === "library" && names.includes(use.name)) meanings.set(placeOf(use.span), kind);
  });
  yield* eachInSteps(resolution.bindings.values(), ({ name, uses }) => {
    if (names.includes(name.name))
      for (const { span } of [name, ...uses]) meanings.set(placeOf(span), name.span);
  });
  const mentions: Mention[] = [];
  // Tokens, because a form with wrong brackets has no trees.
  for (const [file, text] of script.sources) {
    const { tokens } = yield* tokenizeInSteps(text, file);
    yield* eachInSteps(tokens, ({ kind, text: word, span }) => {
      if (kind !== "name" && kind !== "invalid") return;
      const [written] = word.split(".");
      const name = written.normalize("NFC");
      if (!names.includes(name)) return;
      const meaning = meanings.get(placeOf(span)) ?? null;
      mentions.push({ name, span: { ...span, end: span.start + written.length }, meaning });
    });
  }
  return mentions;
}

/** Why no binding could have this name, if that is so. */
export function whyNotAName(text: string): string | null {
  const { trees } = parse(text, "");
  const name = trees.length === 1 && trees[0].kind === "name" ? trees[0] : null;
  if (text === "") return "Type the new name.";
  if (!name || name.fields.length > 0 || name.span.end - name.span.start < text.length)
    return `${code(text)} cannot be a name. Use letters, digits and - ? ! _ + * / % < > =, and do not start with a digit.`;
  if (FORM_NAMES.has(text) || text === "else") return `${code(text)} is one of Twig’s own words.`;
  return LIBRARY.has(text) ? `${code(text)} would clash with the library’s ${code(text)}.` : null;
}

/** Why the program would not mean the same if the binding at `target` were named `to`. Null if it would. */
export function* whyNotRename(
  analysis: Analysis,
  target: Pick<Mention, "name" | "span">,
  to: string,
): Steps<string | null> {
  const names = [target.name, to];
  const before = yield* mentionsOf(analysis, names);
  const error = analysis.diagnostics.find(({ severity }) => severity === "error");
  if (error && before.some(({ name, meaning }) => name === target.name && meaning === null))
    return `An error hides what some uses of ${code(target.name)} mean. Fix it first: ${where(error.span)}.`;

  const body = bodyOf(analysis, target.span);
  const rival = before.find(
    (mention) =>
      mention.name === to && means(mention, mention.span) && bodyOf(analysis, mention.span) === body,
  );
  if (rival) return `${code(to)} would clash with the ${code(to)} that is defined at ${where(rival.span)}.`;

  const renamed = before.filter((mention) => means(mention, target.span)).map(({ span }) => span);
  const files: Reader = {
    readText: (path) =>
      respell(
        analysis.script.sources.get(path),
        renamed.filter(({ file }) => file === path),
        to,
      ),
  };
  const after = yield* mentionsOf(yield* analyse(analysis.script.files[0].path, files), names);
  const [was, is] = [linksOf(before), linksOf(after)];
  const changed = before.find((_, index) => was[index] !== is[index]);
  if (!changed) return null;
  return changed.name === to
    ? `The ${code(to)} at ${where(changed.span)} means something else, and the new name would capture it.`
    : `At ${where(changed.span)}, another ${code(to)} would capture the new name.`;
}

/** Whether the mention is of the binding whose name starts there. */
export function means({ meaning }: Mention, binding: Pick<Span, "file" | "start">): boolean {
  return meaning !== null && meaning !== "library" && placeOf(meaning) === placeOf(binding);
}

/** What each mention means, in terms that a rename does not move: a binding is the number of its own mention. */
function linksOf(mentions: readonly Mention[]): (number | string | null | undefined)[] {
  const numbers = new Map(mentions.map(({ span }, index) => [placeOf(span), index]));
  return mentions.map(({ meaning }) =>
    meaning === null || meaning === "library" ? meaning : numbers.get(placeOf(meaning)),
  );
}

/** The form whose body has the binding: the one around its `let`, or around its list of parameters. At the top level there is none. */
function bodyOf({ script }: Analysis, { file, start }: Span): Group | undefined {
  return treesAround(script.files.find(({ path }) => path === file)?.trees ?? [], start).groups.at(1);
}

function respell(text: string | undefined, spans: readonly Span[], name: string): string | null {
  if (text === undefined) return null;
  return [0, ...spans.map(({ end }) => end)]
    .map((from, index) => text.slice(from, spans[index]?.start))
    .join(name);
}

function placeOf({ file, start }: Pick<Span, "file" | "start">): string {
  return `${start} ${file}`;
}

function where({ file, line }: Span): string {
  return `line ${line} of ${nameOf(file)}`;
}
