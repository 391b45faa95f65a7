// Turns a value of the old run into one of the new run. Plain data is shared. A ref becomes its match or a copy, and a
// top-level function becomes the new one of its name. Tests: tests/replay/carry.test.ts

import { List } from "../../runtime/data/list.ts";
import { Rec } from "../../runtime/data/record.ts";
import { libraryNames } from "../../runtime/data/show.ts";
import { Ref } from "../../runtime/ref.ts";
import type { Result, TwigFunction, Value } from "../../runtime/values.ts";
import { code, shorten } from "../../text/words.ts";
import { call, type Deep, fieldsOf, isTimeToPause } from "./deep.ts";

type Bindings = readonly (readonly [string, Result])[];

/** How much of a place in the state is shown, such as `game.enemies[3].think`. */
const MAX_PLACE_LENGTH = 80;

export function placeOfField(place: string, key: string): string {
  return place.length > MAX_PLACE_LENGTH ? place : `${place}.${shorten(key, MAX_PLACE_LENGTH)}`;
}

function placeOfItem(place: string, index: number): string {
  return place.length > MAX_PLACE_LENGTH ? place : `${place}[${index}]`;
}

export class Translator {
  /** Why the state cannot be carried, as a clause. Once it is set, results mean nothing. */
  problem: string | null = null;
  /** What each ref, list and record became, so that whatever the old state shared, the new one shares. */
  private readonly known: Map<Value, Value>;
  private readonly oldNames = new Map<Result, string>();
  private readonly newValues: ReadonlyMap<string, Result>;

  constructor(matches: ReadonlyMap<Ref, Ref>, oldBindings: Bindings, newBindings: Bindings) {
    this.known = new Map(matches);
    this.newValues = new Map(newBindings);
    // A function with two names is known by the first, which is the one that defined it.
    for (const [name, value] of oldBindings.toReversed())
      if (typeof value === "function") this.oldNames.set(value, name);
  }

  *translate(value: Value, place: string): Deep<Value> {
    if (typeof value === "function") return this.translateFunction(value, place);
    if (typeof value !== "object" || value === null || this.problem !== null) return value;
    const known = this.known.get(value);
    if (known !== undefined) return known;
    if (value instanceof Ref) {
      // The copy is known before its value is, since a ref may hold itself.
      const copy = new Ref(null);
      this.known.set(value, copy);
      copy.value = yield* call(this.translate(value.value, place));
      if (this.problem !== null) this.known.delete(value);
      return copy;
    }
    const result =
      value instanceof Rec
        ? yield* this.translateRecord(value, place)
        : yield* this.translateList(value, place);
    if (this.problem === null) this.known.set(value, result);
    return result;
  }

  private translateFunction(old: TwigFunction, place: string): Value {
    if (libraryNames.has(old)) return old;
    const name = this.oldNames.get(old);
    const fresh = name === undefined ? undefined : this.newValues.get(name);
    if (typeof fresh === "function") return fresh;
    this.problem ??=
      name === undefined
        ? `${code(place)} holds a function that has no top-level name, so it has no new version`
        : `${code(place)} holds the function ${code(name)}, which the new code does not have`;
    return null;
  }

  private *translateList(list: List, place: string): Deep<Value> {
    let result = list;
    for (let index = 0; index < list.length; index++) {
      const item = list.at(index);
      if (isTimeToPause(index)) yield;
      if (isPlain(item)) continue;
      const translated = yield* call(this.translate(item, placeOfItem(place, index)));
      if (translated !== item) result = result.with(index, translated);
    }
    return result;
  }

  private *translateRecord(record: Rec, place: string): Deep<Value> {
    let [result, index] = [record, 0];
    for (const [key, value] of fieldsOf(record)) {
      if (isTimeToPause(index++)) yield;
      if (isPlain(value)) continue;
      const translated = yield* call(this.translate(value, placeOfField(place, key)));
      if (translated !== value) result = result.with(key, translated);
    }
    return result;
  }
}

function isPlain(value: Value): boolean {
  return value === null || (typeof value !== "object" && typeof value !== "function");
}
