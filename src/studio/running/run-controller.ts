// Starts the programs that the user asks for: by Run, Run tests, Try it, Auto-run or Reset. Every run saves first.
// It holds the one Session that is on the stage. Knows no DOM. Tests: tests/studio/running/running.test.ts

import type { Program } from "../../lang/program.ts";
import type { FileUse } from "../../project/travel.ts";
import type { ProgramWorkspace } from "../../project/workspace.ts";
import { CHECKPOINT_LIMITS } from "../../replay/checkpoints/checkpoints.ts";
import { Recording } from "../../replay/recording/recording.ts";
import type { SessionSetup } from "../../replay/session-setup.ts";
import type { Session } from "../../replay/session.ts";
import { parseSeed } from "../../runtime/random.ts";
import { isTwig, nameOf } from "../../vfs/path.ts";
import { Scratch } from "../../vfs/scratch.ts";
import type { Controller } from "../files/controller.ts";
import type { Block } from "../markdown/blocks.ts";
import { firstLinkedProgram } from "../markdown/links.ts";
import { isMarkdown, movedPath } from "../model/paths.ts";
import { isAlive, type Purpose, type RunAction } from "../model/run-model.ts";
import type { Store } from "../model/store.ts";
import { debounce, type Timers } from "../widgets/debounce.ts";
import { BackgroundTests, TEST_SEED } from "./background-tests.ts";
import type { OnCompiled, Runnable, StudioCompiler } from "./compile.ts";
import { Edits, type Staged } from "./edits.ts";
import { chooseEntry, currentEntry } from "./entry.ts";
import { SessionFiles } from "./session-files.ts";
import { type ReporterParts, SessionReporter } from "./session-reporter.ts";
import type { Stage } from "./stage.ts";

const AUTO_RUN_DELAY_MS = 300;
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
  readonly edits: Edits;
  private readonly background: BackgroundTests;
  private staged: Staged | null = null;
  /** What the last run of each program read and wrote, by its entry. */
  private readonly fileUses = new Map<string, FileUse>();
  private readonly watchers: (() => void)[] = [];

  constructor(
    private readonly store: Store,
    private readonly controller: Controller,
    readonly compiler: StudioCompiler,
    private readonly stage: Stage,
    private readonly platform: { readonly timers: Timers; readonly drawSeed: () => number },
  ) {
    this.edits = new Edits(store, controller, () => ({ view: this.session?.view, staged: this.staged }));
    this.background = new BackgroundTests(store, compiler, platform.timers);
    const autoRunSoon = debounce(platform.timers, AUTO_RUN_DELAY_MS, () => this.autoRun());
    store.watch(
      ({ edits }) => [edits],
      ({ awaitingRun }) => {
        if (awaitingRun === null) return;
        if (this.edits.roughTarget(awaitingRun) !== null) compiler.drop();
        autoRunSoon();
      },
    );
    store.watch(
      ({ autoRun }) => [autoRun],
      ({ autoRun }) => {
        const entry = autoRun ? this.outdatedEntry() : null;
        if (entry !== null) this.runAgain(entry);
      },
    );
    // Deleting a program ends it.
    store.watch(
      ({ run }) => [run.last],
      ({ run }) => !run.last && this.session && this.closeSession(),
    );
    store.watch(
      ({ run }) => [run.last?.entry],
      ({ run }) => run.last && this.followEntry(run.last.entry),
    );
  }

  /** The file that Run runs. */
  get entry(): string {
    return currentEntry(this.store.state, this.controller);
  }

  chooseEntry(file: string): void {
    chooseEntry(file, this.store, this.controller);
  }

  /** Where a file of the program on the stage is now, given the path that its compiled code knows. */
  realPath(programPath: string): string {
    const path = this.staged?.runnable.workspace.root.toReal(programPath) ?? programPath;
    return (this.store.state.run.last?.moves ?? []).reduce(movedPath, path);
  }

  lastFileUse(entry: string): FileUse | undefined {
    return this.fileUses.get(entry);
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
    const { project, root } = this.compiler.workspaceOf(path);
    const linked = firstLinkedProgram(path, text, root.folder);
    if (linked === null && project) return this.runEntry();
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
    this.controller.save();
    this.runByHand(this.entry, "play");
  }

  /** The tests take the stage, unless that would end a game, or lose the recording of one that has failed. */
  runTests(): void {
    const { path, run } = this.store.state;
    if (path === null || !isTwig(path)) return this.controller.say("Open a .tw file to run its tests.");
    const hasGame = run.last?.purpose === "play" && (isAlive(run) || Boolean(this.session?.view.failure));
    this.controller.save();
    if (hasGame) this.background.start(path);
    else this.runByHand(path, "test");
  }

  /** Runs a code block of the open page. */
  tryBlock(block: Block): void {
    const { path, text } = this.store.state;
    if (path === null) return;
    this.tried = { page: path, block };
    this.controller.save();
    this.compiler.compileBlock(path, text, block, (runnable) => this.startOrShowErrors(runnable, PLAY));
  }

  /** Replays a saved recording to its end, and pauses there. */
  openRecording(runnable: Runnable, recording: Recording, onOtherHud: (frame: number) => void): void {
    this.openSession(runnable, { recording, target: recording.length }, { onOtherHud });
    this.reportStart(runnable, recording.seed, PLAY);
  }

  evaluate(text: string): void {
    this.controller.save();
    const session = this.session ?? this.openEmptySession();
    if (session.view.program.entry === NO_PROGRAM) this.staged?.files.follow(this.promptWorkspace());
    session.evaluate(text);
  }

  stop(): void {
    if (this.background.stop()) return;
    this.compiler.drop();
    this.session?.stop();
    this.store.dispatch({ type: "stopped" });
  }

  /** Starts the last program again, from its present text if that compiles. */
  reset(): void {
    this.controller.save();
    this.compiler.drop();
    const { last } = this.store.state.run;
    // Compiled code knows its files by the paths that they had then, so a move needs a new compile.
    const entry = this.outdatedEntry() ?? (last?.moves.length ? last.entry : null);
    const restart: OnCompiled = (compiled) => {
      const runnable = compiled ?? (last?.moves.length === 0 ? this.staged?.runnable : undefined);
      const purpose = last && (!compiled || entry === last.entry) ? last.purpose : "play";
      if (runnable) return this.start(runnable, { byHand: true, purpose });
      this.closeSession();
      this.stage.clear();
    };
    if (entry === null) restart(null);
    else this.compileFile(entry, restart);
  }

  /** Does now what Auto-run is waiting to do. */
  autoRun(): void {
    const { awaitingRun: file, run } = this.store.state;
    if (file === null) return;
    this.controller.save();
    const entry = this.edits.target(file);
    const isOnlyTested = this.background.followEdit(file) && entry !== run.last?.entry;
    if (entry !== null && !isOnlyTested) this.runAgain(entry);
  }

  /** If an edit is being replayed from the start, takes it again in the way that has been chosen since. */
  retakeEdit(): void {
    const { session, staged } = this;
    if (staged && session && session.view.replayMs !== null)
      this.takeEdit(staged.runnable, { byHand: false, purpose: "play" });
  }

  /** Saves first. The diagnostics go to the model. */
  compileFile(entry: string, done: OnCompiled): void {
    this.controller.save();
    // A project's missing entry gets a diagnostic in its twig.json.
    if (this.controller.readText(entry) !== null || this.compiler.workspaceOf(entry).checkManifest(entry))
      return this.compiler.compile(entry, done);
    this.controller.say(`There is no file at ${entry} to run.`);
    done(null);
  }

  private runAgain(entry: string): void {
    this.compileFile(entry, (runnable) => {
      if (!runnable) return;
      const { program } = runnable;
      const { run } = this.store.state;
      const last = run.last?.entry === entry ? run.last : null;
      const isTesting = last?.purpose === "test" && program.sites.some(({ subject }) => subject === "test");
      const request: Request = { byHand: false, purpose: isTesting ? "test" : "play" };
      if (this.edits.onEdit !== "restart" && last?.purpose === "play") this.takeEdit(runnable, request);
      else this.start(runnable, request);
    });
  }

  /** The file to compile so that the stage shows the present text. Null if it does already, or if it shows a page's block. */
  private outdatedEntry(): string | null {
    const { last, failed } = this.store.state.run;
    const { isOutdated } = this.edits;
    // A compile may have failed for want of a file that is there now.
    const isFailedDue = failed && (isOutdated || !last || failed.entry === last.entry);
    const entry = isFailedDue ? failed.entry : isOutdated ? last?.entry : undefined;
    return entry === undefined || isMarkdown(entry) ? null : entry;
  }

  /** Keeps the session's files in the program's folder, when that is moved or forked. */
  private followEntry(entry: string): void {
    if (!this.staged) return;
    this.staged.files.follow(this.compiler.workspaceOf(entry));
    this.fileUses.set(entry, this.staged.files);
  }

  /** Before anything has run, the prompt has the files of the open project. */
  private promptWorkspace(): ProgramWorkspace {
    const workspace = this.compiler.workspaceOf(this.store.state.path ?? NO_PROGRAM);
    return workspace.project ? workspace : this.compiler.workspaceOf(NO_PROGRAM);
  }

  private runByHand(entry: string, purpose: Purpose): void {
    this.store.dispatch({ type: "banner-set", banner: null });
    this.run(entry, { byHand: true, purpose });
  }

  private run(entry: string, request: Request): void {
    this.compileFile(entry, (runnable) => this.startOrShowErrors(runnable, request));
  }

  private startOrShowErrors(runnable: Runnable | null, request: Request): void {
    const { run, banner } = this.store.state;
    if (runnable) this.start(runnable, request);
    else if (run.failed && !banner) this.store.dispatch({ type: "pane-chosen", pane: "results" });
  }

  private start(runnable: Runnable, request: Request, seed = this.chooseSeed(request)): void {
    if (seed === null)
      return this.controller.say(
        "The seed must be a whole number, such as 42. Leave it empty for a new one each run.",
      );
    this.openSession(runnable, { recording: new Recording(seed), isTesting: request.purpose === "test" });
    this.reportStart(runnable, seed, request);
  }

  private takeEdit(runnable: Runnable, request: Request): void {
    const { session, staged } = this;
    // With no frames on record, the seed is all that there is to keep.
    if (!session?.view.length || !staged) return this.start(runnable, request, session?.view.seed);
    staged.runnable = runnable;
    staged.files.follow(runnable.workspace);
    session.edit(
      runnable.program,
      this.edits.programPaths,
      this.edits.onEdit === "continue" ? "continue" : "replay",
    );
    this.reportStart(runnable, session.view.seed, request);
  }

  private chooseSeed({ purpose }: Request): number | null {
    const { seedText } = this.store.state;
    if (purpose === "test") return TEST_SEED;
    return seedText.trim() === "" ? this.platform.drawSeed() : parseSeed(seedText);
  }

  private openSession(
    runnable: Runnable,
    { recording, target, isTesting }: Pick<SessionSetup, "recording" | "target"> & { isTesting?: boolean },
    own: Partial<ReporterParts> = {},
  ): Session {
    const { stage, store } = this;
    const { program, workspace } = runnable;
    this.session?.close();
    stage.clear();
    const entry = workspace.root.toReal(program.entry);
    const files = new SessionFiles(
      workspace,
      (current) => this.compiler.filesFor(current),
      () => !this.session?.view.isEvaluating,
      this.fileUses.get(entry)?.written,
    );
    const staged = (this.staged = { runnable, files });
    this.fileUses.set(entry, files);
    const reporter = new SessionReporter({
      view: () => session.view,
      root: () => staged.runnable.workspace.root,
      output: stage.output,
      dispatch: (action) => store.dispatch(action),
      clock: () => this.platform.timers.clock(),
      onChange: () => this.notify(),
      ...own,
    });
    // A saved recording's prompt commands are code, perhaps a stranger's, so nothing after them may write a real file.
    const hostFiles = recording.commands.length > 0 ? new Scratch(files) : files;
    const createHost: SessionSetup["createHost"] = () => stage.createHost(recording.seed, hostFiles);
    const onTest = isTesting ? reporter.reportTest.bind(reporter) : undefined;
    const { Session }: typeof import("../../replay/session.ts") = require("../../replay/session.ts");
    const session: Session = new Session(
      {
        program,
        recording,
        target,
        onTest,
        createHost,
        output: stage.output,
        checkpoints: CHECKPOINT_LIMITS,
      },
      reporter,
    );
    this.session = session;
    reporter.onChange();
    return session;
  }

  /** The user started no program, so the status line is not told of this one's phases. */
  private openEmptySession(): Session {
    const { compileSource }: typeof import("../../lang/compiler.ts") = require("../../lang/compiler.ts");
    const program = compileSource("", { file: NO_PROGRAM }).program as Program;
    const dispatch = (action: RunAction): void => {
      if (action.type !== "phase-changed") this.store.dispatch(action);
    };
    const recording = new Recording(this.platform.drawSeed());
    return this.openSession({ program, workspace: this.promptWorkspace() }, { recording }, { dispatch });
  }

  private closeSession(): void {
    this.session?.close();
    this.session = null;
    this.staged = null;
    this.stage.output.draw();
    this.store.dispatch({ type: "closed" });
    this.notify();
  }

  private notify(): void {
    for (const watcher of this.watchers) watcher();
  }

  private reportStart(
    { program, workspace: { root } }: Runnable,
    seed: number,
    { byHand, purpose }: Request,
  ): void {
    const animated = program.usesFrames && purpose === "play";
    const entry = root.toReal(program.entry);
    const draws = purpose === "play" && program.sites.some(({ subject }) => subject?.startsWith("gfx/"));
    if (byHand) this.store.dispatch({ type: "pane-chosen", pane: animated || draws ? "game" : "results" });
    this.edits.noteStart(entry, { byHand });
    this.store.dispatch({
      type: "started",
      entry,
      files: [...root.realSources(program.sources).keys()],
      seed,
      byHand,
      animated,
      purpose,
    });
  }
}
