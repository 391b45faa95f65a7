// Joins Inspect to the studio: its switch, the values in the editor, the Calls tab, and clicks on the picture.
// The values come from src/replay/inspect. Tests: tests/studio/inspect/inspect.test.ts

import type { Parts } from "../parts.ts";
import { element } from "../widgets/dom.ts";
import { CallsTab } from "./calls-tab.ts";
import { EditorValues } from "./in-editor.ts";
import { PictureClicks } from "./picture-click.ts";

/** Returns the switch, which goes beside the timeline. */
export function addInspect(parts: Parts): HTMLElement {
  const { inspection, editorExtensions } = parts;
  const calls = new CallsTab(parts);
  const { element: offers } = new PictureClicks(parts, () => calls.choose(false));
  editorExtensions.push(
    (editor) => new EditorValues(editor, parts, { offers, onList: () => calls.choose(true) }),
  );

  const box = element("input", { type: "checkbox", class: "switch" });
  box.addEventListener("change", () => inspection.setOn(box.checked));
  inspection.watch(() => (box.checked = inspection.isOn));
  const title =
    "While paused, shows the frame’s values beside the code. Click the picture to see what drew it";
  return element("label", { class: "toolbar-field", title }, box, "Inspect");
}
