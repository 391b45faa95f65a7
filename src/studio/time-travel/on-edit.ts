// The On edit list. Until the user picks from it, it shows what an edit would do at the moment.
// Tests: tests/studio/running/time-travel.test.ts

import { ON_EDIT_CHOICES, type OnEdit, onEditOf } from "../model/run-model.ts";
import type { Parts } from "../parts.ts";
import { element } from "../widgets/dom.ts";
import { icon } from "../widgets/icons.ts";

const SETTING = "on-edit";
const LABELS: Record<OnEdit, string> = { restart: "Restart", replay: "Replay", continue: "Continue" };
const TOOLTIP =
  "Restart begins the game anew. Replay runs the new code through what you have played. Continue gives it the game as it stands.";

export function chooseOnEdit({ store, platform }: Parts, onEdit: OnEdit): void {
  store.dispatch({ type: "on-edit-set", onEdit });
  platform.settings.set(SETTING, onEdit);
}

export function createOnEdit(parts: Parts): HTMLElement {
  const { store, platform } = parts;
  const options = ON_EDIT_CHOICES.map((value) => element("option", { value }, LABELS[value]));
  const select = element("select", { id: "on-edit", "aria-label": "On edit" }, ...options);
  const remembered = ON_EDIT_CHOICES.find((choice) => choice === platform.settings.get(SETTING));
  if (remembered) store.dispatch({ type: "on-edit-set", onEdit: remembered });
  select.addEventListener("change", () => chooseOnEdit(parts, select.value as OnEdit));
  store.watch(
    ({ run }) => [onEditOf(run)],
    ({ run }) => (select.value = onEditOf(run)),
  );
  const field = element("span", { class: "select" }, select, icon("chevron-down"));
  return element("label", { class: "toolbar-field on-edit", title: TOOLTIP }, "On edit", field);
}
