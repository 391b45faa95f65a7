// The Trail switch. Whenever a paused game comes to rest, a hidden replay gathers the pictures around the frame on show.
// Tests: e2e/running/time-travel.spec.ts

import type { Trail } from "../../host/trail.ts";
import type { Parts } from "../parts.ts";
import { element } from "../widgets/dom.ts";

export function createTrailSwitch({ runner }: Parts, trail: Trail): HTMLElement {
  const box = element("input", { type: "checkbox", class: "switch" });
  /** Cancels the trail that is on show or on its way. It is null when there is none. */
  let cancel: (() => void) | null = null;
  /** The frame that the trail was made for. */
  let trailFrame = -1;

  function update(): void {
    const view = runner.session?.view;
    const isWanted = box.checked && view?.state.kind === "paused" && view.isAtRest;
    if (isWanted ? cancel !== null && view.frame === trailFrame : cancel === null) return;
    const cancelOld = cancel;
    cancel = null;
    cancelOld?.();
    trail.hide();
    if (!isWanted) return;
    const { paint, keep, show } = trail.gather();
    trailFrame = view.frame;
    cancel = view.gatherTrail((frames) => {
      for (const { drawing } of frames) {
        for (let isPainted = false; !isPainted;) isPainted = paint(drawing, "frame");
        keep();
      }
      show();
    });
  }

  box.addEventListener("change", update);
  runner.watch(update);
  const title = "While paused, shows the second before this frame and the second after it";
  return element("label", { class: "toolbar-field", title }, box, "Trail");
}
