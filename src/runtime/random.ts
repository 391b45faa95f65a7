// The seeded random numbers (Mulberry32). Recordings and tests rely on each seed's sequence, so it must never change.
// Tests: tests/runtime/random.test.ts

export class SeededRandom {
  /** All that decides the numbers to come. A checkpoint saves it. */
  state: number;

  constructor(seed: number) {
    this.state = seed | 0;
  }

  next(): number {
    const state = (this.state = (this.state + 0x6d2b79f5) | 0);
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }
}

export function seededRandom(seed: number): () => number {
  const random = new SeededRandom(seed);
  return (): number => random.next();
}

/** The whole number that `text` spells, or null. Only its low 32 bits decide the sequence. */
export function parseSeed(text: string): number | null {
  const seed = /^\s*[+-]?\d+\s*$/.test(text) ? Number(text) : NaN;
  return Number.isSafeInteger(seed) ? seed : null;
}
