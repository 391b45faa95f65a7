// Answers an editor's questions about a place in a file: what could go here, what call is this, where is that defined?
// Any text gets an answer, whatever its brackets. Each question analyses the top-level form at the caret. The rest of the
// program comes from an outline of an earlier analysis, which lasts as long as the typing stays in that form.
// Tests: tests/lang/tools/advisor.test.ts

import type { Files } from "../../host/host.ts";
import { quote } from "../../text/literals.ts";
import { parentOf, resolvePath } from "../../vfs/path.ts";
import { analyse } from "../analyse.ts";
import type { Name } from "../ast.ts";
import { withText } from "../includes.ts";
import { parseInSteps } from "../parser.ts";
import type { ResolveOptions } from "../resolve.ts";
import type { Binding } from "../scope.ts";
import type { Span } from "../span.ts";
import { eachInSteps, type Steps } from "../steps.ts";
import { bestFields, fieldPlaceIn, type FieldPlace, type Mention, mentionsIn } from "./complete-fields.ts";
import { pathsFor } from "./complete-paths.ts";
import { isBalanced, scan } from "./scan.ts";
import { BUILT_IN, type Signature, signatureOf, type Topic, topicOf } from "./topics.ts";
import { type Around, headOf, treesAround } from "./trees.ts";

export interface Caret {
  readonly file: string;
  readonly text: string;
  readonly offset: number;
}

export interface Completions {
  /** Where the word being typed starts. It ends at the caret. */
  readonly start: number;
  /** The best come first. */
  readonly topics: readonly Topic[];
}

export interface CallHelp extends Topic {
  /** The argument that the caret is at, from 0. It is -1 on the function's name. */
  readonly argument: number;
}

export interface Definition {
  readonly file: string;
  /** The text of that file, which `start` and `end` count into. */
  readonly source: string;
  readonly start: number;
  readonly end: number;
}

/** The top-level form at the caret, and the text on either side of it. */
interface Section {
  readonly file: string;
  readonly before: string;
  readonly source: string;
  readonly after: string;
  /** The caret, counted from the start of `source`. */
  readonly offset: number;
}

/** What is kept of the analysis of a whole program, which is many times larger. */
interface Outline {
  readonly file: string;
  /** The text of each file that the analysis asked for. */
  readonly texts: ReadonlyMap<string, string | null>;
  readonly topLevel: readonly Signature[];
  readonly mentions: readonly Mention[];
}

/** What the analyses say of a section. */
interface Surroundings extends Around {
  readonly offset: number;
  /** The bindings that the section makes. */
  readonly own: readonly Binding[];
  /** The top-level bindings of the rest of the program. */
  readonly outer: readonly Signature[];
  /** For an outer binding, the text may be that of the earlier analysis. */
  readonly locate: (binding: Signature) => Definition;
}

const MAX_COMPLETIONS = 200;
/** How far back from the caret a field or a path is recognised, in characters. */
const LOOK_BACK = 400;

export class Advisor {
  private outline: Outline | undefined;

  constructor(private readonly files: Pick<Files, "readText" | "listDir">) {}

  /** Names, fields or paths. Null where none can go, and where a new name is being made up. */
  *completions(caret: Caret): Steps<Completions | null> {
    const section = sectionAt(caret);
    const typed = section.source.slice(0, section.offset);
    const { place } = scan(typed);
    if (place !== "code" && place !== "string") return null;
    const line = typed.slice(-LOOK_BACK);
    const field = fieldPlaceIn(line, { isQuoted: place === "string" });
    if (field) return plainCompletions(caret.offset - field.word.length, yield* this.fields(section, field));
    if (place === "code") return yield* this.names(section);
    const paths = pathsFor(line, caret.file, this.files);
    return paths && plainCompletions(caret.offset - paths.word.length, rank(paths.names, paths.word));
  }

  private *fields(section: Section, place: FieldPlace): Steps<string[]> {
    const { file, source, offset } = section;
    const outline = yield* this.outlineAround(section);
    const outside = outline.mentions.filter(({ span }) => isOutside(span, section, outline));
    // The field that is being typed is left out, or it would offer itself.
    const rest =
      source.slice(0, offset - place.word.length - 1) +
      source.slice(offset).replace(place.isQuoted ? /^[^"\n]*"/ : /^[^\s()"]*/, "");
    const inside = yield* mentionsIn((yield* parseInSteps(rest, file, { halfTyped: true })).trees);
    return bestFields([...outside, ...inside], place, (known) => rank(known, place.word));
  }

  private *names(section: Section): Steps<Completions | null> {
    const { source, offset } = section;
    const typed = source.slice(0, offset);
    // One more letter makes a name of an empty place or a keyword, so that the resolver visits it.
    const marked = { ...section, source: `${typed}_${source.slice(offset)}`, offset: offset + 1 };
    const local: Binding[] = [];
    let start: number | undefined;
    const around = yield* this.surroundings(marked, ({ span, fields }, scope) => {
      if (span.start > offset || span.end <= offset || fields.length > 0) return;
      start = span.start;
      for (const { names } of scope.chain()) for (const binding of names.values()) local.push(binding);
    });
    if (start === undefined) return null;
    const visible = [...local.map(signatureOf), ...around.outer];
    const known = [...visible.map(({ name }) => name.name), ...BUILT_IN.keys()];
    const topics = shortlist(rank(known, typed.slice(start))).flatMap((word) => {
      const binding = visible.find(({ name }) => name.name === word);
      return binding ? topicOf(binding, around.locate(binding)) : (BUILT_IN.get(word) ?? []);
    });
    return { start: section.before.length + start, topics };
  }

  /** The innermost call around the caret whose parameters are known. */
  *call(caret: Caret): Steps<CallHelp | null> {
    const around = yield* this.surroundings(sectionAt(caret));
    for (const [depth, group] of around.groups.entries()) {
      const parent = around.groups.at(depth + 1);
      const parentHead = headOf(parent)?.name;
      const isCall = parentHead !== "cond" && !(parentHead === "fn" && parent?.items[1] === group);
      const topic = isCall ? topicFor(headOf(group), around) : null;
      const argument = group.items.filter(({ span }) => span.end < around.offset).length - 1;
      if (topic?.usage.startsWith("(")) return { ...topic, argument };
    }
    return null;
  }

  /** Where the name at the caret is bound, or the file that an `include` names. A built-in name has only a topic. */
  *definition(caret: Caret): Steps<Definition | Topic | null> {
    // As one section, the whole file is analysed afresh, so every offset is exact.
    const around = yield* this.surroundings({ ...caret, before: "", source: caret.text, after: "" });
    const group = around.groups.at(0);
    const path = headOf(group)?.name === "include" ? group?.items.at(1) : undefined;
    if (path?.kind === "literal" && typeof path.value === "string") {
      const file = resolvePath(parentOf(caret.file), path.value);
      return { file, source: this.files.readText(file) ?? "", start: 0, end: 0 };
    }
    const binding = around.name && bindingOf(around.name, around);
    return binding ? around.locate(binding) : topicFor(around.name, around);
  }

  /** What there is to say about the name at the caret. */
  *topic(caret: Caret): Steps<Topic | null> {
    const around = yield* this.surroundings(sectionAt(caret));
    return topicFor(around.name, around);
  }

  private *surroundings(section: Section, onUse?: ResolveOptions["onUse"]): Steps<Surroundings> {
    const { file, before, source, after, offset } = section;
    const outline = yield* this.outlineAround(section);
    const outer = outline.topLevel.filter(({ name }) => isOutside(name.span, section, outline));
    // The space keeps a caret at the very end inside the brackets that are still open.
    const { script, resolution } = yield* analyse(file, withText(file, `${source} `), {
      halfTyped: true,
      onUse,
    });
    const own = [...resolution.bindings.values()];
    const locate = ({ name }: Signature): Definition => {
      const { span } = name;
      const [text, base] = resolution.bindings.has(name)
        ? [before + source + after, before.length]
        : [outline.texts.get(span.file) ?? "", 0];
      return { file: span.file, source: text, start: base + span.start, end: base + span.end };
    };
    return { ...treesAround(script.files[0].trees, offset), offset, own, outer, locate };
  }

  /** An outline of the whole program that is up to date outside the section. */
  private *outlineAround(section: Section): Steps<Outline> {
    const { file, before, source, after } = section;
    const isCurrent = ([path, text]: [string, string | null]): boolean =>
      path === file ? differsOnlyIn(section, text ?? "") : this.files.readText(path) === text;
    if (this.outline?.file === file && [...this.outline.texts].every(isCurrent)) return this.outline;
    const files = withText(file, before + source + after, this.files);
    const texts = new Map<string, string | null>();
    const readText = (path: string): string | null => texts.set(path, files.readText(path)).get(path) ?? null;
    const { script, resolution } = yield* analyse(file, { readText }, { halfTyped: true });
    const topLevel: Signature[] = [];
    yield* eachInSteps(resolution.topLevel, (binding) => topLevel.push(signatureOf(binding)));
    const mentions = yield* mentionsIn(script.files.flatMap(({ trees }) => trees));
    return (this.outline = { file, texts, topLevel, mentions });
  }
}

/** Assumes a span of the outline. */
function isOutside(span: Span, { file, before, after }: Section, { texts }: Outline): boolean {
  const end = (texts.get(file)?.length ?? 0) - after.length;
  return span.file !== file || span.start < before.length || span.start >= end;
}

/** A section runs from the start of one top-level form to the start of the next. */
function sectionAt({ file, text, offset }: Caret): Section {
  let opens: number[] = [];
  const scanned = scan(text, { onOpen: (at, depth) => depth === 0 && opens.push(at) });
  // Where the brackets cannot be trusted, a `(` at the left margin starts a form.
  if (!isBalanced(scanned)) opens = Array.from(text.matchAll(/^\(/gm), ({ index }) => index);
  const start = opens.findLast((at) => at < offset) ?? 0;
  const end = opens.find((at) => at >= offset && at > start) ?? text.length;
  const [before, source, after] = [text.slice(0, start), text.slice(start, end), text.slice(end)];
  return { file, before, source, after, offset: offset - start };
}

/** Whether the earlier text differs in the section alone, in a way that cannot have changed what the rest means. */
function differsOnlyIn({ before, source, after }: Section, earlier: string): boolean {
  const replaced = earlier.slice(before.length, earlier.length - after.length);
  if (before + replaced + after !== earlier) return false;
  return replaced === source || (isBalanced(scan(replaced)) && !(replaced + source).includes("include"));
}

function bindingOf(name: Name, { own, outer }: Surroundings): Signature | undefined {
  const binding = own.find((made) => made.name === name || made.uses.includes(name));
  return binding ? signatureOf(binding) : outer.find((signature) => signature.name.name === name.name);
}

function topicFor(name: Name | undefined, around: Surroundings): Topic | null {
  if (!name) return null;
  const binding = bindingOf(name, around);
  return binding ? topicOf(binding, around.locate(binding)) : (BUILT_IN.get(name.name) ?? null);
}

/** The word itself, the names that start with it, and then those with a part that does, as `gfx/rect` for `re`. */
function rank(names: readonly string[], typed: string): string[] {
  const word = typed.normalize("NFC");
  const small = word.toLowerCase();
  const parts = word.length > 1 ? [`/${small}`, `-${small}`] : [];
  return [
    ...names.filter((name) => name === word),
    ...names.filter((name) => name.toLowerCase().startsWith(small)),
    ...names.filter((name) => parts.some((part) => name.includes(part))),
  ];
}

function shortlist(ranked: readonly string[]): string[] {
  return [...new Set(ranked)].slice(0, MAX_COMPLETIONS);
}

/** Completions that have nothing to be said about them, written as they would be inside a string. */
function plainCompletions(start: number, ranked: readonly string[]): Completions {
  const names = shortlist(ranked).map((name) => quote(name).slice(1, -1));
  return { start, topics: names.map((name) => ({ name, usage: name, doc: "" })) };
}
