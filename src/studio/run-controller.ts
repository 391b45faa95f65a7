// Carries out what the user asks of programs: run, Try it, Auto-run, stop and reset. Every run saves first.
// Exports RunController. Knows no DOM. Tests: tests/studio/running.test.ts

import type { Compiled } from "../lang/compiler.ts";
import type { Program } from "../lang/program.ts";
import { parseSeed } from "../runtime/random.ts";
import { nameOf } from "../vfs/path.ts";
import type { Controller } from "./controller.ts";
import { debounce, type Timers } from "./debounce.ts";
import { firstLinkedProgram } from "./file-pane/links.ts";
import { isTwig } from "./paths.ts";
import type { Block } from "./reading/markdown.ts";
import { autoRunTarget } from "./run-model.ts";
import type { CompileService } from "./services/compile.ts";
import type { Runs } from "./services/runs.ts";
import type { Store } from "./store.ts";

export const AUTO_RUN_DELAY_MS = 300;

export class RunController {
  /** The block that Try it ran last. */
  tried: { readonly page: string; readonly block: Block } | null = null;

  constructor(
    private readonly store: Store,
    private readonly files: Controller,
    private readonly compiler: CompileService,
    private readonly runs: Runs,
    timers: Timers,
  ) {
    const autoRunSoon = debounce(timers, AUTO_RUN_DELAY_MS, () => this.autoRun());
    store.watch(
      ({ awaitingRun, edits }) => [awaitingRun, edits],
      ({ awaitingRun }) => awaitingRun !== null && autoRunSoon(),
    );
    // Deleting a program ends it.
    store.watch(
      ({ run }) => [run.last],
      ({ run }) => run.phase === "running" && !run.last && this.stop(),
    );
  }

  runCurrentFile(): void {
    const { path, text } = this.store.state;
    this.files.save();
    if (path === null) return this.files.say("Open a .tw file to run it.");
    if (isTwig(path)) return this.runByHand(path);
    const linked = firstLinkedProgram(path, text);
    if (linked === null)
      return this.files.say(
        `${nameOf(path)} is not a Twig program. Open a file whose name ends in .tw to run it.`,
      );
    this.files.say(
      `This page is for reading, so Twig ran the first program that it links to, ${nameOf(linked)}.`,
    );
    this.run(linked, { byHand: true });
  }

  /** Runs a block of the open page. */
  tryBlock(block: Block): void {
    const { path, text } = this.store.state;
    if (path === null) return;
    this.tried = { page: path, block };
    this.files.save();
    this.launch(path, () => this.compiler.compileBlock(path, text, block), { byHand: true });
  }

  runEntry(): void {
    this.runByHand(this.store.state.entry);
  }

  stop(): void {
    this.runs.stop();
    this.store.dispatch({ type: "stopped" });
  }

  reset(): void {
    const { last } = this.store.state.run;
    this.files.save();
    if (!last || !this.runs.program) this.runs.stage.clear();
    // Compiled code knows its files by the paths that they had then.
    else if (last.moves.length > 0) this.run(last.entry, { byHand: true });
    else this.start(this.runs.program, { byHand: true });
  }

  private runByHand(entry: string): void {
    this.store.dispatch({ type: "banner-set", banner: null });
    this.run(entry, { byHand: true });
  }

  /** Does now what Auto-run is waiting to do. */
  autoRun(): void {
    const { awaitingRun, run } = this.store.state;
    const entry = awaitingRun && autoRunTarget(run, awaitingRun);
    if (entry) this.run(entry, { byHand: false });
  }

  private run(entry: string, how: { byHand: boolean }): void {
    this.files.save();
    if (this.files.readText(entry) === null) return this.files.say(`There is no file at ${entry} to run.`);
    this.launch(entry, () => this.compiler.compile(entry), how);
  }

  private launch(entry: string, compile: () => Compiled, how: { byHand: boolean }): void {
    this.store.dispatch({ type: "compiling" });
    const { ok, program, diagnostics, sources } = compile();
    this.store.dispatch({ type: "compiled", entry, ok, diagnostics, sources });
    if (program) this.start(program, how);
  }

  private start(program: Program, { byHand }: { byHand: boolean }): void {
    const { seedText } = this.store.state;
    const seed = seedText.trim() === "" ? this.runs.stage.drawSeed() : parseSeed(seedText);
    if (seed === null)
      return this.files.say(
        "The seed must be a whole number, such as 42. Leave it empty for a new one each run.",
      );
    const { entry, sources, usesFrames } = program;
    this.runs.start(program, seed, this.compiler.filesFor(entry), (action) => this.store.dispatch(action));
    this.store.dispatch({
      type: "started",
      entry,
      files: [...sources.keys()],
      seed,
      byHand,
      animated: usesFrames,
    });
  }
}
