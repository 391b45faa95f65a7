// The strip under a sprite: a preview that plays at the game's own size, a picture of each frame, and the frames' commands.
// Tests: tests/studio/design/design.test.ts, e2e/design/sprite.spec.ts

import type { Artwork } from "../../../art/paint/artwork.ts";
import { addFrame, moveFrame, removeFrame } from "../../../art/paint/frames.ts";
import { type Grid, makeGrid } from "../../../art/paint/grid.ts";
import { renderFrame } from "../../../art/paint/render.ts";
import type { Timers } from "../../widgets/debounce.ts";
import { element } from "../../widgets/dom.ts";
import { pixelCanvas, putPixels } from "../../widgets/pixel-canvas.ts";
import type { Command, Commands } from "../paint/commands.ts";
import type { Painter } from "../paint/painter.ts";

const MS_PER_FRAME = 150;

export class FrameStrip {
  readonly element: HTMLElement;
  private readonly preview = pixelCanvas();
  private readonly list = element("div", {
    class: "paint-frame-list",
    role: "group",
    "aria-label": "Frames",
  });
  private shown: Artwork | undefined;
  private isPlaying = !matchMedia("(prefers-reduced-motion: reduce)").matches;
  private played = 0;
  private dragged: number | undefined;

  constructor(
    private readonly painter: Painter,
    commands: Commands,
    private readonly timers: Timers,
  ) {
    const label = "Play the preview";
    const player = element(
      "button",
      { type: "button", class: "paint-preview", "aria-label": label, title: label },
      this.preview,
    );
    const setPlaying = (isPlaying: boolean): void => {
      this.isPlaying = isPlaying;
      player.setAttribute("aria-pressed", String(isPlaying));
      this.drawPreview();
    };
    player.addEventListener("click", () => setPlaying(!this.isPlaying));
    setPlaying(this.isPlaying);
    this.element = element(
      "div",
      { class: "paint-frames" },
      player,
      this.list,
      commands.group("Frame commands", this.commands()),
    );
    commands.bind([","], () => painter.chooseFrame(painter.frame - 1));
    commands.bind(["."], () => painter.chooseFrame(painter.frame + 1));
    painter.listen((change) => change === "any" && this.draw());
  }

  run(whileShown: AbortSignal): void {
    const advance = (): void => {
      if (whileShown.aborted) return;
      this.played = (this.played + 1) % this.painter.artwork.frames.length;
      if (this.isPlaying && this.painter.artwork.frames.length > 1) this.drawPreview();
      this.timers.after(MS_PER_FRAME, advance);
    };
    this.timers.after(MS_PER_FRAME, advance);
  }

  private commands(): Command[] {
    const { painter } = this;
    const count = (): number => painter.artwork.frames.length;
    const add = (grid: Grid): void =>
      painter.editFrames(addFrame(painter.artwork, painter.frame, grid), painter.frame + 1);
    return [
      {
        label: "Add frame",
        icon: "plus",
        keys: ["N"],
        act: () => add(makeGrid(painter.artwork, () => painter.artwork.blank)),
      },
      {
        label: "Copy frame",
        icon: { path: "M5.5 5.5h8v8h-8zM10.5 5.5v-3h-8v8h3M9.5 7.75v3.5M7.75 9.5h3.5" },
        keys: ["D"],
        act: () => add(painter.board.grid),
      },
      {
        label: "Move frame left",
        icon: "chevron-left",
        act: () => this.move(painter.frame, painter.frame - 1),
        isEnabled: () => painter.frame > 0,
      },
      {
        label: "Move frame right",
        icon: "chevron",
        act: () => this.move(painter.frame, painter.frame + 1),
        isEnabled: () => painter.frame < count() - 1,
      },
      {
        label: "Delete frame",
        icon: "delete",
        act: () => painter.editFrames(removeFrame(painter.artwork, painter.frame), painter.frame),
        isEnabled: () => count() > 1,
      },
    ];
  }

  private move(from: number, to: number): void {
    this.painter.editFrames(moveFrame(this.painter.artwork, from, to), to);
  }

  private draw(): void {
    const { artwork, frame } = this.painter;
    const { children } = this.list;
    while (children.length > artwork.frames.length) this.list.lastChild?.remove();
    while (children.length < artwork.frames.length) this.list.append(this.createButton(children.length));
    for (const [index, button] of [...children].entries()) {
      const isNewlyChosen = index === frame && button.getAttribute("aria-pressed") === "false";
      button.setAttribute("aria-pressed", String(index === frame));
      if (isNewlyChosen) button.scrollIntoView({ block: "nearest", inline: "nearest" });
      if (artwork !== this.shown)
        putPixels(button.firstChild as HTMLCanvasElement, renderFrame(artwork, index));
    }
    this.shown = artwork;
    this.drawPreview();
  }

  private drawPreview(): void {
    const { artwork, frame } = this.painter;
    putPixels(
      this.preview,
      renderFrame(artwork, this.isPlaying ? this.played % artwork.frames.length : frame),
    );
  }

  /** Frames count from 0, as they do in a program. */
  private createButton(index: number): HTMLElement {
    const attributes = {
      type: "button",
      class: "paint-swatch",
      "aria-label": `Frame ${index}`,
      draggable: "true",
    };
    const button = element(
      "button",
      { ...attributes, "data-number": String(index), title: `Frame ${index} (, and . step)` },
      pixelCanvas(),
    );
    button.addEventListener("click", () => this.painter.chooseFrame(index));
    button.addEventListener("dragstart", (event) => {
      this.dragged = index;
      // Firefox starts no drag without data.
      event.dataTransfer?.setData("application/x-twig-frame", String(index));
    });
    button.addEventListener("dragend", () => (this.dragged = undefined));
    button.addEventListener("dragover", (event) => this.dragged !== undefined && event.preventDefault());
    button.addEventListener("drop", () => this.dragged !== undefined && this.move(this.dragged, index));
    return button;
  }
}
