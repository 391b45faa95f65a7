// Builds trees from tokens. It always returns trees and diagnostics: a form whose brackets are wrong becomes one Broken tree.
// errors/brackets.ts finds those forms first. Tests: tests/lang/parser.test.ts

import { isOversized, LIMITS } from "../text/limits.ts";
import { readNumber } from "../text/literals.ts";
import { type Broken, broken, type Literal, type Name, type Tree } from "./ast.ts";
import { findDamage } from "./errors/brackets.ts";
import type { Diagnostic } from "./diagnostics.ts";
import * as errors from "./errors/bracket-errors.ts";
import { BINDING_HABITS } from "./errors/habits.ts";
import { type ReadOptions, stringValue, type Token, tokenizeInSteps } from "./lexer.ts";
import { joinSpans, type Span, startOf } from "./span.ts";
import { eachInSteps, finish, ITEMS_PER_STEP, type Steps } from "./steps.ts";

export interface Parsed {
  readonly trees: Tree[];
  readonly diagnostics: Diagnostic[];
}

const CONSTANTS = new Map([
  ["true", true],
  ["false", false],
  ["nil", null],
]);

const NO_FIELDS: readonly string[] = [];

const BINDING_WORDS = new Set(["let", ...BINDING_HABITS]);

export function parse(text: string, file: string): Parsed {
  return finish(parseInSteps(text, file));
}

export function* parseInSteps(text: string, file: string, options: ReadOptions = {}): Steps<Parsed> {
  if (isOversized(text))
    return { trees: [broken(startOf(file), "any")], diagnostics: [errors.fileTooLarge(startOf(file))] };
  const { tokens, diagnostics } = yield* tokenizeInSteps(text, file, options);
  const code: Token[] = [];
  yield* eachInSteps(tokens, (token) => token.kind !== "comment" && code.push(token));
  return { trees: yield* new Parser(code, diagnostics, text.length).file(options), diagnostics };
}

class Parser {
  private next = 0;
  private readonly trees: Tree[] = [];
  /** The groups that wait for their `)`, outermost first. With this stack in place of recursion, it can pause at any token. */
  private readonly open: { readonly span: Span; readonly items: Tree[] }[] = [];

  constructor(
    private readonly tokens: readonly Token[],
    private readonly diagnostics: Diagnostic[],
    private readonly textLength: number,
  ) {}

  // file = tree…
  *file({ halfTyped }: ReadOptions): Steps<Tree[]> {
    for (const damage of yield* findDamage(this.tokens)) {
      yield* this.readTo(damage.from);
      if (damage.diagnostic) this.diagnostics.push(damage.diagnostic);
      if (halfTyped) yield* this.readTo(damage.to);
      else this.add(this.skipTo(damage.to));
    }
    yield* this.readTo(this.tokens.length);
    return this.trees;
  }

  // tree = "(" tree… ")" | atom
  private *readTo(end: number): Steps {
    while (this.next < end) {
      const { kind, span } = this.tokens[this.next];
      if (kind === "close") this.close(this.tokens[this.next++].span.end);
      else if (kind !== "open") this.add(this.atom(end));
      else if (this.open.length === LIMITS.nesting) this.add(this.tooDeep(end));
      else {
        this.open.push({ span, items: [] });
        this.next++;
      }
      if (this.next % ITEMS_PER_STEP === 0) yield;
    }
    // Only a half-typed form leaves groups open. They reach up to the next form.
    while (this.open.length > 0) this.close(this.tokens.at(end)?.span.start ?? this.textLength);
  }

  private close(end: number): void {
    const group = this.open.pop();
    // The copy has none of the spare room that `push` leaves in an array.
    if (group) this.add({ kind: "group", span: { ...group.span, end }, items: group.items.slice() });
  }

  private add(tree: Tree): void {
    (this.open.at(-1)?.items ?? this.trees).push(tree);
  }

  // atom = number | string | name
  private atom(end: number): Tree {
    const token = this.tokens[this.next++];
    if (token.kind === "number") return { kind: "literal", span: token.span, value: readNumber(token.text) };
    if (token.kind === "string") return { kind: "literal", span: token.span, value: stringValue(token) };
    if (token.kind === "name") return word(token);
    // In `'(a b)` and `#(* % 2)`, the brackets are part of the mistake.
    const following = this.tokens.at(this.next);
    const isPrefix =
      /^['`#]$/.test(token.text) && following?.kind === "open" && following.span.start === token.span.end;
    return broken(isPrefix ? joinSpans(token.span, this.skipGroup(end).span) : token.span);
  }

  private tooDeep(end: number): Broken {
    this.diagnostics.push(errors.nestedTooDeep(this.tokens[this.next].span));
    return this.skipGroup(end);
  }

  private skipGroup(limit: number): Broken {
    let end = this.next + 1;
    for (let open = 1; open > 0 && end < limit; end++) {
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
  return /^[!-~]*$/.test(name) || /\p{M}{100}/u.test(name) ? name : name.normalize("NFC");
}

function word({ text, span }: Token): Literal | Name {
  const value = CONSTANTS.get(text);
  if (value !== undefined) return { kind: "literal", span, value };
  const name = normalise(text);
  if (!name.includes(".")) return { kind: "name", span, name, fields: NO_FIELDS };
  const words = name.split(".");
  return { kind: "name", span, name: words[0], fields: words.slice(1) };
}
