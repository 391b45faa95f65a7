// Measures the common prefix and the common suffix of two texts. What lies between them is what an edit changed.
// Lengths are in UTF-16 units. Tests: tests/text/shared-ends.test.ts

/** The engine compares a block of text many times faster than a loop compares its characters. */
const BLOCK_SIZES = [1_024, 32, 1];

export function sharedHead(one: string, other: string, maxLength = Infinity): number {
  return matchingLength(
    Math.min(one.length, other.length, maxLength),
    (from, to) => one.slice(from, to) === other.slice(from, to),
  );
}

export function sharedTail(one: string, other: string, maxLength = Infinity): number {
  return matchingLength(
    Math.min(one.length, other.length, maxLength),
    (from, to) => one.slice(-to, one.length - from) === other.slice(-to, other.length - from),
  );
}

function matchingLength(maxLength: number, isSame: (from: number, to: number) => boolean): number {
  let count = 0;
  for (const size of BLOCK_SIZES)
    while (count + size <= maxLength && isSame(count, count + size)) count += size;
  return count;
}
