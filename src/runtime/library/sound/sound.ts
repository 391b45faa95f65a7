// `sound/`: hands notes and tunes to the host as plain data. The host gives nothing back, so a program runs the same
// when sound is blocked, muted or absent.
// Tests: tests/runtime/sound.test.ts

import type { Sound, Track } from "../../../host/host.ts";
import { NOTE_NAME_HINT } from "../../../text/notes.ts";
import { Comparison } from "../../data/equal.ts";
import { List } from "../../data/list.ts";
import { Rec } from "../../data/record.ts";
import { define } from "../../define.ts";
import { wrongType } from "../../errors.ts";
import { andThen, type Job, spend, work } from "../../job.ts";
import { fail } from "../../machine.ts";
import type { Result, Value } from "../../values.ts";
import { type World, running } from "../../world.ts";
import {
  checkWave,
  DEFAULT_VOLUME,
  DEFAULT_WAVE,
  noteOf,
  readNotes,
  readTrackList,
  toHz,
  trackOf,
} from "./tracks.ts";
import { readTune } from "./tune.ts";

/** The fuel that one sound costs. The host may start a voice for it, which takes far longer than a call. */
const SOUND_FUEL = 50;

/** Each run's last music, so that asking for it in every frame hands the host the same array. */
const lastMusic = new WeakMap<World, { readonly music: Value; readonly tracks: readonly Track[] }>();

export const SOUND = [
  define("sound/tone pitch:number|string ms:finite wave?:string volume?:finite → nil", {
    doc: 'Starts a note. A pitch is a number of hertz, or a name such as `"C4"`. The wave is `"square"` unless it is `"sine"`, `"triangle"`, `"saw"`, `"pulse"` or `"noise"`. The volume goes from 0 to 1, and is 0.5 unless given.',
    example: ['(sound/tone 440 200 "sine")', "nil"],
    checks: { pitch: readPitch, wave: checkWave },
    quick: (pitch: Value, ms: number, waveName: string = DEFAULT_WAVE, volume: number = DEFAULT_VOLUME) => {
      const hz = readPitch(pitch);
      if (hz === undefined) return undefined;
      const wave = checkWave(waveName, "sound/tone", 2);
      return wave && play([trackOf([noteOf(hz, ms)], wave, volume)]);
    },
  }),
  define("sound/noise ms:finite volume?:finite → nil", {
    doc: "Starts a hiss, as for a drum or a crash.",
    example: ["(sound/noise 150)", "nil"],
    // A hiss has no pitch, but 0 would be a rest.
    quick: (ms: number, volume: number = DEFAULT_VOLUME) => play([trackOf([noteOf(1, ms)], "hiss", volume)]),
  }),
  define("sound/play notes:list|record wave?:string volume?:finite → nil", {
    doc: "Plays a tune once, or a list of notes in turn. Each note is a `(list pitch ms)`, or a `(list pitch ms end-pitch)` that slides. 0 Hz is a rest. A tune takes no wave or volume.",
    example: ['(sound/play (list (list 660 80) (list 0 40) (list "A5" 200 "A4")))', "nil"],
    checks: {
      notes: (notes: Value, caller) => notes instanceof List && readNotes(caller, notes, ""),
      wave: checkWave,
    },
    run: (notes: Value, wave?: string, volume: number = DEFAULT_VOLUME) => {
      if (notes instanceof List) return playNotes(notes, wave ?? DEFAULT_WAVE, volume);
      if (!(notes instanceof Rec)) return wrongType("sound/play", 0, "a list of notes or a tune", notes);
      if (wave !== undefined)
        return fail("`sound/play` takes no wave or volume with a tune", "each of its tracks has its own");
      return work(andThen(readTune("sound/play", notes), (tracks) => tracks && play(tracks)));
    },
  }),
  define("sound/music music:list|record|nil → nil", {
    doc: "Starts a tune in place of any earlier music, and loops each of its tracks. It also takes a list of tracks, each a `(list notes wave volume)` as for `sound/play`. Equal music carries on without a restart, and nil stops it.",
    example: ['(sound/music (tune/new 90 (tune/track "triangle" 0.4 "A3 - E4 -")))', "nil"],
    checks: { music: (music: Value) => music instanceof List && readTrackList(music) },
    run: (music: Value) => {
      if (music === null) return loop(null);
      if (!(music instanceof List || music instanceof Rec))
        return wrongType("sound/music", 0, "a tune, a list of tracks, or nil,", music, []);
      return work(andThen(readMusic(music), (tracks) => tracks && loop(tracks)));
    },
  }),
  define("sound/hz note:string → number", {
    doc: "The pitch of a note in hertz. Its name is a capital from A to G, then `#` or `b` if any, then an octave from 0 to 8.",
    example: ['(sound/hz "A4")', "440"],
    checks: { note: readNoteName },
    quick: readNoteName,
  }),
];

function readPitch(pitch: Value): number | undefined {
  const hints = typeof pitch === "string" ? [NOTE_NAME_HINT] : undefined;
  return toHz(pitch) ?? wrongType("sound/tone", 0, "a finite number or a note's name", pitch, hints);
}

function readNoteName(name: string): number | undefined {
  return toHz(name) ?? wrongType("sound/hz", 0, "a note's name", name, [NOTE_NAME_HINT]);
}

function play(sound: Sound): Result {
  spend(SOUND_FUEL);
  running.world.host.playSound(sound);
  return null;
}

function playNotes(list: List, waveName: string, volume: number): Result {
  const wave = checkWave(waveName, "sound/play", 1);
  if (!wave) return undefined;
  return work(
    andThen(readNotes("sound/play", list, ""), (notes) => notes && play([trackOf(notes, wave, volume)])),
  );
}

function loop(tracks: readonly Track[] | null): Result {
  spend(SOUND_FUEL);
  running.world.host.playMusic(tracks);
  return null;
}

function* readMusic(music: List | Rec): Job<readonly Track[] | undefined> {
  const last = lastMusic.get(running.world);
  const comparison = new Comparison();
  if (last && (comparison.start(last.music, music) ?? (yield* comparison.finish()))) return last.tracks;

  const tracks = yield* music instanceof List ? readTrackList(music) : readTune("sound/music", music);
  if (tracks) lastMusic.set(running.world, { music, tracks });
  return tracks;
}
