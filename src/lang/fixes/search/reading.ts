// Reads a stretch of tokens as trees, once for each repair that is weighed. Groups that a repair leaves alone are shared
// between the readings, so each costs far less than a parse. Tests: tests/lang/fixes/search.test.ts

import { LIMITS } from "../../../text/limits.ts";
import type { Token } from "../../lexer.ts";

/** A token, with its place on the page. */
export interface Word extends Pick<Token, "kind" | "text"> {
  /** Its position in the stretch. A bracket that a repair adds stands at a half. */
  readonly index: number;
  readonly line: number;
  readonly column: number;
  readonly startsLine: boolean;
  /** The column of the first token on its line. */
  readonly indent: number;
}

/** An atom, or a group with its items. */
export interface Node {
  readonly first: Word;
  readonly last: Word;
  readonly items?: readonly Node[];
}

/** The tokens from index `from` up to `to`. */
export function wordsOf(tokens: readonly Token[], from: number, to: number): Word[] {
  let lineStart = from;
  while (tokens[lineStart - 1]?.span.line === tokens[from].span.line) lineStart--;
  return tokens.slice(from, to).map(({ kind, text, span: { line, column } }, index) => {
    if (line !== tokens[lineStart].span.line) lineStart = from + index;
    const startsLine = lineStart === from + index;
    return { kind, text, index, line, column, startsLine, indent: tokens[lineStart].span.column };
  });
}

export class Reader {
  /** By its `(`, each group that was read with no repair inside it. */
  private readonly shared = new Map<Word, Node>();

  /** `repairs` has the index of each word that was added or dropped. Null means that the brackets do not match. */
  read(words: readonly Word[], repairs: readonly number[]): Node[] | null {
    const isRepaired = ({ first, last }: Node): boolean =>
      repairs.some((index) => first.index <= index && index <= last.index);
    const open: { first: Word; items: Node[] }[] = [];
    const top: Node[] = [];
    for (let at = 0; at < words.length; at++) {
      const word = words[at];
      let node = this.shared.get(word);
      if (node && !isRepaired(node)) at += node.last.index - word.index;
      else if (word.kind === "open") {
        if (open.push({ first: word, items: [] }) > LIMITS.nesting) return null;
        continue;
      } else if (word.kind === "close") {
        const group = open.pop();
        if (!group) return null;
        node = { first: group.first, last: word, items: group.items };
        if (!isRepaired(node)) this.shared.set(group.first, node);
      } else node = { first: word, last: word };
      (open.at(-1)?.items ?? top).push(node);
    }
    return open.length === 0 ? top : null;
  }
}
