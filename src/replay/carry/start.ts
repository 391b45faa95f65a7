// Notes what a run's top level made: its refs, by the form that made them, and their first values.
// Continue compares these with the present, to tell what play has changed. Tests: tests/replay/carry.test.ts

import type { Track } from "../../host/host.ts";
import type { Run, SavedRun } from "../../runner/run.ts";
import { MAX_TOP_LEVEL_REFS, type Ref, type TopLevelForm } from "../../runtime/ref.ts";
import type { Value } from "../../runtime/values.ts";

export interface FormRefs {
  /** The name that the form binds, or else how it begins, such as `(run-game …)`. */
  readonly name: string;
  readonly refs: Ref[];
  readonly values: Value[];
}

export interface Start {
  /** The forms that made refs, by a key that the same form has in an edited program. Null if they made too many. */
  readonly forms: ReadonlyMap<string, FormRefs> | null;
  readonly world: SavedRun["world"];
  readonly music: readonly Track[] | null;
}

/** Call this before the top level runs. */
export function listenForRefs({ world, program }: Run): void {
  if (program.usesFrames) world.refLog.made = { refs: [], forms: [], form: { name: "the top level" } };
}

/** Call this once the top level has ended. */
export function noteStart(run: Run, music: Start["music"]): Start {
  const { refLog } = run.world;
  const { refs = [], forms = [] } = refLog.made ?? {};
  refLog.made = null;
  return {
    forms: refs.length > MAX_TOP_LEVEL_REFS ? null : groupByForm(refs, forms),
    world: run.save().world,
    music,
  };
}

function groupByForm(refs: readonly Ref[], forms: readonly TopLevelForm[]): Map<string, FormRefs> {
  const groups = new Map<string, FormRefs>();
  const timesSeen = new Map<string, number>();
  let group: FormRefs = { name: "", refs: [], values: [] };
  refs.forEach((ref, index) => {
    if (forms[index] !== forms[index - 1]) {
      const { name } = forms[index];
      const times = (timesSeen.get(name) ?? 0) + 1;
      timesSeen.set(name, times);
      group = { name, refs: [], values: [] };
      groups.set(`${name} ${times}`, group);
    }
    group.refs.push(ref);
    group.values.push(ref.value);
  });
  return groups;
}
