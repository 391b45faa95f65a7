// The table of actions on a whole sprite or map. Each is a button beside the list of assets.
// Tests: tests/studio/design/design.test.ts

import type { Asset } from "../../../art/assets.ts";
import type { Artwork } from "../../../art/paint/artwork.ts";
import type { Icon } from "../../widgets/icons.ts";
import type { EditorContext } from "../editor.ts";
import type { Painter } from "./painter.ts";

export interface Action {
  readonly label: string;
  readonly icon: Icon;
  readonly kinds: readonly Artwork["kind"][];
  readonly act: (open: { asset: Asset; painter: Painter; context: EditorContext }) => void;
}

export const ACTIONS: readonly Action[] = [];
