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
