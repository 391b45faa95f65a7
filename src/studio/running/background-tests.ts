// Runs a file's tests beside a game, on a host of their own: no canvas, sound or input, and writes that are thrown away.
// Tests: tests/studio/results/testing.test.ts

import { type Files, type Host, NO_DEVICES } from "../../host/host.ts";
import type { Diagnostic } from "../../lang/diagnostics.ts";
import type { Run } from "../../runner/run.ts";
import { seededRandom } from "../../runtime/random.ts";
import { shorten } from "../../text/words.ts";
import { Scratch } from "../../vfs/scratch.ts";
import type { TestReport } from "../model/run-model.ts";
import type { Store } from "../model/store.ts";
import type { Timers } from "../widgets/debounce.ts";
import { LatestWork } from "../widgets/slices.ts";
import type { Runnable, StudioCompiler } from "./compile.ts";
import { compileInSteps } from "../files/late-compiler.ts";

/** The same seed as in `twig test`. */
export const TEST_SEED = 0;
/** In characters. */
const MAX_PRINTED = 20_000;

export class BackgroundTests {
  private readonly compiling: LatestWork;
  private run: Run | null = null;
  private files = new Set<string>();
  private printed = "";

  constructor(
    private readonly store: Store,
    private readonly compiler: StudioCompiler,
    private readonly timers: Timers,
  ) {
    this.compiling = new LatestWork(timers);
    store.watch(
      ({ run }) => [run.background === null],
      ({ run }) => run.background === null && this.cancel(),
    );
  }

  /** Assumes that all typing is saved. */
  start(entry: string): void {
    this.cancel();
    this.printed = "";
    const report: TestReport = { entry, phase: "running", tests: [], problems: [], printed: "" };
    this.store.dispatch({ type: "background-set", report });
    const workspace = this.compiler.workspaceOf(entry);
    this.compiling.start(workspace.compile(entry, compileInSteps), ({ program, diagnostics, sources }) => {
      this.files = new Set(sources.keys());
      this.update({
        phase: program ? "running" : "error",
        problems: diagnostics.map((diagnostic) => ({ diagnostic, sources })),
      });
      if (program) this.runAll({ program, workspace });
    });
  }

  /** Runs the tests again if the file is one of theirs, and says whether it is. */
  followEdit(file: string): boolean {
    const { background } = this.store.state.run;
    if (!background || !(file === background.entry || this.files.has(file))) return false;
    this.start(background.entry);
    return true;
  }

  /** Says whether there was anything to stop. */
  stop(): boolean {
    if (this.store.state.run.background?.phase !== "running") return false;
    this.cancel();
    this.update({ phase: "stopped" });
    return true;
  }

  private cancel(): void {
    this.compiling.drop();
    this.run?.stop();
    this.run = null;
  }

  private runAll({ program, workspace }: Runnable): void {
    const { root } = workspace;
    const sources = root.realSources(program.sources);
    const current = (): TestReport => this.store.state.run.background as TestReport;
    const report = (found: Diagnostic): void =>
      this.update({ problems: [...current().problems, { diagnostic: root.realDiagnostic(found), sources }] });
    const host = this.createHost(new Scratch(this.compiler.filesFor(workspace)));
    const { Run }: typeof import("../../runner/run.ts") = require("../../runner/run.ts");
    const { runTests }: typeof import("../../runner/run-tests.ts") = require("../../runner/run-tests.ts");
    const run = new Run(program, host, {
      readClock: () => host.now(),
      onWarning: report,
      isWatched: () => false,
    });
    this.run = run;
    run.runTopLevel(() => {
      if (run.error) {
        report(run.error);
        return this.update({ phase: "error" });
      }
      runTests(
        run,
        ({ name, span, error }) => {
          const result = {
            name,
            span: root.realSpan(span),
            error: error && root.realDiagnostic(error),
            sources,
          };
          this.update({ tests: [...current().tests, result] });
        },
        () => this.update({ phase: "done" }),
      );
    });
  }

  private update(change: Partial<TestReport>): void {
    const { background } = this.store.state.run;
    const printed = shorten(this.printed.trimEnd(), MAX_PRINTED);
    if (background)
      this.store.dispatch({ type: "background-set", report: { ...background, ...change, printed } });
  }

  private createHost(files: Files): Host {
    const { timers } = this;
    return {
      ...NO_DEVICES,
      readText: (path) => files.readText(path),
      writeText: (path, text) => files.writeText(path, text),
      listDir: (path) => files.listDir(path),
      seed: TEST_SEED,
      random: seededRandom(TEST_SEED),
      now: () => timers.clock(),
      print: (text) => {
        if (this.printed.length <= MAX_PRINTED) this.printed += `${text.slice(0, MAX_PRINTED + 1)}\n`;
      },
      nextTask: (callback) => void timers.after(0, callback),
      nextFrame: (callback) => timers.nextFrame(() => callback(timers.clock())),
    };
  }
}
