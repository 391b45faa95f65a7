// The tune editor's state, and the actions that its panels share. Each panel reads it, and is redrawn when it changes.
// Knows no DOM. Tests: tests/studio/design/tune.test.ts

import type { Edit } from "../../../art/edits.ts";
import { insertForms, freeName, placeFor } from "../../../art/new-asset.ts";
import { setMelody, writeTune } from "../../../art/tune/edit-tune.ts";
import {
  EFFECT_NAMES,
  type EffectName,
  makeEffect,
  replaceWithEffect,
  soundOfEffect,
} from "../../../art/tune/effects.ts";
import { type Melody, type RollNote, STEPS_PER_BAR, withLength } from "../../../art/tune/melody.ts";
import { lengthOf, soundOf, type Tune, type TuneTrack } from "../../../art/tune/read.ts";
import { rowsOf, type Scale, snap } from "../../../art/tune/scales.ts";
import type { Draft } from "../../../art/tune/strokes.ts";
import { seededRandom } from "../../../runtime/random.ts";
import { clamp } from "../../../text/clamp.ts";
import { hzOf } from "../../../text/notes.ts";
import { msOfSteps } from "../../../text/steps.ts";
import type { EditorContext } from "../editor.ts";
import { Playback } from "./playback.ts";

/** A note that is drawn is heard for its own length, within these limits. */
const SHORTEST_HEARD_MS = 120;
const LONGEST_HEARD_MS = 1200;

export interface Cell {
  readonly step: number;
  readonly pitch: number;
}

export class Composer {
  readonly playback: Playback;
  /** The index of the track that the roll edits. */
  chosen = 0;
  scale: Scale = { name: "Every note", key: 0 };
  /** The pitch of each of the roll's rows, from the top. It is another array only when they change. */
  rows: readonly number[] = [];
  cursor: Cell = { step: 0, pitch: 72 };
  /** The stroke that is being made. It reaches the text when it ends. */
  draft: Draft | undefined;
  isRecording = false;
  /** The pitches that the tune has had under this scale. Their rows stay, so that erasing a note does not shift the roll. */
  private readonly used = new Set<number>();

  constructor(
    readonly context: EditorContext,
    readonly name: string,
    public tune: Tune,
    readonly redraw: () => void,
  ) {
    this.playback = new Playback(context.parts.platform.audition, tune);
  }

  /** Undefined in a tune that has no tracks. */
  get track(): TuneTrack | undefined {
    return this.tune.tracks.at(this.chosen);
  }

  get melody(): Melody {
    return this.track?.melody ?? { notes: [], length: 0 };
  }

  /** The width of the roll, in steps. */
  get columns(): number {
    return Math.max(lengthOf(this.tune), STEPS_PER_BAR);
  }

  /** The step of the chosen track that is playing. It need not be whole. */
  get playhead(): number {
    const { position, isLooping } = this.playback;
    return isLooping ? position % (this.melody.length || lengthOf(this.tune) || STEPS_PER_BAR) : position;
  }

  show(tune: Tune): void {
    this.tune = tune;
    this.draft = undefined;
    this.chosen = clamp(this.chosen, 0, tune.tracks.length - 1);
    this.playback.follow(tune);
    this.findRows();
  }

  choose(index: number): void {
    this.chosen = index;
    this.redraw();
  }

  setScale(scale: Scale): void {
    this.scale = scale;
    this.used.clear();
    this.findRows();
    this.redraw();
  }

  togglePlay(fromStep = 0): void {
    if (this.playback.isPlaying) this.playback.stop();
    else this.playback.play(fromStep);
    this.redraw();
  }

  /** Says whether the edits were made. If not, the controls go back to what the text says. */
  edit(edits: readonly Edit[], gesture?: string): boolean {
    const isDone = edits.length > 0 && this.context.edit(edits, gesture);
    if (!isDone) this.redraw();
    return isDone;
  }

  /** Whether the chosen track's notes can be edited. If their file is read-only, the fork is offered. */
  mayDraw(): boolean {
    const span = this.track?.steps.span;
    return span !== undefined && this.context.mayEdit(span.file);
  }

  setMelody(melody: Melody, gesture?: string): boolean {
    const { tune, track } = this;
    const fitted = withLength(melody, Math.min(melody.length, this.columns));
    return this.edit(track ? setMelody(tune, track, fitted) : [], gesture);
  }

  /** Plays one note as the chosen track would. */
  hear({ pitch, endPitch, length }: Omit<RollNote, "start">, ms = this.msHeard(length)): void {
    if (!this.track) return;
    const notes = [{ hz: hzOf(pitch), endHz: hzOf(endPitch), ms }];
    this.context.parts.platform.audition.play([{ ...soundOf(this.track, this.tune.bpm.value), notes }]);
  }

  /** Lets the user hear a change to the track's sound, unless the tune is playing. */
  hearTrack(): void {
    const { pitch } = this.cursor;
    if (!this.playback.isPlaying) this.hear(this.melody.notes.at(0) ?? { pitch, endPitch: pitch, length: 4 });
  }

  /**
   * The effect takes the place of a blank tune or an effect. It becomes a new tune if the open one is music, or is
   * named after another effect.
   */
  makeEffect(name: EffectName): void {
    const { store, platform } = this.context.parts;
    const effect = makeEffect(name, seededRandom(platform.drawSeed()));
    const namedAfter = EFFECT_NAMES.find((other) => this.name.startsWith(other.toLowerCase())) ?? name;
    const edits = namedAfter === name && replaceWithEffect(this.tune, effect);
    this.playback.stop();
    if (edits) this.edit(edits);
    else {
      const { source } = this.tune;
      const added = freeName(source, `${name.toLowerCase()}-sound`);
      if (this.edit([insertForms(placeFor(source, "tune"), writeTune(added, effect.bpm, effect.track))]))
        store.dispatch({ type: "asset-chosen", name: added });
    }
    platform.audition.play([soundOfEffect(effect)]);
  }

  private msHeard(length: number): number {
    return clamp(msOfSteps(length, this.tune.bpm.value), SHORTEST_HEARD_MS, LONGEST_HEARD_MS);
  }

  private findRows(): void {
    for (const { melody } of this.tune.tracks)
      for (const { pitch, endPitch } of melody.notes) this.used.add(pitch).add(endPitch);
    const rows = rowsOf(this.scale, this.used);
    if (rows.join() !== this.rows.join()) this.rows = rows;
    const { step, pitch } = this.cursor;
    this.cursor = {
      step: Math.min(step, this.columns - 1),
      pitch: rows.includes(pitch) ? pitch : snap(this.scale, pitch),
    };
  }
}
