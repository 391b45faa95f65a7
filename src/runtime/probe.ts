// The calls that a probed build makes as it runs. They go to the run's listener, and do nothing while it has none.
// lang/lower/probes.ts shows where each is put. Tests: tests/laws/probes.test.ts

import type { Ref } from "./ref.ts";
import type { Value } from "./values.ts";
import { running } from "./world.ts";

/** A point is the number of a form or a function in `Program.points`. */
export interface ProbeListener {
  /** A form begins, and end() will give its value. A call inside the library has the point -1. */
  begin(point: number): void;
  /** A form in tail position begins. Its value is that of the next end() at this depth. */
  beginTail(point: number): void;
  /** A function's body begins. Its result comes as for beginTail(). */
  enter(point: number, args: Value[]): void;
  end(value: Value): void;
  /** The value of a name or a literal. */
  value(point: number, value: Value): void;
  /** The ref is about to be written. */
  write(ref: Ref): void;
}

export const PROBE: ProbeListener = Object.freeze<ProbeListener>({
  begin: (point) => running.world.probes?.begin(point),
  beginTail: (point) => running.world.probes?.beginTail(point),
  enter: (point, args) => running.world.probes?.enter(point, args),
  end: (value) => running.world.probes?.end(value),
  value: (point, value) => running.world.probes?.value(point, value),
  write: (ref) => running.world.probes?.write(ref),
});
