// Starts and ends the recording of a GIF, and shows how far it has got in the row above the canvas.
// Tests: e2e/export/export.spec.ts

import type { CanvasView } from "../canvas/canvas.ts";
import type { Timers } from "../widgets/debounce.ts";
import { element, iconButton } from "../widgets/dom.ts";
import { aimCameraAt } from "./camera.ts";
import { LONGEST_MS, GifRecording } from "./gif-recording.ts";

export class Recorder {
  private recording: GifRecording | null = null;
  private readonly progress = element("progress", {
    max: String(LONGEST_MS),
    "aria-label": "Recording a GIF",
  });
  private readonly seconds = element("span", { "aria-hidden": "true" });
  private readonly element = element(
    "span",
    { class: "recorder" },
    this.seconds,
    this.progress,
    iconButton({ label: "Finish recording", icon: "stop", onClick: () => this.end() }),
  );

  constructor(
    private readonly view: CanvasView,
    private readonly timers: Timers,
  ) {}

  get isRecording(): boolean {
    return this.recording !== null;
  }

  start(onDone: (gif: Blob) => void): void {
    const { view, timers } = this;
    this.show(0);
    view.bar.firstElementChild?.after(this.element);
    // The menu took the keys, and the game is to be played meanwhile.
    view.canvas.focus({ preventScroll: true });
    this.recording = new GifRecording({
      camera: aimCameraAt(view),
      timers,
      now: () => performance.now(),
      onProgress: (recordedMs) => this.show(recordedMs),
      onDone: (gif) => {
        if (this.element.contains(document.activeElement)) view.canvas.focus({ preventScroll: true });
        this.element.remove();
        this.recording = null;
        onDone(gif);
      },
    });
  }

  end(): void {
    this.recording?.end();
  }

  private show(recordedMs: number): void {
    this.progress.value = recordedMs;
    this.seconds.textContent = `Recording ${Math.floor(recordedMs / 1000)} s`;
  }
}
