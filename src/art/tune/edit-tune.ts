// The edits for a tune's settings, its length and its tracks. A setting that is a name is changed at its `let`, and
// one that is computed gets no edit. Tests: tests/art/tune/tune.test.ts

import type { Wave } from "../../host/host.ts";
import { quote } from "../../text/literals.ts";
import { type Edit, insertArguments, removeArguments, replace } from "../edits.ts";
import { editSteps, writeSteps } from "./edit-steps.ts";
import { doubled, type Melody, STEPS_PER_BAR, withLength } from "./melody.ts";
import {
  lengthOf,
  NO_OPTIONS,
  OPTION_NAMES,
  type OptionName,
  placesOfOption,
  type Setting,
  type Tune,
  type TuneTrack,
} from "./read.ts";

export type Options = Partial<Record<OptionName, number>>;

/** How a track sounds, whatever its notes. */
export interface Instrument extends Options {
  readonly wave: Wave;
  readonly volume: number;
}

export interface NewTrack extends Instrument {
  readonly melody: Melody;
}

/** What new tracks start as, in turn: a lead, a bass, drums, an arpeggio and a pad. */
const INSTRUMENTS: readonly Instrument[] = [
  { wave: "square", volume: 0.4, fade: 800 },
  { wave: "triangle", volume: 0.7 },
  { wave: "noise", volume: 0.3, fade: 90 },
  { wave: "pulse", volume: 0.3, fade: 250 },
  { wave: "sine", volume: 0.5, attack: 80, vibrato: 0.2 },
];

export function blankTrack(index: number, length = STEPS_PER_BAR): NewTrack {
  return { ...INSTRUMENTS[index % INSTRUMENTS.length], melody: { notes: [], length } };
}

export function writeTune(name: string, bpm: number, track: NewTrack): string {
  return `(let ${name}\n  (tune/new ${bpm}\n    ${writeTrack(track)}))`;
}

export function addTrack(tune: Tune): Edit[] {
  const { source, call, tracks } = tune;
  const track = blankTrack(tracks.length, lengthOf(tune) || STEPS_PER_BAR);
  return [insertArguments(source, call, call.args.length, [writeTrack(track)])];
}

/** A named track keeps its `let`, which something else may use. */
export function removeTrack({ source, call }: Tune, index: number): Edit[] {
  return [removeArguments(source, call, index + 1, index + 2)];
}

export function setValue<Value extends number | string>(
  { span, value: old }: Setting<Value>,
  value: Value,
): Edit[] {
  if (!span || value === old) return [];
  return [replace(span, typeof value === "string" ? quote(value) : String(value))];
}

/** Changes the options that the track has, and adds the others unless they would do nothing. */
export function setOptions({ source }: Tune, { call, options }: TuneTrack, values: Options): Edit[] {
  const edits = OPTION_NAMES.flatMap((name) => setValue(options[name], values[name] ?? options[name].value));
  const added = optionPairs(values, (name) => !options[name].span && !options[name].problem);
  if (call && added.length > 0) edits.push(insertArguments(source, call, call.args.length, added));
  return edits;
}

/** An option that is set to do nothing is taken out. */
export function setOption(tune: Tune, track: TuneTrack, name: OptionName, value: number): Edit[] {
  if (value !== NO_OPTIONS[name]) return setOptions(tune, track, { [name]: value });
  const { call, options } = track;
  if (!call || !options[name].span) return [];
  const places = placesOfOption(tune.source, call, name);
  // Repeats of the name that stand side by side share a gap, so they go in one edit.
  const firsts = places.filter((place) => !places.includes(place - 2));
  const lasts = places.filter((place) => !places.includes(place + 2));
  return firsts.map((first, run) => removeArguments(tune.source, call, first, lasts[run] + 2));
}

/** A track that a note has made longer is filled out with rests, so that it stays in time with the others. */
export function setMelody(tune: Tune, track: TuneTrack, melody: Melody): Edit[] {
  const hasGrown = melody.length > track.melody.length;
  return editSteps(
    tune.source,
    track,
    hasGrown ? withLength(melody, Math.max(melody.length, lengthOf(tune))) : melody,
  );
}

/** Tracks that are shorter than the tune are loops of their own, so they are only ever cut. */
export function setLength(tune: Tune, length: number): Edit[] {
  const longest = lengthOf(tune);
  return editMelodies(tune, (melody) =>
    melody.length === longest || melody.length > length ? withLength(melody, length) : melody,
  );
}

/** Repeats the tune once, as a start on its second half. */
export function double(tune: Tune): Edit[] {
  const longest = lengthOf(tune);
  return editMelodies(tune, (melody) => (melody.length === longest ? doubled(melody) : melody));
}

function editMelodies({ source, tracks }: Tune, change: (melody: Melody) => Melody): Edit[] {
  // Two tracks may name one string, which must be edited once.
  const byString = new Map(tracks.map((track) => [track.steps.span, track]));
  return [...byString.values()].flatMap((track) => editSteps(source, track, change(track.melody)));
}

function writeTrack(track: NewTrack): string {
  const args = [quote(track.wave), track.volume, quote(writeSteps(track.melody))];
  return `(tune/track ${[...args, ...optionPairs(track, () => true)].join(" ")})`;
}

function optionPairs(values: Options, isWanted: (name: OptionName) => boolean): string[] {
  const names = OPTION_NAMES.filter((name) => (values[name] ?? NO_OPTIONS[name]) !== NO_OPTIONS[name]);
  return names.filter(isWanted).map((name) => `${quote(name)} ${values[name]}`);
}
