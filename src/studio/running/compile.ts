// Compiles the studio's programs in slices, one program at a time, and tells the model how each compile went.
// A program is compiled by its own paths, and the model is told real ones. Assumes that all typing is saved.
// Tests: tests/studio/running/running.test.ts, tests/studio/projects/running.test.ts

import type { Files } from "../../host/host.ts";
import { type Compiled, compileInSteps, withText } from "../../lang/compiler.ts";
import type { Program } from "../../lang/program.ts";
import { startOf } from "../../lang/span.ts";
import type { Steps } from "../../lang/steps.ts";
import { ProgramWorkspace } from "../../project/workspace.ts";
import { internalError } from "../../runner/trace.ts";
import { SHARED } from "../../vfs/path.ts";
import { filesForRun, withEmptyWorkspace } from "../../vfs/run-files.ts";
import { Scratch } from "../../vfs/scratch.ts";
import type { Vfs } from "../../vfs/vfs.ts";
import { type Block, isolate } from "../markdown/blocks.ts";
import type { Store } from "../model/store.ts";
import type { Timers } from "../widgets/debounce.ts";
import { runInSlices } from "../widgets/slices.ts";

/** A program, with the workspace that its paths lead into. */
export interface Runnable {
  readonly program: Program;
  readonly workspace: ProgramWorkspace;
}

/** Gets null for a program that does not compile. It is not called for a compile that was dropped. */
export type OnCompiled = (runnable: Runnable | null) => void;

export class StudioCompiler {
  private cancel: (() => void) | null = null;
  private lastPassed: (Pick<Compiled, "diagnostics" | "sources"> & { readonly entry: string }) | null = null;

  constructor(
    private readonly store: Store,
    private readonly vfs: Vfs,
    private readonly timers: Timers,
  ) {}

  workspaceOf(path: string): ProgramWorkspace {
    return new ProgramWorkspace(this.vfs, path);
  }

  /** The files as one new run is to see them. A version 1 link holds no data, and its program has an empty workspace. */
  filesFor(workspace: ProgramWorkspace): Files {
    const isFromOldLink = workspace.root.folder === SHARED && this.store.state.shared?.version === 1;
    return isFromOldLink
      ? new Scratch(withEmptyWorkspace(this.vfs))
      : workspace.filesForRun(filesForRun(this.vfs));
  }

  compile(entry: string, done: OnCompiled): void {
    this.start(entry, compileInSteps, done);
  }

  /** Compiles one code block of a page in its place, so that its diagnostics name the page's own lines. */
  compileBlock(page: string, text: string, block: Block, done: OnCompiled): void {
    const compile: typeof compileInSteps = function* (path, files) {
      const compiled = yield* compileInSteps(path, withText(path, isolate(text, block), files));
      const sources = new Map([...compiled.sources, [path, text]]);
      return compiled.ok
        ? { ...compiled, sources, program: { ...compiled.program, sources } }
        : { ...compiled, sources };
    };
    this.start(page, compile, done);
  }

  /** What the last compile found, if it was of this file, it passed, and none of its files has changed. */
  findingsFor(entry: string): Pick<Compiled, "diagnostics" | "sources"> | null {
    const { lastPassed, vfs } = this;
    if (lastPassed?.entry !== entry) return null;
    return [...lastPassed.sources].every(([path, text]) => vfs.readText(path) === text) ? lastPassed : null;
  }

  /** Abandons the compile under way, if there is one. */
  drop(): void {
    this.cancel?.();
    if (this.store.state.run.compiling) this.store.dispatch({ type: "compile-dropped" });
  }

  private start(entry: string, compile: typeof compileInSteps, done: OnCompiled): void {
    const workspace = this.workspaceOf(entry);
    this.cancel?.();
    this.store.dispatch({ type: "compiling" });
    this.cancel = runInSlices(
      this.timers,
      reportingCrash(entry, workspace.compile(entry, compile)),
      ({ ok, program, diagnostics, sources }) => {
        this.lastPassed = ok ? { entry, diagnostics, sources } : null;
        this.store.dispatch({ type: "compiled", entry, ok, diagnostics, sources });
        done(program && { program, workspace });
      },
    );
  }
}

/** Without this, a fault in the compiler would leave the status at "compiling". */
function* reportingCrash(entry: string, steps: Steps<Compiled>): Steps<Compiled> {
  try {
    return yield* steps;
  } catch (thrown) {
    const error = internalError(thrown, startOf(entry));
    return { ok: false, program: null, diagnostics: [{ ...error, kind: "compile" }], sources: new Map() };
  }
}
