// Reads a `tune/new` without running it. A computed part does not stop the rest from being read and edited.
// Tests: tests/art/tune/tune.test.ts

import { type Track, type Wave, WAVES } from "../../host/host.ts";
import type { Call, Form } from "../../lang/ast.ts";
import type { Span } from "../../lang/span.ts";
import { finish } from "../../lang/steps.ts";
import { clamp } from "../../text/clamp.ts";
import { explainBadWord, notesOf, type StepToken, tokensOf } from "../../text/steps.ts";
import { commas, listed } from "../../text/words.ts";
import type { Asset } from "../assets.ts";
import { attempt, type LiteralOf, NotLiteral, type Source } from "../source.ts";
import { MAX_STEPS, type Melody, melodyOf } from "./melody.ts";

/** What each option of a track is when it is left out. */
export const NO_OPTIONS = { attack: 0, fade: Infinity, vibrato: 0 };
export type OptionName = keyof typeof NO_OPTIONS;
export const OPTION_NAMES = Object.keys(NO_OPTIONS) as OptionName[];

/** A value, and the literal that spells it. Where the literal is computed, the value is only a stand-in. */
export interface Setting<Value> {
  readonly value: Value;
  readonly span?: Span;
  readonly problem?: NotLiteral;
}

export interface TuneTrack {
  /** The `tune/track`, unless the whole track is computed. */
  readonly call: Call | undefined;
  /** The name that the tune knows it by, if it has a `let` of its own. */
  readonly name: string | undefined;
  readonly wave: Setting<Wave>;
  readonly volume: Setting<number>;
  readonly steps: Setting<string>;
  /** One that is left out has no span. */
  readonly options: Readonly<Record<OptionName, Setting<number>>>;
  readonly melody: Melody;
}

export interface Tune {
  readonly source: Source;
  readonly call: Call;
  readonly bpm: Setting<number>;
  readonly tracks: readonly TuneTrack[];
}

/** The index of a track's first option among its arguments. */
const FIRST_OPTION = 3;

export function readTune({ source, call }: Asset): Tune {
  const tempo = source.argument(call, 0, "The tempo");
  const bpm = setting(120, () => {
    const literal = finiteNumber(source, tempo, "The tempo");
    return literal.value > 0 ? literal : source.reject(tempo, "The tempo", "above 0");
  });
  return { source, call, bpm, tracks: call.args.slice(1).map((form) => readTrack(source, form)) };
}

export function lengthOf({ tracks }: Tune): number {
  return tracks.reduce((longest, { melody }) => Math.max(longest, melody.length), 0);
}

/** The first part that cannot be edited. Those of the track `preferred` come first. */
export function problemOf({ bpm, tracks }: Tune, preferred?: TuneTrack): NotLiteral | undefined {
  const settings = [...(preferred ? [preferred] : []), ...tracks].flatMap(
    ({ steps, wave, volume, options }) => [steps, wave, volume, ...Object.values(options)],
  );
  return [...settings, bpm].find(({ problem }) => problem)?.problem;
}

/** The track as a game hands it to the host. */
export function soundOf({ wave, volume, steps, options }: TuneTrack, bpm: number): Track {
  const given = OPTION_NAMES.filter((name) => options[name].value !== NO_OPTIONS[name]);
  return {
    notes: finish(notesOf(steps.value, bpm)),
    wave: wave.value,
    volume: clamp(volume.value, 0, 1),
    ...Object.fromEntries(given.map((name) => [name, Math.max(0, options[name].value)])),
  };
}

/** One token for each step, but no more than one past the limit. */
export function wordsOf(steps: string): StepToken[] {
  const words: StepToken[] = [];
  for (const token of tokensOf(steps)) if (token.kind !== "space" && words.push(token) > MAX_STEPS) break;
  return words;
}

/** The index of each argument that names this option. */
export function placesOfOption(source: Source, { args }: Call, name: OptionName): number[] {
  const isName = (index: number): boolean => source.string(args[index], "This option's name").value === name;
  const places = [...args.keys()].filter(
    (index) => index >= FIRST_OPTION && (index - FIRST_OPTION) % 2 === 0,
  );
  return places.filter(isName);
}

function readTrack(source: Source, form: Form): TuneTrack {
  const call = (): Call => source.call(form, "tune/track", "This track");
  const argument = (index: number, part: string): Form => source.argument(call(), index, part);
  const option = (name: OptionName): Setting<number> =>
    setting(NO_OPTIONS[name], () => readOption(source, call(), name));
  const steps = setting("", () => readSteps(source, argument(2, "The string of steps")));
  return {
    call: source.findCall(form, "tune/track"),
    name: form.kind === "name" ? source.textOf(form.span) : undefined,
    wave: setting<Wave>("square", () => readWave(source, argument(0, "The wave"))),
    volume: setting(0.5, () => finiteNumber(source, argument(1, "The volume"), "The volume")),
    steps,
    options: { attack: option("attack"), fade: option("fade"), vibrato: option("vibrato") },
    melody: melodyOf(wordsOf(steps.value)),
  };
}

function readWave(source: Source, form: Form): LiteralOf<Wave> {
  const literal = source.string(form, "The wave");
  const wave = WAVES.find((name) => name === literal.value);
  return wave ? { ...literal, value: wave } : source.reject(form, "The wave", listed(WAVES, "or"));
}

function readSteps(source: Source, form: Form): LiteralOf<string> {
  const literal = source.string(form, "The string of steps");
  const words = wordsOf(literal.value);
  const bad = words.find(({ kind }) => kind === "bad");
  if (bad) throw new NotLiteral(literal.span, `${explainBadWord(bad.text).message}.`);
  if (words.length <= MAX_STEPS) return literal;
  const message = `This track has more than ${commas(MAX_STEPS)} steps, so it can be edited only in Code.`;
  throw new NotLiteral(literal.span, message);
}

/** As at run time, a nil counts as left out, and the last of a repeated name wins. */
function readOption(source: Source, call: Call, name: OptionName): Setting<number> {
  const forms = placesOfOption(source, call, name).map((index) =>
    source.argument(call, index + 1, `The ${name}`),
  );
  const form = forms.findLast((value) => {
    const found = source.follow(value);
    return found.kind !== "literal" || found.value !== null;
  });
  return form
    ? finiteNumber(source, form, `The ${name}`)
    : { value: NO_OPTIONS[name], span: forms.at(-1)?.span };
}

function finiteNumber(source: Source, form: Form, part: string): LiteralOf<number> {
  const literal = source.number(form, part);
  return Number.isFinite(literal.value) ? literal : source.reject(form, part, "finite");
}

function setting<Value>(standIn: Value, read: () => Setting<Value>): Setting<Value> {
  const found = attempt(read);
  return found instanceof NotLiteral ? { value: standIn, problem: found } : found;
}
