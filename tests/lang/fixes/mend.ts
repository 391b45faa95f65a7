// What the compiler offers for a program that can include the system files.

import { applyEdits } from "../../../src/lang/fixes/fix.ts";
import { SYSTEM } from "../../bench/slips/slips.ts";
import { diagnose } from "../diagnose.ts";

export const problemsIn = (source, files = {}) => diagnose(source, { ...SYSTEM, ...files });

/** The source after the first fix of its first diagnostic. */
export function firstFix(source, files = {}) {
  const [first] = problemsIn(source, files);
  if (!first?.fixes[0]) throw new Error(`No fix for: ${first?.message}`);
  return applyEdits(source, first.fixes[0].edits);
}
