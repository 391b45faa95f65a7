// Widens the selection to the form around it.
// Tests: tests/studio/editor/commands.test.ts

import { bracketPair, scan } from "../../../lang/tools/scan.ts";
import type { Draft } from "./draft.ts";

/** Between two top-level forms, a caret takes the one that it touches. */
export function selectForm({ text, start, end }: Draft): Draft | null {
  const around: [open: number, close: number][] = [];
  scan(text, {
    onClose(close, open = Infinity) {
      const holds = start === end ? open < start && end <= close : open <= start && end <= close + 1;
      if (holds && close + 1 - open > end - start) around.push([open, close]);
    },
  });
  const pair = around.at(0) ?? (start === end ? bracketPair(text, start) : null);
  return pair && { text, start: pair[0], end: pair[1] + 1 };
}
