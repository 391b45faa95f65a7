// Boxes and underlines behind the text: the matching brackets, errors, what Find found, and text being composed.
// Each mark follows a hidden copy of the text before it, so it needs no measuring.
// Tests: tests/studio/editor/help.test.ts

import type { TextRange } from "../../model/model.ts";
import { element } from "../../widgets/dom.ts";
import type { Change } from "../../documents/changes.ts";

export type MarkKind = "pair" | "error" | "warning" | "found" | "chosen" | "composing";

/** The lines in sight. */
export interface VisibleLines {
  readonly lines: readonly string[];
  /** The offset of the first of them in the file. */
  readonly offset: number;
  readonly lineHeight: number;
}

const MAX_MARKS_IN_A_LINE = 500;

export class MarkLayer {
  readonly element = element("div", { class: "editor-marks", "aria-hidden": "true" });
  /** The ranges of each kind, sorted by start. */
  private readonly marks = new Map<MarkKind, readonly TextRange[]>();
  /** The drawn rows, keyed by everything that decides how they look, so that an unchanged row is kept. */
  private rows = new Map<string, HTMLElement>();

  set(kind: MarkKind, ranges: readonly TextRange[]): void {
    this.marks.set(kind, ranges);
  }

  clear(): void {
    this.marks.clear();
  }

  /** Keeps marks on their text until they are worked out again. */
  follow(change: Change): void {
    for (const [kind, ranges] of this.marks) this.marks.set(kind, followChange(ranges, change));
  }

  /** A mark that spans lines is drawn on its first line only. */
  draw({ lines, offset, lineHeight }: VisibleLines): void {
    const rows = new Map<string, HTMLElement>();
    for (const [kind, ranges] of this.marks) {
      let next = ranges.findIndex(({ start }) => start >= offset);
      let from = offset;
      for (const [index, line] of next < 0 ? [] : lines.entries()) {
        const inLine: TextRange[] = [];
        for (; next < ranges.length && ranges[next].start <= from + line.length; next++)
          if (inLine.length < MAX_MARKS_IN_A_LINE)
            inLine.push({ start: ranges[next].start - from, end: ranges[next].end - from });
        from += line.length + 1;
        if (inLine.length === 0) continue;
        const top = index * lineHeight;
        const key = JSON.stringify([kind, top, inLine, line]);
        rows.set(key, this.rows.get(key) ?? this.element.appendChild(showRow(kind, line, inLine, top)));
      }
    }
    for (const [key, row] of this.rows) if (!rows.has(key)) row.remove();
    this.rows = rows;
  }
}

/** Moves ranges past a change, and drops those that it touches. */
export function followChange<Range extends TextRange>(ranges: readonly Range[], change: Change): Range[] {
  const shift = change.inserted.length - change.removed.length;
  return ranges.flatMap((range) => {
    if (range.end <= change.start) return [range];
    if (range.start < change.start + change.removed.length) return [];
    return [{ ...range, start: range.start + shift, end: range.end + shift }];
  });
}

function showRow(kind: MarkKind, line: string, ranges: readonly TextRange[], top: number): HTMLElement {
  const row = element("div");
  let done = 0;
  for (const { start, end } of ranges) {
    if (start < done) continue;
    row.append(
      line.slice(done, start),
      element("span", { class: `mark-${kind}` }, line.slice(start, end) || " "),
    );
    done = end;
  }
  row.append(line.slice(done));
  row.style.top = `${top}px`;
  return row;
}
