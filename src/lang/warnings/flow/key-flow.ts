// How values pass through the library functions that take a record's keys, and which keys the program writes out for them.
// Tests: tests/lang/warnings/fields.test.ts

import type { Span } from "../../span.ts";
import { eachInSteps, type Steps } from "../../steps.ts";
import { callCell, Cell, either, type Family } from "./cell.ts";
import { ANY_TYPE, COMPUTED_TEXT, KIND, UNKNOWN } from "./kinds.ts";

/** An argument of a library function. */
export interface Argument {
  readonly cell: Cell;
  /** For a string that is written out, its text and place. */
  readonly word?: { readonly text: string; readonly span: Span };
  /** For a `(list …)` that is written out, its items. */
  readonly items?: readonly Argument[];
}

/** One place where the program writes a key out. */
export interface KeyUse {
  readonly key: string;
  /** The string with its quotes, or the field after a dot. */
  readonly span: Span;
  /** A `dot` or `need` fails without the key, a `get` gives nil, and a `probe` expects that it may be absent. */
  readonly role: "dot" | "need" | "get" | "probe" | "new" | "set";
  readonly record: Cell;
  readonly value: Cell;
  readonly isConditional?: boolean;
}

/** A key that is not written out at the place where it is used. A path leads to parts at any depth. */
interface ComputedKey {
  readonly record: Cell;
  readonly key: Cell;
  readonly isSet: boolean;
  /** For a path, the value that is put at its end. */
  readonly stored?: Cell;
}

const ANY_DATA = ANY_TYPE & ~KIND.function & ~KIND.ref;
const SHOWS_ALL_FIELDS = new Set("print str gfx/text gfx/hud rec/keys rec/values rec/entries".split(" "));

export class KeyFlow {
  readonly uses: KeyUse[] = [];
  readsJson = false;
  private readonly computed: ComputedKey[] = [];
  /** Each `get-in` whose path is not written out. */
  private readonly deepReads: { readonly root: Cell; readonly value: Cell }[] = [];
  private readonly shown: Cell[] = [];
  private readonly saved: Cell[] = [];

  /** The cell for the result of a call, or undefined if the function takes no keys. */
  through(name: string, args: readonly Argument[]): Cell | undefined {
    const [subject, key, third] = args;
    switch (name) {
      case "get":
        return this.read(subject.cell, key, "get").addKinds(KIND.nil);
      case "rec/get":
        return third
          ? this.read(subject.cell, key, "probe").add(third.cell)
          : this.read(subject.cell, key, "get").addKinds(KIND.nil);
      case "rec/has?":
        this.read(subject.cell, key, "probe");
        return new Cell(KIND.boolean);
      case "rec/remove":
        this.read(subject.cell, key, "probe");
        return either([subject.cell]);
      case "rec/new":
        return this.writePairs(new Cell(KIND.record), args, "new");
      case "rec/set":
        return this.writePairs(either([subject.cell]), args.slice(1), "set");
      case "rec/update":
        return this.update(subject.cell, [key], third.cell);
      case "get-in":
        if (!key.items) return this.readAnywhere(subject.cell);
        return this.follow(subject.cell, key.items, "get").addKinds(KIND.nil);
      case "set-in":
        if (!key.items?.length) return this.changeAnywhere(subject.cell, key.cell, third.cell);
        this.write(
          this.follow(subject.cell, key.items.slice(0, -1), "need"),
          key.items[key.items.length - 1],
          third.cell,
          "set",
        );
        return either([subject.cell]);
      case "update-in":
        if (key.items?.length) return this.update(subject.cell, key.items, third.cell);
        return this.changeAnywhere(subject.cell, key.cell, callCell(third.cell, [new Cell(UNKNOWN)]));
      case "json/read":
        this.readsJson = true;
        return undefined;
      case "json/write":
        this.saved.push(subject.cell);
        return undefined;
      default:
        if (SHOWS_ALL_FIELDS.has(name)) for (const { cell } of args) this.shown.push(cell);
        return undefined;
    }
  }

  /** The cell for the field after a dot. */
  dot(record: Cell, key: string, span: Span, isConditional: boolean): Cell {
    const value = record.read(`.${key}`);
    this.uses.push({ key, span, role: "dot", record, value, isConditional });
    return value;
  }

  private read(record: Cell, { cell, word }: Argument, role: KeyUse["role"]): Cell {
    const value = record.read(word ? `.${word.text}` : "items");
    if (word) this.uses.push({ key: word.text, span: word.span, role, record, value });
    else this.computed.push({ record, key: cell, isSet: false });
    return value;
  }

  private follow(root: Cell, path: readonly Argument[], role: KeyUse["role"]): Cell {
    return path.reduce((record, step) => this.read(record, step, role), either([root]));
  }

  private update(root: Cell, path: readonly Argument[], f: Cell): Cell {
    const record = this.follow(root, path.slice(0, -1), "need");
    const last = path[path.length - 1];
    const value = callCell(f, [this.read(record, last, "need")]);
    record.part(last.word ? `.${last.word.text}` : "items").add(value);
    return either([root]);
  }

  private writePairs(record: Cell, pairs: readonly Argument[], role: KeyUse["role"]): Cell {
    for (let index = 1; index < pairs.length; index += 2)
      this.write(record, pairs[index - 1], pairs[index].cell, role);
    return record;
  }

  private write(record: Cell, { cell, word }: Argument, value: Cell, role: KeyUse["role"]): void {
    record.part(word ? `.${word.text}` : "items").add(value);
    if (!word) return void this.computed.push({ record, key: cell, isSet: true });
    record.family.keys.add(word.text);
    this.uses.push({ key: word.text, span: word.span, role, record, value });
  }

  private readAnywhere(root: Cell): Cell {
    const value = new Cell(UNKNOWN);
    this.deepReads.push({ root, value });
    return value;
  }

  private changeAnywhere(root: Cell, path: Cell, stored: Cell): Cell {
    this.computed.push({ record: root, key: path.read("items"), isSet: true, stored });
    return either([root]);
  }

  /** Marks the records whose fields are set or seen without their names. Call it once every flow is known. */
  *markFamilies(): Steps {
    // A path that is not written out may put any value anywhere.
    const paths = this.computed.filter(({ stored }) => stored);
    const storedKinds = paths.reduce((kinds, { stored }) => kinds | (stored?.kinds ?? 0), 0) & ANY_TYPE;
    yield* eachFamilyWithin(
      paths.map(({ record }) => record),
      ({ parts }) => {
        for (const part of parts.values()) part.addKinds(ANY_DATA | storedKinds);
      },
    );
    // It may also lead to a function, if there is one in what it is read from.
    let kindsWithin = 0;
    yield* eachFamilyWithin(
      this.deepReads.map(({ root }) => root),
      ({ parts }) => parts.forEach(({ kinds }) => (kindsWithin |= kinds)),
    );
    yield* eachInSteps(this.deepReads, ({ value }) => value.addKinds(kindsWithin & KIND.function));
    const opened: Cell[] = [];
    yield* eachInSteps(this.computed, ({ record, key, isSet, stored }) => {
      if (!(key.kinds & (COMPUTED_TEXT | UNKNOWN))) return;
      if (stored) opened.push(record);
      record.family[isSet ? "hasComputedKeys" : "isSeenWhole"] = true;
    });
    yield* eachFamilyWithin(opened, (family) => (family.hasComputedKeys = true));
    yield* eachFamilyWithin(this.shown, (family) => (family.isSeenWhole = true));
    yield* eachFamilyWithin(this.saved, (family) => (family.isSaved = true));
  }
}

/** Visits the families of the cells, and of their parts at any depth. */
function eachFamilyWithin(cells: readonly Cell[], visit: (family: Family) => void): Steps {
  const families = new Set(cells.map(({ family }) => family));
  return eachInSteps(families, (family) => {
    visit(family);
    if (family.size > 0) for (const part of family.parts.values()) families.add(part.family);
  });
}
