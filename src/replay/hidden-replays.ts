// Replays a recording out of sight, beside the run on show: for the trail, and for the huds of a recording to be saved.
// Tests: tests/replay/pictures.test.ts

import type { Host } from "../host/host.ts";
import type { Program } from "../lang/program.ts";
import { FRAME_MS } from "./frame-inputs.ts";
import { RecordedRun } from "./recorded-run.ts";
import type { Recording } from "./recording.ts";

const TRAIL_REACH_MS = 1000;
/** Pictures this far apart can be told apart, and their gaps show speed. */
const TRAIL_GAP_MS = 45;

export interface FrameVisitor {
  /** Takes the place of the host's own painting. */
  readonly paint: Host["paint"];
  /** One of the frames has just been painted. */
  onFrame?(): void;
  /** The last of the frames has been visited, or the program has ended before it. */
  onEnd(): void;
}

interface Replayable {
  readonly program: Program;
  readonly recording: Recording;
  readonly createHost: () => Host;
}

const ignore = (): void => {};
const SILENT = { print: ignore, showHud: ignore, playSound: ignore, playMusic: ignore, silence: ignore };

/** Assumes that `frames` is in order. Returns a function that cancels the replay. */
export function visitFrames(
  { program, recording, createHost }: Replayable,
  frames: readonly number[],
  visitor: FrameVisitor,
): () => void {
  if (frames.length === 0) {
    visitor.onEnd();
    return ignore;
  }
  let visited = 0;
  const onProgress = (): void => {
    if (!run.isIdle) return;
    if (!run.hasEnded) visitor.onFrame?.();
    if (!run.hasEnded && ++visited < frames.length) return run.replayLater(frames[visited] + 1);
    run.close();
    visitor.onEnd();
  };
  const host = { ...createHost(), ...SILENT, paint: visitor.paint };
  const run: RecordedRun = new RecordedRun(program, recording, host, {}, onProgress, {
    target: frames[0] + 1,
  });
  return (): void => run.close();
}

/** Frames from a second before this one to a second after it. The later ones may lie past the recording's end. */
export function trailFrames(recording: Recording, frame: number): number[] {
  const last = recording.length - 1;
  const timeOf = (other: number): number =>
    recording.inputAt(Math.min(other, last)).t + Math.max(0, other - last) * FRAME_MS;
  const now = timeOf(frame);
  let first = frame;
  while (first > 0 && now - timeOf(first - 1) <= TRAIL_REACH_MS) first--;
  const frames = [first];
  for (let other = first + 1; timeOf(other) - now <= TRAIL_REACH_MS; other++)
    if (timeOf(other) - timeOf(frames[frames.length - 1]) >= TRAIL_GAP_MS) frames.push(other);
  return frames;
}
