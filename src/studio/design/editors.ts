// The table of editors: one for each kind of asset.
// Tests: tests/studio/design/design.test.ts

import type { AssetKind } from "../../art/assets.ts";
import type { EditorKind } from "./editor.ts";

export const EDITORS = new Map<AssetKind, EditorKind>([]);
