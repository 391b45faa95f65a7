// Hands a run's drawings to the host, as much as fits in each animation frame, and shows the hud along with them.
// Tests: tests/runner/run.test.ts

import { Drawing } from "../runtime/drawing.ts";
import type { World } from "../runtime/world.ts";
import type { Scheduler } from "./scheduler.ts";

/** Top-level code waits for the painting once it is this many commands ahead. */
const MAX_COMMANDS_AHEAD = 20_000;
/** Enough for a `gfx/size` and a `gfx/clear`. */
const MAX_SET_UP_COMMANDS = 2;

export class PaintQueue {
  private hudShown: string;
  private isPainting = false;
  /** Callbacks for when everything that top-level code has drawn is painted. */
  private readonly waiting: (() => void)[] = [];

  constructor(
    private readonly world: World,
    private readonly scheduler: Scheduler,
  ) {
    this.hudShown = world.hud;
  }

  get isFarBehind(): boolean {
    return this.world.drawing.load >= MAX_COMMANDS_AHEAD;
  }

  /**
   * Paints a finished frame, starting now. `onOverrun` is called each time that the painting has to go on in the next
   * animation frame, and `done` gets the milliseconds that it took.
   */
  showFrame(onOverrun: () => void, done: (paintMs: number) => void): void {
    const { drawing, host } = this.world;
    let paintMs = 0;
    const paintSome = (): void => {
      const began = host.now();
      // A frame's first command is the reset that Run adds, so a count of 1 means that the program drew nothing.
      const isPainted = drawing.count <= 1 || host.paint(drawing, "frame");
      paintMs += host.now() - began;
      if (!isPainted) {
        onOverrun();
        return this.scheduler.nextFrame(paintSome);
      }
      drawing.empty();
      this.showHud();
      done(paintMs);
    };
    paintSome();
  }

  /** Starts painting what top-level code has drawn so far. That code goes on running meanwhile. */
  catchUp(): void {
    this.showHud();
    if (this.isPainting) return;
    if (this.world.drawing.count === 0) {
      for (const callback of this.waiting.splice(0)) callback();
      return;
    }
    this.isPainting = true;
    this.scheduler.nextFrame(() => this.startPainting());
  }

  /** Paints now if a game's top level has only set the canvas up, so that the next animation frame can be the game's first. */
  paintSetUp(): void {
    const { drawing, onFrame } = this.world;
    if (!onFrame || this.isPainting || drawing.count === 0 || drawing.count > MAX_SET_UP_COMMANDS) return;
    this.isPainting = true;
    this.startPainting();
  }

  whenPainted(callback: () => void): void {
    this.waiting.push(callback);
    this.catchUp();
  }

  private startPainting(): void {
    const { drawing } = this.world;
    this.world.drawing = new Drawing();
    this.paintTopLevel(drawing, () => {
      this.isPainting = false;
      this.catchUp();
    });
  }

  private paintTopLevel(drawing: Drawing, done: () => void): void {
    if (this.world.host.paint(drawing, "top-level")) done();
    else this.scheduler.nextFrame(() => this.paintTopLevel(drawing, done));
  }

  private showHud(): void {
    const { hud, host } = this.world;
    if (hud !== this.hudShown) host.showHud((this.hudShown = hud));
  }
}
