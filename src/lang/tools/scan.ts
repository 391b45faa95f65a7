// Follows brackets, strings and comments alone. It makes no tokens, so it is quick enough to run at a keystroke.
// Exports scan(), isBalanced() and bracketPair(). Agrees with the lexer on every valid program.
// Tests: tests/lang/tools/scan.test.ts

/** An `escape` is just after a backslash in a string. */
export type Place = "code" | "comment" | "string" | "escape";

export interface Scanned {
  /** What the end of the text lies in. */
  readonly place: Place;
  /** The offsets of the brackets that are still open, outermost first. */
  readonly open: readonly number[];
  /** How many `)` had nothing to close. */
  readonly strays: number;
}

export interface ScanOptions {
  readonly from?: Place;
  readonly onOpen?: (offset: number, depth: number) => void;
  /** `opener` is undefined for a stray. */
  readonly onClose?: (offset: number, opener: number | undefined) => void;
}

const [LF, CR, QUOTE, OPEN, CLOSE, SEMICOLON, BACKSLASH] = [...'\n\r"();\\'].map((mark) =>
  mark.charCodeAt(0),
);

export function scan(text: string, { from = "code", onOpen, onClose }: ScanOptions = {}): Scanned {
  const open: number[] = [];
  let place = from;
  let strays = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const unit = text.charCodeAt(offset);
    if (place !== "code") place = placeAfter(place, unit);
    else if (unit === QUOTE) place = "string";
    else if (unit === SEMICOLON) place = "comment";
    else if (unit === OPEN) {
      onOpen?.(offset, open.length);
      open.push(offset);
    } else if (unit === CLOSE) {
      const opener = open.pop();
      if (opener === undefined) strays++;
      onClose?.(offset, opener);
    }
  }
  return { place, open, strays };
}

function placeAfter(place: Place, unit: number): Place {
  if (place === "comment") return unit === LF || unit === CR ? "code" : place;
  if (place === "escape") return "string";
  return unit === QUOTE ? "code" : unit === BACKSLASH ? "escape" : place;
}

export function isInString(place: Place): boolean {
  return place === "string" || place === "escape";
}

export function isBalanced({ place, open, strays }: Scanned): boolean {
  return open.length === 0 && strays === 0 && !isInString(place);
}

/** The offsets of the bracket beside the caret and of its partner. A `)` before the caret comes first. */
export function bracketPair(text: string, caret: number): [open: number, close: number] | null {
  const beside = [
    ...(text[caret - 1] === ")" ? [caret - 1] : []),
    ...[caret, caret - 1].filter((offset) => text[offset] === "(" || text[offset] === ")"),
  ];
  if (beside.length === 0) return null;
  const pairs: [number, number][] = [];
  scan(text, {
    onClose(offset, opener) {
      if (opener !== undefined && (beside.includes(offset) || beside.includes(opener)))
        pairs.push([opener, offset]);
    },
  });
  return beside.flatMap((offset) => pairs.filter((pair) => pair.includes(offset))).at(0) ?? null;
}
