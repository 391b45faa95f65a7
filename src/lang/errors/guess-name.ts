// Guesses what an unknown name was meant to be. Meaning comes before spelling: a field, another language's word, or a
// library name without its group is tried before any typo. Tests: tests/lang/errors/habits.test.ts, tests/programs/habits.cases

import { LIBRARY } from "../../runtime/library.ts";
import { nearest, spellingDistance } from "../../text/nearest.ts";
import { code, listed } from "../../text/words.ts";
import { FORM_NAMES, type Name } from "../ast.ts";
import type { Library } from "../resolve.ts";
import type { Binding } from "../scope.ts";
import { HABITS, sameNameAs } from "./habits.ts";

export interface Guess {
  readonly hints: readonly string[];
  /** What could be written in the name's place. In both lists the best comes first. */
  readonly spellings: readonly string[];
  /** Whether a spelling takes the place of the name's fields too. */
  readonly coversFields?: boolean;
}

export interface Surroundings {
  /** The program's own names that are in scope, from the inside out. */
  readonly bound: ReadonlyMap<string, Binding>;
  /** Each way that the program reads a field of this name, as `state.left`. */
  readonly asField: readonly string[];
  readonly isCallee: boolean;
  readonly library: Library;
}

const MAX_SPELLINGS = 5;

export function guessName({ name, fields }: Name, around: Surroundings): Guess {
  const { bound, asField, isCallee, library } = around;
  const known = [...library.keys()];
  const dotted = [name, ...fields].join(".");
  const [slashed] = fields.length > 0 ? withinGroup(`${name}/${fields[0]}`.toLowerCase(), known) : [];
  const translated = fields.length > 0 ? twigNameFor(dotted) : undefined;
  if (translated && translated !== slashed)
    return {
      hints: [HABITS.get(dotted) ?? `write ${code(translated)}`],
      spellings: [translated],
      coversFields: true,
    };
  if (slashed)
    return {
      hints: [`library names use a slash: ${code(slashed)}`],
      spellings: [slashed],
      coversFields: true,
    };

  const typos = typosOf(name, fields.length > 0, around);
  const guess = (hints: string[], ...first: (string | undefined)[]): Guess => ({
    hints,
    spellings: [...new Set([...first, ...typos])]
      .filter((word) => word !== undefined)
      .slice(0, MAX_SPELLINGS),
  });
  if (asField.length > 0 && !isCallee) return guess(didYouMean(asField), ...asField);

  const own = nearest(
    name,
    typos.filter((typo) => bound.has(typo) && isCallee === (bound.get(typo)?.fn !== null)),
  );
  const bare = bareName(name);
  const grouped = known.filter((other) => [bare, `${bare}?`].includes(bareName(other)));
  // In `sprte/new` the slip is in the group, so the nearest group comes first.
  const isTypo = (other: string): number => Number(bare !== name && spellingDistance(name, other) <= 1);
  grouped.sort((a, b) => isTypo(b) - isTypo(a));
  const habit = HABITS.get(name) ?? (grouped.length === 0 && !own ? HABITS.get(bare) : undefined);
  if (habit) {
    const spellings = [
      own,
      twigNameFor(name) ?? twigNameFor(bare),
      ...grouped,
      bare === name ? undefined : typos[0],
    ];
    return {
      hints: [habit, ...didYouMean([own])],
      spellings: [...new Set(spellings)].filter((word) => word !== undefined),
    };
  }
  if (grouped.length > 0) return guess(didYouMean([own, ...grouped]), own, ...grouped);

  // `gfx/ci` is more likely half of `gfx/circle` than a slip for `gfx/mix`.
  const completed =
    bare !== name && bare.length > 1 ? known.find((other) => other.startsWith(name)) : undefined;
  if (completed) return guess(didYouMean([own, completed]), own, completed);

  const close = typos.find((typo) => name.length > 2 || typo.length > name.length || FORM_NAMES.has(typo));
  if (/.(\+\+|--)$/.test(name)) return { hints: [HABITS.get("++") ?? ""], spellings: [] };
  const spaced = spaceOut(name, bound);
  if (spaced) {
    const advice = `${code(name)} reads as one name. An operator comes first, with spaces: ${code(spaced)}`;
    const other = close && !name.includes(close) ? close : undefined;
    return { hints: [advice, ...didYouMean([other])], spellings: other ? [spaced, other] : [spaced] };
  }
  if (close) return guess(didYouMean([close]));
  const related = withinGroup(name, known);
  if (related.length > 0) return guess(didYouMean(related), ...related);
  const misspeltHabit = nearest(name, ["length", "define", "lambda", "return"]) ?? "";
  const advice = HABITS.get(misspeltHabit);
  return guess(advice ? [advice] : [], twigNameFor(misspeltHabit));
}

/** The names that are a slip of the finger away, and could stand where this one does. */
function typosOf(name: string, hasFields: boolean, { bound, isCallee, library }: Surroundings): string[] {
  // A group's prefix is not typed wrong any more often for being there, so it earns no more slack.
  const tolerance = Math.min(3, Math.max(1, Math.floor(bareName(name).length / 3)));
  const builtIn = isCallee
    ? [...library.keys(), ...FORM_NAMES, "else"]
    : [...library.keys(), "true", "false", "nil"];
  const ranked = [...bound.keys(), ...(hasFields ? [] : builtIn)].flatMap((other) => {
    const distance = spellingDistance(name, other);
    // Any one letter is a slip away from any other, and `+` is no spelling of `x`.
    const shared = [...name].filter((letter) => other.includes(letter)).length;
    const isAlike =
      name.length > 2 || (other.length > 1 && shared >= (FORM_NAMES.has(other) ? 1 : name.length));
    if (distance > tolerance || !isAlike || other === name) return [];
    const binding = bound.get(other);
    const isFunction = binding ? binding.fn !== null : !/^(true|false|nil|math\/pi)$/.test(other);
    // A name that is bound and never read is what was meant, more often than not.
    const rank = distance + (isFunction === isCallee ? 0 : 0.6) - (binding?.uses.length === 0 ? 0.3 : 0);
    return [{ other, rank }];
  });
  return ranked.toSorted((a, b) => a.rank - b.rank).map(({ other }) => other);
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
  const members = known.filter((other) => group !== "" && other.startsWith(group)).map(bareName);
  const bare = bareName(name);
  const close = members.includes(bare) ? bare : nearest(bare, members);
  const isRelated = (other: string): boolean =>
    bare.includes(other) || (bare.length > 1 && other.startsWith(bare));
  return (close ? [close] : members.filter(isRelated)).map((member) => group + member);
}

/** The call that `x+1` or `-x` stands for. Twig reads each as a single name. */
function spaceOut(name: string, bound: Surroundings["bound"]): string | undefined {
  for (const { 0: operator, index } of name.slice(0, 40).matchAll(/[<>!]=|[-+*/%<>=!]/g)) {
    const parts = [name.slice(0, index), name.slice(index + operator.length)].filter(Boolean);
    if (name.endsWith(operator) || !parts.every((part) => /^\d+$/.test(part) || bound.has(part))) continue;
    return `(${[operator === "!" ? "not" : operator, ...parts].join(" ")})`;
  }
  return undefined;
}

/** What to write in place of another language's name, such as `null`, `console.log` or `Math.floor`. */
export function twigNameFor(name: string): string | undefined {
  const slashed = name.includes(".") ? name.replace(".", "/").toLowerCase() : "";
  return LIBRARY.has(slashed) ? slashed : (sameNameAs(name) ?? sameNameAs(slashed));
}
