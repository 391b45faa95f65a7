// A cell stands for all the values that one form, name or field can have in any run. Kinds spread along the flows between
// cells, and uses spread back. A cell gains each bit once, so the work is linear in the number of flows.
// Tests: tests/lang/warnings/types.test.ts

import { COMPUTED_TEXT, INDIRECT, KIND, UNKNOWN, UNKNOWN_INSIDE, USE } from "./kinds.ts";

/** The name of a part of a value: a list's items, what a ref holds, a function's result or argument, or a record's field. */
export type Part = "items" | "content" | "result" | `argument ${number}` | `.${string}`;

/**
 * Cells that a value flows between are one family, and share the cells for their parts. Merging families
 * (Steensgaard's method) knows less than following each record would, but it takes near-linear time.
 */
export class Family {
  mergedInto: Family | null = null;
  /** Most families are of numbers and stay empty, so these two are made when they are first asked for. */
  private madeParts: Map<Part, Cell> | null = null;
  private madeKeys: Set<string> | null = null;
  isTypeTested = false;
  /** Whether the program changes these refs. */
  isChanged = false;

  // key-flow.ts sets the next three, once the last merge is done.
  /** Whether a key that is not written out in the program may be set. */
  hasComputedKeys = false;
  /** Whether a field can be seen without its name, as by `print` or `rec/keys`. */
  isSeenWhole = false;
  /** Whether the records go through `json/write`. */
  isSaved = false;

  get parts(): Map<Part, Cell> {
    return (this.madeParts ??= new Map());
  }

  /** The keys that the program gives to these records. */
  get keys(): Set<string> {
    return (this.madeKeys ??= new Set());
  }

  get hasKeys(): boolean {
    return this.madeKeys !== null;
  }

  get size(): number {
    return (this.madeParts?.size ?? 0) + (this.madeKeys?.size ?? 0);
  }
}

/** Most cells have one neighbour or none, and an array of one would be almost as large as a cell. */
type Neighbours = Cell | Cell[];

const NO_CELLS: Cell[] = [];

export class Cell {
  uses = 0;
  targets: Neighbours = NO_CELLS;
  sources: Neighbours = NO_CELLS;
  /** The cells for what is read out of this one. */
  readers: Neighbours = NO_CELLS;
  firstFamily: Family | null = null;

  constructor(
    public kinds = 0,
    readonly role: "parameter" | "result" | "part" | "other" = "other",
  ) {}

  get family(): Family {
    let family = (this.firstFamily ??= new Family());
    while (family.mergedInto) {
      family.mergedInto = family.mergedInto.mergedInto ?? family.mergedInto;
      family = family.mergedInto;
    }
    return (this.firstFamily = family);
  }

  /** The cell that all the family shares for this part. */
  part(name: Part): Cell {
    const { family } = this;
    const key = name.startsWith(".") && family.parts.has("items") ? "items" : name;
    const known = family.parts.get(key);
    if (known) return known;
    const part = new Cell(INDIRECT, name.startsWith("argument") || name === "result" ? "other" : "part");
    const pairs: Pair[] = [];
    adopt(family, key, part, pairs);
    mergeFamilies(pairs);
    return part;
  }

  /** A cell for what reading this part gives. */
  read(name: Part): Cell {
    const value = new Cell(kindsInside(this.kinds));
    this.readers = append(this.readers, value);
    return value.add(this.part(name));
  }

  /** Notes that the values of `source` flow into this cell. */
  add(source: Cell): this {
    link(source, this);
    if (this.firstFamily) mergeFamilies([[source, this]]);
    else this.firstFamily = source.family;
    return this;
  }

  addKinds(kinds: number): this {
    if (this.targets === NO_CELLS && this.readers === NO_CELLS) this.kinds |= kinds;
    else if (kinds & ~this.kinds) spreadKinds(this, kinds);
    return this;
  }

  addUses(uses: number): void {
    if (uses & ~this.uses) spreadUses(this, uses);
  }
}

type Pair = readonly [Cell, Cell];

export function listed(cells: Neighbours): readonly Cell[] {
  return cells instanceof Cell ? [cells] : cells;
}

function append(cells: Neighbours, cell: Cell): Neighbours {
  if (cells === NO_CELLS) return cell;
  if (cells instanceof Cell) return [cells, cell];
  cells.push(cell);
  return cells;
}

function link(source: Cell, target: Cell): void {
  source.targets = append(source.targets, target);
  target.sources = append(target.sources, source);
  target.addKinds(source.kinds);
  source.addUses(usesPassedBack(target));
}

function spreadKinds(start: Cell, startKinds: number): void {
  const waiting: [Cell, number][] = [[start, startKinds]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [cell, kinds] = next;
    if (!(kinds & ~cell.kinds)) continue;
    cell.kinds |= kinds;
    for (const target of listed(cell.targets)) waiting.push([target, kinds]);
    for (const reader of listed(cell.readers)) waiting.push([reader, kindsInside(kinds)]);
  }
}

/** What a part may be, going by the whole alone. The items of a string are strings. */
function kindsInside(kinds: number): number {
  return (
    (kinds & (UNKNOWN | UNKNOWN_INSIDE) && UNKNOWN) | (kinds & KIND.string && KIND.string | COMPUTED_TEXT)
  );
}

function spreadUses(start: Cell, startUses: number): void {
  const waiting: [Cell, number][] = [[start, startUses]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [cell, uses] = next;
    if (!(uses & ~cell.uses)) continue;
    cell.uses |= uses;
    for (const source of listed(cell.sources)) waiting.push([source, usesPassedBack(cell)]);
  }
}

function usesPassedBack({ uses, role }: Cell): number {
  const asAnyValue = USE.asValue | USE.likelyAsValue;
  switch (role) {
    // What one caller does with a result says nothing of the arguments of another caller.
    case "result":
      return (uses & ~(asAnyValue | USE.asTest)) | (uses & asAnyValue && USE.asResult);
    case "parameter":
      return uses & ~USE.asResult;
    // A container may hold refs beside other values.
    case "part":
      return (uses & ~USE.asValue) | (uses & USE.asValue && USE.likelyAsValue);
    case "other":
      return uses;
  }
}

function mergeFamilies(pairs: Pair[]): void {
  for (let pair = pairs.pop(); pair; pair = pairs.pop()) {
    let [large, small] = [pair[0].family, pair[1].family];
    if (large === small) continue;
    if (large.size < small.size) [large, small] = [small, large];
    small.mergedInto = large;
    large.isChanged ||= small.isChanged;
    large.isTypeTested ||= small.isTypeTested;
    if (small.size === 0) continue;
    if (small.hasKeys) for (const key of small.keys) large.keys.add(key);
    for (const [name, part] of small.parts) adopt(large, name, part, pairs);
  }
}

/**
 * Gives the family a part, or joins it to the one that it has, and lists the cells whose families must then merge.
 * A record that is read like a list, with a key that is not written out, has one cell for all of its fields.
 */
function adopt({ parts }: Family, name: Part, part: Cell, pairs: Pair[]): void {
  const join = (other: Cell): void => {
    link(part, other);
    link(other, part);
    pairs.push([part, other]);
  };
  const known = parts.get(name) ?? (name.startsWith(".") ? parts.get("items") : undefined);
  if (known) return join(known);
  parts.set(name, part);
  if (name !== "items") return;
  for (const [field, cell] of parts) {
    if (!field.startsWith(".")) continue;
    parts.delete(field);
    join(cell);
  }
}

/** A new cell with the values of all these. */
export function either(sources: readonly Cell[]): Cell {
  const cell = new Cell();
  for (const source of sources) cell.add(source);
  return cell;
}

/** The result of calling whatever functions the cell has. */
export function callCell(callee: Cell, args: readonly Cell[]): Cell {
  for (const [index, arg] of args.entries()) callee.part(`argument ${index}`).add(arg);
  return callee.read("result");
}
