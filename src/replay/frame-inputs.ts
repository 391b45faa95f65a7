// Builds the time and input for a frame that the recording does not have: in live play, or past its end.
// Tests: tests/replay/recorded-run.test.ts

import { NO_INPUT } from "../host/host.ts";
import type { FrameInput } from "../runner/run.ts";

export const FRAME_MS = 1000 / 60;

/** Stands for the frame before the first, so that inputAfter() gives the first frame a `t` of 0. */
export const BEFORE_START: FrameInput = { t: -FRAME_MS, now: 0, input: NO_INPUT };

/** One frame later, with the same keys held and nothing newly pressed. */
export function inputAfter({ t, now, input }: FrameInput): FrameInput {
  const held = { ...input, keysPressed: [], text: "", mousePressed: false };
  return { t: t + FRAME_MS, now: now + FRAME_MS, input: held };
}

/** Rounds to a microsecond and a hundredth of a pixel, which halves a saved recording. The program sees these same numbers. */
export function rounded({ t, now, input }: FrameInput): FrameInput {
  const { keysDown, keysPressed, text, mouseDown, mousePressed } = input;
  // Rounded down, so that the mouse stays on the canvas.
  const mouseX = Math.floor(input.mouseX * 100 + 1e-6) / 100;
  const mouseY = Math.floor(input.mouseY * 100 + 1e-6) / 100;
  return {
    t: Math.round(t * 1000) / 1000,
    now: Math.round(now * 1000) / 1000,
    input: { keysDown, keysPressed, text, mouseX, mouseY, mouseDown, mousePressed },
  };
}
