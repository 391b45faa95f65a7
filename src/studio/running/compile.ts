// Compiles the studio's programs in slices, one program at a time, and tells the model how each compile went.
// A program is compiled by its own paths, and the model is told real ones. Assumes that all typing is saved.
// Tests: tests/studio/running/running.test.ts, tests/studio/projects/running.test.ts

import type { Files } from "../../host/host.ts";
import type { Compiled } from "../../lang/compiler.ts";
import { type Reader, withText } from "../../lang/includes.ts";
import type { DataString } from "../../lang/patch.ts";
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
import { debounce, type Timers } from "../widgets/debounce.ts";
import { LatestWork, runInSlices } from "../widgets/slices.ts";
import { analyse, compileInSteps } from "../files/late-compiler.ts";

const loadPatch = (): typeof import("../../lang/patch.ts") => require("../../lang/patch.ts");

/** A program, with the workspace that its paths lead into. */
export interface Runnable {
  readonly program: Program;
  readonly workspace: ProgramWorkspace;
}

/** Gets null for a program that does not compile. It is not called for a compile that was dropped. */
export type OnCompiled = (runnable: Runnable | null) => void;

type Findings = Pick<Compiled, "diagnostics" | "sources">;

/** A compile that passed. After a patch, its diagnostics are those of the text before, until `isChecked` is set. */
interface Passed extends Findings {
  readonly entry: string;
  readonly program: Program;
  readonly dataStrings: readonly DataString[];
  readonly isChecked: boolean;
}

/** After a patch, the game's first frames come before the search for warnings. */
const CHECK_DELAY_MS = 200;

export class StudioCompiler {
  private cancel: (() => void) | null = null;
  private lastPassed: Passed | null = null;
  private readonly checking: LatestWork;
  private readonly checkSoon: () => void;

  constructor(
    private readonly store: Store,
    private readonly vfs: Vfs,
    private readonly timers: Timers,
  ) {
    this.checking = new LatestWork(timers);
    this.checkSoon = debounce(timers, CHECK_DELAY_MS, () => this.check());
  }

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
    const workspace = this.workspaceOf(entry);
    const last = this.lastPassed?.entry === entry && !workspace.checkManifest(entry) ? this.lastPassed : null;
    const isSameEntry = last?.program.entry === workspace.root.toProgram(entry);
    const program = isSameEntry ? loadPatch().patch(last.program, last.dataStrings, workspace.files) : null;
    if (!last || !program)
      return this.start(entry, (path, files) => compileInSteps(path, files, { skipsSourceMap: true }), done);
    this.cancel?.();
    this.checking.drop();
    this.store.dispatch({ type: "compiling" });
    const sources = workspace.root.realSources(program.sources);
    this.lastPassed = { ...last, program, sources, isChecked: false };
    this.checkSoon();
    this.store.dispatch({ type: "compiled", entry, ok: true, diagnostics: last.diagnostics, sources });
    done({ program, workspace });
  }

  /** Compiles one code block of a page in its place, so that its diagnostics name the page's own lines. */
  compileBlock(page: string, text: string, block: Block, done: OnCompiled): void {
    const compile: typeof compileInSteps = function* (path, files) {
      const compiled = yield* compileInSteps(path, withText(path, isolate(text, block), files));
      const sources = new Map([...compiled.sources, [path, text]]);
      return compiled.ok
        ? { ...compiled, sources, dataStrings: [], program: { ...compiled.program, sources } }
        : { ...compiled, sources };
    };
    this.start(page, compile, done);
  }

  /** What the last compile found, if it was of this file, it passed, and none of its files has changed. */
  findingsFor(entry: string): Findings | null {
    const { lastPassed, vfs } = this;
    if (lastPassed?.entry !== entry || !lastPassed.isChecked) return null;
    return [...lastPassed.sources].every(([path, text]) => vfs.readText(path) === text) ? lastPassed : null;
  }

  /** Abandons the compile under way, if there is one. */
  drop(): void {
    this.cancel?.();
    if (this.store.state.run.compiling) this.store.dispatch({ type: "compile-dropped" });
  }

  /** Finds the warnings of a program that was patched. */
  private check(): void {
    const last = this.lastPassed;
    if (!last || last.isChecked) return;
    const { entry, program, sources } = last;
    const { root, files } = this.workspaceOf(entry);
    const patched: Reader = {
      readText: (path) => program.sources.get(path) ?? files.readText(path),
      showPath: (path) => root.toReal(path),
    };
    this.checking.start(analyse(program.entry, patched), (analysis) => {
      // The findings would name a file that has since been moved or deleted.
      if ([...sources.keys()].some((path) => this.vfs.readText(path) === null)) return;
      const diagnostics = analysis.diagnostics.map((diagnostic) => root.realDiagnostic(diagnostic));
      this.lastPassed = { ...last, diagnostics, isChecked: true };
      this.store.dispatch({ type: "warnings-found", diagnostics, sources });
    });
  }

  private start(entry: string, compile: typeof compileInSteps, done: OnCompiled): void {
    const workspace = this.workspaceOf(entry);
    this.cancel?.();
    this.store.dispatch({ type: "compiling" });
    this.cancel = runInSlices(
      this.timers,
      reportingCrash(entry, workspace.compile(entry, compile)),
      (compiled) => {
        const { ok, program, diagnostics, sources } = compiled;
        this.checking.drop();
        this.lastPassed = ok
          ? { entry, program, dataStrings: compiled.dataStrings, diagnostics, sources, isChecked: true }
          : null;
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
