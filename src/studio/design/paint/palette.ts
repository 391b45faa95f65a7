// The brushes: a sprite's palette or a map's legend, and under them the field that changes the chosen colour.
// Tests: tests/studio/design/design.test.ts

import type { Artwork } from "../../../art/paint/artwork.ts";
import { oneCell } from "../../../art/paint/grid.ts";
import { isLetter, renderSmall } from "../../../art/paint/render.ts";
import { charactersOf, colourIn, recolour } from "../../../art/paint/swatches.ts";
import { hexOf } from "../../../art/write.ts";
import { element } from "../../widgets/dom.ts";
import { pixelCanvas, putPixels } from "../../widgets/pixel-canvas.ts";
import type { Painter } from "./painter.ts";

const SWATCH_PIXELS = 64;
/** A palette with more brushes than this gets more columns. */
const MANY_BRUSHES = 32;

let colourDrags = 0;

export class Palette {
  readonly element: HTMLElement;
  private readonly list = element("div", { class: "paint-brushes", role: "group", "aria-label": "Brushes" });
  private readonly field = element("input", {
    type: "color",
    "aria-label": "Change colour",
    title: "Change colour",
  });
  private buttons = new Map<string, HTMLElement>();
  private shown: Artwork | undefined;
  /** Letters stay on offer after their last cell is erased. */
  private readonly letters = new Set<string>();

  /** `onOpen` is called at a double click on a brush that is no plain colour. */
  constructor(
    private readonly painter: Painter,
    controls: HTMLElement,
    private readonly onOpen: () => void,
  ) {
    controls.prepend(this.field);
    this.element = element("div", { class: "paint-palette" }, this.list, controls);
    this.field.addEventListener("input", () => this.changeColour());
    this.field.addEventListener("change", () => colourDrags++);
    painter.listen((change) => change === "any" && this.draw());
  }

  /** Chooses the brush after the present one, or the one before. */
  step(direction: 1 | -1): void {
    const chars = [...this.buttons.keys()];
    const next = chars.at((chars.indexOf(this.painter.brush.cells[0]) + direction) % chars.length);
    if (next !== undefined) this.painter.chooseBrush(oneCell(next));
  }

  private draw(): void {
    const { artwork } = this.painter;
    const chosen = chosenCharacter(this.painter);
    const isNewLetter = chosen !== undefined && isLetter(artwork, chosen) && !this.buttons.has(chosen);
    if (isNewLetter) this.letters.add(chosen);
    if (artwork !== this.shown || isNewLetter) this.drawBrushes(artwork);
    for (const [char, button] of this.buttons) {
      const wasChosen = button.getAttribute("aria-pressed") === "true";
      button.setAttribute("aria-pressed", String(char === chosen));
      if (char === chosen && !wasChosen && this.shown)
        button.scrollIntoView({ block: "nearest", inline: "nearest" });
    }
    this.shown = artwork;
    const colour = chosen === undefined ? undefined : colourIn(artwork, chosen);
    this.field.hidden = !colour;
    if (colour) this.field.value = hexOf(colour.pixel).slice(0, 7);
  }

  private drawBrushes(artwork: Artwork): void {
    const { swatches, kind, blank } = artwork;
    for (const char of charactersOf(artwork))
      if (!swatches.has(char) && isLetter(artwork, char)) this.letters.add(char);
    const letters = [...this.letters].filter((char) => isLetter(artwork, char));
    const chars = [...new Set([...swatches.keys(), ...letters, ...(kind === "map" ? [blank] : [])])];
    if (chars.join("") !== [...this.buttons.keys()].join("")) {
      this.buttons = new Map(chars.map((char) => [char, this.buttons.get(char) ?? this.createButton(char)]));
      this.list.replaceChildren(...this.buttons.values());
      this.element.classList.toggle("has-many", chars.length > MANY_BRUSHES);
    }
    for (const [char, button] of this.buttons) {
      button.title = describe(artwork, char);
      button.setAttribute("aria-label", button.title);
      button.dataset.letter = isLetter(artwork, char) ? char : "";
      putPixels(button.firstChild as HTMLCanvasElement, renderSmall(artwork, oneCell(char), SWATCH_PIXELS));
    }
  }

  private createButton(char: string): HTMLElement {
    const button = element(
      "button",
      { type: "button", class: "paint-swatch", "data-brush": char },
      pixelCanvas(),
    );
    button.addEventListener("click", () => this.painter.chooseBrush(oneCell(char)));
    button.addEventListener("dblclick", () => (this.field.hidden ? this.onOpen() : this.field.click()));
    return button;
  }

  private changeColour(): void {
    const { painter } = this;
    const colour = colourIn(painter.artwork, chosenCharacter(painter) ?? "");
    if (colour && !painter.context.edit(recolour(colour, this.field.value), `colour ${colourDrags}`))
      this.draw();
  }
}

/** The brush's character, unless it is a stamp. */
export function chosenCharacter({ brush }: Painter): string | undefined {
  return brush.cells.length === 1 ? brush.cells[0] : undefined;
}

/** A character and its look, in words: `k, #1b1a2b`. */
export function describe(artwork: Artwork, char: string): string {
  if (char === artwork.blank && !artwork.swatches.has(char)) return "empty";
  const look = artwork.swatches.get(char)?.label ?? (isLetter(artwork, char) ? "no picture" : "empty");
  return `${char === " " ? "space" : char}, ${look}`;
}
