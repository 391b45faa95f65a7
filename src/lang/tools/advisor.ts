// Answers an editor's questions about a place in a file: what could go here, what call is this, where is that defined?
// Any text gets an answer, whatever its brackets. Tests: tests/lang/tools/advisor.test.ts

import type { Reader } from "../includes.ts";
import { type Defined, IncludedNames, includedPath, ownNames } from "./names.ts";
import { headOf, Outline, type Surroundings } from "./outline.ts";
import { scan } from "./scan.ts";
import { BUILT_IN, type Topic, topicOf } from "./topics.ts";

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

export type Definition = Pick<Defined, "file" | "source" | "start" | "end">;

const MAX_COMPLETIONS = 200;

export class Advisor {
  private outline = new Outline("");
  private readonly included: IncludedNames;

  constructor(private readonly files: Reader) {
    this.included = new IncludedNames(files);
  }

  /** Null where no name can go, and where a new one is being made up. */
  completions(caret: Caret): Completions | null {
    const { text, offset } = caret;
    const around = this.around(caret);
    const { base, token } = around;
    const isName = !token || (token.kind === "name" && !token.text.includes("."));
    if (!isName || isBeingBound(around) || scan(text.slice(base, offset)).place !== "code") return null;
    const start = token ? base + token.span.start : offset;
    const word = text.slice(start, offset).normalize("NFC");
    const tiers = waysToFit(word);
    const names = this.namesAt(caret, (name) => tiers.some((fits) => fits(name)));
    const known = [...names.keys(), ...BUILT_IN.keys()];
    const best = [...new Set(tiers.flatMap((fits) => known.filter(fits)))].slice(0, MAX_COMPLETIONS);
    return { start, topics: best.flatMap((name) => topicFor(name, names) ?? []) };
  }

  /** The innermost call around the caret whose parameters are known. */
  call(caret: Caret): CallHelp | null {
    const { groups } = this.around(caret);
    const heads = groups.map(({ group }) => headOf(group));
    const names = this.namesAt(caret, (name) => heads.includes(name));
    for (const [depth, { index }] of groups.entries()) {
      const outer = groups.at(depth + 1);
      const outerHead = heads.at(depth + 1);
      const isCall = outerHead !== "cond" && !(outerHead === "fn" && outer?.index === 1);
      const topic = isCall ? topicFor(heads[depth] ?? "", names) : undefined;
      if (topic?.usage.startsWith("(")) return { ...topic, argument: index - 1 };
    }
    return null;
  }

  /** Where the name at the caret is bound, or the file that an `include` names. A built-in name has only a topic. */
  definition(caret: Caret): Definition | Topic | null {
    const { groups } = this.around(caret);
    const file = groups.length > 0 ? includedPath(groups[0].group, caret.file) : undefined;
    if (file !== undefined) return { file, source: this.files.readText(file) ?? "", start: 0, end: 0 };
    return this.meaning(caret);
  }

  /** What there is to say about the name at the caret. */
  topic(caret: Caret): Topic | null {
    const meaning = this.meaning(caret);
    return meaning && "file" in meaning ? topicOf(meaning) : meaning;
  }

  private meaning(caret: Caret): Defined | Topic | null {
    const { token } = this.around(caret);
    if (token?.kind !== "name") return null;
    const [name] = token.text.normalize("NFC").split(".");
    return this.namesAt(caret, (other) => other === name).get(name) ?? BUILT_IN.get(name) ?? null;
  }

  private around({ text, offset }: Caret): Surroundings {
    if (text !== this.outline.text) this.outline = new Outline(text, this.outline);
    return this.outline.around(offset);
  }

  private namesAt(caret: Caret, isWanted: (name: string) => boolean): Map<string, Defined> {
    const names = ownNames(this.outline, caret, isWanted);
    for (const defined of this.included.of(this.outline, caret.file))
      if (isWanted(defined.name) && !names.has(defined.name)) names.set(defined.name, defined);
    return names;
  }
}

function topicFor(name: string, names: ReadonlyMap<string, Defined>): Topic | undefined {
  const defined = names.get(name);
  return defined ? topicOf(defined) : BUILT_IN.get(name);
}

function isBeingBound({ groups }: Surroundings): boolean {
  const isSecondIn = (depth: number, head: string): boolean =>
    groups.at(depth)?.index === 1 && headOf(groups[depth].group) === head;
  return isSecondIn(0, "let") || isSecondIn(1, "fn");
}

/** The word itself, the names that start with it, and then those with a part that does, as `gfx/rect` for `re`. */
function waysToFit(word: string): ((name: string) => boolean)[] {
  const small = word.toLowerCase();
  const parts = word.length > 1 ? [`/${small}`, `-${small}`] : [];
  return [
    (name) => name === word,
    (name) => name.toLowerCase().startsWith(small),
    (name) => parts.some((part) => name.includes(part)),
  ];
}
