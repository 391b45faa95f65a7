// One key that takes the focus from the code to the game, and back.
// Tests: tests/studio/editor/keys.test.ts

import type { Parts } from "../parts.ts";
import { FOCUS_KEY } from "./canvas.ts";

export function addFocusKey({ shortcuts, store, canvas: { canvas } }: Parts): void {
  shortcuts.push({
    key: FOCUS_KEY,
    label: "Go between the game and the code",
    isEnabled: () => !document.querySelector("dialog[open]"),
    act() {
      if (document.activeElement === canvas) store.dispatch({ type: "focus-requested", range: null });
      else canvas.focus();
    },
  });
}
