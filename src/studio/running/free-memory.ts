// Asks the browser to collect its garbage once the work on a large program has settled. A compile leaves many times more
// garbage than it keeps, and V8 lets that pile up over several edits. Tests: tests/studio/running/free-memory.test.ts

import type { Parts } from "../parts.ts";
import { debounce } from "../widgets/debounce.ts";

/** In characters, of the open file or of all the files of the program on the stage. */
export const LARGE_SOURCE = 200_000;
const SETTLE_MS = 200;

export function freeMemoryAfterCompiles({ store, runner, platform }: Parts): void {
  const freeSoon = debounce(platform.timers, SETTLE_MS, () => {
    const { text, run } = store.state;
    const sources = [...(runner.session?.view.program.sources.values() ?? [])];
    const size = Math.max(
      text.length,
      sources.reduce((sum, source) => sum + source.length, 0),
    );
    if (size >= LARGE_SOURCE && !run.compiling) platform.collectGarbage();
  });
  store.watch(({ run }) => [run.compiling], freeSoon);
}
