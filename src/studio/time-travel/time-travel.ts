// Joins time travel to the studio: the controls around the canvas, and the recordings in the Project menu.
// The work is done in src/replay. Tests: tests/studio/running/time-travel.test.ts

import type { Trail } from "../../host/trail.ts";
import type { Parts } from "../parts.ts";
import { element } from "../widgets/dom.ts";
import { icon } from "../widgets/icons.ts";
import { addRecordings } from "./recordings.ts";
import { createTimeline } from "./timeline.ts";
import { createTrailSwitch } from "./trail-switch.ts";

const SETTING = "on-edit";

export function addTimeTravel(parts: Parts, trail: Trail): void {
  const { bar, element: pane } = parts.canvas;
  bar.append(createOnEdit(parts));
  pane.append(
    element("div", { class: "time-travel" }, createTimeline(parts), createTrailSwitch(parts, trail)),
  );
  addRecordings(parts);
}

function createOnEdit({ store, platform: { settings } }: Parts): HTMLElement {
  const select = element(
    "select",
    { id: "on-edit", "aria-label": "On edit" },
    element("option", { value: "restart" }, "Restart"),
    element("option", { value: "replay" }, "Replay"),
  );
  const choose = (value: string | null): void => {
    const onEdit = value === "replay" ? "replay" : "restart";
    select.value = onEdit;
    store.dispatch({ type: "on-edit-set", onEdit });
  };
  choose(settings.get(SETTING));
  select.addEventListener("change", () => {
    choose(select.value);
    settings.set(SETTING, select.value);
  });
  const title = "Restart begins the game anew. Replay runs the new code through what you have played.";
  const field = element("span", { class: "select" }, select, icon("chevron-down"));
  return element("label", { class: "toolbar-field on-edit", title }, "On edit", field);
}
