// One source that plays one sound's notes in turn. It is given them a little ahead of time, so a million cost no more
// than ten. A jump in loudness is heard as a click, so every note swells and fades, and so does a voice that is cut short.
// Times are seconds on the context's clock. Tests: tests/host/speaker.test.ts, e2e/running/sound.spec.ts

import type { Note, Sound } from "../host.ts";

export const FADE = 0.015;
const SWELL = 0.004;
/** The gain at full volume, which leaves room for a chord. */
const LOUDEST = 0.25;
/** Anything shorter could only be a click, so it rests. */
const SHORTEST_NOTE = 0.002;
/** A day. Sums of longer ones could overflow. */
const LONGEST_NOTE = 86_400;

/** How far ahead notes are given: the page may be busy for that long, and the music still not falter. */
const LOOKAHEAD = 1;
// What one call of feed() may do, however short the notes are.
const MAX_NOTES_GIVEN = 32;
const MAX_NOTES_PASSED = 2000;

export class Voice {
  /** Known once the last note is given. */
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

  /** Gives the source the notes that are due soon. Those that should have begun before `earliest` are left out. */
  feed(earliest: number): void {
    const { notes } = this.sound;
    for (let given = 0, passed = 0; given < MAX_NOTES_GIVEN && passed < MAX_NOTES_PASSED; passed++) {
      if (this.endsAt < Infinity || this.time > earliest + LOOKAHEAD) return;
      const note = notes[this.next];
      const length = Math.min(note.ms / 1000, LONGEST_NOTE);
      if (note.hz > 0 && length >= SHORTEST_NOTE && this.time >= earliest) {
        this.give(note, length);
        given++;
      }
      this.time += length;
      this.next = (this.next + 1) % notes.length;
      if (this.next === 0 && this.kind === "once") this.source.stop((this.endsAt = this.time));
    }
  }

  fadeOut(from: number): void {
    if (this.endsAt <= from + FADE) return;
    this.fader.gain.setValueAtTime(1, from);
    this.fader.gain.linearRampToValueAtTime(0, from + FADE);
    this.source.stop((this.endsAt = from + FADE));
  }

  private give({ hz, endHz }: Note, length: number): void {
    const { source, time } = this;
    const end = time + length;
    if ("frequency" in source) {
      const highest = this.output.context.sampleRate / 2;
      source.frequency.setValueAtTime(Math.min(hz, highest), time);
      if (endHz !== hz) source.frequency.linearRampToValueAtTime(Math.min(endHz, highest), end);
    }
    const { gain } = this.envelope;
    const level = this.sound.volume * LOUDEST;
    gain.setValueAtTime(0, time);
    gain.linearRampToValueAtTime(level, time + Math.min(SWELL, length / 3));
    gain.setValueAtTime(level, end - Math.min(FADE, length / 2));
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

/** Not from the run's seed: a program's random numbers must not depend on whether it is heard. */
function makeHiss(context: BaseAudioContext): AudioBuffer {
  const hiss = context.createBuffer(1, context.sampleRate, context.sampleRate);
  const samples = hiss.getChannelData(0);
  for (let at = 0; at < samples.length; at++) samples[at] = 2 * Math.random() - 1;
  hisses.set(context, hiss);
  return hiss;
}
