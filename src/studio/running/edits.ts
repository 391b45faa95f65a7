// What the user's edits mean for the program on the stage: whether it is out of date, and what Auto-run should compile.
// Takes real paths. Tests: tests/studio/running/auto-run.test.ts, tests/studio/running/running.test.ts

import { MANIFEST } from "../../project/manifest.ts";
import { entryOf, findProject } from "../../project/project.ts";
import type { SessionView } from "../../replay/session-view.ts";
import { isTwig } from "../../vfs/path.ts";
import type { Controller } from "../files/controller.ts";
import { movedPath } from "../model/paths.ts";
import { autoRunTarget, type OnEdit, onEditOf } from "../model/run-model.ts";
import type { Store } from "../model/store.ts";
import type { Runnable } from "./compile.ts";
import { programAround } from "./entry.ts";
import type { SessionFiles } from "./session-files.ts";

/** The session's program as it was last compiled, and its files. */
export interface Staged {
  runnable: Runnable;
  readonly files: SessionFiles;
}

export class Edits {
  /** The files that were typed in since the last start or replay. */
  private readonly edited = new Set<string>();
  private lastRunByHand: string | null = null;

  constructor(
    private readonly store: Store,
    private readonly controller: Controller,
    private readonly stage: () => { readonly view?: SessionView; readonly staged: Staged | null },
  ) {
    store.watch(
      ({ edits }) => [edits],
      ({ editedPath }) => editedPath !== null && this.edited.add(editedPath),
    );
  }

  /** A compile error also gives the phase "error", but leaves no failed game to keep. */
  get onEdit(): OnEdit {
    const { run } = this.store.state;
    const hasFailed = this.stage().view?.failure ?? null;
    return run.onEdit === null && run.phase === "error" && !hasFailed ? "restart" : onEditOf(run);
  }

  /** The edited files, by the paths that the session's program knows. */
  get programPaths(): string[] {
    return [...this.edited].flatMap((path) => this.toProgram(path) ?? []);
  }

  /** Whether the run or the errors on show come from other text than the files now have. */
  get isOutdated(): boolean {
    const { path: open, text: typed, run } = this.store.state;
    const differs = ([path, text]: readonly [string, string]): boolean =>
      text !== (path === open ? typed : this.controller.readText(path));
    if (run.failed) return [...run.failed.sources].some(differs);
    const runnable = this.stage().staged?.runnable;
    if (!runnable || !run.last) return false;
    const { moves } = run.last;
    const sources = [...runnable.workspace.root.realSources(runnable.program.sources)];
    return (
      sources.some(([path, text]) => differs([moves.reduce(movedPath, path), text])) ||
      [...this.edited].some((path) => this.isInput(path))
    );
  }

  noteStart(entry: string, { byHand }: { byHand: boolean }): void {
    this.edited.clear();
    if (byHand) this.lastRunByHand = entry;
  }

  /** The last program if the file is part of it, or else the file. Null if an edit to it runs nothing. It reads no other file. */
  roughTarget(file: string): string | null {
    const project = findProject(this.controller, file);
    if (project && file === `${project.folder}/${MANIFEST}`) return entryOf(project);
    return autoRunTarget(this.store.state.run, file, { isInput: this.isInput(file) });
  }

  /** An included file runs alone only if the user has just run it so. */
  target(file: string): string | null {
    const target = this.roughTarget(file);
    const isChosen = file === this.lastRunByHand && file === this.store.state.run.last?.entry;
    return target === file && isTwig(file) && !isChosen
      ? programAround(file, this.store.state, this.controller)
      : target;
  }

  /** Editing a data file runs the game again, unless a restarted game would then write over the edit. */
  private isInput(realPath: string): boolean {
    const { view } = this.stage();
    const path = this.toProgram(realPath);
    if (path === null || !view?.hasRead(path)) return false;
    return this.onEdit !== "restart" || !view.hasWritten(path);
  }

  private toProgram(realPath: string): string | null {
    const root = this.stage().staged?.files.workspace.root;
    return root?.sees(realPath) ? root.toProgram(realPath) : null;
  }
}
