// What the drawing functions share: the run's Drawing, the limit on its length, and the check on a choice of words.
// Tests: tests/runtime/gfx.test.ts

import { LIMITS } from "../../../text/limits.ts";
import { quote } from "../../../text/literals.ts";
import { nearest } from "../../../text/nearest.ts";
import { commas, listed } from "../../../text/words.ts";
import type { Drawing } from "../../drawing.ts";
import { wrongType } from "../../errors.ts";
import { spend } from "../../job.ts";
import { fail } from "../../machine.ts";
import { didYouMean } from "../../remedy.ts";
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

/** The word, if it is one of the choices. Otherwise it fails, naming the function and the argument's index. */
export function oneOf<Choice extends string>(
  choices: readonly Choice[],
  word: string,
  name: string,
  index: number,
): Choice | undefined {
  if (choices.includes(word as Choice)) return word as Choice;
  const hints = didYouMean(word, nearest(word, choices));
  return wrongType(name, index, listed(choices.map(quote), "or"), word, hints);
}
