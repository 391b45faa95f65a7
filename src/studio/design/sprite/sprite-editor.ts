// The sprite editor: the shared paint editor, with a palette that grows, frames, onion skin and a tiled preview.
// Tests: tests/studio/design/design.test.ts, e2e/design/sprite.spec.ts

import { SPRITE } from "../../../art/assets.ts";
import { oneCell } from "../../../art/paint/grid.ts";
import {
  addSwatches,
  charactersOf,
  colourIn,
  freeCharacter,
  STARTER_COLOURS,
} from "../../../art/paint/swatches.ts";
import { spriteTemplate } from "../../../art/paint/templates.ts";
import { hexOf } from "../../../art/write.ts";
import { quote } from "../../../text/literals.ts";
import type { EditorKind } from "../editor.ts";
import { switchCommand } from "../paint/commands.ts";
import { PaintEditor } from "../paint/paint-editor.ts";
import type { Painter } from "../paint/painter.ts";
import type { Others } from "../paint/stage.ts";
import { FrameStrip } from "./frame-strip.ts";

export const SPRITE_EDITOR: EditorKind = {
  ...SPRITE,
  template: spriteTemplate,
  create: (context) =>
    new PaintEditor(context, (painter, { parts }, commands) => ({
      paletteCommands: [
        {
          label: "Add colour",
          icon: "plus",
          act: () => addColour(painter),
          isEnabled: () => painter.artwork.table !== undefined,
        },
      ],
      viewCommands: [
        switchCommand(painter, "showsOthers", {
          label: "Onion skin",
          icon: { path: "M5.5 8a4.25 4.25 0 1 0 8.5 0 4.25 4.25 0 0 0-8.5 0M5 4a4.25 4.25 0 0 0 0 8" },
          keys: ["Shift+O"],
          hint: "Show the frames before and after, faintly",
        }),
        switchCommand(painter, "isTiled", {
          label: "Tiled preview",
          icon: { path: "M2.5 2.5h11v11h-11zM2.5 6.2h11M2.5 9.8h11M6.2 2.5v11M9.8 2.5v11" },
          keys: ["Shift+T"],
        }),
      ],
      findOthers: () => neighbours(painter),
      panel: new FrameStrip(painter, commands, parts.platform.timers),
    })),
};

/** Adds a starter colour that the palette lacks, or else a copy of the chosen one, to be changed. */
function addColour(painter: Painter): void {
  const { artwork, brush } = painter;
  const hexIn = (char: string): string => hexOf(colourIn(artwork, char)?.pixel ?? -1);
  const present = new Set([...artwork.swatches.keys()].map(hexIn));
  const [wished, hex] = STARTER_COLOURS.find(([, colour]) => !present.has(colour)) ?? [
    "",
    hexIn(brush.cells[0]),
  ];
  const char = freeCharacter(charactersOf(artwork).add(artwork.blank), wished);
  if (painter.context.edit(addSwatches(artwork, [[char, quote(hex)]]))) painter.chooseBrush(oneCell(char));
}

/** An animation loops, so the last frame comes before the first. */
function neighbours({ artwork, frame }: Painter): Others {
  const { frames } = artwork;
  const around = new Set([frames[(frame + 1) % frames.length], frames.at(frame - 1)]);
  return {
    under: [...around].flatMap((other) =>
      other && other !== frames[frame] ? [{ artwork, grid: other.grid }] : [],
    ),
    over: [],
  };
}
