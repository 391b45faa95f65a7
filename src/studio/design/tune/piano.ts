// Plays the chosen track from the computer's keys. While Record is on, each note is also written: at the playhead if
// the tune is playing, and otherwise at the cursor, which moves on. Tests: tests/studio/design/tune.test.ts

import { newNote, withNote } from "../../../art/tune/melody.ts";
import { pitchOfKey, snap } from "../../../art/tune/scales.ts";
import { clamp } from "../../../text/clamp.ts";
import type { Composer } from "./composer.ts";
import { newGesture } from "./controls.ts";

/** How long a key that is held sounds for. */
const HELD_MS = 8000;
const OCTAVE_KEYS = new Map([
  ["Minus", -1],
  ["Equal", 1],
]);

interface HeldKey {
  readonly code: string;
  readonly pitch: number;
  /** For a note that is recorded as the tune plays: its first step, the playback's position then, and its undo step. */
  readonly take?: { readonly start: number; readonly position: number; readonly gesture: string };
}

export class Piano {
  /** The octave of the C at the left of the keyboard's bottom row. */
  private octave = 4;
  /** A track is one voice, so only the last key counts. */
  private held: HeldKey | undefined;

  constructor(private readonly composer: Composer) {}

  get pitch(): number | undefined {
    return this.held?.pitch;
  }

  /** Says whether the key is one of the piano's. */
  press({ code, repeat }: KeyboardEvent): boolean {
    const { composer } = this;
    const shift = OCTAVE_KEYS.get(code);
    this.octave = clamp(this.octave + (shift ?? 0), 0, 6);
    const played = pitchOfKey(code, this.octave);
    if (played === undefined || repeat) return played !== undefined || shift !== undefined;
    this.release();
    const pitch = snap(composer.scale, played);
    composer.hear({ pitch, endPitch: pitch, length: 1 }, HELD_MS);
    this.held = { code, pitch, take: this.record(pitch) };
    return true;
  }

  /** A click on one of the roll's keys. */
  tap(pitch: number): void {
    this.composer.hear({ pitch, endPitch: pitch, length: 2 });
    this.record(pitch);
  }

  release(code = this.held?.code): void {
    const { composer, held } = this;
    if (!held || held.code !== code) return;
    this.held = undefined;
    composer.context.parts.platform.audition.play([]);
    const { take, pitch } = held;
    if (!take || !composer.playback.isPlaying) return;
    const steps = Math.round(composer.playback.position - take.position);
    const length = clamp(steps, 1, composer.melody.length - take.start);
    const note = { start: take.start, length, pitch, endPitch: pitch };
    composer.setMelody(withNote(composer.melody, note), take.gesture);
  }

  private record(pitch: number): HeldKey["take"] {
    const { composer } = this;
    const { playback, melody, cursor, columns } = composer;
    if (!composer.isRecording) return undefined;
    if (!playback.isPlaying) {
      composer.cursor = { step: (cursor.step + 1) % columns, pitch };
      composer.setMelody(withNote(melody, newNote(melody, cursor.step, pitch)));
      return undefined;
    }
    const start = Math.round(composer.playhead) % (melody.length || columns);
    const take = { start, position: playback.position, gesture: newGesture() };
    composer.setMelody(withNote(melody, { start, length: 1, pitch, endPitch: pitch }), take.gesture);
    return take;
  }
}
