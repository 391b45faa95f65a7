// Records up to ten seconds as a GIF, encoding between the page's other tasks. When encoding falls behind it takes fewer
// pictures and shows each for longer, so the GIF plays at the true speed and little is ever waiting.
// Knows no DOM. Tests: tests/studio/export/gif-recording.test.ts

import type { Size } from "../../host/fit.ts";
import type { Timers } from "../widgets/debounce.ts";
import { Gif } from "./gif.ts";
import type { Pixels } from "./palette.ts";

export const LONGEST_MS = 10_000;
/** Every third frame at 60 Hz, even when that comes a little early. */
const PICTURE_EVERY_MS = 45;
/** A GIF counts in hundredths of a second, and viewers stretch anything shorter than two. */
const TICK_MS = 10;
const SHORTEST_MS = 20;
/** A longer wait for a frame means that the page was hidden, and the program stood still. */
const LONGEST_GAP_MS = 500;
const SLICE_MS = 6;

export interface Camera {
  readonly size: Size;
  takePicture(): Pixels;
}

export interface RecordingOptions {
  readonly camera: Camera;
  readonly timers: Timers;
  readonly now: () => number;
  readonly onProgress: (recordedMs: number) => void;
  readonly onDone: (gif: Blob) => void;
}

export class GifRecording {
  private readonly gif: Gif;
  /** It is encoded when the next is taken, which tells how long it shows. */
  private picture: Pixels;
  private pictureMs = 0;
  private recordedMs = 0;
  private lastFrameAt: number;
  private isEncoding = false;
  private isEnding = false;

  constructor(private readonly options: RecordingOptions) {
    this.gif = new Gif(options.camera.size);
    this.picture = options.camera.takePicture();
    this.lastFrameAt = options.now();
    options.timers.nextFrame(() => this.onFrame());
  }

  /** What is recorded so far still becomes a GIF. */
  end(): void {
    this.isEnding = true;
  }

  private onFrame(): void {
    const { timers, now, onProgress } = this.options;
    const time = now();
    this.recordedMs = Math.min(
      LONGEST_MS,
      this.recordedMs + Math.min(time - this.lastFrameAt, LONGEST_GAP_MS),
    );
    this.lastFrameAt = time;
    onProgress(this.recordedMs);
    // In a task of its own, so that it does not add to the program's frame.
    timers.after(0, () => this.advance() || timers.nextFrame(() => this.onFrame()));
  }

  /** Says whether the last picture is on its way. */
  private advance(): boolean {
    const { camera, onDone } = this.options;
    const isLast = this.isEnding || this.recordedMs > LONGEST_MS - SHORTEST_MS;
    if (this.isEncoding || !(isLast || this.recordedMs - this.pictureMs >= PICTURE_EVERY_MS)) return false;
    const shownMs = Math.max(SHORTEST_MS, Math.round((this.recordedMs - this.pictureMs) / TICK_MS) * TICK_MS);
    this.encode(this.gif.add(this.picture, shownMs), () => isLast && onDone(this.gif.finish()));
    this.pictureMs += shownMs;
    if (!isLast) this.picture = camera.takePicture();
    return isLast;
  }

  private encode(steps: Iterator<void>, done: () => void): void {
    const { timers, now } = this.options;
    this.isEncoding = true;
    timers.after(0, () => {
      for (const deadline = now() + SLICE_MS; !steps.next().done;) {
        if (now() >= deadline) return this.encode(steps, done);
      }
      this.isEncoding = false;
      done();
    });
  }
}
