// Builds trees from tokens. It always returns trees and diagnostics: a form whose brackets are wrong becomes one Broken tree.
// errors/brackets.ts finds those forms first, so the brackets seen here match. Tests: tests/lang/parser.test.ts

import { isOversized, LIMITS } from "../text/limits.ts";
import { readNumber } from "../text/literals.ts";
import { type Broken, broken, type Group, type Literal, type Name, type Tree } from "./ast.ts";
import { findDamage } from "./errors/brackets.ts";
import type { Diagnostic } from "./diagnostics.ts";
import * as errors from "./errors/bracket-errors.ts";
import { BINDING_HABITS } from "./errors/habits.ts";
import { type ReadOptions, stringValue, type Token, tokenize } from "./lexer.ts";
import { joinSpans } from "./span.ts";

export interface Parsed {
  readonly trees: Tree[];
  readonly diagnostics: Diagnostic[];
}

const CONSTANTS = new Map([
  ["true", true],
  ["false", false],
  ["nil", null],
]);

const BINDING_WORDS = new Set(["let", ...BINDING_HABITS]);

export function parse(text: string, file: string, options: ReadOptions = {}): Parsed {
  if (isOversized(text)) {
    const span = { file, start: 0, end: 0, line: 1, column: 1 };
    return { trees: [broken(span, "any")], diagnostics: [errors.fileTooLarge(span)] };
  }
  const { tokens, diagnostics } = tokenize(text, file, options);
  const code = tokens.filter((token) => token.kind !== "comment");
  return { trees: new Parser(code, diagnostics).file(), diagnostics };
}

class Parser {
  private next = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly diagnostics: Diagnostic[],
  ) {}

  // file = tree…
  file(): Tree[] {
    const trees: Tree[] = [];
    for (const damage of findDamage(this.tokens)) {
      while (this.next < damage.from) trees.push(this.tree(0));
      if (damage.diagnostic) this.diagnostics.push(damage.diagnostic);
      trees.push(this.skipTo(damage.to));
    }
    while (this.next < this.tokens.length) trees.push(this.tree(0));
    return trees;
  }

  // tree = group | number | string | name
  private tree(depth: number): Tree {
    if (this.tokens[this.next].kind === "open")
      return depth < LIMITS.nesting ? this.group(depth) : this.tooDeep();
    const token = this.tokens[this.next++];
    if (token.kind === "number") return { kind: "literal", span: token.span, value: readNumber(token.text) };
    if (token.kind === "string") return { kind: "literal", span: token.span, value: stringValue(token) };
    if (token.kind === "name") return word(token);
    // In `'(a b)` and `#(* % 2)`, the brackets are part of the mistake.
    const following = this.tokens.at(this.next);
    const isPrefix =
      /^['`#]$/.test(token.text) && following?.kind === "open" && following.span.start === token.span.end;
    return broken(isPrefix ? joinSpans(token.span, this.skipGroup().span) : token.span);
  }

  // group = "(" tree… ")"
  private group(depth: number): Group {
    const open = this.tokens[this.next++];
    const items: Tree[] = [];
    while (this.tokens[this.next].kind !== "close") items.push(this.tree(depth + 1));
    return { kind: "group", span: joinSpans(open.span, this.tokens[this.next++].span), items };
  }

  private tooDeep(): Broken {
    this.diagnostics.push(errors.nestedTooDeep(this.tokens[this.next].span));
    return this.skipGroup();
  }

  private skipGroup(): Broken {
    let end = this.next + 1;
    for (let open = 1; open > 0; end++) {
      if (this.tokens[end].kind === "open") open++;
      if (this.tokens[end].kind === "close") open--;
    }
    return this.skipTo(end);
  }

  private skipTo(end: number): Broken {
    const skipped = this.tokens.slice(this.next, end);
    this.next = end;
    const span = joinSpans(skipped[0].span, skipped[skipped.length - 1].span);
    if (skipped.some((token) => token.text === "include")) return broken(span, "any");
    const bound = skipped.filter((_, index) => BINDING_WORDS.has(skipped[index - 1]?.text));
    return broken(
      span,
      bound.map((token) => normalise(token.text)),
    );
  }
}

/** Putting a run of accents in order takes quadratic time. No script stacks 100 on one letter, so such a name stays as it is. */
function normalise(name: string): string {
  return /\p{M}{100}/u.test(name) ? name : name.normalize("NFC");
}

function word({ text, span }: Token): Literal | Name {
  const value = CONSTANTS.get(text);
  if (value !== undefined) return { kind: "literal", span, value };
  const [name, ...fields] = normalise(text).split(".");
  return { kind: "name", span, name, fields };
}
