// Follows brackets, strings and comments alone. It makes no tokens, so it is quick enough to run at a keystroke.
// Agrees with the lexer on every valid program.
// Tests: tests/lang/tools/scan.test.ts

/** An `escape` is just after a backslash in a string. */
export type Place = "code" | "comment" | "string" | "escape";

export interface Scanned {
  /** What the end of the text lies in. */
  readonly place: Place;
  /** The offsets of the brackets that are still open, outermost first. */
  readonly open: readonly number[];
  /** How many stray `)` had nothing to close. */
  readonly strays: number;
}

type Pair = [open: number, close: number];

export interface ScanOptions {
  readonly from?: Place;
  readonly onOpen?: (offset: number, depth: number) => void;
  /** `opener` is undefined for a stray. */
  readonly onClose?: (offset: number, opener: number | undefined) => void;
}

export function scan(text: string, { from = "code", onOpen, onClose }: ScanOptions = {}): Scanned {
  const open: number[] = [];
  let place = from;
  let strays = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const character = text[offset];
    if (place !== "code") place = placeAfter(place, character);
    else if (character === '"') place = "string";
    else if (character === ";") place = "comment";
    else if (character === "(") {
      onOpen?.(offset, open.length);
      open.push(offset);
    } else if (character === ")") {
      const opener = open.pop();
      if (opener === undefined) strays++;
      onClose?.(offset, opener);
    }
  }
  return { place, open, strays };
}

function placeAfter(place: Place, character: string): Place {
  if (place === "comment") return character === "\n" || character === "\r" ? "code" : place;
  if (place === "escape") return "string";
  return character === '"' ? "code" : character === "\\" ? "escape" : place;
}

export function isInString(place: Place): boolean {
  return place === "string" || place === "escape";
}

export function isBalanced({ place, open, strays }: Scanned): boolean {
  return open.length === 0 && strays === 0 && !isInString(place);
}

/** The offsets of the bracket beside the caret and of its partner. A `)` before the caret comes first. */
export function bracketPair(text: string, caret: number): Pair | null {
  return (
    pairClosedAt(text, caret - 1) ??
    pairClosedAt(text, caret) ??
    pairOpenedAt(text, caret) ??
    pairOpenedAt(text, caret - 1)
  );
}

function pairClosedAt(text: string, offset: number): Pair | null {
  if (text[offset] !== ")") return null;
  const { place, open } = scan(text.slice(0, offset));
  return place === "code" && open.length > 0 ? [open[open.length - 1], offset] : null;
}

function pairOpenedAt(text: string, offset: number): Pair | null {
  let pair: Pair | null = null;
  if (text[offset] === "(")
    scan(text, { onClose: (end, opener) => opener === offset && (pair = [offset, end]) });
  return pair;
}
