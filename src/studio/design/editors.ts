// The table of editors: one for each kind of asset.
// Tests: tests/studio/design/design.test.ts

import { type AssetKind, MAP, SPRITE, TUNE } from "../../art/assets.ts";
import type { EditorKind } from "./editor.ts";

export const EDITORS: readonly EditorKind[] = [
  onFirstUse(SPRITE, () => require("./sprite/sprite-editor.ts").SPRITE_EDITOR),
  onFirstUse(MAP, () => require("./map/map-editor.ts").MAP_EDITOR),
  onFirstUse(TUNE, () => require("./tune/tune-editor.ts").TUNE_EDITOR),
];

/** The studio looks for assets in every file that opens, which takes none of an editor's code. */
function onFirstUse(kind: AssetKind, load: () => EditorKind): EditorKind {
  return {
    ...kind,
    template: (name, place) => load().template(name, place),
    create: (context) => load().create(context),
  };
}
