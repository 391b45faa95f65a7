// Reads the options of a library function: trailing pairs of a name and a value, as in `(sprite/draw s 0 0 "flip-x" true)`.
// Assumes a signature that ends in `option…`, for which define.ts checks the count. Tests: tests/runtime/options.test.ts

import { quote } from "../text/literals.ts";
import { nearest } from "../text/nearest.ts";
import { code, listed, shorten } from "../text/words.ts";
import { expectedFor, fits } from "./checked-call.ts";
import type { List } from "./data/list.ts";
import type { Rec } from "./data/record.ts";
import { describe } from "./data/show.ts";
import type { OptionType } from "./define.ts";
import { adviceOn } from "./errors.ts";
import { fail } from "./machine.ts";
import { didYouMean } from "./remedy.ts";
import type { Value } from "./values.ts";

/** How JavaScript holds each type of option. */
interface OptionTypes {
  any: Value;
  finite: number;
  whole: number;
  string: string;
  list: List;
  record: Rec;
}

/** The name and type of each option that a function takes. */
export type OptionTable = Readonly<Record<string, OptionType>>;

export type Options<Table extends OptionTable> = { [Name in keyof Table]?: OptionTypes[Table[Name]] };

/** The options that were given to the function `caller`, or a failure. A nil counts as left out, and the last of a repeated name wins. */
export function readOptions<const Table extends OptionTable>(
  caller: string,
  table: Table,
  pairs: readonly Value[],
): Options<Table> | undefined {
  const options: Record<string, Value> = {};
  for (let index = 0; index < pairs.length; index += 2) {
    const name = pairs[index];
    const value = pairs[index + 1];
    if (typeof name !== "string" || !Object.hasOwn(table, name)) return unknownOption(caller, table, name);
    if (value === null) continue;
    if (!fits(table[name], value)) return wrongOption(caller, name, expectedFor(table[name], value), value);
    options[name] = value;
  }
  return options as Options<Table>;
}

/** Fails because an option has a wrong value. `expected` is a phrase such as "a number above 0". */
function wrongOption(caller: string, name: string, expected: string, value: Value): undefined {
  return fail(
    `${code(caller)} expects ${expected} for its option ${quote(name)}, but got ${describe(value)}`,
    ...adviceOn(value, expected),
  );
}

function unknownOption(caller: string, table: OptionTable, name: Value): undefined {
  const names = Object.keys(table);
  const choices = `${names.length === 1 ? "its only option is" : "its options are"} ${listed(names.map(quote), "and")}`;
  if (typeof name !== "string")
    return fail(`${code(caller)} expects the name of an option, but got ${describe(name)}`, choices);
  const [hint = choices] = didYouMean(name, nearest(name, names));
  return fail(`${code(caller)} has no option ${quote(shorten(name, 60))}`, hint);
}
