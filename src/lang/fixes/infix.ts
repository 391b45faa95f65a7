// Puts operators that stand between their values in front of them, with the usual precedence.
// Tests: tests/lang/fixes/infix.test.ts

import type { Group, Name, Tree } from "../ast.ts";
import { type Edit, type Fix, insertAfter, insertBefore, replace } from "./fix.ts";

/** From the loosest to the tightest. */
export const OPERATORS: readonly (readonly string[])[] = [
  ["or", "||"],
  ["and", "&&"],
  ["=", "==", "===", "!=", "!==", "<", ">", "<=", ">="],
  ["+", "-"],
  ["*", "/", "%"],
];

const TWIG_SPELLING = new Map([
  ["||", "or"],
  ["&&", "and"],
  ["==", "="],
  ["===", "="],
  ["!==", "!="],
]);

/** These take two values and no more, so a chain of one has to nest. */
const BINARY = new Set(["%", "!="]);
const MAX_ITEMS = 99;
const TITLE = "Put the operator first";

export function isInfixOperator(tree: Tree | undefined): tree is Name {
  return tree?.kind === "name" && OPERATORS.some((level) => level.includes(tree.name));
}

/** The Twig function for an operator. A `+` with text among its values is `str`. */
export function functionFor(operator: string, hasText: boolean): string {
  return operator === "+" && hasText ? "str" : (TWIG_SPELLING.get(operator) ?? operator);
}

// (a + b * c)  →  (+ a (* b c))        (a + b c)  →  (+ a b c)
export function infixFix({ items }: Group): Fix | undefined {
  if (items.length < 3 || !isInfixOperator(items[1])) return undefined;
  return { title: TITLE, edits: isChain(items) ? unchain(items) : moveFirst(items, [1]) };
}

// a + b  →  (+ a b), for trees that have no brackets of their own around them
export function bareInfixFix(items: readonly Tree[]): Fix | undefined {
  return isChain(items) ? { title: TITLE, edits: bracketed(items) } : undefined;
}

/** Whether values and operators take turns. */
export function isChain(items: readonly Tree[]): boolean {
  if (items.length < 3 || items.length > MAX_ITEMS || items.length % 2 === 0) return false;
  return items.every((item, index) => isInfixOperator(item) === (index % 2 === 1));
}

function bracketed(items: readonly Tree[]): Edit[] {
  if (items.length === 1) return [];
  const last = items[items.length - 1];
  return [insertBefore(items[0].span, "("), ...unchain(items), insertAfter(last.span, ")")];
}

/** Splits the chain at its last loosest operator, and at the same operator before that. */
function unchain(items: readonly Tree[]): Edit[] {
  const nameAt = (index: number): string => (items[index] as Name).name;
  const all = [...items.keys()].filter((index) => index % 2 === 1);
  const [loosest] = OPERATORS.map((level) => all.filter((index) => level.includes(nameAt(index)))).filter(
    (found) => found.length > 0,
  );
  const last = nameAt(loosest[loosest.length - 1]);
  const cuts = BINARY.has(functionFor(last, false))
    ? loosest.slice(-1)
    : loosest.slice(loosest.findLastIndex((index) => nameAt(index) !== last) + 1);
  const operands = [-1, ...cuts].map((cut, index) => items.slice(cut + 1, cuts[index]));
  return [...moveFirst(items, cuts), ...operands.flatMap(bracketed)];
}

/** Writes the operator once before the items, and takes it out at each of the indexes `cuts`. */
function moveFirst(items: readonly Tree[], cuts: readonly number[]): Edit[] {
  const hasText = items.some((item) => item.kind === "literal" && typeof item.value === "string");
  const callee = functionFor((items[cuts[0]] as Name).name, hasText);
  const removals = cuts.map((cut) => {
    const [before, { span }, after] = items.slice(cut - 1, cut + 2);
    // One space goes with the operator. A wider gap may hold a comment.
    if (after.span.start === span.end + 1 && after.span.line === span.line)
      return replace({ ...span, end: span.end + 1 }, "");
    return replace({ ...span, start: span.start - Number(before.span.end === span.start - 1) }, "");
  });
  return [insertBefore(items[0].span, `${callee} `), ...removals];
}
