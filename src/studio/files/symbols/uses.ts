// Follows the name at the caret through every program that can see it, and plans its renaming.
// Assumes that all typing is saved. Knows no DOM. Tests: tests/studio/editor/rename.test.ts, tests/laws/rename.test.ts

import { analyse, type Analysis } from "../../../lang/analyse.ts";
import { FORM_NAMES } from "../../../lang/ast.ts";
import { withText } from "../../../lang/includes.ts";
import { parse } from "../../../lang/parser.ts";
import type { Span } from "../../../lang/span.ts";
import type { Steps } from "../../../lang/steps.ts";
import { scan } from "../../../lang/tools/scan.ts";
import { means, type Mention, mentionsOf, whyNotAName, whyNotRename } from "../../../lang/tools/symbols.ts";
import type { ReadableFiles, Root } from "../../../project/root.ts";
import { ProgramWorkspace } from "../../../project/workspace.ts";
import { code } from "../../../text/words.ts";
import { isTwig } from "../../../vfs/path.ts";
import type { FileEdit } from "../../documents/documents.ts";
import { includersOf } from "../includers.ts";
import { blocksIn, isolate } from "../../markdown/blocks.ts";
import { isEditable } from "../../model/model.ts";
import { isMarkdown } from "../../model/paths.ts";

/** The name that starts at `start`. */
export interface Word {
  readonly file: string;
  readonly start: number;
  readonly name: string;
}

/** The spans have real paths. */
export interface Uses {
  readonly name: string;
  /** Null for a name of the library's. */
  readonly definition: Span | null;
  /** With the definition. They are in order within each file, and those of the caret's file come first. */
  readonly spans: readonly Span[];
  readonly programs: readonly AnalysedProgram[];
}

export interface Refusal {
  readonly problem: string;
}

interface AnalysedProgram {
  readonly root: Root;
  readonly analysis: Analysis;
}

const NO_NAME = "Put the caret on a name that the program defines.";

/** The name that a caret touches. */
export function wordAt(file: string, text: string, caret: number): Word | Refusal {
  let start = caret;
  while (/[^\s()";]/.test(text.charAt(start - 1))) start--;
  const [word] = text.slice(start).split(/[\s()";]/, 1);
  const [name] = word.split(".");
  const [tree] = parse(name, file).trees;
  if (tree?.kind !== "name" || FORM_NAMES.has(name) || scan(text.slice(0, start)).place !== "code")
    return { problem: NO_NAME };
  if (caret > start + name.length)
    return {
      problem: "A field is a string, so Twig cannot follow it. Use Search in files, with Whole name.",
    };
  return { file, start, name: tree.name };
}

/** `paths` lists every file. */
export function* findUses(
  { file, start, name }: Word,
  paths: readonly string[],
  files: ReadableFiles,
): Steps<Uses | Refusal> {
  const programs = yield* programsIn(file, files);
  const mention = (yield* realMentions(programs[0], name)).find(
    ({ span }) => span.file === file && span.start === start,
  );
  if (!mention?.meaning) return { problem: whyMeaningless(name, programs[0], mention) };
  const definition = mention.meaning === "library" ? null : mention.meaning;

  // A local name never leaves its file. A lesson's code blocks are programs too.
  const { root, analysis } = programs[0];
  const isTopLevel = analysis.resolution.topLevel.some(({ name: { span } }) =>
    means(mention, root.realSpan(span)),
  );
  const candidates = paths.filter((path) => isTwig(path) || (isMarkdown(path) && isEditable(path)));
  const includers =
    definition && !isTopLevel ? [] : yield* includersOf(definition?.file ?? file, candidates, files);
  for (const path of includers.toReversed())
    if (!programs.some((program) => holds(program, path))) programs.push(...(yield* programsIn(path, files)));

  const byFile = new Map<string, Map<number, Span>>();
  for (const program of programs)
    for (const found of yield* realMentions(program, name)) {
      const { span } = found;
      if (definition ? means(found, definition) : found.meaning === "library")
        byFile.set(span.file, (byFile.get(span.file) ?? new Map<number, Span>()).set(span.start, span));
    }
  return { name, definition, spans: [...byFile.values()].flatMap((spans) => [...spans.values()]), programs };
}

/** Why the name cannot be changed at all, if that is so. */
export function whyFixed({ name, definition, spans }: Uses): string | null {
  if (!definition) return `${code(name)} is built into Twig, so it cannot be renamed.`;
  const locked = [definition, ...spans].find(({ file }) => !isEditable(file));
  if (!locked) return null;
  return `${code(name)} is ${locked === definition ? "defined" : "used"} in ${locked.file}, which is read-only.`;
}

export function* planRename(uses: Uses, typed: string): Steps<FileEdit[] | Refusal> {
  const { name, definition, spans, programs } = uses;
  const to = typed.trim().normalize("NFC");
  if (to === name) return [];
  const problem = whyFixed(uses) ?? whyNotAName(to);
  if (problem !== null) return { problem };
  const bound = definition as Span;
  for (const { root, analysis } of programs.filter((program) => holds(program, bound.file))) {
    const span = { ...bound, file: root.toProgram(bound.file) };
    const reason = yield* whyNotRename(analysis, { name, span }, to);
    if (reason !== null) return { problem: reason };
  }
  return spans.map(({ file, start, end }) => ({ file, start, end, text: to }));
}

/** A Twig file is one program, and a page has one for each block. */
function* programsIn(path: string, real: ReadableFiles): Steps<AnalysedProgram[]> {
  const { root, files } = new ProgramWorkspace(real, path);
  const [entry, text] = [root.toProgram(path), real.readText(path) ?? ""];
  const blocks = isMarkdown(path) ? blocksIn(text).filter(({ language }) => language === "twig") : null;
  const programs: AnalysedProgram[] = [];
  for (const source of blocks?.map((block) => isolate(text, block)) ?? [text])
    programs.push({ root, analysis: yield* analyse(entry, withText(entry, source, files)) });
  return programs;
}

function holds({ root, analysis }: AnalysedProgram, path: string): boolean {
  return root.sees(path) && analysis.script.sources.has(root.toProgram(path));
}

function* realMentions({ root, analysis }: AnalysedProgram, name: string): Steps<Mention[]> {
  return (yield* mentionsOf(analysis, [name])).map(({ span, meaning }) => ({
    name,
    span: root.realSpan(span),
    meaning: meaning === null || meaning === "library" ? meaning : root.realSpan(meaning),
  }));
}

function whyMeaningless(name: string, { analysis }: AnalysedProgram, mention: Mention | undefined): string {
  const error = analysis.diagnostics.find(({ severity }) => severity === "error");
  if (!mention || !error) return NO_NAME;
  return `Twig cannot tell what this ${code(name)} means. Fix the error on line ${error.span.line} first: ${error.message}.`;
}
