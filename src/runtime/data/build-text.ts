// Builds a string from many pieces, and holds it to the limit on string length.
// Tests: tests/programs/limits.cases

import { LIMITS } from "../../text/limits.ts";
import { commas } from "../../text/words.ts";
import { costOf, type Job, spend } from "../job.ts";
import { fail } from "../machine.ts";
import { countPoints, SLICE } from "./code-points.ts";

export function stringTooLong(): undefined {
  return fail(`this string would be longer than the limit of ${commas(LIMITS.stringLength)} characters`);
}

/** Joins the pieces, and fails as soon as they pass the limit. Assumes that none is much longer than `SLICE`. */
export function* buildText(pieces: Iterable<string>): Job<string | undefined> {
  // Joining in batches keeps the result a short chain of flat strings. One made by millions of `+` is slow to flatten.
  let text = "";
  let batch: string[] = [];
  let batchUnits = 0;
  let length = 0;
  for (const piece of pieces) {
    length += countPoints(piece);
    if (length > LIMITS.stringLength) return stringTooLong();
    batch.push(piece);
    batchUnits += piece.length + 1;
    if (batchUnits > SLICE) {
      text += batch.join("");
      batch = [];
      batchUnits = 0;
    }
    if (spend(2 + costOf(piece))) yield;
  }
  return text + batch.join("");
}
