// The runtime's error messages. Compiled code only notices that something is wrong, and calls one of these to say what.
// Each records the failure and returns undefined, which its caller returns in turn (see machine.ts).
// Tests: tests/programs/runtime-errors.cases

import { quote } from "../text/literals.ts";
import { LIMITS } from "../text/limits.ts";
import { nearest } from "../text/nearest.ts";
import { code, commas, listed, ordinal, shorten, wrongCountMessage } from "../text/words.ts";
import { List } from "./data/list.ts";
import { Rec } from "./data/record.ts";
import { describe } from "./data/show.ts";
import { allArguments, blame, fail, failWith } from "./machine.ts";
import { didYouMean, type Hint } from "./remedy.ts";
import { Ref, type Result, typeOf, type Value } from "./values.ts";
import { type SiteFacts, running } from "./world.ts";

const MAX_KEYS_SEARCHED = 1000;
const MAX_KEYS_LISTED = 12;

/** Fails because an argument is wrong. `expected` is a phrase such as "a list", and `index` counts from 0. */
export function wrongType(
  name: string,
  index: number,
  expected: string,
  value: Value,
  hints: readonly Hint[] = adviceOn(value, expected),
): undefined {
  const message = `${code(name)} expects ${expected} as its ${ordinal(index + 1)} argument, but got ${describe(value)}`;
  return fail(message, ...withConversion(hints, name, index, converterFor(value, expected)));
}

/** The word, if it is one of the choices. Otherwise it fails, naming the function and the argument's index. */
export function oneOf<Choice extends string>(
  choices: readonly Choice[],
  word: string,
  name: string,
  index: number,
): Choice | undefined {
  if (choices.includes(word as Choice)) return word as Choice;
  const hints = didYouMean(word, nearest(word, choices));
  return wrongType(name, index, listed(choices.map(quote), "or"), word, hints);
}

/** Gives the first hint a remedy, if there is a function `callee` that would turn the argument into what is expected. */
export function withConversion(
  hints: readonly Hint[],
  within: string,
  argument: number,
  callee?: string,
): readonly Hint[] {
  const [text] = hints;
  if (!callee || typeof text !== "string") return hints;
  return hints.with(0, { text, remedy: { kind: "wrap", within, argument, callee } });
}

export function converterFor(value: Value, expected: string): string | undefined {
  if (value instanceof Ref) return "ref/get";
  if (typeof value === "number" && expected === "a whole number") return "math/floor";
  if (typeof value === "number" && expected === "a string") return "str";
  return typeof value === "string" && expected === "a list" ? "str/chars" : undefined;
}

/** Hints for a value that is not what was expected. */
export function adviceOn(value: Value, expected: string): string[] {
  if (value instanceof Ref) return ["a ref holds a value: take it out with `(ref/get r)`"];
  if (expected === "a function")
    return ["pass the function itself, without calling it, or wrap the code in `(fn (…) …)`"];
  if (value === null)
    return ["nil often comes from a missing item, key or file, or from an `if` with no else"];
  if (typeof value === "function") return ["to use a function's result, call it: `(f)`, with the brackets"];
  if (value instanceof Rec && expected === "a list")
    return ["`(rec/keys r)` and `(rec/values r)` give a record's keys and values as lists"];
  if (value instanceof List && expected === "a number")
    return ["`(apply f xs)` passes a list's items as the arguments, and `list/concat` joins lists"];
  if (expected === "a string") return ["`(str x)` turns any value into a string"];
  if (expected === "a ref") return ["make one with `(ref/new x)`"];
  if (typeof value === "number" && expected === "a whole number")
    return ["round it with `math/floor` or `math/round`"];
  if (typeof value !== "string") return [];
  if (expected === "a list") return ["`(str/chars s)` gives a string's characters as a list"];
  return expected.endsWith("number")
    ? ["`(str/to-number s)` reads a number from a string, and `(str a b)` joins strings"]
    : [];
}

/** Fails because a Twig function got the wrong number of arguments: the `params` that are defined, and `extra` more. */
export function wrongCount(site: number, extra: number, ...params: Result[]): undefined {
  const direct = extra + params.filter((value) => value !== undefined).length;
  const { subject: name = "", arity: wanted = 0 } = factsAt(site);
  const given = allArguments({ length: direct }).length;
  return failWith({
    message: wrongCountMessage(name, { least: wanted, most: wanted }, given),
    hints: [],
    given,
  });
}

export function notCallable(site: number, value: Value): undefined {
  const { subject, hint } = factsAt(site);
  const what = subject === undefined ? "this calls" : `${code(subject)} is`;
  let fallback = "brackets always mean a call: for the value alone, leave them out";
  if (value instanceof List) fallback = "to read an item, use `(get xs i)`";
  if (value instanceof Rec)
    fallback = `to read a field, write ${code(`${subject ?? "r"}.key`)}, with no brackets`;
  const remedy = { kind: "not-a-call", type: typeOf(value) } as const;
  fail(`${what} ${describe(value)}, which is not a function`, { text: hint ?? fallback, remedy });
  return blame(site);
}

export function tooEarly(site: number): undefined {
  const name = code(factsAt(site).subject ?? "");
  fail(
    `${name} is read before its \`let\` has run`,
    `move the \`let\` of ${name} above the call that leads here`,
  );
  return blame(site);
}

export function notARecord(site: number, value: Value, key: string): undefined {
  const subject = factsAt(site).subject ?? "";
  const hints: Hint[] = [];
  if (value instanceof Ref)
    hints.push({
      text: `take the record out first: ${code(`(let now (ref/get ${subject}))`)}, then ${code(`now.${key}`)}`,
      remedy: { kind: "field-of-ref", subject },
    });
  else if (/^(length|size)$/.test(key) && (value instanceof List || typeof value === "string"))
    hints.push({ text: `use ${code(`(len ${subject})`)}`, remedy: { kind: "length", subject } });
  else if (value instanceof List) hints.push(`to read an item, use ${code(`(get ${subject} 0)`)}`);
  else hints.push(...adviceOn(value, "a record"));
  return fail(
    `cannot read the field ${code(key)}: ${code(subject)} is ${describe(value)}, not a record`,
    ...hints,
  );
}

export function missingField(site: number, record: Rec, key: string): undefined {
  return fail(`${code(factsAt(site).subject ?? "")} has no field ${code(key)}`, ...adviceOnKey(record, key));
}

/** Fails because a record is not the `kind` of thing that a function takes, such as "a box": one field is missing or wrong. */
export function wrongField(
  name: string,
  kind: string,
  record: Rec,
  key: string,
  expected: string,
): undefined {
  const value = record.get(key);
  const wanted = `${code(name)} expects ${kind}, with ${expected} as its ${code(key)}`;
  return value === undefined
    ? fail(`${wanted}, but ${describe(record)} has no such field`)
    : fail(`${wanted}, but that is ${describe(value)}`, ...adviceOn(value, expected));
}

/** Hints for a key that the record lacks: the nearest key, or else the keys that it has. */
export function adviceOnKey(record: Rec, key: string): Hint[] {
  const keys: string[] = [];
  for (let slot = 0; slot < Math.min(record.slots, MAX_KEYS_SEARCHED); slot++) {
    if (record.valueAt(slot) !== undefined) keys.push(record.keyAt(slot));
  }
  const meant = nearest(key, keys);
  if (meant !== undefined) return didYouMean(key, meant, code);
  const shown = keys.slice(0, MAX_KEYS_LISTED).map((known) => quote(shorten(known, 30)));
  if (record.size > shown.length) shown.push(`${commas(record.size - shown.length)} more`);
  return [
    record.size === 0 ? "the record is empty" : `its keys are ${listed(shown, "and")}`,
    "for a key that may be absent, use `(rec/get r key default)`",
  ];
}

export function listTooLong(): undefined {
  return fail(`this list would be longer than the limit of ${commas(LIMITS.listLength)} items`);
}

export function factsAt(site: number): SiteFacts {
  return running.world.program.sites[Math.abs(site) - 1];
}
