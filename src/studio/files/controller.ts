// Carries out what the user asks of files: each method calls a service and tells the store what came of it.
// Knows no DOM. Tests: tests/studio/files.test.ts

import type { Span } from "../../lang/span.ts";
import type { Outcome } from "../../vfs/failure.ts";
import { isTwig, isWithin, nameOf, normalize, parentOf, SHARED } from "../../vfs/path.ts";
import { throttle, type Timers } from "../widgets/debounce.ts";
import { followEdit } from "../documents/changes.ts";
import { Documents } from "../documents/documents.ts";
import { FileWatch } from "./file-watch.ts";
import { findFork, planProjectFork, type ProjectFork } from "./fork.ts";
import { fillNewFolder } from "./new-folder.ts";
import { filesIn, SOURCE_FOLDER } from "../model/model.ts";
import { isMarkdown, isShared, type Move } from "../model/paths.ts";
import type { FileKind, FileService } from "./file-service.ts";
import type { Link } from "../model/link.ts";
import type { Store } from "../model/store.ts";

/** A tab can be killed with no event at all, so every key is saved at once. Only a longer text waits for SAVE_DELAY_MS. */
export const MAX_LENGTH_SAVED_AT_ONCE = 100_000;
const SAVE_DELAY_MS = 100;

/** How far a new file is brought forward: listed, opened too, or opened and given the focus. */
export type Showing = "list" | "open" | "focus";

export class Controller {
  readonly documents: Documents;
  private readonly saveSoon: () => void;
  private readonly watch: FileWatch;

  constructor(
    private readonly store: Store,
    private readonly files: FileService,
    timers: Timers,
  ) {
    this.saveSoon = throttle(timers, SAVE_DELAY_MS, () => this.save());
    // Made before the watch, so that a document has followed its renamed file by the time a view asks for it.
    this.documents = new Documents(store, files.vfs, (path, text) => this.saveEdit(path, text));
    this.watch = new FileWatch(store, files, timers);
  }

  readText(path: string): string | null {
    return this.files.vfs.readText(path);
  }

  /** Opens a file, and says whether it exists. */
  open(anyPath: string): boolean {
    const path = normalize(anyPath);
    this.save();
    const text = this.files.vfs.readText(path);
    if (text === null) this.reportMissing(path);
    else if (path !== this.store.state.path) this.store.dispatch({ type: "opened", path, text });
    else this.store.dispatch({ type: "pane-chosen", pane: "code" });
    return text !== null;
  }

  /** Opens a span's file and selects it, or puts a caret there if its text has changed. `compiled` is the text that it counts into. */
  reveal({ file, start, end }: Pick<Span, "file" | "start" | "end">, compiled?: string): void {
    if (!this.open(file)) return;
    const { text } = this.store.state;
    const before = compiled ?? text;
    const range = followEdit({ start, end }, before, text);
    const isIntact = text.slice(range.start, range.end) === before.slice(start, end);
    this.store.dispatch({
      type: "focus-requested",
      range: isIntact ? range : { ...range, end: range.start },
    });
  }

  save(): void {
    const { vfs } = this.files;
    const { path, text, saving } = this.store.state;
    if (saving === "pending" && path !== null) vfs.writeText(path, text);
    if (vfs.unsaved) vfs.retrySaving();
    this.watch.reportSaving();
  }

  /** Saves, and then shows what other tabs have changed. */
  catchUp(): void {
    this.save();
    const { path } = this.store.state;
    this.watch.batch(() => this.files.vfs.catchUp());
    if (path !== null && this.store.state.path === null)
      this.say(`${nameOf(path)} was deleted in another tab. History has it.`);
  }

  /** Catches up with other tabs, lets `change` change any number of files, and then updates the views once. */
  batch<Result>(change: () => Result): Result {
    this.catchUp();
    const result = this.watch.batch(change);
    this.watch.list();
    return result;
  }

  /** A new file opens and takes the focus, unless `show` asks for less. */
  create(kind: FileKind, folder: string, name: string, show: Showing = "focus"): Outcome {
    const outcome = this.files.create(kind, folder, name);
    if (!outcome.ok) return outcome;
    this.showCreated(kind, `${folder}/${name}`, show);
    if (kind === "file" && !name.includes("."))
      this.say(`${name} is a plain text file. To make it a program, rename it to ${name}.tw.`);
    return outcome;
  }

  remove(paths: readonly string[]): void {
    this.batch(() =>
      this.files.vfs.removeAll(paths.filter((path) => this.files.vfs.stat(path)?.readOnly === false)),
    );
  }

  /** Forks the open file, or offers the fork that a system file already has. */
  fork(): void {
    const { path, text, tree } = this.store.state;
    const fork = path === null || isShared(path) ? null : findFork(path, text, filesIn(tree), this);
    if (fork === null) return this.makeFork();
    const openFork = (): void =>
      this.reveal({ file: fork, start: 0, end: 0, ...this.documents.open?.selection }, text);
    const actions = [
      { label: "Open your fork", onClick: openFork },
      { label: "Fork again", onClick: () => this.makeFork() },
    ];
    this.store.dispatch({
      type: "banner-set",
      banner: { kind: "message", text: `You already have a fork of this file: ${fork}.`, actions },
    });
  }

  /** Copies the open file into the workspace, with its project or its link's other files, and opens the copy. */
  makeFork(): void {
    const { path, text, shared } = this.store.state;
    if (path === null) return;
    const project = planProjectFork(this.files.vfs, path, shared);
    if (project) return this.forkProject(project, path);
    const copy = this.files.forkPath(path);
    const outcome = this.files.vfs.createFile(copy, text);
    if (!outcome.ok) return this.say(outcome.message);
    this.showFork({ from: path, to: copy }, copy);
  }

  /** Shows a link's program, and runs nothing. */
  openShared(link: Link): void {
    if (link.fragment !== this.store.state.shared?.fragment) this.setShared(link);
    this.open(`${SHARED}/${link.files[0].path}`);
    const draws = link.files.some(({ text }) => text?.includes("(gfx/"));
    if (draws && isTwig(link.files[0].path)) this.store.dispatch({ type: "pane-chosen", pane: "game" });
  }

  /** Removes the link's files, which also ends its program if that is running. */
  closeShared(): void {
    this.setShared(null);
  }

  /** Shows a sentence in the banner above the open file. */
  say(text: string): void {
    this.store.dispatch({ type: "banner-set", banner: { kind: "message", text } });
  }

  /** Twig's own source files may move between versions, so an old address of one leads to its nearest folder. */
  private reportMissing(path: string): void {
    if (!isWithin(SOURCE_FOLDER, path)) return this.say(`There is no file at ${path}.`);
    let folder = path;
    while (folder !== SOURCE_FOLDER && this.files.vfs.stat(folder)?.kind !== "folder")
      folder = parentOf(folder);
    this.store.dispatch({ type: "folder-requested", path: folder });
    if (folder !== path)
      this.say(
        `There is no file at ${path}. It may have moved, so the file list shows the nearest folder, ${folder}.`,
      );
  }

  private saveEdit(path: string, text: string): void {
    if (path !== this.store.state.path) this.files.vfs.writeText(path, text);
    this.store.dispatch({ type: "edited", path, text });
    if (text.length <= MAX_LENGTH_SAVED_AT_ONCE) this.save();
    else this.saveSoon();
  }

  private setShared(link: Link | null): void {
    this.batch(() => this.files.vfs.setShared(link?.files ?? []));
    this.store.dispatch({ type: "shared-set", link });
  }

  private forkProject({ from, folderName, items }: ProjectFork, shown: string): void {
    const root = this.batch(() => fillNewFolder(this.files.vfs, folderName, items));
    if ("message" in root) return this.say(root.message);
    this.showFork({ from: from.folder, to: root.folder }, root.toReal(from.toProgram(shown)));
    this.say(`Forked to ${root.folder}, which has files and saves of its own.`);
  }

  /** A link has served its purpose once it is forked. A system program that is running carries on as its fork. */
  private showFork(move: Move, opened: string): void {
    const isFromLink = isWithin(SHARED, move.from);
    if (!isFromLink && !isMarkdown(move.from)) this.store.dispatch({ type: "forked", ...move });
    const { view } = this.store.state;
    this.showCreated("file", opened);
    // Someone who forks a page from its source means to go on editing it.
    if (view !== null) {
      this.store.dispatch({ type: "view-chosen", view });
      this.store.dispatch({ type: "focus-requested", range: null });
    }
    if (isFromLink) this.closeShared();
  }

  private showCreated(kind: FileKind, path: string, show: Showing = "focus"): void {
    this.watch.list();
    if (kind === "file" && show !== "list" && this.open(path) && show === "focus")
      this.store.dispatch({ type: "focus-requested", range: null });
  }
}
