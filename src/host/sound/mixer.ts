// Shares 16 voices between the music and the other sounds. Music comes first, and a sound that finds no voice is dropped.
// Assumes a running context. Tests: tests/host/speaker.test.ts

import type { Sound, Track } from "../host.ts";
import { RELEASE } from "./envelope.ts";
import { isAudible, Voice } from "./voice.ts";

export const MAX_VOICES = 16;
/** Seconds from now until a sound starts. The audio thread works ahead of the context's clock, and would miss an earlier start. */
const START_DELAY = 0.02;
/** Up to this level, which is that of three voices at full volume, sound passes the limiter unchanged. */
const LIMITER_THRESHOLD = 0.75;
/** The limiter's curve covers levels up to this. */
const HEADROOM = 2;

export class Mixer {
  private readonly output: GainNode;
  /** The voices that are playing, oldest first. A voice leaves this list as it begins to fade out. */
  private voices: Voice[] = [];
  /** When the last fade-out ends. No voice starts before then, or more than 16 could be heard at once. */
  private fadedAt = 0;

  constructor(readonly context: AudioContext) {
    this.output = context.createGain();
    this.output.connect(createLimiter(context));
  }

  get isIdle(): boolean {
    return this.voices.length === 0;
  }

  /** Starts as many of the sound's tracks as there are free voices. */
  play(sound: Sound): void {
    this.forgetEnded();
    const time = this.earliestStart();
    for (const track of sound.slice(0, MAX_VOICES - this.voices.length)) this.start(track, "once", time);
  }

  /** Starts the tracks. Returns false instead while voices are fading, so that music which changes at every call starts few voices. */
  loop(tracks: readonly Track[]): boolean {
    if (this.context.currentTime < this.fadedAt) return false;
    this.forgetEnded();
    const heard = tracks.slice(0, MAX_VOICES);
    const lacking = this.voices.length + heard.length - MAX_VOICES;
    this.fadeOut((_, index) => index < lacking);
    const time = this.earliestStart();
    for (const track of heard) this.start(track, "looping", time);
    return true;
  }

  /** Loops these tracks and no others, as if all had begun at `origin`. One that is looping already plays on undisturbed. */
  keepLooping(tracks: readonly Track[], origin: number): void {
    this.fadeOut((voice) => voice.kind === "looping" && !tracks.includes(voice.track));
    const time = Math.max(this.earliestStart(), origin);
    for (const track of tracks)
      if (!this.voices.some((voice) => voice.track === track))
        this.start(track, "looping", time, time - origin);
  }

  /** Schedules each voice's next notes. Call it often while the mixer is not idle. */
  feed(): void {
    this.forgetEnded();
    for (const voice of this.voices) voice.feed(this.context.currentTime);
  }

  fadeOut(isChosen: (voice: Voice, index: number) => boolean): void {
    const from = this.context.currentTime + START_DELAY;
    const chosen = this.voices.filter(isChosen);
    for (const voice of chosen) voice.fadeOut(from);
    if (chosen.length > 0) this.fadedAt = from + RELEASE;
    this.voices = this.voices.filter((voice) => !chosen.includes(voice));
  }

  /** Turns everything down or up again, quickly but without a click. The voices play on. */
  setAudible(isHeard: boolean): void {
    this.output.gain.setTargetAtTime(Number(isHeard), this.context.currentTime, RELEASE / 3);
  }

  earliestStart(): number {
    return Math.max(this.context.currentTime + START_DELAY, this.fadedAt);
  }

  private start(track: Track, kind: Voice["kind"], time: number, skipped = 0): void {
    if (!isAudible(track)) return;
    const voice = new Voice(this.output, track, kind, time);
    if (skipped > 0) voice.skip(skipped);
    voice.feed(time);
    this.voices.push(voice);
  }

  private forgetEnded(): void {
    const now = this.context.currentTime;
    this.voices = this.voices.filter((voice) => voice.endsAt > now);
  }
}

/**
 * Rounds off the peaks, because many voices add up to more than a speaker can give, and would crackle.
 * A DynamicsCompressorNode will not do: Firefox's drops the last 6 ms of a sound, which clicks.
 */
export function createLimiter(context: BaseAudioContext): AudioNode {
  const input = context.createGain();
  input.gain.value = 1 / HEADROOM;
  const shaper = context.createWaveShaper();
  shaper.curve = Float32Array.from({ length: 257 }, (_, index) => {
    const level = (index / 128 - 1) * HEADROOM;
    const excess = Math.abs(level) - LIMITER_THRESHOLD;
    return excess <= 0 ? level : Math.sign(level) * (LIMITER_THRESHOLD + 0.2 * Math.tanh(excess / 0.2));
  });
  input.connect(shaper).connect(context.destination);
  return input;
}
