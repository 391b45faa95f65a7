// The rule that decides every pixel: it is covered when its centre is, and a centre exactly on an edge counts for right and
// bottom edges only. So the point that is tested lies a hair left of the centre, and a much finer hair above it, which
// leaves a slanted edge to count as a left or a right one. Both hairs are wider than rounding errors, which differ
// between browsers. Tests: tests/host/pixel/laws.test.ts

export const SAMPLE_X = 0.5 - 2 ** -28;
export const SAMPLE_Y = 0.5 - 2 ** -38;

/** The first column that lies right of `x`, kept from `first` to `last`. */
export function columnAfter(x: number, first: number, last: number): number {
  return within(Math.ceil(x - SAMPLE_X), first, last);
}

/** The first row that lies below `y`, kept from `first` to `last`. */
export function rowAfter(y: number, first: number, last: number): number {
  return within(Math.ceil(y - SAMPLE_Y), first, last);
}

/** NaN, from an overflow, gives `first`. */
function within(index: number, first: number, last: number): number {
  return (index > first ? (index < last ? index : last) : first) | 0;
}
