// Plays what the tune editor is working on. It has a speaker of its own, so a game that restarts at each stroke does
// not cut it off, and the game is muted while it loops. Times are in seconds. Tests: tests/host/speaker.test.ts

import type { Sound, Track } from "../host.ts";
import { MAX_VOICES, type Mixer } from "./mixer.ts";
import { FEED_MS, Speaker } from "./speaker.ts";

/** If the audio device takes less time than this to start, the loop waits for it, and so loses none of its first note. */
const MAX_WAIT = 0.3;
/** The audio clock moves in jumps. The page's clock is smooth, and is put right only when it is further out than this. */
const MAX_DRIFT = 0.04;

interface Loop {
  tracks: readonly Track[];
  /** The position at which it was started. */
  readonly from: number;
  /** When position 0 was, on the page's clock and, while it can be heard, on the audio clock. */
  pageOrigin: number;
  audioOrigin?: number;
}

export class Audition {
  isMuted = false;
  private readonly speaker: Speaker;
  private current: Loop | undefined;
  private isFeedDue = false;

  constructor(
    private readonly page: typeof window,
    private readonly game: Speaker,
  ) {
    this.speaker = new Speaker(page);
  }

  /** How far the loop has come, counting every round. It moves even when nothing can be heard. */
  get position(): number {
    return this.current ? Math.max(this.current.from, this.now - this.current.pageOrigin) : 0;
  }

  /** Mutes the game too. */
  setMuted(muted: boolean): void {
    this.isMuted = muted;
    this.speaker.setMuted(muted);
    this.game.setMuted(muted || this.current !== undefined);
    if (this.current) this.current.audioOrigin = undefined;
  }

  /** Plays a sound once, in place of the last one. */
  play(sound: Sound): void {
    const mixer = this.speaker.open();
    if (mixer) mixer.fadeOut((voice) => voice.kind === "once");
    // The last one may still be waiting for the device to start.
    else this.speaker.silence();
    this.speaker.playSound(sound);
  }

  loop(tracks: readonly Track[], from: number): void {
    this.current = { tracks, from, pageOrigin: this.now - from };
    this.game.setMuted(true);
    if (!this.isFeedDue) this.feed();
  }

  /** Carries on with these tracks. Those that are the same objects as before play on undisturbed. */
  follow(tracks: readonly Track[]): void {
    if (this.current) this.current.tracks = tracks;
  }

  stop(): void {
    this.current = undefined;
    this.speaker.silence();
    this.game.setMuted(this.isMuted);
  }

  private get now(): number {
    return this.page.performance.now() / 1000;
  }

  private feed(): void {
    const loop = this.current;
    this.isFeedDue = loop !== undefined;
    if (!loop) return;
    const mixer = this.speaker.open();
    if (mixer) this.keepPlaying(loop, mixer);
    else loop.audioOrigin = undefined;
    this.page.setTimeout(() => this.feed(), FEED_MS);
  }

  private keepPlaying(loop: Loop, mixer: Mixer): void {
    if (loop.audioOrigin === undefined) {
      mixer.fadeOut((voice) => voice.kind === "looping");
      loop.audioOrigin =
        mixer.earliestStart() - (this.position - loop.from < MAX_WAIT ? loop.from : this.position);
    }
    const pageOrigin = this.now - (mixer.context.currentTime - loop.audioOrigin);
    if (Math.abs(pageOrigin - loop.pageOrigin) > MAX_DRIFT) loop.pageOrigin = pageOrigin;
    mixer.keepLooping(loop.tracks.slice(0, MAX_VOICES), loop.audioOrigin);
    mixer.feed();
  }
}
