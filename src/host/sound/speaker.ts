// The page's sound, which outlives the runs. A browser blocks sound until the user has pressed something: sounds from
// before that are dropped, and music starts as soon as it is allowed.
// All sound pauses while the page is hidden. The audio device is opened by the first sound, or by a gesture before it.
// Tests: tests/host/speaker.test.ts, e2e/running/sound.spec.ts

import type { Sound, Track } from "../host.ts";
import { Mixer, MAX_VOICES } from "./mixer.ts";

/** How long the audio device may take to start. After this it counts as blocked, and the sounds that waited are dropped. */
const MAX_START_MS = 500;
export const FEED_MS = 50;
/** How long the sound gets to die down before a hidden page suspends the device. */
const SUSPEND_DELAY_MS = 50;
/** A key or a mouse unblocks sound as it goes down, and a finger as it comes up. */
const PRESSES = ["keydown", "pointerdown"];
const RELEASES = ["pointerup", "touchend"];

export class Speaker {
  /** Undefined until the first sound, and null in a browser with no Web Audio. */
  private mixer: Mixer | null | undefined;
  private isMuted = false;
  private music: readonly Track[] | null = null;
  private isMusicPlaying = false;
  /** The sounds that were asked for while the device was starting. */
  private waiting: Sound[] = [];
  private startRequestedAt = -Infinity;
  private isFeedDue = false;

  /** WebKit lets only a gesture start the device, and a game's first sound comes a frame or more after that. */
  constructor(
    private readonly page: typeof window,
    { opensOnGesture = false } = {},
  ) {
    const onGesture = ({ type }: Event): void => {
      if (opensOnGesture) this.open();
      this.unblock(RELEASES.includes(type));
    };
    for (const type of [...PRESSES, ...RELEASES]) page.addEventListener(type, onGesture, { capture: true });
    page.document.addEventListener("visibilitychange", () => this.followVisibility());
  }

  playSound(sound: Sound): void {
    const mixer = this.open();
    if (mixer) {
      mixer.play(sound);
      this.feedSoon();
    } else if (this.maySound && this.waiting.length < MAX_VOICES) this.waiting.push(sound);
  }

  playMusic(tracks: readonly Track[] | null): void {
    // An edited program makes its tracks anew.
    const isSame = tracks === this.music || areEqualTunes(tracks ?? [], this.music ?? []);
    this.music = tracks;
    if (isSame) return;
    this.isMusicPlaying = false;
    this.mixer?.fadeOut((voice) => voice.kind === "looping");
    this.startMusic();
  }

  silence(): void {
    this.music = null;
    this.fadeOutAll();
  }

  setMuted(muted: boolean): void {
    this.isMuted = muted;
    if (muted) this.fadeOutAll();
    else this.startMusic();
  }

  /** Opens the audio device if need be, and returns the mixer if it can be heard now. */
  open(): Mixer | null {
    if (!this.maySound) return null;
    if (this.mixer === undefined) {
      try {
        this.mixer = new Mixer(new this.page.AudioContext());
        this.mixer.context.addEventListener("statechange", () => this.followState());
        this.startRequestedAt = this.page.performance.now();
      } catch {
        this.mixer = null;
      }
    }
    return this.mixer?.context.state === "running" ? this.mixer : null;
  }

  private get maySound(): boolean {
    return !this.isMuted && !this.page.document.hidden;
  }

  private unblock(isRelease: boolean): void {
    if (this.mixer?.context.state === "running") return;
    // The sound that a tap made as the finger came down is still wanted as it comes up.
    if (!isRelease || !this.isStartRecent) this.waiting = [];
    this.resume();
  }

  private get isStartRecent(): boolean {
    return this.page.performance.now() - this.startRequestedAt < MAX_START_MS;
  }

  private resume(): void {
    this.startRequestedAt = this.page.performance.now();
    // A refusal leaves the sound blocked until the next gesture.
    this.mixer?.context.resume().catch(() => {});
  }

  /** Suspending the device stops its clock, so every voice later carries on from where it was. */
  private followVisibility(): void {
    const { mixer, page } = this;
    mixer?.setAudible(!page.document.hidden);
    if (page.document.hidden) {
      page.setTimeout(() => {
        if (page.document.hidden) mixer?.context.suspend().catch(() => {});
      }, SUSPEND_DELAY_MS);
    } else {
      this.waiting = [];
      this.resume();
      this.startMusic();
    }
  }

  private followState(): void {
    if (this.page.document.hidden) return;
    // A phone call can suspend the device. The sounds that it interrupts must not resume afterwards.
    if (this.mixer?.context.state !== "running") return this.fadeOutAll();
    const waiting = this.waiting.splice(0);
    this.startMusic();
    if (this.isStartRecent) for (const sound of waiting) this.playSound(sound);
  }

  private fadeOutAll(): void {
    this.waiting = [];
    this.isMusicPlaying = false;
    this.mixer?.fadeOut(() => true);
  }

  private startMusic(): void {
    if (!this.music || this.isMusicPlaying) return;
    const mixer = this.open();
    if (!mixer) return;
    this.isMusicPlaying = mixer.loop(this.music);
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

function areEqualTunes(tracks: readonly Track[], others: readonly Track[]): boolean {
  const settingsOf = (track: Track): string => JSON.stringify({ ...track, notes: track.notes.length });
  const areEqual = (track: Track, other: Track): boolean =>
    settingsOf(track) === settingsOf(other) &&
    track.notes.every(({ hz, ms, endHz }, index) => {
      const note = other.notes[index];
      return hz === note.hz && ms === note.ms && endHz === note.endHz;
    });
  return tracks.length === others.length && tracks.every((track, index) => areEqual(track, others[index]));
}
