// Keeps the user's work: saves at each moment when it could be lost.
// Exports addKeeping(). Tests: tests/studio/files.test.ts

import type { Parts } from "../parts.ts";

export function addKeeping({ controller, shortcuts }: Parts): void {
  shortcuts.push({ key: "s", label: "Save now", act: () => controller.save() });
  // A hidden tab can be discarded with no further event, so this is the last safe moment.
  document.addEventListener("visibilitychange", () => controller.save());
  window.addEventListener("pagehide", () => controller.save());
}
