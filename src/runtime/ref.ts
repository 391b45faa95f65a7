// The ref, which is the only value that changes, and the log of its changes. Swapping a log's values back into their refs
// rewinds a run, with no copying. Tests: tests/laws/checkpoints.test.ts

import type { Value } from "./values.ts";

/** Enough for any game's top level. A program that makes more is restarted or replayed, not continued. */
export const MAX_TOP_LEVEL_REFS = 100_000;

let epochs = 0;

/** An epoch is a stretch of a run. Its log has each older ref that was written in it, with the value from before. */
export class RefLog {
  readonly refs: Ref[] = [];
  readonly values: Value[] = [];
  /** While the top level runs: the refs that it has made, and the name of the form that made each. */
  made: { readonly refs: Ref[]; readonly forms: TopLevelForm[]; form: TopLevelForm } | null = null;

  constructor(readonly epoch = ++epochs) {}

  /** Undoes the epoch's writes. A second call makes them again. */
  swap(): void {
    const { refs, values } = this;
    for (let index = 0; index < refs.length; index++) {
      const { value } = refs[index];
      refs[index].value = values[index];
      values[index] = value;
    }
  }
}

/** One object for each form that runs, since two forms may have the same name. */
export interface TopLevelForm {
  readonly name: string;
}

/** The log of the run that is executing. A run that never starts a second epoch never adds to its log. */
let log = new RefLog();

export function useRefLog(next: RefLog): void {
  log = next;
}

/** Compiled code calls this before a top-level form that may make refs. */
export function startForm(name: string): void {
  if (log.made) log.made.form = { name };
}

export class Ref {
  declare value: Value;
  /** The epoch in which it was last written. */
  declare epoch: number;
  /** The epoch in which it was made. */
  declare readonly firstEpoch: number;

  constructor(value: Value) {
    this.value = value;
    this.epoch = this.firstEpoch = log.epoch;
    if (log.made !== null) noteMade(this, log.made);
  }

  set(value: Value): Value {
    if (this.epoch !== log.epoch) noteWrite(this);
    return (this.value = value);
  }
}

function noteWrite(ref: Ref): void {
  ref.epoch = log.epoch;
  log.refs.push(ref);
  log.values.push(ref.value);
}

function noteMade(ref: Ref, { refs, forms, form }: NonNullable<RefLog["made"]>): void {
  // The compiler's own boxes start with no value, and are no part of the program's state.
  if (ref.value === undefined || refs.length > MAX_TOP_LEVEL_REFS) return;
  refs.push(ref);
  forms.push(form);
}
