// Stands between a recorded run and its real host. While it is muted, the run goes as fast as it can, makes no sound,
// writes no real file, and shows nothing until it is told to. Printing always passes.
// Tests: tests/replay/player.test.ts

import type { Host, Input, Sound, Track } from "../host/host.ts";
import type { Drawing } from "../runtime/drawing.ts";
import type { World } from "../runtime/world.ts";
import { Backlog } from "./backlog.ts";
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
    private readonly canvas: () => Pick<World, "width" | "height">,
  ) {
    super(host, recording);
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
  nextTask(callback: () => void): void {
    this.host.nextTask(callback);
  }

  /** The run asks for this only to go on with a slow frame or with its painting, and has no use for the time. */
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

  /** For a pause. The music is remembered. */
  holdMusic(): void {
    this.holdsMusic = true;
    this.host.silence();
  }

  releaseMusic(): void {
    this.holdsMusic = false;
    if (this.music) this.host.playMusic(this.music);
  }

  /** Shows the picture and the hud that the run has come to. False when it must be called again. */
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
