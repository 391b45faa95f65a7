// The table of editors: one for each kind of asset.
// Tests: tests/studio/design/design.test.ts

import type { EditorKind } from "./editor.ts";
import { MAP_EDITOR } from "./map/map-editor.ts";
import { SPRITE_EDITOR } from "./sprite/sprite-editor.ts";
import { TUNE_EDITOR } from "./tune/tune-editor.ts";

export const EDITORS: readonly EditorKind[] = [SPRITE_EDITOR, MAP_EDITOR, TUNE_EDITOR];
