// Decides when a run takes a checkpoint, and which ones it keeps. They are spaced by the work between them: close together
// near the run's position, and further apart away from it, within a memory budget. Tests: tests/replay/checkpoints.test.ts

import type { Sized } from "../../host/host.ts";
import type { World } from "../../runtime/world.ts";
import { type Checkpoint, CheckpointTree } from "./checkpoint-tree.ts";

export interface CheckpointLimits {
  /** The work between two new checkpoints, which is the most that going back one frame has to do again. */
  readonly spacingMs: number;
  readonly maxBytes: number;
  /** This bounds the memory that the estimates miss, and the time to go from one end to the other. */
  readonly maxCount: number;
}

export const CHECKPOINT_LIMITS: CheckpointLimits = { spacingMs: 15, maxBytes: 70_000_000, maxCount: 400 };

/** A checkpoint is near if it is within this many times the usual spacing of the run's position. */
const NEAR = 15;
/** How many times wider a distant gap may be than a near one. */
const MAX_GAP_RATIO = 20;

/** What this class needs to know of a snapshot. */
export interface Placed {
  /** How many frames had been played. */
  readonly played: number;
  /** The time that those frames took. */
  readonly workMs: number;
  /** Whether frames can be replayed from it. */
  canResume: boolean;
  /** What it keeps alive. Snapshots may share these. */
  parts(): Sized[];
}

export class Checkpoints<Snapshot extends Placed> {
  /** A checkpoint that must stay, because the run will come back to it. */
  pinned: Checkpoint<Snapshot> | null = null;
  private readonly tree: CheckpointTree<Snapshot>;
  /** In the order of their frames, on whichever branch. */
  private readonly list: Checkpoint<Snapshot>[] = [];
  private readonly counted = new Map<Checkpoint<Snapshot>, Sized[]>();
  private readonly shared = new Map<Sized, { users: number; readonly bytes: number }>();
  private sharedBytes = 0;

  constructor(
    world: World,
    private readonly limits: CheckpointLimits,
  ) {
    this.tree = new CheckpointTree(world);
  }

  /** Where the run's frames begin. */
  get first(): Checkpoint<Snapshot> | undefined {
    return this.list.at(0);
  }

  /** An estimate of the memory that the checkpoints keep alive. */
  get bytes(): number {
    return this.list.reduce((sum, { bytes }) => sum + bytes, this.sharedBytes);
  }

  isDue(workMs: number): boolean {
    const { base } = this.tree;
    return !base || workMs - base.snapshot.workMs >= this.limits.spacingMs;
  }

  add(snapshot: Snapshot): Checkpoint<Snapshot> {
    const { list } = this;
    // The frame after a checkpoint often makes its picture needless, so its parts are counted only when the next is taken.
    for (const checkpoint of list) if (!this.counted.has(checkpoint)) this.count(checkpoint);
    const added = this.tree.add(snapshot);
    list.splice(list.findLastIndex((other) => other.snapshot.played <= snapshot.played) + 1, 0, added);
    while (list.length > this.limits.maxCount || this.bytes > this.limits.maxBytes) {
      const spare = this.findSpare(snapshot.workMs);
      if (!spare) break;
      this.remove(spare);
    }
    return added;
  }

  /** The best one to replay from, to reach a position. A later one would skip the frame that draws the picture. */
  before(played: number): Checkpoint<Snapshot> | undefined {
    return this.list.findLast(({ snapshot }) => snapshot.canResume && snapshot.played < played) ?? this.first;
  }

  goTo(checkpoint: Checkpoint<Snapshot>): Snapshot {
    this.tree.goTo(checkpoint);
    return checkpoint.snapshot;
  }

  /** For when the frames from this one on have changed. Assumes that the run is not past it. */
  dropFrom(played: number, isStillGood: (snapshot: Snapshot) => boolean): void {
    for (const checkpoint of this.list.toReversed()) {
      const { snapshot } = checkpoint;
      if (snapshot.played > played) this.remove(checkpoint);
      else if (snapshot.played === played) snapshot.canResume &&= isStillGood(snapshot);
    }
  }

  /** The frames of each wide gap that lies shortly before a position, nearest first. Replaying them fills the gaps. */
  findGapsBefore(played: number, workMs: number): [from: number, to: number][] {
    const { spacingMs } = this.limits;
    const gaps: [number, number][] = [];
    let later = { played, workMs };
    for (const { snapshot } of this.list.toReversed()) {
      if (snapshot.played >= played || !snapshot.canResume) continue;
      if (workMs - later.workMs > NEAR * spacingMs) break;
      const isWide = later.workMs - snapshot.workMs > 2 * spacingMs && later.played - snapshot.played > 2;
      if (isWide) gaps.push([snapshot.played, later.played]);
      later = snapshot;
    }
    return gaps;
  }

  /** The checkpoint that would leave the smallest gap, for its distance from the present. */
  private findSpare(presentMs: number): Checkpoint<Snapshot> | null {
    const { list, limits } = this;
    let [spare, lowest]: [Checkpoint<Snapshot> | null, number] = [null, Infinity];
    list.forEach((checkpoint, index) => {
      if (checkpoint === this.pinned || !this.tree.canRemove(checkpoint)) return;
      const { workMs, canResume } = checkpoint.snapshot;
      // The last one is the only way to the end of the recording.
      const gap = (list.at(index + 1)?.snapshot.workMs ?? Number.MAX_VALUE) - list[index - 1].snapshot.workMs;
      const distance = Math.abs(workMs - presentMs) / limits.spacingMs;
      const cost = canResume ? gap / Math.min(MAX_GAP_RATIO, Math.max(1, distance - NEAR)) : -Infinity;
      if (cost < lowest) [spare, lowest] = [checkpoint, cost];
    });
    return spare;
  }

  private count(checkpoint: Checkpoint<Snapshot>): void {
    const parts = checkpoint.snapshot.parts();
    this.counted.set(checkpoint, parts);
    for (const part of parts) {
      const use = this.shared.get(part) ?? { users: 0, bytes: part.bytes };
      if (use.users++ === 0) this.sharedBytes += use.bytes;
      this.shared.set(part, use);
    }
  }

  private remove(checkpoint: Checkpoint<Snapshot>): void {
    this.tree.remove(checkpoint);
    this.list.splice(this.list.indexOf(checkpoint), 1);
    for (const part of this.counted.get(checkpoint) ?? []) {
      const use = this.shared.get(part);
      if (!use || --use.users > 0) continue;
      this.sharedBytes -= use.bytes;
      this.shared.delete(part);
    }
    this.counted.delete(checkpoint);
  }
}
