// Plays the tune that is being edited, and follows its edits without losing its place. Mute and solo are kept here,
// and never reach the text. Knows no DOM. Tests: tests/studio/design/tune.test.ts

import { isEffect } from "../../../art/tune/effects.ts";
import { lengthOf, soundOf, type Tune } from "../../../art/tune/read.ts";
import type { Note, Track } from "../../../host/host.ts";
import { msOfSteps } from "../../../text/steps.ts";
import type { Platform } from "../../parts.ts";

/** A tune that plays once is a loop that ends in this rest. */
const ENDLESS_REST: Note = { hz: 0, endHz: 0, ms: Infinity };

export class Playback {
  isPlaying = false;
  /** Tracks, by their index. */
  readonly muted = new Set<number>();
  readonly soloed = new Set<number>();
  private wantsLoop: boolean | undefined;
  /** The tracks that are playing, by all that they were made from. One that stays the same object is not restarted. */
  private sounds = new Map<string, Track>();

  constructor(
    private readonly audition: Platform["audition"],
    private tune: Tune,
  ) {}

  /** Music loops and an effect does not, until the user chooses. */
  get isLooping(): boolean {
    return this.wantsLoop ?? !isEffect(this.tune);
  }

  /** The steps that have been played, counting every round. */
  get position(): number {
    return this.audition.position / this.stepSeconds;
  }

  get hasEnded(): boolean {
    return this.isPlaying && !this.isLooping && this.position >= lengthOf(this.tune);
  }

  isHeard(index: number): boolean {
    return this.soloed.size > 0 ? this.soloed.has(index) : !this.muted.has(index);
  }

  play(fromStep = 0): void {
    this.isPlaying = true;
    this.audition.loop(this.tracks(), fromStep * this.stepSeconds);
  }

  stop(): void {
    if (this.isPlaying) this.audition.stop();
    this.isPlaying = false;
  }

  setLooping(isLooping: boolean): void {
    this.wantsLoop = isLooping;
    if (this.isPlaying) this.play(this.position % (lengthOf(this.tune) || 1));
  }

  /** Call it after each edit, and after a change to `muted` or `soloed`. */
  follow(tune = this.tune): void {
    const { tune: old, position } = this;
    this.tune = tune;
    if (tune.tracks.length < old.tracks.length) for (const set of [this.muted, this.soloed]) set.clear();
    if (!this.isPlaying) return;
    if (lengthOf(tune) !== lengthOf(old)) this.play(position % (lengthOf(old) || 1));
    else if (tune.bpm.value !== old.bpm.value) this.play(position);
    else this.audition.follow(this.tracks());
  }

  private get stepSeconds(): number {
    return msOfSteps(1, this.tune.bpm.value) / 1000;
  }

  private tracks(): Track[] {
    const { tracks, bpm } = this.tune;
    const heard = tracks.flatMap((track, index): [string, Track][] => {
      if (!this.isHeard(index)) return [];
      const { notes, ...instrument } = soundOf(track, bpm.value);
      const key = JSON.stringify([index, bpm.value, this.isLooping, instrument, track.steps.value]);
      const sound = { ...instrument, notes: this.isLooping ? notes : [...notes, ENDLESS_REST] };
      return [[key, this.sounds.get(key) ?? sound]];
    });
    this.sounds = new Map(heard);
    return [...this.sounds.values()];
  }
}
