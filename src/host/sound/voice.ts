// Plays one sound's notes in turn on one Web Audio source. Only the next second of notes is scheduled, so a long sound
// costs no more than a short one. A jump in loudness is heard as a click, so every note and voice ramps up and down.
// Times are seconds on the context's clock. Tests: tests/host/speaker.test.ts, e2e/running/sound.spec.ts

import type { Note, Sound } from "../host.ts";

export const RELEASE = 0.015;
const ATTACK = 0.004;
/** The gain at full volume, which leaves room for a chord. */
const MAX_GAIN = 0.25;
/** A shorter note could only be a click, so it plays as a rest. */
const SHORTEST_NOTE = 0.002;
/** A day. Longer notes are cut to this, so that their sum cannot overflow. */
const LONGEST_NOTE = 86_400;

/** How far ahead notes are scheduled: the page may be busy for that long, and the music still not falter. */
const LOOKAHEAD = 1;
// What one call of feed() may do, however short the notes are.
const MAX_NOTES_SCHEDULED = 32;
const MAX_NOTES_PASSED = 2000;

export class Voice {
  /** Infinity until the last note is scheduled. */
  endsAt = Infinity;
  private readonly source: OscillatorNode | AudioBufferSourceNode;
  /** Shapes each note. */
  private readonly envelope: GainNode;
  /** Cuts the voice short, whatever the envelope is doing. */
  private readonly fader: GainNode;
  private next = 0;

  /** Assumes that the sound has a note. `time` is when the next one begins. */
  constructor(
    private readonly output: AudioNode,
    private readonly sound: Sound,
    readonly kind: "once" | "looping",
    private time: number,
  ) {
    const { context } = output;
    this.source = sourceOf(context, sound);
    this.envelope = context.createGain();
    this.envelope.gain.value = 0;
    this.fader = context.createGain();
    this.source.connect(this.envelope).connect(this.fader).connect(output);
    this.source.addEventListener("ended", () => this.fader.disconnect());
    this.source.start(time);
  }

  /** Schedules the notes that are due soon. Those that should have begun before `earliest` are left out. */
  feed(earliest: number): void {
    const { notes } = this.sound;
    for (
      let scheduled = 0, passed = 0;
      scheduled < MAX_NOTES_SCHEDULED && passed < MAX_NOTES_PASSED;
      passed++
    ) {
      if (this.endsAt < Infinity || this.time > earliest + LOOKAHEAD) return;
      const note = notes[this.next];
      const length = Math.min(note.ms / 1000, LONGEST_NOTE);
      if (note.hz > 0 && length >= SHORTEST_NOTE && this.time >= earliest) {
        this.schedule(note, length);
        scheduled++;
      }
      this.time += length;
      this.next = (this.next + 1) % notes.length;
      if (this.next === 0 && this.kind === "once") this.source.stop((this.endsAt = this.time));
    }
  }

  fadeOut(from: number): void {
    if (this.endsAt <= from + RELEASE) return;
    this.fader.gain.setValueAtTime(1, from);
    this.fader.gain.linearRampToValueAtTime(0, from + RELEASE);
    this.source.stop((this.endsAt = from + RELEASE));
  }

  private schedule({ hz, endHz }: Note, length: number): void {
    const { source, time } = this;
    const end = time + length;
    if ("frequency" in source) {
      const highest = this.output.context.sampleRate / 2;
      source.frequency.setValueAtTime(Math.min(hz, highest), time);
      if (endHz !== hz) source.frequency.linearRampToValueAtTime(Math.min(endHz, highest), end);
    }
    const { gain } = this.envelope;
    const level = this.sound.volume * MAX_GAIN;
    gain.setValueAtTime(0, time);
    gain.linearRampToValueAtTime(level, time + Math.min(ATTACK, length / 3));
    gain.setValueAtTime(level, end - Math.min(RELEASE, length / 2));
    gain.linearRampToValueAtTime(0, end);
  }
}

const hisses = new WeakMap<BaseAudioContext, AudioBuffer>();

function sourceOf(context: BaseAudioContext, { wave }: Sound): OscillatorNode | AudioBufferSourceNode {
  if (wave !== "noise") {
    const oscillator = context.createOscillator();
    oscillator.type = wave === "saw" ? "sawtooth" : wave;
    return oscillator;
  }
  const player = context.createBufferSource();
  player.buffer = hisses.get(context) ?? makeHiss(context);
  player.loop = true;
  return player;
}

/** A second of white noise. It does not use the run's seed, because a program's random numbers must not depend on whether it is heard. */
function makeHiss(context: BaseAudioContext): AudioBuffer {
  const hiss = context.createBuffer(1, context.sampleRate, context.sampleRate);
  const samples = hiss.getChannelData(0);
  for (let at = 0; at < samples.length; at++) samples[at] = 2 * Math.random() - 1;
  hisses.set(context, hiss);
  return hiss;
}
