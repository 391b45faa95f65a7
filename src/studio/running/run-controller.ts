// Carries out what the user asks of programs: run, test, Try it, Auto-run, the prompt, stop and reset. Every run saves first.
// Knows no DOM. Tests: tests/studio/running/running.test.ts

import type { Compiled } from "../../lang/compiler.ts";
import type { Program } from "../../lang/program.ts";
import { Recording } from "../../replay/recording.ts";
import { parseSeed } from "../../runtime/random.ts";
import { nameOf } from "../../vfs/path.ts";
import { Scratch } from "../../vfs/scratch.ts";
import type { Controller } from "../files/controller.ts";
import { debounce, type Timers } from "../widgets/debounce.ts";
import { firstLinkedProgram } from "../markdown/links.ts";
import { isTwig } from "../model/paths.ts";
import type { Block } from "../markdown/blocks.ts";
import { autoRunTarget, type Purpose } from "../model/run-model.ts";
import type { CompileService } from "./compile.ts";
import type { Launch, Runs } from "./runs.ts";
import type { Store } from "../model/store.ts";

const AUTO_RUN_DELAY_MS = 300;
/** As in `twig test`. */
const TEST_SEED = 0;

interface How {
  readonly byHand: boolean;
  readonly purpose: Purpose;
}

const PLAY: How = { byHand: true, purpose: "play" };

export class RunController {
  /** The block that Try it ran last. */
  tried: { readonly page: string; readonly block: Block } | null = null;
  /** The files that were typed in since the last start or replay. */
  private readonly edited = new Set<string>();

  constructor(
    private readonly store: Store,
    private readonly controller: Controller,
    readonly compiler: CompileService,
    readonly runs: Runs,
    timers: Timers,
  ) {
    const autoRunSoon = debounce(timers, AUTO_RUN_DELAY_MS, () => this.autoRun());
    store.watch(
      ({ edits }) => [edits],
      ({ path, awaitingRun }) => {
        if (path !== null) this.edited.add(path);
        if (awaitingRun !== null) autoRunSoon();
      },
    );
    // Deleting a program ends it.
    store.watch(
      ({ run }) => [run.last],
      ({ run }) => !run.last && runs.machine && runs.close(),
    );
  }

  runCurrentFile(): void {
    const { path, text } = this.store.state;
    this.controller.save();
    if (path === null) return this.controller.say("Open a .tw file to run it.");
    if (isTwig(path)) return this.runByHand(path, "play");
    const linked = firstLinkedProgram(path, text);
    if (linked === null)
      return this.controller.say(
        `${nameOf(path)} is not a Twig program. A program’s name ends in .tw, so open one of those, or rename this file.`,
      );
    this.controller.say(
      `This page is for reading, so Twig ran the first program that it links to, ${nameOf(linked)}.`,
    );
    this.run(linked, PLAY);
  }

  runTests(): void {
    const { path } = this.store.state;
    if (path !== null && isTwig(path)) this.runByHand(path, "test");
    else this.controller.say("Open a .tw file to run its tests.");
  }

  /** Runs a block of the open page. */
  tryBlock(block: Block): void {
    const { path, text } = this.store.state;
    if (path === null) return;
    this.tried = { page: path, block };
    this.controller.save();
    const program = this.compile(path, () => this.compiler.compileBlock(path, text, block));
    if (program) this.start(program, PLAY);
  }

  runEntry(): void {
    this.runByHand(this.store.state.entry, "play");
  }

  /** Replays a saved recording with the code that `entry` has now. Says whether that compiled. */
  openRecording(entry: string, recording: Recording, onOtherHud: (frame: number) => void): boolean {
    const program = this.compileFile(entry);
    if (!program) return false;
    const launch = this.prepare(program, recording);
    // Its entries are code, perhaps a stranger's, and can leave more code behind for later frames.
    const files = recording.entries.length > 0 ? new Scratch(launch.files) : launch.files;
    this.runs.open({ ...launch, files }, onOtherHud);
    this.reportStart(PLAY);
    return true;
  }

  evaluate(text: string): void {
    this.controller.save();
    this.runs.evaluate(text, (entry) => this.compiler.filesFor(entry));
  }

  stop(): void {
    this.runs.stop();
  }

  reset(): void {
    const { last } = this.store.state.run;
    const { machine } = this.runs;
    this.controller.save();
    if (!last || !machine) {
      this.runs.close();
      return this.runs.stage.clear();
    }
    const how = { byHand: true, purpose: last.purpose };
    // Compiled code knows its files by the paths that they had then.
    if (last.moves.length > 0) this.run(last.entry, how);
    else this.start(machine.program, how);
  }

  /** Does now what Auto-run is waiting to do. */
  autoRun(): void {
    const { awaitingRun, run } = this.store.state;
    const entry = awaitingRun && autoRunTarget(run, awaitingRun, { isInput: this.isInput(awaitingRun) });
    const program = entry && this.compileFile(entry);
    if (!program) return;
    const last = run.last?.entry === entry ? run.last : null;
    const isTesting = last?.purpose === "test" && program.sites.some(({ subject }) => subject === "test");
    const how: How = { byHand: false, purpose: isTesting ? "test" : "play" };
    if (run.onEdit === "replay" && last?.purpose === "play") this.replay(program, how);
    else this.start(program, how);
  }

  /** A restart is a new run, which would be free to write over the typing in a file that the program keeps. */
  private isInput(path: string): boolean {
    const { machine } = this.runs;
    if (!machine?.hasRead(path)) return false;
    return this.store.state.run.onEdit === "replay" || !machine.player.host.written.has(path);
  }

  private runByHand(entry: string, purpose: Purpose): void {
    this.store.dispatch({ type: "banner-set", banner: null });
    this.run(entry, { byHand: true, purpose });
  }

  private run(entry: string, how: How): void {
    const program = this.compileFile(entry);
    if (program) this.start(program, how);
  }

  /** Saves first. The diagnostics go to the model. */
  compileFile(entry: string): Program | null {
    this.controller.save();
    if (this.controller.readText(entry) !== null)
      return this.compile(entry, () => this.compiler.compile(entry));
    this.controller.say(`There is no file at ${entry} to run.`);
    return null;
  }

  private compile(entry: string, compile: () => Compiled): Program | null {
    this.store.dispatch({ type: "compiling" });
    const { ok, program, diagnostics, sources } = compile();
    this.store.dispatch({ type: "compiled", entry, ok, diagnostics, sources });
    return program;
  }

  private start(program: Program, how: How, seed = this.chooseSeed(how)): void {
    if (seed === null)
      return this.controller.say(
        "The seed must be a whole number, such as 42. Leave it empty for a new one each run.",
      );
    const launch = this.prepare(program, new Recording(seed));
    if (how.purpose === "test") this.runs.test(launch);
    else this.runs.start(launch);
    this.reportStart(how);
  }

  private replay(program: Program, how: How): void {
    const { machine } = this.runs;
    // With no frames on record, all that there is to keep is the seed.
    if (!machine?.recording.length) return this.start(program, how, machine?.recording.seed);
    this.runs.travel(() => machine.edit(program, this.edited));
    this.reportStart(how);
  }

  private chooseSeed({ purpose }: How): number | null {
    const { seedText } = this.store.state;
    if (purpose === "test") return TEST_SEED;
    return seedText.trim() === "" ? this.runs.stage.drawSeed() : parseSeed(seedText);
  }

  private prepare(program: Program, recording: Recording): Launch {
    return { program, recording, files: this.compiler.filesFor(program.entry) };
  }

  private reportStart({ byHand, purpose }: How): void {
    if (!this.runs.machine) return;
    const { program, recording, isPaused } = this.runs.machine;
    const { entry, sources, usesFrames } = program;
    const animated = usesFrames && purpose === "play";
    const files = [...sources.keys()];
    this.edited.clear();
    this.store.dispatch({
      type: "started",
      entry,
      files,
      seed: recording.seed,
      byHand,
      animated,
      purpose,
      isPaused,
    });
  }
}
