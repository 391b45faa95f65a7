// Starts the programs that the user asks for: by Run, Run tests, Try it, Auto-run or Reset. Every run saves first.
// It holds the one Session that is on the stage. Knows no DOM. Tests: tests/studio/running/running.test.ts

import type { Files } from "../../host/host.ts";
import { compileSource } from "../../lang/compiler.ts";
import type { Program } from "../../lang/program.ts";
import { Recording } from "../../replay/recording.ts";
import { Session, type SessionSetup } from "../../replay/session.ts";
import { parseSeed } from "../../runtime/random.ts";
import { nameOf } from "../../vfs/path.ts";
import { Scratch } from "../../vfs/scratch.ts";
import type { Controller } from "../files/controller.ts";
import type { Block } from "../markdown/blocks.ts";
import { firstLinkedProgram } from "../markdown/links.ts";
import { isTwig } from "../model/paths.ts";
import { autoRunTarget, type Purpose, type RunAction } from "../model/run-model.ts";
import type { Store } from "../model/store.ts";
import { debounce, type Timers } from "../widgets/debounce.ts";
import type { OnCompiled, StudioCompiler } from "./compile.ts";
import { type ReporterParts, SessionReporter } from "./session-reporter.ts";
import type { Stage } from "./stage.ts";

const AUTO_RUN_DELAY_MS = 300;
/** The same seed as in `twig test`. */
const TEST_SEED = 0;
/** The path of the empty program that the prompt talks to before anything has run. */
const NO_PROGRAM = "/prompt";

/** Why a program is started. */
interface Request {
  readonly byHand: boolean;
  readonly purpose: Purpose;
}

const PLAY: Request = { byHand: true, purpose: "play" };

export class RunController {
  /** The program on the stage. Panes read its view and give it commands. */
  session: Session | null = null;
  /** The block that Try it ran last. */
  tried: { readonly page: string; readonly block: Block } | null = null;
  /** The files that were typed in since the last start or replay. */
  private readonly edited = new Set<string>();
  private readonly watchers: (() => void)[] = [];

  constructor(
    private readonly store: Store,
    private readonly controller: Controller,
    readonly compiler: StudioCompiler,
    private readonly stage: Stage,
    private readonly platform: { readonly timers: Timers; readonly drawSeed: () => number },
  ) {
    const autoRunSoon = debounce(platform.timers, AUTO_RUN_DELAY_MS, () => this.autoRun());
    store.watch(
      ({ edits }) => [edits],
      ({ editedPath, awaitingRun }) => {
        if (editedPath !== null) this.edited.add(editedPath);
        if (awaitingRun === null) return;
        if (this.autoRunEntry() !== null) compiler.drop();
        autoRunSoon();
      },
    );
    // Deleting a program ends it.
    store.watch(
      ({ run }) => [run.last],
      ({ run }) => !run.last && this.session && this.closeSession(),
    );
  }

  /** Calls back whenever the session's view may have changed, which includes every frame. */
  watch(watcher: () => void): void {
    this.watchers.push(watcher);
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

  runEntry(): void {
    this.runByHand(this.store.state.entry, "play");
  }

  runTests(): void {
    const { path } = this.store.state;
    if (path !== null && isTwig(path)) this.runByHand(path, "test");
    else this.controller.say("Open a .tw file to run its tests.");
  }

  /** Runs a code block of the open page. */
  tryBlock(block: Block): void {
    const { path, text } = this.store.state;
    if (path === null) return;
    this.tried = { page: path, block };
    this.controller.save();
    this.compiler.compileBlock(path, text, block, (program) => program && this.start(program, PLAY));
  }

  /** Replays a saved recording to its end, and pauses there. */
  openRecording(program: Program, recording: Recording, onOtherHud: (frame: number) => void): void {
    const real = this.compiler.filesFor(program.entry);
    // Its prompt commands are code, perhaps a stranger's, so nothing that runs after them may write a real file.
    const files = recording.commands.length > 0 ? new Scratch(real) : real;
    this.reportStart(
      this.openSession({ program, recording, target: recording.length }, files, { onOtherHud }),
      PLAY,
    );
  }

  evaluate(text: string): void {
    this.controller.save();
    (this.session ?? this.openEmptySession()).evaluate(text);
  }

  stop(): void {
    this.compiler.drop();
    this.session?.stop();
    this.store.dispatch({ type: "stopped" });
  }

  reset(): void {
    const { last } = this.store.state.run;
    this.controller.save();
    this.compiler.drop();
    if (!last || !this.session) {
      this.closeSession();
      return this.stage.clear();
    }
    const request = { byHand: true, purpose: last.purpose };
    // Compiled code knows its files by the paths that they had then, so a move needs a new compile.
    if (last.moves.length > 0) this.run(last.entry, request);
    else this.start(this.session.view.program, request);
  }

  /** Does now what Auto-run is waiting to do. */
  autoRun(): void {
    const entry = this.autoRunEntry();
    if (entry === null) return;
    this.compileFile(entry, (program) => {
      if (!program) return;
      const { run } = this.store.state;
      const last = run.last?.entry === entry ? run.last : null;
      const isTesting = last?.purpose === "test" && program.sites.some(({ subject }) => subject === "test");
      const request: Request = { byHand: false, purpose: isTesting ? "test" : "play" };
      if (run.onEdit === "replay" && last?.purpose === "play") this.replay(program, request);
      else this.start(program, request);
    });
  }

  /** Saves first. The diagnostics go to the model. */
  compileFile(entry: string, done: OnCompiled): void {
    this.controller.save();
    if (this.controller.readText(entry) !== null) return this.compiler.compile(entry, done);
    this.controller.say(`There is no file at ${entry} to run.`);
    done(null);
  }

  private autoRunEntry(): string | null {
    const { awaitingRun, run } = this.store.state;
    return awaitingRun && autoRunTarget(run, awaitingRun, { isInput: this.isInput(awaitingRun) });
  }

  /** Editing a data file runs the game again, unless a restarted game would then write over the edit. */
  private isInput(path: string): boolean {
    const view = this.session?.view;
    if (!view?.hasRead(path)) return false;
    return this.store.state.run.onEdit === "replay" || !view.hasWritten(path);
  }

  private runByHand(entry: string, purpose: Purpose): void {
    this.store.dispatch({ type: "banner-set", banner: null });
    this.run(entry, { byHand: true, purpose });
  }

  private run(entry: string, request: Request): void {
    this.compileFile(entry, (program) => program && this.start(program, request));
  }

  private start(program: Program, request: Request, seed = this.chooseSeed(request)): void {
    if (seed === null)
      return this.controller.say(
        "The seed must be a whole number, such as 42. Leave it empty for a new one each run.",
      );
    const { sources } = program;
    const onTest: SessionSetup["onTest"] =
      request.purpose === "test"
        ? (result): void => this.store.dispatch({ type: "tested", result, sources })
        : undefined;
    const files = this.compiler.filesFor(program.entry);
    this.reportStart(this.openSession({ program, recording: new Recording(seed), onTest }, files), request);
  }

  private replay(program: Program, request: Request): void {
    const { session } = this;
    // With no frames on record, the seed is all that there is to keep.
    if (!session?.view.length) return this.start(program, request, session?.view.seed);
    session.edit(program, this.edited);
    this.reportStart(session, request);
  }

  private chooseSeed({ purpose }: Request): number | null {
    const { seedText } = this.store.state;
    if (purpose === "test") return TEST_SEED;
    return seedText.trim() === "" ? this.platform.drawSeed() : parseSeed(seedText);
  }

  private openSession(
    setup: Omit<SessionSetup, "createHost">,
    files: Files,
    own: Partial<ReporterParts> = {},
  ): Session {
    const { stage, store } = this;
    this.session?.close();
    stage.clear();
    const reporter = new SessionReporter({
      view: () => session.view,
      output: stage.output,
      dispatch: (action) => store.dispatch(action),
      clock: () => this.platform.timers.clock(),
      onChange: () => this.notify(),
      ...own,
    });
    const createHost: SessionSetup["createHost"] = () => stage.createHost(setup.recording.seed, files);
    const session: Session = new Session({ ...setup, createHost }, reporter);
    this.session = session;
    reporter.onChange();
    return session;
  }

  /** The user started no program, so the status line is not told of this one's phases. */
  private openEmptySession(): Session {
    const program = compileSource("", { file: NO_PROGRAM }).program as Program;
    const dispatch = (action: RunAction): void => {
      if (action.type !== "phase-changed") this.store.dispatch(action);
    };
    const recording = new Recording(this.platform.drawSeed());
    return this.openSession({ program, recording }, this.compiler.filesFor(NO_PROGRAM), { dispatch });
  }

  private closeSession(): void {
    this.session?.close();
    this.session = null;
    this.stage.output.draw();
    this.store.dispatch({ type: "closed" });
    this.notify();
  }

  private notify(): void {
    for (const watcher of this.watchers) watcher();
  }

  private reportStart({ view: { program, seed } }: Session, { byHand, purpose }: Request): void {
    const { entry, sources, usesFrames } = program;
    const animated = usesFrames && purpose === "play";
    this.edited.clear();
    this.store.dispatch({
      type: "started",
      entry,
      files: [...sources.keys()],
      seed,
      byHand,
      animated,
      purpose,
    });
  }
}
