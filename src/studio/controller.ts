// Carries out what the user asks of files: each method calls a service and tells the store what came of it.
// Exports Controller. Knows no DOM. Tests: tests/studio/files.test.ts

import type { Span } from "../lang/span.ts";
import type { Outcome } from "../vfs/failure.ts";
import { normalize } from "../vfs/path.ts";
import type { FileChange } from "../vfs/vfs.ts";
import { debounce, throttle, type Timers } from "./debounce.ts";
import { followEdit } from "./editor/offsets.ts";
import type { FileKind, FileService } from "./services/files.ts";
import type { Store } from "./store.ts";

export const SAVE_DELAY_MS = 250;
/** A program can write thousands of files a second, so the page looks at them only this often, and lists new ones in a pause. */
export const REFRESH_DELAY_MS = 200;

export class Controller {
  private readonly saveSoon: () => void;
  private readonly listSoon: () => void;
  private readonly rereadSoon: () => void;

  constructor(
    private readonly store: Store,
    private readonly files: FileService,
    timers: Timers,
  ) {
    this.saveSoon = debounce(timers, SAVE_DELAY_MS, () => this.save());
    this.listSoon = debounce(timers, REFRESH_DELAY_MS, () => this.list());
    this.rereadSoon = throttle(timers, REFRESH_DELAY_MS, () => this.reread());
    this.files.vfs.subscribe((change) => this.follow(change));
    this.list();
  }

  readText(path: string): string | null {
    return this.files.vfs.readText(path);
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
    if (this.store.state.saving === "pending") this.saveSoon();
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

  /** Keeps the model true to the files, whoever changed them. */
  private follow(change: FileChange): void {
    if (change.kind === "created") return this.listSoon();
    if (change.kind === "written") return this.rereadSoon();
    if (change.kind === "renamed") this.store.dispatch({ type: "moved", from: change.from, to: change.path });
    else this.store.dispatch({ type: "removed", path: change.path });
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

  say(text: string): void {
    this.store.dispatch({ type: "banner-set", banner: { kind: "message", text } });
  }
}
