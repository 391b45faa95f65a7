// The checkpoints of one run, and the way between them. Each has the log of the ref writes that led to it from its parent.
// Going to a checkpoint swaps the logs on the path to it. They form a tree, because frames that are replayed from a checkpoint
// make new refs, so what follows is a branch beside the frames that were first played. Tests: tests/laws/checkpoints.test.ts

import { type Ref, RefLog } from "../../runtime/ref.ts";
import type { World } from "../../runtime/world.ts";
import { unsharedBytes, wholeBytes } from "./estimate-bytes.ts";

export interface Checkpoint<Snapshot> {
  /** All the run's state that is not in its refs. */
  readonly snapshot: Snapshot;
  parent: Checkpoint<Snapshot> | null;
  readonly children: Set<Checkpoint<Snapshot>>;
  /** It holds the old values while the run is at or after this checkpoint, and otherwise the new ones. */
  log: RefLog;
  /** An estimate of the memory that the log keeps alive. */
  bytes: number;
}

export class CheckpointTree<Snapshot> {
  /** The checkpoint that the run has come from. The world's own log has the writes since then. */
  base: Checkpoint<Snapshot> | null = null;
  /** The base and its ancestors. */
  private readonly applied = new Set<Checkpoint<Snapshot>>();

  constructor(private readonly world: Pick<World, "refLog">) {}

  /** Makes a checkpoint of the present. */
  add(snapshot: Snapshot): Checkpoint<Snapshot> {
    const { base: parent, world } = this;
    const log = world.refLog;
    const checkpoint = {
      snapshot,
      parent,
      children: new Set<Checkpoint<Snapshot>>(),
      log,
      bytes: unsharedBytes(log),
    };
    parent?.children.add(checkpoint);
    this.applied.add(checkpoint);
    this.base = checkpoint;
    world.refLog = new RefLog();
    return checkpoint;
  }

  /** Gives every ref the value that it had at the checkpoint. The writes since the base are lost. */
  goTo(checkpoint: Checkpoint<Snapshot>): void {
    const { applied, world } = this;
    world.refLog.swap();
    world.refLog = new RefLog();
    const forward: Checkpoint<Snapshot>[] = [];
    let fork: Checkpoint<Snapshot> | null = checkpoint;
    for (; fork && !applied.has(fork); fork = fork.parent) forward.push(fork);
    for (let back = this.base; back && back !== fork; back = back.parent) {
      back.log.swap();
      applied.delete(back);
    }
    for (const next of forward.toReversed()) {
      next.log.swap();
      applied.add(next);
    }
    this.base = checkpoint;
  }

  /** The root, the base, and a checkpoint where branches part, must stay. */
  canRemove(checkpoint: Checkpoint<Snapshot>): boolean {
    return checkpoint.parent !== null && checkpoint !== this.base && checkpoint.children.size <= 1;
  }

  remove(checkpoint: Checkpoint<Snapshot>): void {
    const { parent, children } = checkpoint;
    parent?.children.delete(checkpoint);
    for (const child of children) {
      child.log = joinLogs(checkpoint.log, child.log, { isApplied: this.applied.has(child) });
      child.bytes = Math.min(checkpoint.bytes + child.bytes, wholeBytes(child.log));
      child.parent = parent;
      parent?.children.add(child);
    }
    this.applied.delete(checkpoint);
  }
}

/** One log for two epochs in a row. For a ref that is in both, it keeps the value from the far end. */
function joinLogs(first: RefLog, second: RefLog, { isApplied }: { isApplied: boolean }): RefLog {
  const joined = new RefLog(first.epoch);
  const seen = new Set<Ref>();
  for (const { refs, values } of isApplied ? [first, second] : [second, first])
    refs.forEach((ref, index) => {
      if (seen.has(ref)) return;
      seen.add(ref);
      // A ref that was made in these epochs needs only its last value. Logging it would keep every short-lived ref alive.
      if (ref.firstEpoch < first.epoch) {
        joined.refs.push(ref);
        joined.values.push(values[index]);
      } else if (!isApplied) ref.value = values[index];
    });
  return joined;
}
