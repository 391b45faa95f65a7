// Reads half-typed code. The parser sets aside a form whose brackets are wrong, and that is the very form being typed,
// so here a missing `)` stands at the end of its top-level form and an extra one is skipped.
// Tests: tests/lang/tools/advisor.test.ts

import { type Token, tokenize } from "../lexer.ts";
import { isBalanced, scan } from "./scan.ts";

/** A token, or a bracket with all that it holds. Offsets count from the start of its section. */
export interface Item {
  readonly token: Token;
  /** Only a name has one. It is normalised, as the resolver compares names. */
  readonly name: string | undefined;
  readonly items: Item[];
  /** Just past its last character. Infinity for a bracket that is never closed. */
  end: number;
}

/** A top-level form, and what follows it up to the next. */
export interface Section {
  readonly start: number;
  readonly items: readonly Item[];
}

/** What stands around an offset. */
export interface Surroundings {
  /** Where the section starts. */
  readonly base: number;
  /** The brackets, from the inside out, each with the index of its item that the offset is in or before. */
  readonly groups: readonly { readonly group: Item; readonly index: number }[];
  /** The name, number or string that touches the offset. */
  readonly token: Token | undefined;
}

export class Outline {
  readonly sections: readonly Section[];
  private readonly byText = new Map<string, Item[]>();

  /** Only the sections that `earlier` lacks are read, so an edit to a long file costs about one form. */
  constructor(
    readonly text: string,
    earlier?: Outline,
  ) {
    const starts = sectionStarts(text);
    this.sections = starts.map((start, index) => {
      const source = text.slice(start, starts[index + 1]);
      const items = earlier?.byText.get(source) ?? readItems(source);
      this.byText.set(source, items);
      return { start, items };
    });
  }

  around(offset: number): Surroundings {
    const section = this.sections.findLast(({ start }) => start < offset) ?? this.sections[0];
    const local = offset - section.start;
    const groups: { group: Item; index: number }[] = [];
    const holds = ({ token, end }: Item): boolean =>
      token.kind === "open"
        ? token.span.start < local && local < end
        : token.span.start <= local && local <= end;
    let item = section.items.find(holds);
    for (; item?.token.kind === "open"; item = item.items.find(holds))
      groups.push({ group: item, index: item.items.filter(({ end }) => end < local).length });
    return { base: section.start, groups: groups.toReversed(), token: item?.token };
  }
}

/** The name that a bracket starts with. */
export function headOf({ items }: Item): string | undefined {
  return items.at(0)?.name;
}

/** Where the brackets cannot be trusted, the layout is: a `(` at the left margin starts a form. */
function sectionStarts(text: string): number[] {
  const starts = [0];
  const scanned = scan(text, { onOpen: (offset, depth) => depth === 0 && starts.push(offset) });
  return isBalanced(scanned) ? starts : [0, ...Array.from(text.matchAll(/^\(/gm), ({ index }) => index)];
}

function readItems(source: string): Item[] {
  const top: Item[] = [];
  const open: Item[] = [];
  for (const token of tokenize(source, "").tokens) {
    if (token.kind === "close") {
      const group = open.pop();
      if (group) group.end = token.span.end;
    } else if (token.kind !== "comment") {
      const name = token.kind === "name" ? token.text.normalize("NFC") : undefined;
      const item = { token, name, items: [], end: token.kind === "open" ? Infinity : token.span.end };
      (open.at(-1)?.items ?? top).push(item);
      if (token.kind === "open") open.push(item);
    }
  }
  return top;
}
