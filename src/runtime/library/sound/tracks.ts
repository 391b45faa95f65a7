// Checks the waves, pitches and lists of notes that `sound/` takes, and turns them into the host's tracks.
// Tests: tests/runtime/sound.test.ts

import { type Note, type Track, type Wave, WAVES } from "../../../host/host.ts";
import { clamp } from "../../../text/clamp.ts";
import { quote } from "../../../text/literals.ts";
import { hzOf, NOTE_NAME_HINT, pitchNamed } from "../../../text/notes.ts";
import { listed, ordinal } from "../../../text/words.ts";
import { List } from "../../data/list.ts";
import { Rec } from "../../data/record.ts";
import { describe } from "../../data/show.ts";
import { oneOf } from "../../errors.ts";
import { type Job, spend } from "../../job.ts";
import { fail } from "../../machine.ts";
import { isFiniteNumber, type Value } from "../../values.ts";

export const DEFAULT_WAVE = "square";
export const DEFAULT_VOLUME = 0.5;
export const WAVE_CHOICES = listed(WAVES.map(quote), "or");
export const TUNE_HINT = "to play tracks from `tune/track`, put them in a tune: `(tune/new 120 track…)`";

export function isWave(value: Value): value is Wave {
  return WAVES.includes(value as Wave);
}

/** Fails when no wave has that name. It is also the library table's check for a parameter that is a wave. */
export function checkWave(name: string, caller: string, index: number): Wave | undefined {
  return oneOf(WAVES, name, caller, index);
}

/** The hertz that a finite number or a note's name stands for, or undefined for any other value. */
export function toHz(value: Value): number | undefined {
  if (isFiniteNumber(value)) return value;
  const pitch = typeof value === "string" ? pitchNamed(value) : undefined;
  return pitch === undefined ? undefined : hzOf(pitch);
}

/** Negative numbers count as 0: a pitch or length that a game computes may dip below 0, which should not end the game. */
export function noteOf(hz: number, ms: number, endHz = hz): Note {
  return { hz: Math.max(0, hz), ms: Math.max(0, ms), endHz: Math.max(0, endHz) };
}

export function trackOf(notes: readonly Note[], wave: Track["wave"], volume: number): Track {
  return { notes, wave, volume: clamp(volume, 0, 1) };
}

/** `where` follows a note's position in an error: " of the 2nd track". */
export function* readNotes(caller: string, list: List, where: string): Job<Note[] | undefined> {
  const notes: Note[] = [];
  for (let index = 0; index < list.length; index++) {
    const value = list.at(index);
    // Repeats share one Note, so that a `list/repeat` of millions takes little memory here too.
    const note = index > 0 && value === list.at(index - 1) ? notes[index - 1] : toNote(value);
    if (!note) {
      return fail(
        `\`${caller}\` expects each note to be a \`(list hz ms)\` or a \`(list hz ms end-hz)\` of finite numbers, but the ${ordinal(index + 1)}${where} is ${describe(value)}`,
        ...adviceOnNote(value),
      );
    }
    notes.push(note);
    if (spend(1)) yield;
  }
  return notes;
}

function toNote(value: Value): Note | undefined {
  if (!(value instanceof List) || value.length < 2 || value.length > 3) return undefined;
  const [pitch, ms, endPitch = pitch] = value.toArray();
  const hz = toHz(pitch);
  const endHz = toHz(endPitch);
  return hz !== undefined && endHz !== undefined && isFiniteNumber(ms) ? noteOf(hz, ms, endHz) : undefined;
}

function adviceOnNote(value: Value): string[] {
  if (value instanceof Rec) return [TUNE_HINT];
  if (value instanceof List) return [`a pitch may be a note's name too: ${NOTE_NAME_HINT}`];
  return toHz(value) === undefined
    ? []
    : ["even a single note needs a list around it: `(list (list 440 200))`"];
}

/** Reads the list of `(list notes wave volume)` that `sound/music` takes. */
export function* readTrackList(list: List): Job<Track[] | undefined> {
  const tracks: Track[] = [];
  for (let index = 0; index < list.length; index++) {
    const track = yield* readTrack(list.at(index), `the ${ordinal(index + 1)} track`);
    if (!track) return undefined;
    tracks.push(track);
    if (spend(4)) yield;
  }
  return tracks;
}

function* readTrack(track: Value, which: string): Job<Track | undefined> {
  const parts = track instanceof List && track.length <= 3 ? track.toArray() : [];
  const [list, wave = DEFAULT_WAVE, volume = DEFAULT_VOLUME] = parts;
  const wrong = (expected: string, subject: string, value: Value): undefined =>
    fail(
      `\`sound/music\` expects ${expected}, but ${subject} is ${describe(value)}`,
      ...(track instanceof Rec ? [TUNE_HINT] : []),
    );
  if (!(list instanceof List)) return wrong("each track to be a `(list notes wave volume)`", which, track);
  if (!isWave(wave)) return wrong(`each wave to be ${WAVE_CHOICES}`, `that of ${which}`, wave);
  if (!isFiniteNumber(volume)) return wrong("each volume to be a finite number", `that of ${which}`, volume);
  const notes = yield* readNotes("sound/music", list, ` of ${which}`);
  return notes && trackOf(notes, wave, volume);
}
