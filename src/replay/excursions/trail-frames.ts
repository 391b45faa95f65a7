// Gathers the drawings of the frames around the one on show, for the trail. A replay that passes those frames on its way
// leaves its drawings here, so that they need not be played twice. Tests: tests/replay/excursions.test.ts

import type { Drawing } from "../../runtime/drawing.ts";
import type { RecordedRun } from "../recorded-run.ts";
import { FRAME_MS } from "../recording/frame-inputs.ts";
import type { Recording } from "../recording/recording.ts";
import { firstPlayed, type Job, jumpNear, replayTo } from "../replaying.ts";

const TRAIL_REACH_MS = 1000;
/** Pictures this far apart can be told apart, and their gaps show speed. */
const TRAIL_GAP_MS = 50;
/** A frame that draws more than this is left out of the trail. */
const MAX_DRAWING_BYTES = 2_500_000;

export interface TrailFrame {
  readonly frame: number;
  readonly drawing: Drawing;
}

export class TrailDrawings {
  private wanted = new Set<number>();
  private readonly drawings = new Map<number, Drawing>();

  /** Call this when the frames change, after an edit or new play. */
  clear(): void {
    this.wanted.clear();
    this.drawings.clear();
  }

  /** From now on, keeps the drawings that the trail of this frame needs. */
  aimAt(recording: Recording, frame: number): void {
    this.wanted = new Set(frame < 0 || frame >= recording.length ? [] : trailFrames(recording, frame));
    for (const kept of this.drawings.keys()) if (!this.wanted.has(kept)) this.drawings.delete(kept);
  }

  offer(frame: number, drawing: Drawing): void {
    if (this.wanted.has(frame) && drawing.bytes <= MAX_DRAWING_BYTES)
      this.drawings.set(frame, drawing.copy());
  }

  /** Plays the frames whose drawings are missing. It is the job of an excursion. */
  *gather(run: RecordedRun): Job {
    const first = firstPlayed(run);
    this.aimAt(run.recording, run.played - 1);
    const missing = [...this.wanted].filter((frame) => frame >= first && !this.drawings.has(frame));
    if (missing.length === 0) return;
    jumpNear(run, missing[0] + 1, { anew: missing[0] < run.played });
    yield* replayTo(run, missing[missing.length - 1] + 1);
  }

  get frames(): TrailFrame[] {
    return Array.from(this.drawings, ([frame, drawing]) => ({ frame, drawing })).toSorted(
      (a, b) => a.frame - b.frame,
    );
  }
}

/**
 * The frame itself, and the first frame of each gap from a second before it to a second after it. The later ones may lie
 * past the recording's end. The gaps are fixed in time, so a step keeps most of the same frames.
 */
function trailFrames(recording: Recording, frame: number): number[] {
  const last = recording.length - 1;
  const timeOf = (other: number): number =>
    recording.inputAt(Math.min(other, last)).t + Math.max(0, other - last) * FRAME_MS;
  const gapOf = (other: number): number => (other < 0 ? -1 : Math.floor((timeOf(other) + 1) / TRAIL_GAP_MS));
  const now = timeOf(frame);
  let first = frame;
  while (first > 0 && now - timeOf(first - 1) <= TRAIL_REACH_MS) first--;
  const frames: number[] = [];
  // In a damaged recording the last frame's time may lie long before this one's, so the frames past it are counted too.
  const end = last + 1 + TRAIL_REACH_MS / FRAME_MS;
  for (let other = first; other < end && timeOf(other) - now <= TRAIL_REACH_MS; other++)
    if (other === frame || gapOf(other) !== gapOf(other - 1)) frames.push(other);
  return frames;
}
