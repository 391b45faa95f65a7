// Saves a tune as a WAV file, or says why it cannot.
// Tests: tests/studio/design/tune.test.ts, e2e/design/tunes.spec.ts

import { lengthOf, problemOf, soundOf } from "../../../art/tune/read.ts";
import { renderWav } from "../../../host/sound/wav.ts";
import { msOfSteps } from "../../../text/steps.ts";
import { download } from "../../widgets/download.ts";
import type { Composer } from "./composer.ts";

const MAX_MINUTES = 10;

/** Every track is in it, as in a game, whatever is muted in the editor. */
export function saveWav({ name, tune, playback, context }: Composer): void {
  const refuse = (reason: string): void =>
    context.parts.controller.say(`${name} cannot be saved as a WAV. ${reason}`);
  const problem = problemOf(tune);
  const ms = msOfSteps(lengthOf(tune), tune.bpm.value);
  if (problem) return refuse(problem.message);
  if (ms === 0) return refuse("It has no steps.");
  if (ms > MAX_MINUTES * 60_000) return refuse(`It is longer than ${MAX_MINUTES} minutes.`);
  const tracks = tune.tracks.map((track) => soundOf(track, tune.bpm.value));
  renderWav(tracks, playback.isLooping ? "looping" : "once").then(
    (file) => download(`${name}.wav`, file, "audio/wav"),
    () => refuse("This browser could not render it."),
  );
}
