// Moves, renames and duplicates files. A move rewrites the includes and entries that it affects, says so, and is one undo
// step, both in the file list and in each file that it rewrote. Knows no DOM. Tests: tests/studio/moving/mover.test.ts

import { checkName, fail, type Failure, type Outcome } from "../../../vfs/failure.ts";
import { nameOf, parentOf, resolvePath } from "../../../vfs/path.ts";
import type { Vfs } from "../../../vfs/vfs.ts";
import type { Direction, Document, Group } from "../../documents/document.ts";
import type { Message } from "../../model/model.ts";
import type { Move } from "../../model/paths.ts";
import type { Store } from "../../model/store.ts";
import type { Controller } from "../controller.ts";
import { createAll } from "../new-folder.ts";
import { describeMove } from "./describe.ts";
import { planDuplicate } from "./duplicate.ts";
import { type FilePlan, planMoves } from "./plan.ts";

/** What it takes to undo and redo one move of any number of items. */
interface Step {
  readonly moves: readonly Move[];
  /** The documents that the move rewrote. */
  readonly group: Group;
  /** The texts of the files that it left alone, by their paths before it. An undo leaves them alone too. */
  readonly untouched: ReadonlyMap<string, string>;
  /** The folders that it made on the way, innermost first. */
  readonly newFolders: readonly string[];
  /** Which of the two can happen to it next. */
  next: Direction;
}

const MAX_STEPS = 100;

export class Mover {
  private readonly steps: Record<Direction, Step[]> = { undo: [], redo: [] };

  constructor(
    private readonly store: Store,
    private readonly controller: Controller,
    private readonly vfs: Vfs,
    /** Told where the items are after a move, an undo, a redo or a duplication. */
    private readonly onPlaced: (paths: readonly string[]) => void,
  ) {}

  /** `typed` is a name, or a path from the item's folder. One that ends in a slash names the folder to move into. */
  rename(path: string, typed: string): Outcome {
    const written = typed.endsWith("/") ? typed + nameOf(path) : typed;
    return (
      checkName(nameOf(written)) ?? this.move([{ from: path, to: resolvePath(parentOf(path), written) }])
    );
  }

  moveInto(folder: string, paths: readonly string[]): void {
    const outcome = this.move(paths.map((from) => ({ from, to: `${folder}/${nameOf(from)}` })));
    if (!outcome.ok) this.controller.say(`Nothing was moved. ${outcome.message}`);
  }

  duplicate(paths: readonly string[]): void {
    const { vfs } = this;
    const copies = this.controller.batch(() =>
      paths.flatMap((original) => {
        const items = planDuplicate(vfs, original);
        const failure = createAll(vfs, items);
        if (failure) this.controller.say(`${nameOf(original)} was not duplicated. ${failure.message}`);
        return failure ? [] : items.slice(0, 1).map(({ path }) => path);
      }),
    );
    if (copies.length > 0) this.onPlaced(copies);
  }

  canTravel(direction: Direction): boolean {
    return this.steps[direction].length > 0;
  }

  /** Undoes the last move, or redoes the last one that was undone. */
  travel(direction: Direction): void {
    const step = this.steps[direction].at(-1);
    if (step) this.travelStep(step, direction);
  }

  /** Makes all the moves, or none. */
  private move(asked: readonly Move[]): Outcome {
    const moves = asked.filter(({ from, to }) => from !== to);
    const plans = this.plan(moves);
    if (!Array.isArray(plans)) return plans;
    if (moves.length === 0) return { ok: true };
    const docs: Document[] = [];
    const step: Step = {
      moves,
      group: { docs, travel: (direction) => this.travelStep(step, direction) },
      untouched: new Map(
        plans.filter(({ edits }) => edits.length === 0).map(({ from, text }) => [from, text]),
      ),
      newFolders: this.missingFoldersAbove(moves[0].to),
      next: "undo",
    };
    this.controller.batch(() => moves.map(({ from, to }) => this.vfs.rename(from, to)));
    docs.push(...this.rewrite(plans, step.group));
    this.steps.undo = [...this.steps.undo.slice(1 - MAX_STEPS), step];
    this.steps.redo = [];
    this.report(step, describeMove(moves, plans));
    return { ok: true };
  }

  private travelStep(step: Step, direction: Direction): boolean {
    // The files are in place already. This is a document that had been edited since, now undone back to the move.
    if (step.next !== direction) return this.restoreTexts(step, direction).size > 0;
    const isUndo = direction === "undo";
    const isLatest = step === this.steps[direction].at(-1);
    const moves = step.moves
      .map(({ from, to }) => (isUndo ? { from: to, to: from } : { from, to }))
      // An item that is missing after the latest move has been deleted, and must not block the undo for good.
      .filter(({ from }) => !isLatest || this.vfs.stat(from));
    const plans = this.plan(moves);
    if (!Array.isArray(plans)) {
      this.controller.say(`The move cannot be ${isUndo ? "undone" : "redone"}. ${plans.message}`);
      return false;
    }
    this.controller.batch(() => {
      for (const { from, to } of moves) this.vfs.rename(from, to);
      for (const folder of isUndo ? step.newFolders : [])
        if (this.vfs.listDir(folder)?.length === 0) this.vfs.remove(folder, { isSpare: true });
    });
    const restored = this.restoreTexts(step, direction);
    // A file that has changed since is rewritten as for a new move.
    this.rewrite(
      plans.filter(
        ({ from, to, text }) => !restored.has(to) && step.untouched.get(isUndo ? to : from) !== text,
      ),
    );
    step.next = isUndo ? "redo" : "undo";
    this.steps[direction] = this.steps[direction].filter((other) => other !== step);
    this.steps[step.next].push(step);
    this.report(step, { text: isUndo ? "The move is undone." : "The move is redone." });
    return true;
  }

  /** Undoes or redoes the step's edits in each document that has had no other edit since, and returns their paths. */
  private restoreTexts({ group }: Step, direction: Direction): Set<string> {
    const docs = this.controller.documents
      .membersOf(group)
      .filter((doc) => doc.nextGroup(direction) === group);
    for (const doc of docs) {
      doc.travel(direction);
      this.save(doc);
    }
    return new Set(docs.map(({ path }) => path));
  }

  /** Catches up with other tabs first, so that the plans are for the files as they are. */
  private plan(moves: readonly Move[]): FilePlan[] | Failure {
    this.controller.catchUp();
    const taken = new Set<string>();
    for (const { from, to } of moves) {
      const failure = this.vfs.checkMove(from, to);
      if (failure) return failure;
      if (taken.has(to)) return fail("clash", `Two of the items are named “${nameOf(to)}”.`);
      taken.add(to);
    }
    return planMoves(
      this.vfs,
      this.vfs
        .items()
        .map(({ path }) => path)
        .toSorted(),
      moves,
    );
  }

  /** Applies the plans' edits to files that have moved already, and returns the edited documents. */
  private rewrite(plans: readonly FilePlan[], group?: Group): Document[] {
    return plans.flatMap(({ to, edits }) => {
      const doc = edits.length > 0 ? this.controller.documents.get(to) : null;
      if (!doc) return [];
      doc.edit(edits, { group });
      this.save(doc);
      return [doc];
    });
  }

  /** This is not reported as an edit, because a move leaves every program as it was, and must not start Auto-run. */
  private save({ path, text }: Document): void {
    this.vfs.writeText(path, text);
    if (path === this.store.state.path) this.store.dispatch({ type: "changed-elsewhere", text });
  }

  /** Shows the notice, with a button that undoes or redoes the step. */
  private report(step: Step, notice: Pick<Message, "text" | "details">): void {
    const direction = step.next;
    const label = direction === "undo" ? "Undo" : "Redo";
    const actions = [{ label, onClick: () => this.travelStep(step, direction) }];
    this.controller.save();
    this.store.dispatch({ type: "banner-set", banner: { kind: "message", ...notice, actions } });
    this.onPlaced(step.moves.map(({ from, to }) => (direction === "undo" ? to : from)));
  }

  private missingFoldersAbove(path: string): string[] {
    const folder = parentOf(path);
    return this.vfs.stat(folder) ? [] : [folder, ...this.missingFoldersAbove(folder)];
  }
}
