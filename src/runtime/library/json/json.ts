// `json/`: values to JSON text and back. The engine parses; building Twig values from that is a job.
// Tests: tests/programs/library.cases

import { isOversized, LIMITS } from "../../../text/limits.ts";
import { pointsOf } from "../../data/code-points.ts";
import { List } from "../../data/list.ts";
import { emptyRecord } from "../../data/record.ts";
import { type Atom, describe, type Notation, piecesOf } from "../../data/show.ts";
import { define } from "../../define.ts";
import { wrongType } from "../../errors.ts";
import { costOf, type Job, spend, work } from "../../job.ts";
import { fail } from "../../machine.ts";
import type { Value } from "../../values.ts";
import { warnOnce } from "../../warn.ts";
import { running } from "../../world.ts";
import { findJsonFault } from "./fault.ts";
import { lines } from "../str/lines.ts";

export const JSON_GROUP = [
  define("json/write value:nil|boolean|number|string|list|record → string", {
    doc: "The value as JSON text. A ref, a function or an infinite number in it is an error.",
    example: ['(json/write (rec/new "best" (list 1 nil)))', '"{\\"best\\":[1,null]}"'],
    run: (value: Value) => work(write(value)),
  }),
  define("json/read text:string|nil", {
    doc: "The value that the JSON text holds. nil when the text is nil, or malformed, which also gives a warning with the cause.",
    example: ['(json/read "[1, true]")', "(list 1 true)"],
    run: (text: Value) => {
      if (typeof text !== "string") return text === null ? null : wrongType("json/read", 0, "a string", text);
      return isOversized(text) ? tooLarge("json/read") : work(read(text.replace(/^\ufeff/, "")));
    },
  }),
];

function tooLarge(name: string): undefined {
  return fail(`\`${name}\` met the limit of 2 MB for JSON text`);
}

function* write(value: Value): Job {
  let unwritable: Atom = null;
  const notation: Notation = {
    list: ["[", "]"],
    record: ["{", "}"],
    beforeFirst: "",
    between: ",",
    afterKey: ":",
    escape: (text) => JSON.stringify(text).slice(1, -1),
    atom: (atom) => {
      if (atom !== null && typeof atom !== "boolean" && !Number.isFinite(atom)) unwritable = atom;
      return unwritable === null ? JSON.stringify(atom) : "";
    },
  };
  let text = "";
  for (const piece of piecesOf(value, notation)) {
    if (unwritable !== null)
      return fail(`\`json/write\` cannot write ${describe(unwritable)}: JSON has nothing like it`);
    if ((text += piece).length > LIMITS.textBytes) break;
    if (spend(2 + costOf(piece))) yield;
  }
  return isOversized(text) ? tooLarge("json/write") : text;
}

/** An array or object whose items are being converted. */
interface Open {
  readonly keys: readonly string[] | null;
  readonly items: readonly unknown[];
  readonly converted: Value[];
}

function* read(text: string): Job {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    return yield* warnOfFault(text);
  }
  if (spend(text.length)) yield;

  const result: Value[] = [];
  const stack: Open[] = [{ keys: null, items: [parsed], converted: result }];
  while (result.length === 0) {
    const { keys, items, converted } = stack[stack.length - 1];
    const item = items[converted.length];
    if (converted.length === items.length) {
      stack.pop();
      stack[stack.length - 1].converted.push(keys ? yield* recordOf(keys, converted) : List.of(converted));
    } else if (Array.isArray(item)) stack.push({ keys: null, items: item, converted: [] });
    else if (typeof item === "object" && item !== null)
      stack.push({ keys: Object.keys(item), items: Object.values(item), converted: [] });
    else if (item === Infinity || item === -Infinity) return yield* warnOfFault(text);
    else converted.push(typeof item === "string" ? running.world.admit(item) : (item as Value));
    if (spend(4)) yield;
  }
  return result[0];
}

/** Gives nil, with a warning that says what is wrong with the text, and where. */
function* warnOfFault(text: string): Job {
  if (spend(text.length)) yield;
  const fault = (yield* findJsonFault(text)) ?? { offset: 0, cause: "it is nested too deeply" };
  // The dot stands for the fault, so that its line is the last one even when nothing comes before it.
  const linesSoFar = (yield* lines(`${text.slice(0, fault.offset)}.`)) as List;
  const { length: column } = yield* pointsOf(linesSoFar.at(linesSoFar.length - 1) as string);
  const place = `line ${linesSoFar.length}, column ${column}`;
  return warnOnce(null, `\`json/read\` gives nil because of a fault at ${place} of its text: ${fault.cause}`);
}

function* recordOf(keys: readonly string[], values: readonly Value[]): Job<Value> {
  let record = emptyRecord();
  for (const [index, key] of keys.entries()) {
    record = record.with(running.world.admit(key), values[index]);
    if (spend(16)) yield;
  }
  return record;
}
