// Replays that go ahead of the one on show, out of sight: for the trail, and for the hashes of a recording to be saved.
// Tests: tests/replay/pictures.test.ts

import type { Host } from "../host/host.ts";
import type { Program } from "../lang/program.ts";
import { FRAME_MS } from "./frame-inputs.ts";
import { Player } from "./player.ts";
import type { Recording } from "./recording.ts";

const TRAIL_REACH_MS = 1000;
/** Pictures this far apart can be told apart, and their gaps show speed. */
const TRAIL_GAP_MS = 45;

export interface Visitor {
  /** The host has just painted one of the frames. */
  onFrame?(): void;
  /** After the last of them, or when the program ends before it. */
  onEnd(): void;
}

/** `frames` is in order, and not empty. Returns the way to cancel. */
export function visitFrames(
  { program, recording }: { readonly program: Program; readonly recording: Recording },
  host: Host,
  frames: readonly number[],
  visitor: Visitor,
): () => void {
  let next = 0;
  const end = (): void => {
    player.close();
    visitor.onEnd();
  };
  const onArrive = (): void => {
    if (player.isOver) return end();
    visitor.onFrame?.();
    if (++next < frames.length) player.seek(frames[next] + 1);
    else end();
  };
  const listener = { onArrive, onDiagnostic: (): void => {}, onEnd: (): void => {} };
  const player: Player = new Player(program, recording, host, listener, { target: frames[0] + 1 });
  return (): void => player.close();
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
