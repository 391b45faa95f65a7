// Finds the paths that a program's text mentions: in string literals, and as patterns that `str` builds.
// It reads tokens, so it also works on source that does not compile. Tests: tests/project/travel.test.ts

import { stringValue, tokenize } from "../lang/lexer.ts";

/** The known pieces of a string, with anything between them: `(str "level-" n ".txt")` is `["level-", ".txt"]`. */
export type Pattern = readonly string[];

export interface Mentions {
  /** Every string literal but an include's, and every call of `str`. */
  readonly strings: Pattern[];
  /** The first arguments of `fs/read-text`, `fs/list` and `fs/write-text`, as far as the text shows them. */
  readonly reads: Pattern[];
  readonly lists: Pattern[];
  readonly writes: Pattern[];
  /** The paths in includes, as they are written, each with the file that holds it. */
  readonly includes: { readonly file: string; readonly path: string }[];
}

/** A name, or what is known of the string that an expression gives. */
type Operand = string | Pattern;

const ANYTHING: Pattern = ["", ""];

/** Whether the code names `fs/write-text` at all. */
export function writesFiles(sources: ReadonlyMap<string, string>): boolean {
  return [...sources].some(([file, text]) =>
    tokenize(text, file).tokens.some((token) => token.text === "fs/write-text"),
  );
}

export function findMentions(sources: ReadonlyMap<string, string>): Mentions {
  const mentions: Mentions = { strings: [], reads: [], lists: [], writes: [], includes: [] };
  const usesOf = new Map([
    ["fs/read-text", mentions.reads],
    ["fs/list", mentions.lists],
    ["fs/write-text", mentions.writes],
  ]);
  const constants = new Map<string, Pattern>();
  const uses: { readonly into: Pattern[]; readonly operand: Operand }[] = [];

  /** Notes what one group says, and returns what is known of its value. */
  function closeGroup([head, ...operands]: Operand[], isTopLevel: boolean): Pattern {
    const [first = ANYTHING, second] = operands;
    const into = typeof head === "string" && usesOf.get(head);
    if (into) uses.push({ into, operand: first });
    if (head === "let" && isTopLevel && typeof first === "string" && typeof second === "object")
      constants.set(first, second);
    if (head !== "str") return ANYTHING;
    const pattern = concatenate(operands);
    mentions.strings.push(pattern);
    return pattern;
  }

  for (const [file, source] of sources) {
    const groups: Operand[][] = [];
    for (const token of tokenize(source, file).tokens) {
      const group = groups.at(-1);
      if (token.kind === "open") groups.push([]);
      else if (token.kind === "close") {
        const value = closeGroup(groups.pop() ?? [], groups.length === 0);
        groups.at(-1)?.push(value);
      } else if (token.kind === "string") {
        const text = stringValue(token);
        if (group?.[0] === "include") mentions.includes.push({ file, path: text });
        else mentions.strings.push([text]);
        group?.push([text]);
      } else if (token.kind !== "comment") group?.push(token.text);
    }
  }
  // A function may use a constant that is bound further down, so names are looked up last.
  for (const { into, operand } of uses) {
    const pattern = typeof operand === "string" ? constants.get(operand) : operand;
    if (pattern && pattern !== ANYTHING) into.push(pattern);
  }
  return mentions;
}

function concatenate(operands: readonly Operand[]): Pattern {
  const pieces = [""];
  for (const operand of operands) {
    const [first, ...rest] = typeof operand === "string" ? ANYTHING : operand;
    pieces[pieces.length - 1] += first;
    for (const piece of rest) pieces.push(piece);
  }
  return pieces;
}
