// Stands between a recorded run and its real host, and decides by its mode which effects get through.
// Printing always does. Tests: tests/replay/recorded-run.test.ts

import type { Claim, Host, Input, Sound, Track } from "../host/host.ts";
import type { Drawing } from "../runtime/drawing.ts";
import { SeededRandom } from "../runtime/random.ts";
import { type CanvasSetting, PictureLog } from "./picture-log.ts";
import { type FileHistory, RecordedFiles } from "./recording/recorded-files.ts";
import type { Recording } from "./recording/recording.ts";

/**
 * - live: everything gets through.
 * - watching: everything but writes to real files.
 * - muted: frames come without waiting, no sound plays, and nothing is painted until show() is called.
 * - hidden: like muted, for frames that will never be shown.
 */
export type HostMode = "live" | "watching" | "muted" | "hidden";

export class ReplayHost extends RecordedFiles implements Host {
  mode: HostMode = "live";
  readonly picture = new PictureLog();
  readonly randomNumbers: SeededRandom;
  hud = "";
  music: readonly Track[] | null = null;
  /** Whether the last frame hid all that the canvas showed before it. */
  hasCovered = false;
  /** Gets each drawing as it is handed over, and must not keep it. */
  onDrawing: ((drawing: Drawing, source: "frame" | "top-level") => void) | null = null;
  private holdsMusic = false;

  constructor(
    private readonly host: Host,
    recording: Recording,
    history: FileHistory,
    private readonly canvas: () => CanvasSetting,
    private readonly isHandingOver = (): boolean => false,
  ) {
    super(host, recording, history);
    this.randomNumbers = new SeededRandom(recording.seed);
  }

  get isLive(): boolean {
    return this.mode === "live";
  }

  private get isOnShow(): boolean {
    return this.mode === "live" || this.mode === "watching";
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
    return this.randomNumbers.next();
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
    if (this.isOnShow) this.host.nextFrame(callback);
    else this.host.nextTask(() => callback(0));
  }

  paint(drawing: Drawing, source: "frame" | "top-level"): boolean {
    const { picture } = this;
    if (this.isOnShow && !this.host.paint(drawing, source)) return false;
    if (!picture.isPainting) {
      if (source === "frame") this.hasCovered = drawing.covers;
      this.onDrawing?.(drawing, source);
      if (!this.isOnShow) picture.leaveCanvas();
      picture.add(drawing, source, this.canvas());
    }
    if (!picture.isFull) return true;
    if (this.mode !== "hidden" && !picture.show(this.host)) return false;
    picture.forget();
    return true;
  }

  showHud(text: string): void {
    this.hud = text;
    if (this.isOnShow) this.host.showHud(text);
  }

  playSound(sound: Sound): void {
    if (this.isOnShow) this.host.playSound(sound);
  }

  playMusic(tracks: readonly Track[] | null): void {
    this.music = tracks;
    if (this.isOnShow && !this.holdsMusic) this.host.playMusic(tracks);
  }

  silence(): void {
    this.music = null;
    if (!this.isHandingOver()) this.host.silence();
  }

  /** Silences the run for a pause. releaseMusic() starts its music again. */
  holdMusic(): void {
    this.holdsMusic = true;
    if (!this.isHandingOver()) this.host.silence();
  }

  releaseMusic(): void {
    this.holdsMusic = false;
    this.host.playMusic(this.music);
  }

  /** Shows the picture and the hud that the run has come to. Returns false if painting is unfinished, and needs another call. */
  show(): boolean {
    if (!this.picture.show(this.host)) return false;
    this.host.showHud(this.hud);
    return true;
  }

  /** Keeps the picture log short, by a copy of the canvas where there can be one. Returns false as show() does. */
  shortenPicture(): boolean {
    const { picture, host } = this;
    if (!picture.isLong) return true;
    if (this.mode === "hidden") picture.forget();
    else if (!host.keepPicture) return true;
    else if (picture.show(host)) picture.flatten(host.keepPicture());
    else return false;
    return true;
  }
}
