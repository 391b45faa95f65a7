// Stands between a recorded run and its real host. During a replay, frames come without waiting, no sound plays,
// no real file is written, and nothing is painted until show() is called. Printing always passes through.
// Tests: tests/replay/recorded-run.test.ts

import type { Claim, Host, Input, Sound, Track } from "../host/host.ts";
import type { Drawing } from "../runtime/drawing.ts";
import { Backlog, type CanvasSetting } from "./backlog.ts";
import type { Recording } from "./recording.ts";
import { RecordedFiles } from "./recorded-files.ts";

export class ReplayHost extends RecordedFiles implements Host {
  readonly backlog = new Backlog();
  /** Whether the backlog is half painted. It must not change until the rest is. */
  isPainting = false;
  private hud = "";
  private music: readonly Track[] | null = null;
  private holdsMusic = false;

  constructor(
    private readonly host: Host,
    recording: Recording,
    private readonly canvas: () => CanvasSetting,
  ) {
    super(host, recording);
  }

  get seed(): number {
    return this.host.seed;
  }
  whyUnreadable(path: string): string | undefined {
    return this.host.whyUnreadable?.(path);
  }
  now(): number {
    return this.host.now();
  }
  random(): number {
    return this.host.random();
  }
  print(text: string): void {
    this.host.print(text);
  }
  takeInput(): Input {
    return this.host.takeInput();
  }
  claimInput(claim: Claim): void {
    if (this.isLive) this.host.claimInput(claim);
  }
  nextTask(callback: () => void): void {
    this.host.nextTask(callback);
  }

  /** During a replay, the run asks for this only to go on with a slow frame or with painting, and ignores the time. */
  nextFrame(callback: (time: number) => void): void {
    if (this.isLive) this.host.nextFrame(callback);
    else this.host.nextTask(() => callback(0));
  }

  paint(drawing: Drawing, source: "frame" | "top-level"): boolean {
    if (this.isLive) return this.host.paint(drawing, source);
    if (!this.isPainting) this.backlog.add(drawing, source, this.canvas());
    return !this.backlog.isLong || this.paintBacklog();
  }

  showHud(text: string): void {
    this.hud = text;
    if (this.isLive) this.host.showHud(text);
  }

  playSound(sound: Sound): void {
    if (this.isLive) this.host.playSound(sound);
  }

  playMusic(tracks: readonly Track[] | null): void {
    this.music = tracks;
    if (this.isLive && !this.holdsMusic) this.host.playMusic(tracks);
  }

  silence(): void {
    this.music = null;
    this.host.silence();
  }

  /** Silences the run for a pause. releaseMusic() starts its music again. */
  holdMusic(): void {
    this.holdsMusic = true;
    this.host.silence();
  }

  releaseMusic(): void {
    this.holdsMusic = false;
    if (this.music) this.host.playMusic(this.music);
  }

  /** Shows the picture and the hud that the run has come to. Returns false if painting is unfinished, and needs another call. */
  show(): boolean {
    if (!this.paintBacklog()) return false;
    this.host.showHud(this.hud);
    return true;
  }

  private paintBacklog(): boolean {
    const drawing = this.backlog.whole();
    this.isPainting = drawing.count > 0 && !this.host.paint(drawing, "frame");
    if (!this.isPainting) this.backlog.empty();
    return !this.isPainting;
  }
}
