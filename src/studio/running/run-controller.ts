// Starts the programs that the user asks for: by Run, Run tests, Try it, Auto-run or Reset. Every run saves first.
// It holds the one Session that is on the stage. Knows no DOM. Tests: tests/studio/running/running.test.ts

import { compileSource } from "../../lang/compiler.ts";
import type { Program } from "../../lang/program.ts";
import { fieldSpan, MANIFEST } from "../../project/manifest.ts";
import { entryOf } from "../../project/project.ts";
import { relativeName } from "../../project/travel-report.ts";
import type { FileUse } from "../../project/travel.ts";
import type { ProgramWorkspace } from "../../project/workspace.ts";
import { CHECKPOINT_LIMITS } from "../../replay/checkpoints/checkpoints.ts";
import { Recording } from "../../replay/recording/recording.ts";
import type { SessionSetup } from "../../replay/session-setup.ts";
import { Session } from "../../replay/session.ts";
import { parseSeed } from "../../runtime/random.ts";
import { nameOf } from "../../vfs/path.ts";
import { Scratch } from "../../vfs/scratch.ts";
import type { Controller } from "../files/controller.ts";
import type { Block } from "../markdown/blocks.ts";
import { firstLinkedProgram } from "../markdown/links.ts";
import { isTwig } from "../model/paths.ts";
import { autoRunTarget, type OnEdit, onEditOf, type Purpose, type RunAction } from "../model/run-model.ts";
import type { Store } from "../model/store.ts";
import { debounce, type Timers } from "../widgets/debounce.ts";
import type { OnCompiled, Runnable, StudioCompiler } from "./compile.ts";
import { SessionFiles } from "./session-files.ts";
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
  /** The session's program as it was last compiled, and its files. */
  private staged: { runnable: Runnable; readonly files: SessionFiles } | null = null;
  /** What the last run of each program read and wrote, by its entry. */
  private readonly fileUses = new Map<string, FileUse>();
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
    store.watch(
      ({ run }) => [run.last?.entry],
      ({ run }) => run.last && this.followEntry(run.last.entry),
    );
  }

  /** The file that Run runs: the entry of the open file's project, or else the one that the user chose. */
  get entry(): string {
    const { path, entry } = this.store.state;
    const project = path === null ? null : this.compiler.workspaceOf(path).project;
    return project ? entryOf(project) : entry;
  }

  /** Makes Run run this file. A file of the open project goes into its twig.json, and any other is opened in its place. */
  chooseEntry(file: string): void {
    this.controller.save();
    const { project, root } = this.compiler.workspaceOf(this.store.state.path ?? NO_PROGRAM);
    if (project?.manifest && this.compiler.workspaceOf(file).project?.folder === project.folder) {
      const text = JSON.stringify(relativeName(root.toProgram(file)));
      this.controller.documents.edit([
        { ...fieldSpan(project.text, `${project.folder}/${MANIFEST}`, "entry"), text },
      ]);
    } else {
      this.store.dispatch({ type: "entry-set", path: file });
      if (project) this.controller.open(file);
    }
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
    this.compiler.compileBlock(path, text, block, (runnable) => runnable && this.start(runnable, PLAY));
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
    this.compiler.drop();
    this.session?.stop();
    this.store.dispatch({ type: "stopped" });
  }

  reset(): void {
    const { last } = this.store.state.run;
    this.controller.save();
    this.compiler.drop();
    if (!last || !this.staged) {
      this.closeSession();
      return this.stage.clear();
    }
    const request = { byHand: true, purpose: last.purpose };
    // Compiled code knows its files by the paths that they had then, so a move needs a new compile.
    if (last.moves.length > 0) this.run(last.entry, request);
    else this.start(this.staged.runnable, request);
  }

  /** Does now what Auto-run is waiting to do. */
  autoRun(): void {
    const entry = this.autoRunEntry();
    if (entry === null) return;
    this.compileFile(entry, (runnable) => {
      if (!runnable) return;
      const { program } = runnable;
      const { run } = this.store.state;
      const last = run.last?.entry === entry ? run.last : null;
      const isTesting = last?.purpose === "test" && program.sites.some(({ subject }) => subject === "test");
      const request: Request = { byHand: false, purpose: isTesting ? "test" : "play" };
      if (this.onEdit !== "restart" && last?.purpose === "play") this.takeEdit(runnable, request);
      else this.start(runnable, request);
    });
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

  /** A compile error also gives the phase "error", but leaves no failed game to keep. */
  private get onEdit(): OnEdit {
    const { run } = this.store.state;
    const hasFailed = this.session?.view.failure ?? null;
    return run.onEdit === null && run.phase === "error" && !hasFailed ? "restart" : onEditOf(run);
  }

  private autoRunEntry(): string | null {
    const { awaitingRun, run } = this.store.state;
    if (awaitingRun === null) return null;
    const { project } = this.compiler.workspaceOf(awaitingRun);
    if (project && awaitingRun === `${project.folder}/${MANIFEST}`) return entryOf(project);
    return autoRunTarget(run, awaitingRun, { isInput: this.isInput(awaitingRun) });
  }

  /** Editing a data file runs the game again, unless a restarted game would then write over the edit. */
  private isInput(realPath: string): boolean {
    const view = this.session?.view;
    const [path] = this.programPaths([realPath]);
    if (path === undefined || !view?.hasRead(path)) return false;
    return this.onEdit !== "restart" || !view.hasWritten(path);
  }

  /** The paths by which the session's program knows these files. Those outside its project are left out. */
  private programPaths(realPaths: Iterable<string>): string[] {
    const root = this.staged?.files.workspace.root;
    return root ? [...realPaths].filter((path) => root.sees(path)).map((path) => root.toProgram(path)) : [];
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
    this.compileFile(entry, (runnable) => runnable && this.start(runnable, request));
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
      this.programPaths(this.edited),
      this.onEdit === "continue" ? "continue" : "replay",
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
    this.edited.clear();
    this.store.dispatch({
      type: "started",
      entry: root.toReal(program.entry),
      files: [...root.realSources(program.sources).keys()],
      seed,
      byHand,
      animated,
      purpose,
    });
  }
}
