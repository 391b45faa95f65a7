// Puts the editor together.
// Exports createEditor(). Tests: tests/studio/files.test.ts

import type { Parts } from "../parts.ts";
import { Editor } from "./editor.ts";

export function createEditor({ store, controller }: Parts): HTMLElement {
  return new Editor(store, controller).element;
}
