// The Trail switch. Whenever a paused game comes to rest, it gathers the drawings around the frame on show, and has them painted.
// Tests: e2e/running/time-travel.spec.ts

import type { Trail } from "../../host/trail/trail.ts";
import type { Parts } from "../parts.ts";
import { element } from "../widgets/dom.ts";
import { runInSlices } from "../widgets/slices.ts";

export function createTrailSwitch({ runner, platform }: Parts, trail: Trail): HTMLElement {
  const box = element("input", { type: "checkbox", class: "switch" });
  /** The frame whose trail is on show or on its way, and the way to cancel that work. */
  let current: { readonly frame: number; cancel: () => void } | null = null;

  function update(): void {
    const view = runner.session?.view;
    const isWanted = box.checked && view?.state.kind === "paused" && view.isAtRest;
    if (isWanted ? current?.frame === view.frame : current === null) return;
    const old = current;
    const next = isWanted ? { frame: view.frame, cancel: (): void => {} } : null;
    current = next;
    old?.cancel();
    trail.hide();
    if (!next || !view) return;
    next.cancel = view.gatherTrail(({ frames, canvas: { width, height, canvasMode: mode } }) => {
      // A frame that draws nothing still shows the picture of the last one that did.
      const present = frames.findLast(({ frame }) => frame <= next.frame) ?? frames.at(0);
      const others = frames.filter((other) => other !== present).map(({ drawing }) => drawing);
      if (present)
        next.cancel = runInSlices(
          platform.timers,
          trail.show(present.drawing, others, { width, height, mode }),
          () => {},
        );
    });
  }

  box.addEventListener("change", update);
  runner.watch(update);
  const title = "While paused, shows what moves in the second before this frame and the second after it";
  return element("label", { class: "toolbar-field", title }, box, "Trail");
}
