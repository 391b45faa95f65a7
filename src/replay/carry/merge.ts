// Merges a ref's value three ways: how it started in the old code, what play has made of it, and how it starts in the new code.
// Records merge field by field, and tile maps cell by cell. All else is a single value. Tests: tests/replay/carry.test.ts

import { List } from "../../runtime/data/list.ts";
import { emptyRecord, Rec } from "../../runtime/data/record.ts";
import { Ref } from "../../runtime/ref.ts";
import type { Value } from "../../runtime/values.ts";
import { areEqual, call, type Deep, fieldsOf, isTimeToPause } from "./deep.ts";
import { placeOfField, type Translator } from "./translate.ts";

export interface Versions<Kind = Value> {
  /** Undefined for a field that play and the edit have both added. */
  readonly oldStart: Kind | undefined;
  readonly present: Kind;
  readonly newStart: Kind;
}

export class Merger {
  /** The places that both play and the edit have changed. Play wins there. */
  readonly conflicts = new Set<string>();

  constructor(private readonly translator: Translator) {}

  *merge({ oldStart, present, newStart }: Versions, place: string): Deep<Value> {
    if (Object.is(oldStart, present)) return newStart;
    const kind = kindOf(present);
    if (
      kind !== "single" &&
      kindOf(newStart) === kind &&
      (oldStart === undefined ? kind === "record" : kindOf(oldStart) === kind)
    ) {
      const records = { oldStart, present, newStart } as Versions<Rec>;
      if (kind === "record" || haveSameSize(records.oldStart as Rec, records.present))
        return yield* this.mergeFields(records, place, kind);
    }
    if (yield* call(areEqual(oldStart, present, Object.is))) return newStart;
    const isAgreed =
      (yield* call(areEqual(oldStart, newStart, correspond))) ||
      (yield* call(areEqual(present, newStart, correspond)));
    if (!isAgreed) this.conflicts.add(place);
    return yield* call(this.translator.translate(present, place));
  }

  private *mergeFields(
    { oldStart, present, newStart }: Versions<Rec>,
    place: string,
    kind: Kind,
  ): Deep<Value> {
    let [merged, index] = [emptyRecord(), 0];
    for (const [key, value] of fieldsOf(present)) {
      const [was, fresh, field] = [oldStart?.get(key), newStart.get(key), placeOfField(place, key)];
      if (fresh === undefined && was !== undefined) continue;
      let result: Value;
      if (fresh === undefined) result = yield* call(this.translator.translate(value, field));
      else if (kind === "map" && key === "cells")
        result = yield* this.mergeCells(
          { oldStart: was, present: value, newStart: fresh } as Versions<List>,
          field,
        );
      else result = yield* call(this.merge({ oldStart: was, present: value, newStart: fresh }, field));
      merged = merged.with(key, result);
    }
    for (const [key, value] of fieldsOf(newStart)) {
      if (isTimeToPause(index++)) yield;
      if (present.get(key) === undefined && oldStart?.get(key) === undefined)
        merged = merged.with(key, value);
    }
    return merged;
  }

  /** The new map, with the cells that play has changed. */
  private *mergeCells({ oldStart, present, newStart }: Versions<List>, place: string): Deep<Value> {
    const rowAt = (rows: List | undefined, row: number): Value =>
      rows && row < rows.length ? rows.at(row) : "";
    let merged = newStart;
    for (let row = 0; row < Math.min(newStart.length, present.length); row++) {
      const rows = [rowAt(oldStart, row), present.at(row), newStart.at(row)];
      yield;
      if (rows[0] === rows[1] || !rows.every((text) => typeof text === "string")) continue;
      const [was, now, fresh] = rows.map((text) => [...text]);
      const cells = fresh.map((char, column) => {
        if (now[column] === was[column]) return char;
        if (char !== was[column] && char !== now[column]) this.conflicts.add(place);
        return now[column] ?? char;
      });
      merged = merged.with(row, cells.join(""));
    }
    return merged;
  }
}

type Kind = "record" | "map" | "single";

function kindOf(value: Value): Kind {
  if (!(value instanceof Rec)) return "single";
  if (value.get("cells") instanceof List && value.get("legend") instanceof Rec) return "map";
  const isSprite = value.get("frames") instanceof List && value.get("palette") instanceof Rec;
  return isSprite ? "single" : "record";
}

/** A map of another size is another level, so its cells are not those of the map that play started with. */
function haveSameSize(a: Rec, b: Rec): boolean {
  return a.get("columns") === b.get("columns") && a.get("rows") === b.get("rows");
}

/** Two runs never share a ref or a function, so here any two count as the same. */
function correspond(a: Value | undefined, b: Value | undefined): boolean {
  return (
    Object.is(a, b) ||
    (a instanceof Ref && b instanceof Ref) ||
    (typeof a === "function" && typeof b === "function")
  );
}
