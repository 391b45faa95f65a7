// Puts the output, the canvas and the hud together as the one place where runs show.
// Tests: tests/studio/running/running.test.ts

import type { Trail } from "../../host/trail.ts";
import type { CanvasView } from "../canvas/canvas.ts";
import type { Platform } from "../parts.ts";
import type { OutputView } from "../results/output.ts";
import type { Stage } from "./runs.ts";

const nothing = (): void => {};

export function createStage(
  { openDisplay, drawSeed }: Platform,
  output: OutputView,
  canvas: CanvasView,
  trail: Trail,
): Stage {
  const display = openDisplay(canvas.canvas);
  const print = (text: string): void => output.print(text);
  return {
    clear: () => {
      output.clear();
      trail.hide();
      display.clear();
      canvas.showHud("");
    },
    hold: () => output.hold(),
    flush: () => output.draw(),
    print,
    createHost: (seed, files) => {
      const host = display.createHost({ seed, files, print, showHud: (text) => canvas.showHud(text) });
      return {
        ...host,
        paint: (drawing, source) => {
          trail.hide();
          return host.paint(drawing, source);
        },
      };
    },
    createHiddenHost: (seed, files, paint) => ({
      ...display.createHost({ seed, files, print: nothing, showHud: nothing }),
      paint,
      playSound: nothing,
      playMusic: nothing,
      silence: nothing,
    }),
    drawSeed,
  };
}
