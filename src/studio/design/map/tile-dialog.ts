// The dialog that adds a tile to a map's legend: a sprite, one of its frames or a colour. A letter needs no place in the legend.
// Tests: tests/studio/design/design.test.ts, e2e/design/map.spec.ts

import type { Asset } from "../../../art/assets.ts";
import { readArtwork } from "../../../art/paint/artwork.ts";
import { oneCell } from "../../../art/paint/grid.ts";
import { renderFrame } from "../../../art/paint/render.ts";
import {
  addSwatches,
  charactersOf,
  freeCharacter,
  spritesFor,
  STARTER_COLOURS,
} from "../../../art/paint/swatches.ts";
import { attempt, NotLiteral } from "../../../art/source.ts";
import { quote } from "../../../text/literals.ts";
import { openDialog } from "../../widgets/dialog.ts";
import { button, element, VERBATIM } from "../../widgets/dom.ts";
import { pixelCanvas, putPixels } from "../../widgets/pixel-canvas.ts";
import { Thumbnail } from "../../widgets/thumbnail.ts";
import type { Painter } from "../paint/painter.ts";

/** Adds the Twig text `value` to the legend. `wished` has the characters that would suit it. */
type Add = (value: string, wished: string) => void;

export function askForTile(painter: Painter): void {
  const { table } = painter.artwork;
  const field = element("input", {
    class: "field",
    "aria-label": "Character",
    placeholder: "any",
    ...VERBATIM,
  });

  /** Whether the field holds one character that the legend lacks. If it does not, the field says why. */
  function isValid(): boolean {
    const isTaken = painter.artwork.swatches.has(field.value);
    const problem = isTaken ? "The legend has this character already." : "Type one character.";
    field.setCustomValidity(isTaken || [...field.value].length !== 1 ? problem : "");
    return field.reportValidity();
  }

  const add: Add = (value, wished) => {
    if (field.value !== "" && !isValid()) return;
    const { artwork } = painter;
    const char = field.value || freeCharacter(charactersOf(artwork).add(artwork.blank), wished);
    dialog.close();
    if (painter.context.edit(addSwatches(artwork, [[char, value]]))) painter.chooseBrush(oneCell(char));
  };

  function addLetter(): void {
    if (!isValid()) return;
    dialog.close();
    painter.chooseBrush(oneCell(field.value));
  }

  field.addEventListener("input", () => field.setCustomValidity(""));
  field.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    addLetter();
  });
  const letter = button({
    label: "Add as a letter",
    tooltip: "With no picture, as for a start point or a door",
    onClick: addLetter,
  });
  const sprites = table ? spritesFor(painter.artwork, table).map((sprite) => spriteRow(sprite, add)) : [];
  const content = [
    element("div", { class: "paint-choices" }, element("label", {}, "Character", field), letter),
    ...(table
      ? [
          element("h3", {}, "A sprite, or one of its frames"),
          ...sprites,
          element(
            "p",
            {},
            "A legend can use the sprites that come before it, in its file or an included one.",
          ),
          element("h3", {}, "A colour"),
          colourRow(add),
        ]
      : [element("p", {}, "The legend is computed, so only a letter can be added here.")]),
  ];
  const dialog = openDialog({ title: "Add a tile", content });
  dialog.element.classList.add("paint-tile-dialog");
}

function spriteRow(asset: Asset, add: Add): HTMLElement {
  const { name, source, call } = asset;
  const picture = new Thumbnail();
  picture.show(asset);
  const whole = button({
    label: name,
    tooltip: "The whole sprite, with all its frames",
    onClick: () => add(name, name),
  });
  whole.prepend(picture.element);
  const sprite = attempt(() => readArtwork(source, call));
  const frames =
    sprite instanceof NotLiteral || sprite.frames.length === 1
      ? []
      : sprite.frames.map((_, index) => {
          const canvas = pixelCanvas();
          putPixels(canvas, renderFrame(sprite, index));
          return choice(
            `${name}, frame ${index}`,
            () => add(`(sprite/frames ${name} ${index})`, name),
            canvas,
          );
        });
  return element("div", { class: "paint-choices" }, whole, ...frames);
}

function colourRow(add: Add): HTMLElement {
  const field = element("input", {
    type: "color",
    value: STARTER_COLOURS[2][1],
    "aria-label": "Another colour",
  });
  const starters = STARTER_COLOURS.map(([char, hex]) => {
    const made = choice(hex, () => add(quote(hex), char));
    made.style.background = hex;
    return made;
  });
  const other = button({ label: "Add colour", onClick: () => add(quote(field.value), "") });
  return element("div", { class: "paint-choices" }, ...starters, field, other);
}

function choice(label: string, onClick: () => void, ...content: Node[]): HTMLElement {
  const made = element(
    "button",
    { type: "button", class: "paint-swatch", "aria-label": label, title: label },
    ...content,
  );
  made.addEventListener("click", onClick);
  return made;
}
