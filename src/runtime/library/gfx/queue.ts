// What the drawing functions share: the run's Drawing, and the limit on its length.
// Tests: tests/runtime/gfx.test.ts

import { LIMITS } from "../../../text/limits.ts";
import { commas } from "../../../text/words.ts";
import type { Drawing } from "../../drawing.ts";
import { spend } from "../../job.ts";
import { fail } from "../../machine.ts";
import { running } from "../../world.ts";

export function pen(): Drawing {
  return running.world.drawing;
}

/** The result of a call that queued a command. Top-level code has no limit: the runner makes it wait for the painting. */
export function drawn(): null | undefined {
  spend(1);
  // A frame's drawing opens with a reset, which is not the program's.
  if (running.world.drawing.count <= LIMITS.commandsPerFrame + 1 || running.world.frameTime === null)
    return null;
  return fail(`this frame draws more than the limit of ${commas(LIMITS.commandsPerFrame)} commands`);
}
