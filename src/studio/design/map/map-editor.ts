// The map editor: the shared paint editor, with the legend as its palette and the other maps of its size as layers.
// Tests: tests/studio/design/design.test.ts, e2e/design/map.spec.ts

import { allAssets, type Asset, MAP, SPRITE } from "../../../art/assets.ts";
import { type Artwork, readArtwork } from "../../../art/paint/artwork.ts";
import type { Sheet } from "../../../art/paint/render.ts";
import { mapTemplate } from "../../../art/paint/templates.ts";
import { attempt, NotLiteral } from "../../../art/source.ts";
import type { EditorKind } from "../editor.ts";
import { switchCommand } from "../paint/commands.ts";
import { PaintEditor } from "../paint/paint-editor.ts";
import type { Painter } from "../paint/painter.ts";
import { chosenCharacter } from "../paint/palette.ts";
import type { Others } from "../paint/stage.ts";
import { askForTile } from "./tile-dialog.ts";

export const MAP_EDITOR: EditorKind = {
  ...MAP,
  template: mapTemplate,
  create: (context) =>
    new PaintEditor(context, (painter) => {
      function openBrush(): void {
        const found = spriteOfBrush(painter);
        if (found) context.open(found.asset, found.frame);
      }
      return {
        paletteCommands: [
          {
            label: "Open sprite",
            icon: "sprite",
            hint: "Or double-click the tile",
            act: openBrush,
            isEnabled: () => spriteOfBrush(painter) !== undefined,
          },
          {
            label: "Add tile",
            icon: "plus",
            hint: "A sprite, a frame, a colour or a letter",
            act: () => askForTile(painter),
          },
        ],
        viewCommands: [
          switchCommand(painter, "showsOthers", {
            label: "Layers",
            icon: { path: "M8 2.5L14 6 8 9.5 2 6zM2 9.75l6 3.5 6-3.5" },
            keys: ["Shift+O"],
            hint: "Show the other maps of this size, faintly",
          }),
        ],
        findOthers: () => layersAround(painter.artwork),
        openBrush,
      };
    }),
};

/** The topmost sprite in the chosen tile, if it has a `let` of its own. */
function spriteOfBrush(painter: Painter): { asset: Asset; frame: number } | undefined {
  const { source, swatches } = painter.artwork;
  const layer = swatches.get(chosenCharacter(painter) ?? "")?.layers?.findLast((each) => "sprite" in each);
  const asset = layer && allAssets(source, [SPRITE]).find(({ call }) => call === layer.sprite.call);
  return asset && { asset, frame: layer.frame };
}

/** The maps that are made before this one go under it, and the rest over it. */
function layersAround(map: Artwork): Others {
  const maps = allAssets(map.source, [MAP]);
  const at = maps.findIndex(({ call }) => call === map.call);
  const sheetsOf = ({ source, call }: Asset): Sheet[] => {
    const artwork = attempt(() => readArtwork(source, call));
    const fits =
      !(artwork instanceof NotLiteral) && artwork.width === map.width && artwork.height === map.height;
    return fits ? [{ artwork, grid: artwork.frames[0].grid }] : [];
  };
  return { under: maps.slice(0, at).flatMap(sheetsOf), over: maps.slice(at + 1).flatMap(sheetsOf) };
}
