// Puts together what the sprite editor and the map editor share: the tools, the grid, the palette and the status line.
// Each adds its own parts through Extras. Tests: tests/studio/design/design.test.ts

import type { Asset } from "../../../art/assets.ts";
import { readArtwork } from "../../../art/paint/artwork.ts";
import { areaBetween, cellAt } from "../../../art/paint/grid.ts";
import type { NotLiteral } from "../../../art/source.ts";
import { button, element, iconButton } from "../../widgets/dom.ts";
import type { AssetEditor, EditorContext } from "../editor.ts";
import { followPastedPictures } from "../pictures/paste-picture.ts";
import { ACTIONS } from "./actions.ts";
import {
  type Command,
  Commands,
  selectionCommands,
  shiftCommands,
  strokeCommands,
  toolCommands,
  transformCommands,
} from "./commands.ts";
import { followClipboard, followKeyboard } from "./keyboard.ts";
import { Painter } from "./painter.ts";
import { describe, Palette } from "./palette.ts";
import { followPointer } from "./pointer.ts";
import { type Others, Stage } from "./stage.ts";
import { TOOLS } from "./tools.ts";

export interface Extras {
  /** The commands under the palette, and those beside the zoom. */
  readonly paletteCommands: readonly Command[];
  readonly viewCommands: readonly Command[];
  readonly findOthers: () => Others;
  /** Opens what the chosen brush is a picture of. */
  readonly openBrush?: () => void;
  /** A panel under the grid, which runs while the editor is in sight. */
  readonly panel?: { readonly element: HTMLElement; run(whileShown: AbortSignal): void };
}

type CreateExtras = (painter: Painter, context: EditorContext, commands: Commands) => Extras;

export class PaintEditor implements AssetEditor {
  readonly element = element("div", { class: "paint" });
  /** Made when the first artwork has been read. */
  private parts:
    | { readonly painter: Painter; readonly extras: Extras; readonly grid: HTMLElement; asset: Asset }
    | undefined;
  private whileShown: AbortController | undefined;

  constructor(
    private readonly context: EditorContext,
    private readonly createExtras: CreateExtras,
  ) {}

  show(asset: Asset): NotLiteral | undefined {
    const artwork = readArtwork(asset.source, asset.call);
    this.parts ??= this.build(new Painter(this.context, artwork), asset);
    const { painter, extras, grid } = this.parts;
    this.parts.asset = asset;
    grid.setAttribute("aria-label", `${asset.name}, ${artwork.width} by ${artwork.height}`);
    painter.load(artwork);
    if (!this.whileShown) {
      this.whileShown = new AbortController();
      followClipboard(painter, this.element, this.whileShown.signal);
      followPastedPictures(this.context.parts, painter, this.element, this.whileShown.signal);
      extras.panel?.run(this.whileShown.signal);
    }
    return artwork.computed;
  }

  hide(): void {
    this.whileShown?.abort();
    this.whileShown = undefined;
  }

  showFrame(frame: number): void {
    this.parts?.painter.chooseFrame(frame);
  }

  private build(painter: Painter, asset: Asset): NonNullable<PaintEditor["parts"]> {
    const { context } = this;
    const commands = new Commands(painter);
    const extras = this.createExtras(painter, context, commands);
    const fit = button({ label: "Fit", look: "quiet", onClick: () => viewport.fit() });
    const stage = new Stage(painter, extras.findOthers, (zoom) => {
      fit.title = `Zoom to fit (0)\nThe zoom is ${Math.round((100 * zoom) / painter.artwork.tileSize)}%`;
    });
    const { viewport } = stage;
    const { grid } = viewport;
    const palette = new Palette(painter, commands.group("Palette", extras.paletteCommands), () =>
      extras.openBrush?.(),
    );
    const zoom = commands.group("Zoom", [
      { label: "Zoom out", icon: "minus", keys: ["-"], act: () => viewport.step(-1) },
      { label: "Zoom in", icon: "plus", keys: ["+", "=", "Shift++"], act: () => viewport.step(1) },
    ]);
    zoom.firstChild?.after(fit);
    const tools = commands.group("Tools", toolCommands(painter));
    tools.classList.add("paint-tools");

    this.element.append(
      viewport.element,
      tools,
      palette.element,
      element(
        "div",
        { class: "paint-bar" },
        commands.group("Strokes", strokeCommands(painter)),
        commands.group("Selection", selectionCommands(painter)),
        commands.group("Shape", transformCommands(painter)),
        commands.group("Shifts", shiftCommands(painter)),
      ),
      element(
        "div",
        { class: "paint-foot" },
        ...createStatus(painter, grid),
        commands.group("View", extras.viewCommands),
        zoom,
      ),
      extras.panel?.element ?? "",
    );

    const hasSelection = (): boolean => painter.board.selection !== null;
    commands.bind(["0"], () => viewport.fit());
    commands.bind(["["], () => palette.step(-1));
    commands.bind(["]"], () => palette.step(1));
    commands.bind(["Mod+A"], () => painter.selectAll());
    commands.bind(["Delete", "Backspace"], () => painter.clear(), hasSelection);
    commands.bind(["Escape"], () => painter.cancel() || painter.deselect());
    this.element.addEventListener("keydown", (event) => commands.onKey(event));
    // After a click the keys go on working in the grid. A button that was pressed by key keeps the focus, unless it is gone.
    this.element.addEventListener("click", ({ detail, target }) => {
      const isKept = detail === 0 && document.activeElement?.matches("button:enabled");
      if (!isKept && !(target instanceof HTMLInputElement) && this.element.isConnected)
        grid.focus({ preventScroll: true });
    });
    followPointer(painter, viewport);
    followKeyboard(painter, stage);

    const parts = { painter, extras, grid, asset };
    for (const { label, icon, act } of ACTIONS.filter(({ kinds }) => kinds.includes(painter.artwork.kind)))
      context.actions.append(
        iconButton({ label, icon, onClick: () => act({ asset: parts.asset, painter, context }) }),
      );
    return parts;
  }
}

/** The line that names the cursor's cell, and its copy for screen readers, which the pointer's moves leave alone. */
function createStatus(painter: Painter, grid: HTMLElement): HTMLElement[] {
  const shown = element("span", { class: "paint-status", "aria-hidden": "true" });
  const spoken = element("span", {
    id: "design-cell",
    class: "spoken",
    role: "status",
    "aria-live": "polite",
  });
  grid.setAttribute("aria-describedby", spoken.id);
  painter.listen((change) => {
    const { artwork, pointed: cell, board, pressed } = painter;
    const content = describe(artwork, cellAt(board.grid, cell.x, cell.y) ?? artwork.blank);
    const isShape = pressed && TOOLS[pressed.tool].hasTwoEnds && !board.selection;
    const area = isShape ? areaBetween(pressed.start, cell) : board.selection?.area;
    const { width, height } = area ?? artwork;
    shown.textContent = `${width} × ${height}  ·  ${cell.x}, ${cell.y}  ·  ${content}`;
    const extent = area ? `. ${isShape ? "Drawing" : "Selected"} ${width} by ${height}` : "";
    const sentence = `Column ${cell.x}, row ${cell.y}: ${content}${extent}`;
    if (spoken.textContent !== sentence && (change === "any" || grid.dataset.cursor === "keys"))
      spoken.textContent = sentence;
  });
  return [shown, spoken];
}
