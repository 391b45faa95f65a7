// Hands a run's drawings to the host, an animation frame at a time, and its hud at the same moments.
// Tests: tests/runner/run.test.ts

import { Drawing } from "../runtime/drawing.ts";
import type { World } from "../runtime/world.ts";
import type { Scheduler } from "./scheduler.ts";

/** Top-level code waits for the painting once it is this many commands ahead. */
const MAX_COMMANDS_AHEAD = 20_000;

export class PaintQueue {
  private hudShown: string;
  private isPainting = false;
  /** What waits for all that top-level code has drawn to be painted. */
  private readonly waiting: (() => void)[] = [];

  constructor(
    private readonly world: World,
    private readonly scheduler: Scheduler,
  ) {
    this.hudShown = world.hud;
  }

  get isFarBehind(): boolean {
    return this.world.drawing.count >= MAX_COMMANDS_AHEAD;
  }

  /** Paints a finished frame, starting now. */
  showFrame(done: () => void): void {
    const { drawing } = this.world;
    const finish = (): void => {
      drawing.empty();
      this.showHud();
      done();
    };
    // Its first command is the runner's own reset.
    if (drawing.count > 1) this.paint(drawing, "frame", finish);
    else finish();
  }

  /** Has what top-level code has drawn so far painted in the coming frames, while that code carries on. */
  catchUp(): void {
    this.showHud();
    if (this.isPainting) return;
    if (this.world.drawing.count === 0) {
      for (const callback of this.waiting.splice(0)) callback();
      return;
    }
    this.isPainting = true;
    this.scheduler.nextFrame(() => {
      const { drawing } = this.world;
      this.world.drawing = new Drawing();
      this.paint(drawing, "top-level", () => {
        this.isPainting = false;
        this.catchUp();
      });
    });
  }

  whenPainted(callback: () => void): void {
    this.waiting.push(callback);
    this.catchUp();
  }

  private paint(drawing: Drawing, source: "frame" | "top-level", done: () => void): void {
    if (this.world.host.paint(drawing, source)) done();
    else this.scheduler.nextFrame(() => this.paint(drawing, source, done));
  }

  private showHud(): void {
    const { hud, host } = this.world;
    if (hud !== this.hudShown) host.showHud((this.hudShown = hud));
  }
}
