// The ways to find something to read.
// Exports addReading(). Tests: tests/studio/files.test.ts

import { START_PAGE } from "../model.ts";
import type { Parts } from "../parts.ts";

export function addReading({ project, controller }: Parts): void {
  project.add({ label: "Start here", onChoose: () => controller.open(START_PAGE) });
}
