// The moments of frames that are not on record: live ones, and those that Step and Trail make up.
// Tests: tests/replay/player.test.ts

import { NO_INPUT } from "../host/host.ts";
import type { FrameInput } from "../runner/pacer.ts";

export const FRAME_MS = 1000 / 60;

/** The moment after this one is that of a first frame. */
export const BEFORE_START: FrameInput = { t: -FRAME_MS, now: 0, input: NO_INPUT };

/** One frame later, with the same keys held and nothing newly pressed. */
export function inputAfter({ t, now, input }: FrameInput): FrameInput {
  const held = { ...input, keysPressed: [], text: "", mousePressed: false };
  return { t: t + FRAME_MS, now: now + FRAME_MS, input: held };
}

/** To a microsecond and a hundredth of a pixel, which halves a saved recording. The program sees these same numbers. */
export function rounded({ t, now, input }: FrameInput): FrameInput {
  const { keysDown, keysPressed, text, mouseDown, mousePressed } = input;
  // Down, so that the mouse stays on the canvas.
  const mouseX = Math.floor(input.mouseX * 100 + 1e-6) / 100;
  const mouseY = Math.floor(input.mouseY * 100 + 1e-6) / 100;
  return {
    t: Math.round(t * 1000) / 1000,
    now: Math.round(now * 1000) / 1000,
    input: { keysDown, keysPressed, text, mouseX, mouseY, mouseDown, mousePressed },
  };
}
