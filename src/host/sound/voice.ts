// Plays one track's notes in turn on one Web Audio source. Only the next second of notes is scheduled, so a long track
// costs no more than a short one. Times are seconds on the clock of the context, which may be an offline one.
// Tests: tests/host/speaker.test.ts, e2e/running/sound.spec.ts

import type { Note, Track } from "../host.ts";
import { envelopeOf, RELEASE } from "./envelope.ts";
import { createSource, type Source } from "./waves.ts";

/** The gain at full volume, which leaves room for a chord. */
const MAX_GAIN = 0.25;
/** A shorter note could only be a click, so it plays as a rest. */
const SHORTEST_NOTE = 0.002;
/** A day. Longer notes are cut to this, so that their sum cannot overflow. */
const LONGEST_NOTE = 86_400;
const VIBRATO_HZ = 6;
/** In semitones. */
const MAX_VIBRATO = 48;

/** How far ahead notes are scheduled: the page may be busy for that long, and the music still not falter. */
const LOOKAHEAD = 1;
// What one call of feed() may do, however short the notes are.
const MAX_NOTES_SCHEDULED = 32;
const MAX_NOTES_PASSED = 2000;

export class Voice {
  /** Infinity until the last note is scheduled. */
  endsAt = Infinity;
  private readonly source: Source;
  /** Shapes each note. */
  private readonly envelope: GainNode;
  /** Cuts the voice short, whatever the envelope is doing. */
  private readonly fader: GainNode;
  private next = 0;

  /** Assumes that the track has a note. */
  constructor(
    private readonly output: AudioNode,
    readonly track: Track,
    readonly kind: "once" | "looping",
    public nextNoteAt: number,
  ) {
    const { context } = output;
    this.source = createSource(context, track.wave);
    this.envelope = context.createGain();
    this.envelope.gain.value = 0;
    this.fader = context.createGain();
    const { node } = this.source;
    node.connect(this.envelope).connect(this.fader).connect(output);
    node.addEventListener("ended", () => this.fader.disconnect());
    node.start(nextNoteAt);
    if (track.vibrato) this.addVibrato(track.vibrato);
  }

  /** Begins this many seconds into a looping track, even in the middle of a note. Call it before feed(). */
  skip(seconds: number): void {
    const { notes } = this.track;
    let left = seconds % secondsOf(this.track);
    while (this.next < notes.length - 1 && left >= lengthOf(notes[this.next]))
      left -= lengthOf(notes[this.next++]);
    const note = notes[this.next];
    this.nextNoteAt -= left;
    if (note.hz > 0 && lengthOf(note) - left >= SHORTEST_NOTE) this.schedule(note, left);
    this.nextNoteAt += lengthOf(note);
    this.next = (this.next + 1) % notes.length;
  }

  /** Schedules the notes that are due soon. Those that should have begun before `earliest` are left out. */
  feed(earliest: number): void {
    const { notes } = this.track;
    for (
      let scheduled = 0, passed = 0;
      scheduled < MAX_NOTES_SCHEDULED && passed < MAX_NOTES_PASSED;
      passed++
    ) {
      if (this.endsAt < Infinity || this.nextNoteAt > earliest + LOOKAHEAD) return;
      const note = notes[this.next];
      const length = lengthOf(note);
      if (note.hz > 0 && length >= SHORTEST_NOTE && this.nextNoteAt >= earliest) {
        this.schedule(note);
        scheduled++;
      }
      this.nextNoteAt += length;
      this.next = (this.next + 1) % notes.length;
      if (this.next === 0 && this.kind === "once") this.source.node.stop((this.endsAt = this.nextNoteAt));
    }
  }

  fadeOut(from: number): void {
    if (this.endsAt <= from + RELEASE) return;
    this.fader.gain.setValueAtTime(1, from);
    this.fader.gain.linearRampToValueAtTime(0, from + RELEASE);
    this.source.node.stop((this.endsAt = from + RELEASE));
  }

  private schedule(note: Note, joinedAt = 0): void {
    const { hz, endHz } = note;
    const length = lengthOf(note);
    const { source, track, nextNoteAt: start } = this;
    if (source.pitch) {
      const { param, perHz } = source.pitch;
      const highest = this.output.context.sampleRate / 2;
      const firstHz = joinedAt > 0 ? hz + ((endHz - hz) * joinedAt) / length : hz;
      param.setValueAtTime(Math.min(firstHz, highest) * perHz, start + joinedAt);
      if (endHz !== hz) param.linearRampToValueAtTime(Math.min(endHz, highest) * perHz, start + length);
    }
    const { gain } = this.envelope;
    for (const [time, level] of envelopeOf(track, length, joinedAt)) {
      if (time === joinedAt) gain.setValueAtTime(0, start + time);
      else gain.linearRampToValueAtTime(level * track.volume * MAX_GAIN, start + time);
    }
  }

  /** A slow sine bends the pitch up and down by this many semitones. */
  private addVibrato(semitones: number): void {
    const { context } = this.output;
    const sine = context.createOscillator();
    sine.frequency.value = VIBRATO_HZ;
    const cents = context.createGain();
    cents.gain.value = 100 * Math.min(semitones, MAX_VIBRATO);
    sine.connect(cents).connect(this.source.node.detune);
    sine.start(this.nextNoteAt);
    this.source.node.addEventListener("ended", () => sine.stop());
  }
}

export function isAudible({ notes, volume }: Track): boolean {
  return notes.length > 0 && volume > 0;
}

export function secondsOf({ notes }: Track): number {
  return notes.reduce((sum, note) => sum + lengthOf(note), 0);
}

function lengthOf({ ms }: Note): number {
  return Math.min(ms / 1000, LONGEST_NOTE);
}
