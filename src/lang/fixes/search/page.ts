// What the searches for a bracket or a quote need to know of one file. It is worked out only for a broken file.
// Tests: tests/lang/fixes/search.test.ts

import { type Damage, findDamage } from "../../errors/brackets.ts";
import { type Token, tokenizeInSteps } from "../../lexer.ts";
import type { Binding } from "../../scope.ts";
import { eachInSteps, type Steps } from "../../steps.ts";
import type { Style } from "./layout.ts";
import { Judge } from "./oddness.ts";
import { readVocabulary } from "./vocabulary.ts";

export interface Page {
  readonly text: string;
  readonly style: Style;
  /** All but the comments. */
  readonly tokens: readonly Token[];
  readonly damage: readonly Damage[];
  readonly judge: Judge;
}

export function* readPage(file: string, text: string, topLevel: readonly Binding[]): Steps<Page> {
  const tokens: Token[] = [];
  const all = (yield* tokenizeInSteps(text, file)).tokens;
  yield* eachInSteps(all, (token) => token.kind !== "comment" && tokens.push(token));
  const style = {
    isIndented: /^[ \t]+[^\s;]/m.test(text),
    closesOnOwnLine: /^[ \t]*\)/m.test(text),
    joinsClosers: /^[ \t]*\)\)/m.test(text),
  };
  const judge = new Judge(yield* readVocabulary(tokens, topLevel), style);
  return { text, style, tokens, damage: yield* findDamage(tokens), judge };
}

const MAX_PROPOSALS = 10;

/** The least odd few, in order, each with how much odder it is than the first. */
export function likeliest<Weighed extends { oddness: number }>(all: readonly Weighed[]): Weighed[] {
  const best = all
    .filter(({ oddness }) => oddness < Infinity)
    .toSorted((a, b) => a.oddness - b.oddness)
    .slice(0, MAX_PROPOSALS);
  return best.map((weighed) => ({ ...weighed, oddness: weighed.oddness - best[0].oddness }));
}

/** The index of the last token that starts at or before the offset. */
export function tokenAt({ tokens }: Page, offset: number): number {
  let [low, high] = [0, tokens.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (tokens[middle].span.start <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The word before the token at `index`, with the `)`s that follow it on its line, as `radius))`. It names a place for people. */
export function wordBefore({ tokens }: Page, index: number): Token {
  let first = index - 1;
  while (
    index - first < 9 &&
    tokens[first].kind === "close" &&
    tokens[first - 1]?.span.line === tokens[first].span.line
  )
    first--;
  return {
    ...tokens[index - 1],
    text: tokens.slice(first, index).reduce((text, token) => text + token.text, ""),
  };
}

/** 1 for a `(`, -1 for a `)`, and 0 for any other token. */
export function depthChange({ kind }: Pick<Token, "kind">): number {
  return Number(kind === "open") - Number(kind === "close");
}
