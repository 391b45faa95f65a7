// Makes up sound effects. Each is a tune of one track, so fast that its steps are heard as one sound.
// Tests: tests/art/tune/effects.test.ts

import type { Track } from "../../host/host.ts";
import { finish } from "../../lang/steps.ts";
import { msOfSteps, notesOf } from "../../text/steps.ts";
import type { Edit } from "../edits.ts";
import { editSteps, writeSteps } from "./edit-steps.ts";
import { type NewTrack, setOptions, setValue } from "./edit-tune.ts";
import type { Melody, RollNote } from "./melody.ts";
import { problemOf, type Tune } from "./read.ts";

export interface Effect {
  readonly bpm: number;
  readonly track: NewTrack;
}

/** A tune of this tempo or more is taken for an effect. A step then lasts 50 ms at most. */
const EFFECT_BPM = 300;

class Dice {
  constructor(private readonly random: () => number) {}

  /** A whole number. It may be either end. */
  between(least: number, most: number): number {
    return least + Math.floor(this.random() * (most - least + 1));
  }

  oneOf<const Item>(...items: Item[]): Item {
    return items[this.between(0, items.length - 1)];
  }
}

type Part = [length: number, pitch: number, endPitch?: number];

/** `ring` is the fade, as a multiple of the last note's length. */
type Recipe = (dice: Dice) => Omit<NewTrack, "melody"> & { parts: readonly Part[]; ring: number };

const RECIPES = {
  Coin(dice) {
    const pitch = dice.between(76, 88);
    const parts: Part[] = [
      [dice.between(1, 2), pitch],
      [dice.between(5, 9), pitch + dice.oneOf(4, 5, 7, 12)],
    ];
    return { wave: dice.oneOf("square", "pulse"), volume: 0.4, parts, ring: 1 };
  },
  Jump(dice) {
    const pitch = dice.between(52, 64);
    const parts: Part[] = [[dice.between(4, 7), pitch, pitch + dice.between(10, 19)]];
    return { wave: dice.oneOf("square", "pulse"), volume: 0.4, parts, ring: 1.5 };
  },
  Hit(dice) {
    const pitch = dice.between(58, 74);
    const parts: Part[] = [[dice.between(3, 4), pitch, pitch - dice.between(15, 24)]];
    return { wave: dice.oneOf("noise", "noise", "saw", "square"), volume: 0.6, parts, ring: 1.2 };
  },
  Laser(dice) {
    const pitch = dice.between(84, 98);
    const shot: Part = [dice.between(3, 5), pitch, pitch - dice.between(17, 26)];
    const parts = dice.oneOf([shot], [shot], [shot, shot]);
    return { wave: dice.oneOf("saw", "square", "pulse"), volume: 0.4, parts, ring: 1.4 };
  },
  Explosion(dice) {
    const pitch = dice.between(46, 58);
    const parts: Part[] = [
      [dice.between(1, 2), pitch + dice.between(4, 9), pitch],
      [dice.between(13, 20), pitch, pitch - dice.between(12, 18)],
    ];
    return { wave: "noise", volume: 0.9, vibrato: dice.between(0, 3), parts, ring: 1 };
  },
  "Power-up"(dice) {
    const [pitch, rise] = [dice.between(58, 70), dice.oneOf(2, 3, 5)];
    const chord = dice.oneOf([0, 4, 7], [0, 5, 7], [0, 4, 7, 12]);
    const rounds = Array.from({ length: dice.between(2, 3) }, (_, round) => pitch + round * rise);
    const parts = rounds.flatMap((root) => chord.map((interval): Part => [1, root + interval]));
    parts.push([dice.between(4, 6), pitch + rounds.length * rise + 7]);
    return { wave: dice.oneOf("square", "pulse", "triangle"), volume: 0.5, parts, ring: 1.2 };
  },
} satisfies Record<string, Recipe>;

export type EffectName = keyof typeof RECIPES;
export const EFFECT_NAMES = Object.keys(RECIPES) as EffectName[];

/** `random` gives a number from 0 up to 1. */
export function makeEffect(name: EffectName, random: () => number): Effect {
  const dice = new Dice(random);
  const { parts, ring, ...instrument }: ReturnType<Recipe> = RECIPES[name](dice);
  const bpm = EFFECT_BPM + 5 * dice.between(0, 30);
  const fade = Math.round(ring * msOfSteps(parts[parts.length - 1][0], bpm));
  return { bpm, track: { attack: 0, vibrato: 0, ...instrument, fade, melody: inTurn(parts) } };
}

export function soundOfEffect({ bpm, track: { melody, ...instrument } }: Effect): Track {
  return { ...instrument, notes: finish(notesOf(writeSteps(melody), bpm)) };
}

export function isEffect({ bpm }: Tune): boolean {
  return bpm.value >= EFFECT_BPM;
}

/**
 * The edits that turn a blank tune or an effect into this effect. Undefined for music, and for a tune with a named or
 * computed part, which one click should not wipe out.
 */
export function replaceWithEffect(tune: Tune, { bpm, track: made }: Effect): Edit[] | undefined {
  if (tune.tracks.length !== 1 || problemOf(tune)) return undefined;
  const [track] = tune.tracks;
  const hasName = [...tune.call.args, ...(track.call?.args ?? [])].some(({ kind }) => kind === "name");
  if (hasName || (track.melody.notes.length > 0 && !isEffect(tune))) return undefined;
  return [
    ...setValue(tune.bpm, bpm),
    ...setValue(track.wave, made.wave),
    ...setValue(track.volume, made.volume),
    ...editSteps(tune.source, track, made.melody),
    ...setOptions(tune, track, made),
  ];
}

function inTurn(parts: readonly Part[]): Melody {
  const notes: RollNote[] = [];
  let start = 0;
  for (const [length, pitch, endPitch = pitch] of parts) {
    notes.push({ start, length, pitch, endPitch });
    start += length;
  }
  return { notes, length: start };
}
