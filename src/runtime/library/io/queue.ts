// What the `gfx/` functions share: the run's Drawing, its limit, and the checks on lists of numbers.
// Tests: tests/runtime/gfx.test.ts

import { LIMITS } from "../../../text/limits.ts";
import { commas } from "../../../text/words.ts";
import { List } from "../../data/list.ts";
import type { Drawing } from "../../drawing.ts";
import { spend } from "../../job.ts";
import { fail } from "../../machine.ts";
import type { Value } from "../../values.ts";
import { world } from "../../world.ts";

export function pen(): Drawing {
  return world.drawing;
}

/** The result of a call that queued a command. Top-level code has no limit: the runner makes it wait for the painting. */
export function drawn(): null | undefined {
  spend(1);
  // A frame's drawing opens with a reset, which is not the program's.
  if (world.drawing.count <= LIMITS.commandsPerFrame + 1 || world.frameTime === null) return null;
  return fail(`this frame draws more than the limit of ${commas(LIMITS.commandsPerFrame)} commands`);
}

export function clamp(x: number, most: number): number {
  return Math.min(Math.max(x, 0), most);
}

export function isNumbers(value: Value, least: number, most: number): value is List {
  if (!(value instanceof List) || value.length < least || value.length > most) return false;
  for (let index = 0; index < value.length; index++) if (!Number.isFinite(value.at(index))) return false;
  return true;
}
