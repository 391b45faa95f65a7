// The table of actions on a whole sprite or map. Each is a button beside the list of assets.
// Tests: tests/studio/design/design.test.ts

import type { Asset } from "../../../art/assets.ts";
import type { Artwork } from "../../../art/paint/artwork.ts";
import { sheetOf } from "../../../convert/editing/save.ts";
import type { Icon } from "../../widgets/icons.ts";
import type { EditorContext } from "../editor.ts";
import { savePng } from "../pictures/save-png.ts";
import { askForSplit } from "../pictures/split-dialog.ts";
import type { Painter } from "./painter.ts";

export interface Action {
  readonly label: string;
  readonly icon: Icon;
  readonly kinds: readonly Artwork["kind"][];
  readonly act: (open: { asset: Asset; painter: Painter; context: EditorContext }) => void;
}

export const ACTIONS: readonly Action[] = [
  {
    label: "Split into frames",
    icon: {
      path: "M2.5 2.5h4.25v4.25H2.5zM9.25 2.5h4.25v4.25H9.25zM2.5 9.25h4.25v4.25H2.5zM9.25 9.25h4.25v4.25H9.25z",
    },
    kinds: ["sprite"],
    act: ({ painter }) => askForSplit(painter),
  },
  {
    label: "Save frame as PNG",
    icon: { path: "M2.5 2.5h11v11h-11zM8 5v5.5M5.75 8.5L8 10.75l2.25-2.25" },
    kinds: ["sprite"],
    act: ({ asset, painter: { artwork, frame }, context }) =>
      savePng(context.parts, `${asset.name}-${frame}`, artwork, artwork.frames[frame].grid),
  },
  {
    label: "Save as PNG",
    icon: "download",
    kinds: ["sprite", "map"],
    act: ({ asset, painter: { artwork }, context }) =>
      savePng(context.parts, asset.name, artwork, sheetOf(artwork)),
  },
];
