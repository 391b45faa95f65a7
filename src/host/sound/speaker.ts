// The page's sound, which outlives the runs. A browser blocks sound until the user has pressed something: sounds from
// before that are dropped, while music, which is a state and not an event, starts as soon as it may.
// The audio device is opened only by the first sound. Tests: tests/host/speaker.test.ts, e2e/running/sound.spec.ts

import type { Sound, Track } from "../host.ts";
import { Mixer, MAX_VOICES } from "./mixer.ts";

/** Even where sound is allowed, the device takes a moment to start. One that takes longer than this is blocked. */
const WAKING_MS = 500;
const FEED_MS = 50;
/** A mouse unblocks sound as it goes down, and a finger as it comes up. */
const GESTURES = ["keydown", "pointerdown", "pointerup"];

export class Speaker {
  /** Null in a browser that has no sound to give. */
  private mixer: Mixer | null | undefined;
  private isMuted = false;
  private music: readonly Track[] | null = null;
  private isMusicHeard = false;
  /** What was asked for while the device was starting, and when it was told to start. */
  private waiting: Sound[] = [];
  private wokenAt = -Infinity;
  private isFeedDue = false;

  constructor(private readonly page: typeof window) {
    for (const type of GESTURES) page.addEventListener(type, () => this.wake(), { capture: true });
  }

  playSound(sound: Sound): void {
    const mixer = this.open();
    if (mixer) {
      mixer.play(sound);
      this.feedSoon();
    } else if (!this.isMuted && this.waiting.length < MAX_VOICES) this.waiting.push(sound);
  }

  playMusic(tracks: readonly Track[] | null): void {
    if (tracks === this.music) return;
    this.music = tracks;
    this.isMusicHeard = false;
    this.mixer?.fadeOut((voice) => voice.kind === "looping");
    this.startMusic();
  }

  silence(): void {
    this.music = null;
    this.hush();
  }

  setMuted(muted: boolean): void {
    this.isMuted = muted;
    if (muted) this.hush();
    else this.startMusic();
  }

  /** The mixer, if it can be heard now. */
  private open(): Mixer | null {
    if (this.isMuted) return null;
    if (this.mixer === undefined) {
      try {
        this.mixer = new Mixer(new this.page.AudioContext());
        this.mixer.context.addEventListener("statechange", () => this.followState());
        this.wokenAt = this.page.performance.now();
      } catch {
        this.mixer = null;
      }
    }
    return this.mixer?.context.state === "running" ? this.mixer : null;
  }

  private wake(): void {
    if (!this.mixer || this.mixer.context.state === "running") return;
    this.waiting = [];
    this.wokenAt = this.page.performance.now();
    // A refusal leaves the sound blocked until the next gesture.
    this.mixer.context.resume().catch(() => {});
  }

  private followState(): void {
    // A phone call can take the device away. What was playing must not come back with it.
    if (this.mixer?.context.state !== "running") return this.hush();
    const waiting = this.waiting.splice(0);
    this.startMusic();
    if (this.page.performance.now() - this.wokenAt < WAKING_MS)
      for (const sound of waiting) this.playSound(sound);
  }

  private hush(): void {
    this.waiting = [];
    this.isMusicHeard = false;
    this.mixer?.fadeOut(() => true);
  }

  private startMusic(): void {
    if (!this.music || this.isMusicHeard) return;
    const mixer = this.open();
    if (!mixer) return;
    this.isMusicHeard = mixer.loop(this.music);
    this.feedSoon();
  }

  private feedSoon(): void {
    if (this.isFeedDue) return;
    this.isFeedDue = true;
    this.page.setTimeout(() => {
      this.isFeedDue = false;
      this.mixer?.feed();
      this.startMusic();
      if (this.mixer?.isIdle === false) this.feedSoon();
    }, FEED_MS);
  }
}
