// Reads the steps of a tune's track, such as "C4 . E4 - | G4>C5", in which each word lasts a quarter of a beat.
// It needs no running program, so tools can use it too. Tests: tests/text/steps.test.ts

import type { Note } from "../host/host.ts";
import { quote } from "./literals.ts";
import { hzOf, NOTE_NAME_HINT, pitchNamed } from "./notes.ts";
import { shorten } from "./words.ts";

/** A word of the steps, or the space between two. A note slides when its two pitches differ. */
export type StepToken = {
  readonly text: string;
  /** Where the text begins in the steps, in UTF-16 units. */
  readonly offset: number;
} & (
  | { readonly kind: "note"; readonly pitch: number; readonly endPitch: number }
  | { readonly kind: "rest" | "hold" | "space" | "bad" }
);

/** Tokens are cut to a length, so that reading one takes a moment whatever the text. No good word is that long. */
const TOKEN = /([\s|]{1,100})|[^\s|]{1,100}/g;

/** Reads any text, to its end: a word that means nothing is a `"bad"` token. */
export function* tokensOf(steps: string): Generator<StepToken, void> {
  for (const { 0: text, 1: space, index: offset } of steps.matchAll(TOKEN)) {
    if (space) yield { kind: "space", text, offset };
    else if (text === ".") yield { kind: "rest", text, offset };
    else if (text === "-") yield { kind: "hold", text, offset };
    else yield readNote(text, offset);
  }
}

function readNote(text: string, offset: number): StepToken {
  const [first, last = first, extra] = text.split(">");
  const pitch = pitchNamed(first);
  const endPitch = pitchNamed(last);
  return pitch === undefined || endPitch === undefined || extra !== undefined
    ? { kind: "bad", text, offset }
    : { kind: "note", text, offset, pitch, endPitch };
}

/** Words the error for a `"bad"` token. */
export function explainBadWord(word: string): { message: string; hints: string[] } {
  return {
    message: `${quote(shorten(word, 30))} is not a note, a slide, a rest or a hold`,
    hints: [
      NOTE_NAME_HINT,
      'a slide is written "G4>C5", a rest "." and a hold "-", with spaces between words',
    ],
  };
}

export function msOfSteps(count: number, bpm: number): number {
  return (count * 60_000) / 4 / bpm;
}

/** The notes that the steps play at a tempo. It yields after each token, so that its caller can pause. Bad words rest. */
export function* notesOf(steps: string, bpm: number): Generator<void, Note[]> {
  const notes: Note[] = [];
  // Equal notes share one object, so that millions of them take little memory.
  const shared = new Map<string, Note>();
  let sounding: StepToken | undefined;
  let count = 0;

  function endNote(): void {
    if (count === 0) return;
    const [hz, endHz] = sounding?.kind === "note" ? [hzOf(sounding.pitch), hzOf(sounding.endPitch)] : [0, 0];
    const key = `${sounding?.text} ${count}`;
    const note = shared.get(key) ?? { hz, ms: msOfSteps(count, bpm), endHz };
    shared.set(key, note);
    notes.push(note);
  }

  for (const token of tokensOf(steps)) {
    if (token.kind === "hold") count++;
    else if (token.kind !== "space") {
      endNote();
      sounding = token;
      count = 1;
    }
    yield;
  }
  endNote();
  return notes;
}
