// Carries out what the user asks for: each method calls a service and tells the store what came of it.
// Exports Controller. Knows no DOM. Tests: tests/studio/files.test.ts, tests/studio/running.test.ts

import type { Program } from "../lang/program.ts";
import type { Span } from "../lang/span.ts";
import { parseSeed } from "../runtime/random.ts";
import type { Outcome } from "../vfs/failure.ts";
import { nameOf, normalize } from "../vfs/path.ts";
import type { FileChange } from "../vfs/vfs.ts";
import { debounce, throttle, type Timers } from "./debounce.ts";
import { followEdit } from "./editor/offsets.ts";
import { firstLinkedProgram } from "./file-pane/links.ts";
import { isTwig } from "./paths.ts";
import { autoRunTarget } from "./run-model.ts";
import type { CompileService } from "./services/compile.ts";
import type { FileKind, FileService } from "./services/files.ts";
import type { Runs } from "./services/runs.ts";
import type { Store } from "./store.ts";

export const SAVE_DELAY_MS = 250;
export const AUTO_RUN_DELAY_MS = 300;
/** A program can write thousands of files a second, so the page looks at them only this often, and lists new ones in a pause. */
export const REFRESH_DELAY_MS = 200;

export interface Services {
  readonly files: FileService;
  readonly compiler: CompileService;
  readonly runs: Runs;
}

export class Controller {
  private readonly files: FileService;
  private readonly compiler: CompileService;
  private readonly runs: Runs;
  private readonly saveSoon: () => void;
  private readonly autoRunSoon: () => void;
  private readonly listSoon: () => void;
  private readonly rereadSoon: () => void;

  constructor(
    private readonly store: Store,
    services: Services,
    timers: Timers,
  ) {
    this.files = services.files;
    this.compiler = services.compiler;
    this.runs = services.runs;
    this.saveSoon = debounce(timers, SAVE_DELAY_MS, () => this.save());
    this.autoRunSoon = debounce(timers, AUTO_RUN_DELAY_MS, () => this.autoRun());
    this.listSoon = debounce(timers, REFRESH_DELAY_MS, () => this.list());
    this.rereadSoon = throttle(timers, REFRESH_DELAY_MS, () => this.reread());
    this.files.vfs.subscribe((change) => this.follow(change));
    this.list();
  }

  /** Says whether there was such a file. */
  open(anyPath: string): boolean {
    const path = normalize(anyPath);
    this.save();
    const text = this.files.vfs.readText(path);
    if (text === null) this.say(`There is no file at ${path}.`);
    else if (path !== this.store.state.path) this.store.dispatch({ type: "opened", path, text });
    return text !== null;
  }

  /** Opens a span's file and selects it. `compiled` is the text that the span counts into. */
  reveal({ file, start, end }: Span, compiled: string | undefined): void {
    if (!this.open(file)) return;
    const { text } = this.store.state;
    this.store.dispatch({
      type: "focus-requested",
      range: followEdit({ start, end }, compiled ?? text, text),
    });
  }

  edit(text: string): void {
    this.store.dispatch({ type: "edited", text });
    if (this.store.state.saving !== "pending") return;
    this.saveSoon();
    this.autoRunSoon();
  }

  save(): void {
    const { path, text, saving } = this.store.state;
    if (saving === "failed") this.files.vfs.retrySaving();
    if (saving === "pending" && path !== null) this.files.vfs.writeText(path, text);
    this.reportSaving();
  }

  create(kind: FileKind, folder: string, name: string): Outcome {
    const outcome = this.files.create(kind, folder, name);
    if (outcome.ok) this.showCreated(kind, `${folder}/${name}`);
    return outcome;
  }

  rename(path: string, name: string): Outcome {
    this.save();
    return this.files.rename(path, name);
  }

  remove(path: string): Outcome {
    this.save();
    return this.files.vfs.remove(path);
  }

  fork(): void {
    const { path, text } = this.store.state;
    if (path === null) return;
    const copy = this.files.forkPath(path);
    const outcome = this.files.vfs.createFile(copy, text);
    if (outcome.ok) this.showCreated("file", copy);
    else this.say(outcome.message);
  }

  runCurrentFile(): void {
    const { path, text } = this.store.state;
    this.save();
    if (path === null) return this.say("Open a .tw file to run it.");
    if (isTwig(path)) return this.runByHand(path);
    const linked = firstLinkedProgram(path, text);
    if (linked === null)
      return this.say(`${nameOf(path)} is not a Twig program. Open a file whose name ends in .tw to run it.`);
    this.say(`This page is for reading, so Twig ran the first program that it links to, ${nameOf(linked)}.`);
    this.run(linked, { byHand: true });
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
    this.save();
    if (!last || !this.runs.program) this.runs.stage.clear();
    // Compiled code knows its files by the paths that they had then.
    else if (last.moves.length > 0) this.run(last.entry, { byHand: true });
    else this.start(this.runs.program, { byHand: true });
  }

  private runByHand(entry: string): void {
    this.store.dispatch({ type: "banner-set", banner: null });
    this.run(entry, { byHand: true });
  }

  private autoRun(): void {
    const { awaitingRun, run } = this.store.state;
    const entry = awaitingRun && autoRunTarget(run, awaitingRun);
    if (entry) this.run(entry, { byHand: false });
  }

  private run(entry: string, how: { byHand: boolean }): void {
    this.save();
    if (this.files.vfs.readText(entry) === null) return this.say(`There is no file at ${entry} to run.`);
    this.store.dispatch({ type: "compiling" });
    const { ok, program, diagnostics, sources } = this.compiler.compile(entry);
    this.store.dispatch({ type: "compiled", entry, ok, diagnostics, sources });
    if (program) this.start(program, how);
  }

  private start(program: Program, { byHand }: { byHand: boolean }): void {
    const { seedText } = this.store.state;
    const seed = seedText.trim() === "" ? this.runs.stage.drawSeed() : parseSeed(seedText);
    if (seed === null)
      return this.say("The seed must be a whole number, such as 42. Leave it empty for a new one each run.");
    const { entry, sources, usesFrames } = program;
    this.runs.start(program, seed, (action) => this.store.dispatch(action));
    this.store.dispatch({
      type: "started",
      entry,
      files: [...sources.keys()],
      seed,
      byHand,
      animated: usesFrames,
    });
  }

  /** Keeps the model true to the files, whoever changed them. */
  private follow(change: FileChange): void {
    if (change.kind === "created") return this.listSoon();
    if (change.kind === "written") return this.rereadSoon();
    if (change.kind === "renamed") this.store.dispatch({ type: "moved", from: change.from, to: change.path });
    else this.store.dispatch({ type: "removed", path: change.path });
    // Deleting a program ends it.
    const { last, phase } = this.store.state.run;
    if (phase === "running" && !last) this.stop();
    this.list();
  }

  private showCreated(kind: FileKind, path: string): void {
    this.list();
    if (kind === "file" && this.open(path)) this.store.dispatch({ type: "focus-requested", range: null });
  }

  private list(): void {
    this.store.dispatch({ type: "listed", tree: this.files.tree() });
    if (this.store.state.saving !== "pending") this.reportSaving();
  }

  private reread(): void {
    const { path } = this.store.state;
    const text = path && this.files.vfs.readText(path);
    if (text !== null) this.store.dispatch({ type: "changed-elsewhere", text });
  }

  private reportSaving(): void {
    this.store.dispatch({ type: "saved", lasting: this.files.vfs.unsaved === null });
  }

  private say(text: string): void {
    this.store.dispatch({ type: "banner-set", banner: { kind: "message", text } });
  }
}
