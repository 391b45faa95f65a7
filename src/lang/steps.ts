// Work that can pause: a generator that yields wherever its caller may stop for a while, or for good.
// Tests: tests/lang/compiler.test.ts

export type Steps<Result = void> = Generator<void, Result, void>;

/** Runs all the steps at once. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** So many tokens, names or statements take about a millisecond. A pause after each would take longer than the work. */
export const ITEMS_PER_STEP = 256;

/** In characters. A shorter form takes a few milliseconds at most, so it needs no pause inside it. */
export const LONG_FORM = 8192;

/** A loop over small items that pauses now and then. */
export function* eachInSteps<Item>(items: Iterable<Item>, visit: (item: Item, index: number) => void): Steps {
  let index = 0;
  for (const item of items) {
    visit(item, index);
    if (++index % ITEMS_PER_STEP === 0) yield;
  }
}
