// Counts how far two texts agree at either end. What lies between is what an edit changed.
// Both count UTF-16 units, up to `most`. Tests: tests/text/shared-ends.test.ts

/** The engine compares a block of text many times faster than a loop compares its characters. */
const BLOCK_SIZES = [1_024, 32, 1];

export function sharedHead(one: string, other: string, most = Infinity): number {
  return agreement(
    Math.min(one.length, other.length, most),
    (from, to) => one.slice(from, to) === other.slice(from, to),
  );
}

export function sharedTail(one: string, other: string, most = Infinity): number {
  return agreement(
    Math.min(one.length, other.length, most),
    (from, to) => one.slice(-to, one.length - from) === other.slice(-to, other.length - from),
  );
}

function agreement(most: number, isSame: (from: number, to: number) => boolean): number {
  let count = 0;
  for (const size of BLOCK_SIZES) while (count + size <= most && isSame(count, count + size)) count += size;
  return count;
}
