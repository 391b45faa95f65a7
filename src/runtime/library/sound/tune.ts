// `tune/`: makes tracks and tunes, and turns a tune into the host's tracks. Both are plain records that a program
// may build or change by hand, so each use checks them afresh. Tests: tests/runtime/tune.test.ts

import type { Track, Wave } from "../../../host/host.ts";
import { explainBadWord, msOfSteps, notesOf, tokensOf } from "../../../text/steps.ts";
import { code, ordinal } from "../../../text/words.ts";
import { List } from "../../data/list.ts";
import { Rec, newRecord, shapeOf } from "../../data/record.ts";
import { describe } from "../../data/show.ts";
import { define } from "../../define.ts";
import { wrongType } from "../../errors.ts";
import { andThen, type Job, spend, work } from "../../job.ts";
import { fail } from "../../machine.ts";
import { readOptions } from "../../options.ts";
import { didYouMean } from "../../remedy.ts";
import { isFiniteNumber, type Value } from "../../values.ts";
import { checkWave, isWave, trackOf, TUNE_HINT, WAVE_CHOICES } from "./tracks.ts";

const TRACK_OPTIONS = { attack: "finite", fade: "finite", vibrato: "finite" } as const;
type TrackOption = keyof typeof TRACK_OPTIONS;
/** The fuel that reading one word or space of a track's steps costs. */
const TOKEN_FUEL = 4;

export const TUNE = [
  define("tune/track wave:string volume:finite steps:string option… → record", {
    doc: 'One voice of a tune. Each word of `steps` lasts a quarter of a beat: a note (`C4`, `F#3`, `Bb2`), a slide (`G4>C5`), a rest `.`, or `-` to hold what came before. `|` counts as a space. The options are `"attack"` (ms for a note to rise), `"fade"` (ms from then until it has died away) and `"vibrato"` (semitones).',
    example: [
      '(rec/keys (tune/track "pulse" 0.4 "C4 - . G4>C5" "fade" 300))',
      '(list "wave" "volume" "steps" "fade")',
    ],
    checks: { wave: checkWave, steps: (steps: string) => countSteps(steps, "this track") },
    options: TRACK_OPTIONS,
    run: (wave: string, volume: number, steps: string, pairs: Value[]) => {
      if (!checkWave(wave, "tune/track", 0)) return undefined;
      const options = readOptions("tune/track", TRACK_OPTIONS, pairs);
      if (!options) return undefined;
      const track = recordOf({ wave, volume, steps, ...options });
      return work(andThen(countSteps(steps, "this track"), (count) => (count === undefined ? count : track)));
    },
  }),
  define("tune/new bpm:finite track… → record", {
    doc: "A tune for `sound/music` or `sound/play`: a record of `bpm`, `tracks` and `length`, which is the longest track's ms.",
    example: ['(get (tune/new 120 (tune/track "sine" 1 "C4 E4 G4 -")) "length")', "500"],
    run: (bpm: number, tracks: Value[]) =>
      bpm > 0 ? work(newTune(bpm, tracks)) : wrongType("tune/new", 0, "a number above 0", bpm),
  }),
];

function recordOf(fields: Record<string, Value>): Rec {
  return newRecord(shapeOf(Object.keys(fields)), Object.values(fields));
}

function* newTune(bpm: number, tracks: Value[]): Job {
  let longest = 0;
  for (let index = 0; index < tracks.length; index++) {
    const track = yield* checkTrack("tune/new", tracks[index], index);
    if (!track) return undefined;
    longest = Math.max(longest, track.stepCount);
  }
  return recordOf({ bpm, tracks: List.of(tracks), length: msOfSteps(longest, bpm) });
}

/** The tune as the host plays it. Its `length` is not read, so a tune whose `bpm` or `tracks` was changed plays as changed. */
export function* readTune(caller: string, tune: Rec): Job<Track[] | undefined> {
  const bpm = tune.get("bpm") ?? null;
  const list = tune.get("tracks") ?? null;
  const wrong = (field: string, expected: string, value: Value): undefined =>
    fail(
      `${code(caller)} expects a tune's ${code(field)} to be ${expected}, but got ${describe(value)}`,
      tune.get("steps") === undefined ? "make a tune with `(tune/new bpm track…)`" : TUNE_HINT,
    );
  if (!isFiniteNumber(bpm) || bpm <= 0) return wrong("bpm", "a finite number above 0", bpm);
  if (!(list instanceof List)) return wrong("tracks", "a list", list);

  const tracks: Track[] = [];
  for (let index = 0; index < list.length; index++) {
    const track = yield* checkTrack(caller, list.at(index), index);
    if (!track) return undefined;
    const reader = notesOf(track.steps, bpm);
    let progress;
    while (!(progress = reader.next()).done) if (spend(TOKEN_FUEL)) yield;
    tracks.push({ ...trackOf(progress.value, track.wave, track.volume), ...track.options });
  }
  return tracks;
}

interface CheckedTrack {
  readonly wave: Wave;
  readonly volume: number;
  readonly steps: string;
  readonly stepCount: number;
  /** None is negative. */
  readonly options: Pick<Track, TrackOption>;
}

function* checkTrack(caller: string, track: Value, index: number): Job<CheckedTrack | undefined> {
  if (spend(20)) yield;
  const which = `the ${ordinal(index + 1)} track`;
  if (!(track instanceof Rec))
    return fail(
      `${code(caller)} expects each track to be a record from \`tune/track\`, but ${which} is ${describe(track)}`,
    );
  const field = (name: string): Value => track.get(name) ?? null;
  const wrong = (name: string, expected: string): undefined =>
    fail(
      `${code(caller)} expects the ${code(name)} of ${which} to be ${expected}, but got ${describe(field(name))}`,
    );

  const [wave, volume, steps] = ["wave", "volume", "steps"].map(field);
  if (!isWave(wave)) return wrong("wave", WAVE_CHOICES);
  if (!isFiniteNumber(volume)) return wrong("volume", "a finite number");
  if (typeof steps !== "string") return wrong("steps", "a string");
  const options: Partial<Record<TrackOption, number>> = {};
  for (const name of Object.keys(TRACK_OPTIONS) as TrackOption[]) {
    const value = field(name);
    if (isFiniteNumber(value)) options[name] = Math.max(0, value);
    else if (value !== null) return wrong(name, "a finite number");
  }
  const stepCount = yield* countSteps(steps, which);
  return stepCount === undefined ? undefined : { wave, volume, steps, stepCount, options };
}

/** Fails at the first bad word. `which` names the track in the error. */
function* countSteps(steps: string, which: string): Job<number | undefined> {
  let count = 0;
  for (const { kind, text } of tokensOf(steps)) {
    if (kind !== "space") count++;
    if (kind === "bad") {
      const { message, hints } = explainBadWord(text);
      return fail(
        `${message}, at the ${ordinal(count)} step of ${which}`,
        ...didYouMean(text, inCapitals(text)),
        ...hints,
      );
    }
    if (spend(TOKEN_FUEL)) yield;
  }
  return count;
}

/** The word with a capital for each note, if that mends it. */
function inCapitals(word: string): string | undefined {
  const mended = word.replace(/(?<=^|>)[a-g]/g, (letter) => letter.toUpperCase());
  return [...tokensOf(mended)].every(({ kind }) => kind === "note") ? mended : undefined;
}
