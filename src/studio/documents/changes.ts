// Changes to a text: finding one, applying one, and keeping a range on its text through one.
// Offsets are in UTF-16 units. Tests: tests/studio/documents/changes.test.ts

import { sharedHead, sharedTail } from "../../text/shared-ends.ts";
import type { TextRange } from "../model/model.ts";

/** Where a range of `before` stands in `after`. All that lies between their common ends counts as one edit. */
export function followEdit({ start, end }: TextRange, before: string, after: string): TextRange {
  const head = sharedHead(before, after);
  const tail = sharedTail(before, after, Math.min(before.length, after.length) - head);

  const follow = (offset: number): number =>
    offset >= before.length - tail
      ? offset + after.length - before.length
      : Math.min(offset, after.length - tail);
  const newStart = start < head ? start : follow(start);
  return { start: newStart, end: Math.max(newStart, end <= head ? end : follow(end)) };
}
