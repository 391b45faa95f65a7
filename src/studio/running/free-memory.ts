// Asks the browser to collect its garbage after each compile of a large program, and now and then during a long one. A compile
// makes many times more garbage than it keeps, and V8 would let that pile up. Tests: tests/studio/running/free-memory.test.ts

import type { Parts } from "../parts.ts";

/** In characters, of the open file or of all the files of the program on the stage. */
export const LARGE_SOURCE = 200_000;
const SETTLE_MS = 200;
const LONG_COMPILE_MS = 700;

export function freeMemoryAfterCompiles({ store, runner, platform }: Parts): void {
  const { timers } = platform;
  let cancel: (() => void) | undefined;

  function freeLater(): void {
    cancel?.();
    cancel = timers.after(store.state.run.compiling ? LONG_COMPILE_MS : SETTLE_MS, free);
  }

  function free(): void {
    const { text, run } = store.state;
    const sources = [...(runner.session?.view.program.sources.values() ?? [])];
    const size = sources.reduce((sum, source) => sum + source.length, 0);
    if (Math.max(text.length, size) < LARGE_SOURCE) return;
    platform.collectGarbage();
    if (run.compiling) freeLater();
  }

  store.watch(({ run }) => [run.compiling], freeLater);
}
