// Guesses what an unknown name was meant to be: a typo, a library name without its group, or another language's word.
// Tests: tests/programs/habits.cases

import { nearest } from "../../text/nearest.ts";
import { code, listed } from "../../text/words.ts";
import { FORM_NAMES, type Name } from "../ast.ts";
import type { Library } from "../resolve.ts";
import { HABITS } from "./habits.ts";

/** The hints, best first. `bound` has the program's own names that are in scope. */
export function guessName({ name, fields }: Name, bound: ReadonlySet<string>, library: Library): string[] {
  const known = [...library.keys()];
  const slashed = fields.length > 0 ? withinGroup(`${name}/${fields[0]}`.toLowerCase(), known) : [];
  if (slashed.length > 0) return [`library names use a slash: ${code(slashed[0])}`];

  const own = nearest(name, bound);
  const habit = HABITS.get(name);
  if (habit) return [...didYouMean([own]), habit];
  const bare = bareName(name);
  const grouped = known.filter((other) => [bare, `${bare}?`].includes(bareName(other)));
  if (grouped.length > 0) return didYouMean([own, ...grouped]);

  // `gfx/ci` is more likely half of `gfx/circle` than a slip for `gfx/mix`.
  const completed =
    bare !== name && bare.length > 1 ? known.find((other) => other.startsWith(name)) : undefined;
  if (completed) return didYouMean([own, completed]);

  const close = nearest(name, [...bound, ...known, ...FORM_NAMES, "true", "false", "nil"]);
  const spaced = spaceOut(name, bound);
  if (spaced) return [spaced, ...(close && !name.includes(close) ? didYouMean([close]) : [])];
  if (close) return didYouMean([close]);
  const related = withinGroup(name, known);
  if (related.length > 0) return didYouMean(related);
  const advice =
    HABITS.get(bare) ?? HABITS.get(nearest(name, ["length", "define", "lambda", "return"]) ?? "");
  return advice ? [advice] : [];
}

function didYouMean(guesses: readonly (string | undefined)[]): string[] {
  const names = guesses.filter((guess) => guess !== undefined);
  return names.length > 0 ? [`did you mean ${listed(names.map(code), "or")}?`] : [];
}

function bareName(name: string): string {
  return name.slice(name.indexOf("/") + 1);
}

/** The names of the same group that `gfx/rect`, `gfx/rcet`, `gfx/re`, `gfx/rectangle` or `gfx/draw-rect` may stand for. */
function withinGroup(name: string, known: readonly string[]): string[] {
  const group = name.slice(0, name.indexOf("/") + 1);
  const members = known.filter((other) => group !== "" && other.startsWith(group));
  const close = members.includes(name) ? name : nearest(name, members);
  const isRelated = (other: string): boolean =>
    bareName(name).includes(bareName(other)) || (bareName(name).length > 1 && other.startsWith(name));
  return close ? [close] : members.filter(isRelated);
}

/** The hint for `x+1` or `-x`, which Twig reads as single names. */
function spaceOut(name: string, bound: ReadonlySet<string>): string | undefined {
  if (/.(\+\+|--)$/.test(name)) return HABITS.get("++");
  for (const { 0: operator, index } of name.slice(0, 40).matchAll(/[<>!]=|[-+*/%<>=!]/g)) {
    const parts = [name.slice(0, index), name.slice(index + operator.length)].filter(Boolean);
    if (name.endsWith(operator) || !parts.every((part) => /^\d+$/.test(part) || bound.has(part))) continue;
    const call = [operator === "!" ? "not" : operator, ...parts].join(" ");
    return `${code(name)} reads as one name. An operator comes first, with spaces: ${code(`(${call})`)}`;
  }
  return undefined;
}
