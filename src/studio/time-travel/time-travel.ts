// Joins time travel to the studio: the controls around the canvas, and the recordings in the Project menu.
// The work is done in src/replay. Tests: tests/studio/running/time-travel.test.ts

import type { Trail } from "../../host/trail/trail.ts";
import type { Parts } from "../parts.ts";
import { element } from "../widgets/dom.ts";
import { createNotices } from "./notices.ts";
import { createOnEdit } from "./on-edit.ts";
import { createPlayback } from "./playback.ts";
import { addRecordings } from "./recordings.ts";
import { createTimeline } from "./timeline.ts";
import { createTrailSwitch } from "./trail-switch.ts";

export function addTimeTravel(parts: Parts, trail: Trail, inspectSwitch: HTMLElement): void {
  const { bar, element: pane, canvas } = parts.canvas;
  const options = element(
    "div",
    { class: "time-travel-options" },
    ...createPlayback(parts),
    createTrailSwitch(parts, trail),
    inspectSwitch,
  );
  bar.append(createOnEdit(parts));
  canvas.parentElement?.after(createNotices(parts));
  pane.append(element("div", { class: "time-travel" }, createTimeline(parts), options));
  addRecordings(parts);
}
