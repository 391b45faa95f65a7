// One key that takes the focus from the code to the game, and back.
// Tests: tests/studio/editor/keys.test.ts

import type { Parts } from "../parts.ts";
import { FOCUS_KEY } from "./canvas.ts";

export function addFocusKey({ commands, store, canvas: { canvas } }: Parts): void {
  commands.add("Studio", {
    label: "Go between the game and the code",
    chords: [FOCUS_KEY],
    isEnabled: () => !document.querySelector("dialog[open]"),
    onChoose() {
      if (document.activeElement === canvas) return store.dispatch({ type: "focus-requested", range: null });
      store.dispatch({ type: "pane-chosen", pane: "game" });
      canvas.focus();
    },
  });
}
