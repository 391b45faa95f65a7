// Moves the caret as the arrow keys do, for a keyboard that has none.
// Tests: tests/studio/editor/touch.test.ts

import { type Draft, lineEnd, lineStart } from "./draft.ts";

export type Way = "left" | "right" | "up" | "down";

export function moveCaret(draft: Draft, way: Way): Draft {
  const wanted = offsetAfter(draft, way);
  // The caret never stands between the halves of a surrogate pair.
  const isInPair = (draft.text.codePointAt(wanted - 1) ?? 0) > 0xffff;
  const caret = isInPair ? wanted + (way === "right" ? 1 : -1) : wanted;
  return { ...draft, start: caret, end: caret };
}

function offsetAfter({ text, start, end }: Draft, way: Way): number {
  if (way === "left") return start === end ? Math.max(0, start - 1) : start;
  if (way === "right") return start === end ? Math.min(text.length, end + 1) : end;
  const from = way === "up" ? start : end;
  const onOtherLine = way === "up" ? lineStart(text, from) - 1 : lineEnd(text, from) + 1;
  if (onOtherLine < 0 || onOtherLine > text.length) return way === "up" ? 0 : text.length;
  const column = from - lineStart(text, from);
  return Math.min(lineStart(text, onOtherLine) + column, lineEnd(text, onOtherLine));
}
