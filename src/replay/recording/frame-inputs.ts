// Builds the time and input for a frame that the recording does not have: in live play, or past its end.
// Tests: tests/replay/recorded-run.test.ts

import { NO_EVENTS, NO_INPUT } from "../../host/host.ts";
import type { FrameInput } from "../../runner/run.ts";

export const FRAME_MS = 1000 / 60;

/** Stands for the frame before the first, so that inputAfter() gives the first frame a `t` of 0. */
export const BEFORE_START: FrameInput = { t: -FRAME_MS, now: 0, input: NO_INPUT };

/** One frame later, with the same keys, buttons and fingers held, and nothing pressed, released, typed or scrolled. */
export function inputAfter({ t, now, input }: FrameInput): FrameInput {
  return { t: t + FRAME_MS, now: now + FRAME_MS, input: { ...input, ...NO_EVENTS } };
}

/** Rounds to a microsecond and a hundredth of a pixel, which halves a saved recording. The program sees these same numbers. */
export function rounded({ t, now, input }: FrameInput): FrameInput {
  return {
    t: Math.round(t * 1000) / 1000,
    now: Math.round(now * 1000) / 1000,
    input: {
      ...input,
      mouseX: roundedDown(input.mouseX),
      mouseY: roundedDown(input.mouseY),
      touches: input.touches.map(({ id, x, y }) => ({ id, x: roundedDown(x), y: roundedDown(y) })),
    },
  };
}

/** Rounding down keeps a position on the canvas. */
function roundedDown(pixels: number): number {
  return Math.floor(pixels * 100 + 1e-6) / 100;
}
