// `sound/`: checks notes, and hands them to the host as plain data. The host gives nothing back,
// so a program runs the same when sound is blocked, muted or absent.
// Tests: tests/runtime/sound.test.ts

import type { Note, Sound, Track, Wave } from "../../../host/host.ts";
import { ordinal } from "../../../text/words.ts";
import { Comparison } from "../../data/equal.ts";
import { List } from "../../data/list.ts";
import { describe } from "../../data/show.ts";
import { define } from "../../define.ts";
import { wrongType } from "../../errors.ts";
import { andThen, type Job, spend, work } from "../../job.ts";
import { fail } from "../../machine.ts";
import type { Result, Value } from "../../values.ts";
import { type World, world } from "../../world.ts";
import { clamp, isNumbers } from "./queue.ts";

const WAVES: readonly Value[] = ["square", "sine", "triangle", "saw"];
const WAVE_CHOICES = '"square", "sine", "triangle" or "saw"';
const DEFAULT_WAVE = "square";
const DEFAULT_VOLUME = 0.5;
/** The fuel that one sound costs. The host may start a voice for it, which takes far longer than a call. */
const SOUND_FUEL = 50;

/** Each run's last music, so that asking for it in every frame hands the host the same array. */
const lastMusic = new WeakMap<World, { readonly list: List; readonly tracks: readonly Track[] }>();

export const SOUND = [
  define("sound/tone hz:finite ms:finite wave?:string volume?:finite → nil", {
    doc: 'Starts a note. The wave is `"square"` unless it is `"sine"`, `"triangle"` or `"saw"`. The volume goes from 0 to 1, and is 0.5 unless told otherwise.',
    example: ['(sound/tone 440 200 "sine")', "nil"],
    quick: (hz: number, ms: number, wave: string = DEFAULT_WAVE, volume: number = DEFAULT_VOLUME) =>
      isWave(wave)
        ? play(soundOf([noteOf(hz, ms)], wave, volume))
        : wrongType("sound/tone", 2, WAVE_CHOICES, wave),
  }),
  define("sound/noise ms:finite volume?:finite → nil", {
    doc: "Starts a hiss, as for a drum or a crash.",
    example: ["(sound/noise 150)", "nil"],
    // Noise has no pitch, but 0 would be a rest.
    quick: (ms: number, volume: number = DEFAULT_VOLUME) => play(soundOf([noteOf(1, ms)], "noise", volume)),
  }),
  define("sound/play notes:list wave?:string volume?:finite → nil", {
    doc: "Starts notes that play in turn. Each is a `(list hz ms)`, or a `(list hz ms end-hz)` that slides. 0 Hz is a rest.",
    example: ["(sound/play (list (list 660 80) (list 0 40) (list 880 200 440)))", "nil"],
    run: (list: List, wave: string = DEFAULT_WAVE, volume: number = DEFAULT_VOLUME) => {
      if (!isWave(wave)) return wrongType("sound/play", 1, WAVE_CHOICES, wave);
      return work(
        andThen(readNotes("sound/play", list, ""), (notes) => notes && play(soundOf(notes, wave, volume))),
      );
    },
  }),
  define("sound/music tracks → nil", {
    doc: "Starts tracks together in place of any earlier ones, and loops each. A track is a `(list notes wave volume)`, as for `sound/play`. Equal tracks carry on without a restart, and nil stops the music.",
    example: ['(sound/music (list (list (list (list 220 300) (list 330 300)) "triangle" 0.4)))', "nil"],
    run: (list: Value) => {
      if (list === null) return loop(null);
      if (!(list instanceof List)) return wrongType("sound/music", 0, "a list of tracks, or nil,", list, []);
      return work(andThen(readMusic(list), (tracks) => tracks && loop(tracks)));
    },
  }),
];

function play(sound: Sound): Result {
  spend(SOUND_FUEL);
  world.host.playSound(sound);
  return null;
}

function loop(tracks: readonly Track[] | null): Result {
  spend(SOUND_FUEL);
  world.host.playMusic(tracks);
  return null;
}

function isWave(value: Value): value is Wave {
  return WAVES.includes(value);
}

/** Negative numbers count as 0: a pitch or length that a game computes may dip below 0, which should not end the game. */
function noteOf(hz: number, ms: number, endHz = hz): Note {
  return { hz: Math.max(0, hz), ms: Math.max(0, ms), endHz: Math.max(0, endHz) };
}

function soundOf(notes: readonly Note[], wave: Wave, volume: number): Sound {
  return { notes, wave, volume: clamp(volume, 1) };
}

function* readNotes(name: string, list: List, where: string): Job<Note[] | undefined> {
  const notes: Note[] = [];
  for (let index = 0; index < list.length; index++) {
    const note = list.at(index);
    if (!isNumbers(note, 2, 3)) {
      return fail(
        `\`${name}\` expects each note to be a \`(list hz ms)\` or a \`(list hz ms end-hz)\` of finite numbers, but the ${ordinal(index + 1)}${where} is ${describe(note)}`,
        ...(typeof note === "number"
          ? ["even a single note needs a list around it: `(list (list 440 200))`"]
          : []),
      );
    }
    // Repeats share one Note, so that a `list/repeat` of millions takes little memory here too.
    if (index > 0 && note === list.at(index - 1)) notes.push(notes[index - 1]);
    else notes.push(noteOf(...(note.toArray() as [number, number, number?])));
    if (spend(1)) yield;
  }
  return notes;
}

function* readMusic(list: List): Job<readonly Track[] | undefined> {
  const last = lastMusic.get(world);
  const comparison = new Comparison();
  if (last && (comparison.start(last.list, list) ?? (yield* comparison.finish()))) return last.tracks;

  const tracks: Track[] = [];
  for (let index = 0; index < list.length; index++) {
    const track = yield* readTrack(list.at(index), `the ${ordinal(index + 1)} track`);
    if (!track) return undefined;
    tracks.push(track);
    if (spend(4)) yield;
  }
  lastMusic.set(world, { list, tracks });
  return tracks;
}

function* readTrack(track: Value, which: string): Job<Track | undefined> {
  const parts = track instanceof List && track.length <= 3 ? track.toArray() : [];
  const [list, wave = DEFAULT_WAVE, volume = DEFAULT_VOLUME] = parts;
  const wrong = (expected: string, subject: string, value: Value): undefined =>
    fail(`\`sound/music\` expects ${expected}, but ${subject} is ${describe(value)}`);
  if (!(list instanceof List)) return wrong("each track to be a `(list notes wave volume)`", which, track);
  if (!isWave(wave)) return wrong(`each wave to be ${WAVE_CHOICES}`, `that of ${which}`, wave);
  if (typeof volume !== "number" || !Number.isFinite(volume))
    return wrong("each volume to be a finite number", `that of ${which}`, volume);
  const notes = yield* readNotes("sound/music", list, ` of ${which}`);
  return notes && soundOf(notes, wave, volume);
}
