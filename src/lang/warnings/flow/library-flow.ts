// How values pass through the library: what `list/map` gives its function, or what `ref/get` gives back.
// A function with no row here is safe: what it returns or passes on is unknown. Tests: tests/lang/warnings/flow.test.ts

import { type LibraryFunction, paramAt } from "../../../runtime/define.ts";
import { callCell, Cell, either, type Part } from "./cell.ts";
import { COMPUTED_TEXT, KIND, UNKNOWN, UNKNOWN_INSIDE, USE } from "./kinds.ts";

/** How many arguments are followed where their number is not known. */
export const ARGUMENTS_FOLLOWED = 8;

/** Joins the arguments' cells up, and gives the result's. With none, the result is of the signature's type. */
type Rule = (args: readonly Cell[]) => Cell | void;

const number = (): Cell => new Cell(KIND.number);
const text = (): Cell => new Cell(KIND.string | COMPUTED_TEXT);
const items = (list: Cell): Cell => list.read("items");
const orNil = (cell: Cell): Cell => cell.addKinds(KIND.nil);

const listOf = (members: readonly Cell[]): Cell => container(KIND.list, "items", members);

function container(kind: number, part: Part, members: readonly Cell[]): Cell {
  const cell = new Cell(kind);
  for (const member of members) cell.part(part).add(member);
  return cell;
}

/** Gives the record these fields: first those that hold numbers, and then the others. */
function withFields(record: Cell, numbers: string, others: Record<string, Cell> = {}): Cell {
  const fields = [...numbers.split(" ").map((key) => [key, number()] as const), ...Object.entries(others)];
  for (const [key, value] of fields) {
    record.family.keys.add(key);
    record.part(`.${key}`).add(value);
  }
  return record;
}

const record = (): Cell => new Cell(KIND.record);
const tile = (): Cell => withFields(record(), "column row x y width height", { char: text() });

/** Calls the function with each item, and gives the items. */
function visit([xs, f]: readonly Cell[]): Cell {
  callCell(f, [items(xs)]);
  return items(xs);
}

function setContent(ref: Cell, value: Cell): Cell {
  ref.part("content").add(value);
  ref.family.isChanged = true;
  return either([value]);
}

/** Each row has the names of some functions, and their rule. */
const ROWS: readonly (readonly [string, Rule])[] = [
  ["list", listOf],
  ["and or", either],
  ["error", () => new Cell()],
  ["push", ([xs, x]) => listOf([items(xs), x])],
  ["list/cons", ([x, xs]) => listOf([x, items(xs)])],
  ["list/set", ([xs, , x]) => listOf([items(xs), x])],
  ["list/repeat", ([x]) => listOf([x])],
  ["list/range", () => listOf([number()])],
  ["list/concat", (lists) => listOf(lists.map(items))],
  ["list/head list/last list/pick", ([xs]) => orNil(items(xs))],
  ["list/tail list/slice list/remove-at list/reverse", ([xs]) => listOf([items(xs)])],
  ["list/shuffle list/unique list/sort", ([xs]) => listOf([items(xs)])],
  ["list/zip list/all-pairs", (lists) => listOf([listOf(lists.map(items))])],
  ["list/map", ([xs, f]) => listOf([callCell(f, [items(xs)])])],
  ["list/map-indexed", ([xs, f]) => listOf([callCell(f, [items(xs), number()])])],
  ["list/flat-map", ([xs, f]) => listOf([items(callCell(f, [items(xs)]))])],
  ["list/filter list/sort-by", (args) => listOf([visit(args)])],
  ["list/find list/min-by list/max-by", (args) => orNil(visit(args))],
  ["list/each list/count list/any? list/all?", (args) => void visit(args)],
  ["list/each-indexed", ([xs, f]) => void callCell(f, [items(xs), number()])],
  ["list/find-index", (args) => visit(args) && orNil(number())],
  ["list/index-of str/index-of str/to-number str/code", () => orNil(number())],
  [
    "list/reduce",
    ([xs, init, f]) => {
      const result = either([init]);
      return result.add(callCell(f, [result, items(xs)]));
    },
  ],
  ["apply", ([f, xs]) => callCell(f, new Array<Cell>(ARGUMENTS_FOLLOWED).fill(items(xs)))],
  ["times", ([, f]) => void callCell(f, [number()])],
  ["gfx/on-frame", ([f]) => void callCell(f, [number()])],
  ["gfx/pixels", (args) => void callCell(args[4], [number(), number()])],
  ["ref/new", ([x]) => container(KIND.ref, "content", [x])],
  ["ref/get", ([ref]) => ref.read("content")],
  ["ref/set", ([ref, x]) => setContent(ref, x)],
  ["ref/update", ([ref, f]) => setContent(ref, callCell(f, [ref.read("content")]))],
  ["rec/merge", either],
  ["rec/keys", () => listOf([text()])],
  ["rec/values", ([whole]) => listOf([items(whole)])],
  ["rec/entries", ([whole]) => listOf([listOf([text(), items(whole)])])],
  ["str/split str/lines str/wrap str/chars input/keys-pressed", () => listOf([text()])],
  ["fs/read-text tiles/get", () => orNil(text())],
  ["gfx/channels gfx/hsb gfx/mix", () => listOf([number()])],
  ["input/touches", () => listOf([withFields(record(), "id x y")])],
  [
    "sprite/new",
    ([palette, ...frames]) => withFields(record(), "width height", { palette, frames: listOf(frames) }),
  ],
  ["sprite/frames", ([sprite]) => withFields(either([sprite]), "width height")],
  [
    "tiles/new",
    ([, legend]) =>
      withFields(record(), "size columns rows width height", { legend, cells: listOf([text()]) }),
  ],
  ["tiles/set", ([map]) => either([map])],
  ["tiles/move", ([, , box]) => withFields(either([box]), "x y hit-x hit-y")],
  ["tiles/at", () => orNil(tile())],
  ["tiles/find tiles/touching", () => listOf([tile()])],
  ["tiles/path", () => orNil(listOf([tile()]))],
  ["tune/new", ([, ...tracks]) => withFields(record(), "bpm length", { tracks: listOf(tracks) })],
  ["type-of", ([x]) => void (x.family.isTypeTested = true)],
];

const RULES = new Map(ROWS.flatMap(([names, rule]) => names.split(" ").map((name) => [name, rule] as const)));

/** The cell for the result of a call. key-flow.ts has the functions that take a record's keys. */
export function flowThrough(fn: LibraryFunction, args: readonly Cell[]): Cell {
  const rule = RULES.get(fn.name);
  for (let index = 0; index < args.length; index++) {
    const { type } = paramAt(fn, index);
    if (type === "ref" || fn.name === "type-of") args[index].addUses(USE.asRef);
    if (type !== "function") continue;
    args[index].addUses(USE.asFunction);
    if (!rule) callCell(args[index], new Array<Cell>(ARGUMENTS_FOLLOWED).fill(new Cell(UNKNOWN)));
  }
  return rule?.(args) ?? new Cell(kindsReturnedBy(fn));
}

function kindsReturnedBy({ returns }: LibraryFunction): number {
  if (returns === undefined) return UNKNOWN;
  if (returns === "string") return KIND.string | COMPUTED_TEXT;
  return KIND[returns] | (["nil", "boolean", "number"].includes(returns) ? 0 : UNKNOWN_INSIDE);
}
