// Compiles the studio's programs in slices, one program at a time, and tells the model how each compile went.
// Assumes that all typing is saved. Tests: tests/studio/running/running.test.ts

import type { Files } from "../../host/host.ts";
import { type Compiled, compileInSteps } from "../../lang/compiler.ts";
import type { Program } from "../../lang/program.ts";
import type { Steps } from "../../lang/steps.ts";
import { internalError } from "../../runner/trace.ts";
import { filesForRun, withEmptyWorkspace } from "../../vfs/run-files.ts";
import { Scratch } from "../../vfs/scratch.ts";
import type { Vfs } from "../../vfs/vfs.ts";
import { type Block, isolate } from "../markdown/blocks.ts";
import { isShared } from "../model/paths.ts";
import type { Store } from "../model/store.ts";
import type { Timers } from "../widgets/debounce.ts";
import { runInSlices } from "../widgets/slices.ts";

/** Gets null for a program that does not compile. It is not called for a compile that was dropped. */
export type OnCompiled = (program: Program | null) => void;

export class StudioCompiler {
  private cancel: (() => void) | null = null;

  constructor(
    private readonly store: Store,
    private readonly vfs: Vfs,
    private readonly timers: Timers,
  ) {}

  /** The files as one new run of the program is to see them. */
  filesFor(entry: string): Files {
    return isShared(entry) ? new Scratch(withEmptyWorkspace(this.vfs)) : filesForRun(this.vfs);
  }

  compile(entry: string, done: OnCompiled): void {
    this.start(entry, compileInSteps(entry, isShared(entry) ? withEmptyWorkspace(this.vfs) : this.vfs), done);
  }

  /** Compiles one code block of a page in its place, so that its diagnostics name the page's own lines. */
  compileBlock(page: string, text: string, block: Block, done: OnCompiled): void {
    const { vfs } = this;
    function* steps(): Steps<Compiled> {
      const readText = (path: string): string | null =>
        path === page ? isolate(text, block) : vfs.readText(path);
      const compiled = yield* compileInSteps(page, { readText });
      const sources = new Map([...compiled.sources, [page, text]]);
      return compiled.ok
        ? { ...compiled, sources, program: { ...compiled.program, sources } }
        : { ...compiled, sources };
    }
    this.start(page, steps(), done);
  }

  /** Abandons the compile under way, if there is one. */
  drop(): void {
    this.cancel?.();
    if (this.store.state.run.compiling) this.store.dispatch({ type: "compile-dropped" });
  }

  private start(entry: string, steps: Steps<Compiled>, done: OnCompiled): void {
    this.cancel?.();
    this.store.dispatch({ type: "compiling" });
    this.cancel = runInSlices(
      this.timers,
      reportingCrash(entry, steps),
      ({ ok, program, diagnostics, sources }) => {
        this.store.dispatch({ type: "compiled", entry, ok, diagnostics, sources });
        done(program);
      },
    );
  }
}

/** Without this, a fault in the compiler would leave the status at "compiling". */
function* reportingCrash(entry: string, steps: Steps<Compiled>): Steps<Compiled> {
  try {
    return yield* steps;
  } catch (thrown) {
    const error = internalError(thrown, { file: entry, start: 0, end: 0, line: 1, column: 1 });
    return { ok: false, program: null, diagnostics: [{ ...error, kind: "compile" }], sources: new Map() };
  }
}
