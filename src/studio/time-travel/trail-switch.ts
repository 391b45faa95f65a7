// The Trail switch. Whenever a paused run comes to rest somewhere new, a hidden replay gathers the pictures around it.
// Tests: e2e/running/time-travel.spec.ts

import type { Trail } from "../../host/trail.ts";
import { trailFrames, visitFrames } from "../../replay/side-runs.ts";
import type { TimeMachine } from "../../replay/time-machine.ts";
import type { Parts } from "../parts.ts";
import { element } from "../widgets/dom.ts";

export function createTrailSwitch({ store, runner: { runs } }: Parts, trail: Trail): HTMLElement {
  const box = element("input", { type: "checkbox", class: "switch" });
  /** What the trail on show, or on its way, was made for. */
  let madeFor: readonly unknown[] = [];
  let cancel: (() => void) | null = null;

  function update(): void {
    const { machine } = runs;
    const isWanted =
      box.checked && store.state.run.phase === "paused" && machine?.player.isAtRest && machine.isOnRecord;
    const wanted = isWanted ? [machine.player, machine.player.played, machine.recording.entries.length] : [];
    if (wanted.length === madeFor.length && wanted.every((part, index) => part === madeFor[index])) return;
    madeFor = wanted;
    cancel?.();
    trail.hide();
    cancel = isWanted ? gather(machine) : null;
  }

  function gather(machine: TimeMachine): (() => void) | null {
    const gathering = trail.gather();
    const host = runs.createHiddenHost(gathering.paint);
    const frames = trailFrames(machine.recording, machine.position.frame);
    return host && visitFrames(machine, host, frames, { onFrame: gathering.keep, onEnd: gathering.show });
  }

  box.addEventListener("change", update);
  runs.watch(update);
  const title = "While paused, shows the second before this frame and the second after it";
  return element("label", { class: "toolbar-field", title }, box, "Trail");
}
