// Turns values into text. Data may be 100,000 deep or have 2^60 shared leaves, so the text comes lazily, a piece at a time,
// from a walk that keeps its own stack.
// Tests: tests/programs/core.cases

import { escapeText } from "../../text/literals.ts";
import { shorten } from "../../text/words.ts";
import { spend } from "../job.ts";
import { Ref, type TwigFunction, typeOf, type Value } from "../values.ts";
import { running } from "../world.ts";
import { SLICE, slices } from "./code-points.ts";
import { List } from "./list.ts";
import { Rec } from "./record.ts";

export type Atom = Exclude<Value, List | Rec | string>;

/** The punctuation of a notation: Twig's own, or JSON. */
export interface Notation {
  readonly list: readonly [open: string, close: string];
  readonly record: readonly [open: string, close: string];
  readonly beforeFirst: string;
  readonly between: string;
  readonly afterKey: string;
  escape(text: string): string;
  atom(value: Atom): string;
}

const TWIG: Notation = {
  list: ["(list", ")"],
  record: ["(rec/new", ")"],
  beforeFirst: " ",
  between: " ",
  afterKey: " ",
  escape: escapeText,
  atom: showAtom,
};

const MAX_WORD_LENGTH = 64;
const MAX_WORDS = SLICE / (2 * MAX_WORD_LENGTH);

/** Library functions as values, with their names. A compiled function's name is in its program's table. */
export const libraryNames = new WeakMap<TwigFunction, string>();

function nameOfFunction(callee: TwigFunction): string {
  return libraryNames.get(callee) ?? running.world.functionNames.get(callee.name) ?? "";
}

export function showAtom(value: Atom): string {
  if (typeof value === "function") return `<${`fn ${nameOfFunction(value)}`.trim()}>`;
  return value instanceof Ref ? "<ref>" : String(value ?? "nil");
}

/** The values as `str` and `print` show them, with `separator` between. */
export function* showPieces(values: List, separator: string): Generator<string, void> {
  for (let index = 0; index < values.length; index++) {
    const value = values.at(index);
    if (index > 0 && separator.length > SLICE) yield* slices(separator);
    else if (index > 0) yield separator;
    const words = separator.length > MAX_WORD_LENGTH ? [] : wordsFrom(values, index);
    if (words.length > 0) {
      index += words.length - 1;
      yield words.join(separator);
    } else if (typeof value === "object") yield* piecesOf(value, TWIG);
    else if (typeof value === "string") yield* slices(value);
    else yield showAtom(value);
  }
}

/** The row of numbers and short strings that starts at `from`. They are joined into one piece, since yielding each would be slow. */
function wordsFrom(values: List, from: number): (string | number)[] {
  const words: (string | number)[] = [];
  for (let index = from; index < values.length && words.length < MAX_WORDS; index++) {
    const value = values.at(index);
    if (typeof value !== "number" && (typeof value !== "string" || value.length > MAX_WORD_LENGTH)) break;
    words.push(value);
  }
  spend(words.length);
  return words;
}

/** A list or record that is partly written. */
interface Open {
  readonly container: List | Rec;
  /** The index or slot to look at next. */
  next: number;
  isEmpty: boolean;
}

/** The value's text in that notation, in short pieces. */
export function* piecesOf(root: Value, notation: Notation): Generator<string, void> {
  const stack: Open[] = [];
  let value: Value | undefined = root;
  for (;;) {
    if (value instanceof List || value instanceof Rec) {
      stack.push({ container: value, next: 0, isEmpty: true });
      yield (value instanceof List ? notation.list : notation.record)[0];
    } else if (typeof value === "string") yield* quoted(value, notation);
    else yield value === undefined ? "" : notation.atom(value);

    let open = stack.at(-1);
    for (; open && open.next === slotsOf(open.container); open = stack.at(-1)) {
      stack.pop();
      yield (open.container instanceof List ? notation.list : notation.record)[1];
    }
    if (!open) return;

    const { container } = open;
    const slot = open.next++;
    value = container instanceof List ? container.at(slot) : container.valueAt(slot);
    if (value === undefined) continue;
    yield open.isEmpty ? notation.beforeFirst : notation.between;
    open.isEmpty = false;
    if (container instanceof List) continue;
    yield* quoted(container.keyAt(slot), notation);
    yield notation.afterKey;
  }
}

export function slotsOf(container: List | Rec): number {
  return container instanceof List ? container.length : container.slots;
}

function* quoted(text: string, notation: Notation): Generator<string, void> {
  yield '"';
  for (const slice of slices(text)) yield notation.escape(slice);
  yield '"';
}

/** The start of a value's text, for a message. */
export function preview(value: Value, maxLength = 60, notation = TWIG): string {
  let text = "";
  for (const piece of piecesOf(value, notation)) if ((text += piece).length > maxLength) break;
  return shorten(text, maxLength);
}

const BRIEF: Notation = {
  ...TWIG,
  atom: (value) => (typeof value === "number" ? showRounded(value) : showAtom(value)),
};

/** Like preview(), with each fraction cut to a few digits. */
export function briefly(value: Value, maxLength: number): string {
  return preview(value, maxLength, BRIEF);
}

/** A fraction never shows as a whole number: 11.99999 is 11.999, and 12.00001 is 12.000. The difference is a whole tile to `math/floor`. */
function showRounded(number: number): string {
  const rounded = Number(Math.abs(number) < 1 ? number.toPrecision(3) : number.toFixed(3));
  if (rounded === number || !Number.isInteger(rounded)) return String(rounded);
  return (Math.abs(number) < Math.abs(rounded) ? rounded - Math.sign(number) / 1000 : rounded).toFixed(3);
}

/** Like preview(), with each ref as `<ref 5>`. A ref in what a ref holds is left as `<ref>`, since it may be the same one. */
export function previewWithRefs(value: Value, maxLength: number, heldBy: (ref: Ref) => Value): string {
  const atom = (part: Atom): string =>
    part instanceof Ref ? `<ref ${preview(heldBy(part), maxLength)}>` : showAtom(part);
  return preview(value, maxLength, { ...TWIG, atom });
}

/** Names a value for a message: "the number 5", "nil", "a ref". */
export function describe(value: Value): string {
  if (value === null) return "nil";
  return value instanceof Ref ? "a ref" : `the ${typeOf(value)} ${preview(value)}`;
}
