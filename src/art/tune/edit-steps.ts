// Turns a changed melody into edits of a track's string, one word at a time. The space between the words is never
// touched, and a note that keeps its pitch keeps its spelling. Tests: tests/art/tune/steps.test.ts

import type { Span } from "../../lang/span.ts";
import { nameOfPitch, pitchNamed } from "../../text/notes.ts";
import type { StepToken } from "../../text/steps.ts";
import { type Edit, insert, replace } from "../edits.ts";
import type { Source } from "../source.ts";
import { characterOf, spellingsOf } from "../spelling.ts";
import { type Melody, STEPS_PER_BEAT } from "./melody.ts";
import { type TuneTrack, wordsOf } from "./read.ts";

/** No edits, if the track's steps are computed. */
export function editSteps(source: Source, { steps }: TuneTrack, melody: Melody): Edit[] {
  if (!steps.span) return [];
  const { file, end: afterQuote } = steps.span;
  const old = wordsOf(steps.value);
  const offsets = sourceOffsets(source, steps.span);
  const spans = old.map(({ offset, text }) => ({
    file,
    start: offsets[offset],
    end: offsets[offset + text.length],
  }));
  const words = wordsFor(melody, old);
  const kept = Math.min(old.length, words.length);
  const edits = spans
    .slice(0, kept)
    .flatMap((span, step) => (words[step] === old[step].text ? [] : [replace(span, words[step])]));

  const end = spans.at(-1)?.end ?? afterQuote - 1;
  if (kept < old.length) edits.push({ file, start: spans[kept - 1]?.end ?? spans[0].start, end, text: "" });
  if (kept < words.length) {
    const text = source.fileText(file);
    const gaps = spans.map(({ start }, step) => (step === 0 ? "" : text.slice(spans[step - 1].end, start)));
    const gapBefore = gapPattern(gaps);
    edits.push(
      insert(file, end, words.map((word, step) => (step < kept ? "" : gapBefore(step) + word)).join("")),
    );
  }
  return edits;
}

/** The steps of a new track, with a `|` between the beats. */
export function writeSteps(melody: Melody): string {
  const gapBefore = gapPattern([]);
  return wordsFor(melody, [])
    .map((word, step) => gapBefore(step) + word)
    .join("");
}

/** Where in the file each UTF-16 unit of the string's value begins, and where the last one ends. */
function sourceOffsets(source: Source, span: Span): number[] {
  const offsets = [span.start + 1];
  for (const spelling of spellingsOf(source.textOf(span).slice(1, -1))) {
    const next = offsets[offsets.length - 1] + spelling.length;
    for (let unit = 0; unit < characterOf(spelling).length; unit++) offsets.push(next);
  }
  return offsets;
}

/** One word for each step. Where an old word still says the right thing, it is that word. */
function wordsFor({ notes, length }: Melody, old: readonly StepToken[]): string[] {
  const words: (string | undefined)[] = Array.from({ length });
  const spell = spellingLike(old);
  for (const { start, length: held, pitch, endPitch } of notes) {
    const was = old.at(start);
    const ownNames = was?.text.split(">") ?? [];
    const name = (of: number): string => ownNames.find((own) => pitchNamed(own) === of) ?? spell(of);
    const isSame = was?.kind === "note" && was.pitch === pitch && was.endPitch === endPitch;
    words[start] = isSame ? was.text : [...new Set([pitch, endPitch])].map(name).join(">");
    words.fill("-", start + 1, start + held);
  }
  // A hold that follows a rest is silent. It can stay, unless a note would now run on into it.
  let wasSilent = true;
  return words.map((word, step) => {
    const kind = old.at(step)?.kind;
    if (kind !== "hold") wasSilent = kind !== "note";
    return word ?? (kind === "hold" && wasSilent && words[step - 1] === undefined ? "-" : ".");
  });
}

/** Names a pitch as the track already does. A pitch that is new to it has a flat if the track has any. */
function spellingLike(old: readonly StepToken[]): (pitch: number) => string {
  const names = old.flatMap(({ kind, text }) => (kind === "note" ? text.split(">") : []));
  const known = new Map(names.map((name) => [pitchNamed(name), name]));
  const accidental = names.some((name) => name.includes("b")) ? "b" : "#";
  return (pitch) => known.get(pitch) ?? nameOfPitch(pitch, accidental);
}

/** Gives the space before any step, so that added steps carry on the bar lines and line breaks of the `gaps` before them. */
function gapPattern(gaps: readonly string[]): (step: number) => string {
  const marks = [/[\r\n]|\\n/, /\|/].map((mark) => gaps.findIndex((gap) => mark.test(gap)));
  const period = marks.find((step) => step > 0);
  const isPlain = gaps.length > STEPS_PER_BEAT;
  return (step) => {
    if (step === 0) return "";
    if (period === undefined) return isPlain || step % STEPS_PER_BEAT > 0 ? " " : " | ";
    return gaps[step % period || period].replace(/^ +$/, " ");
  };
}
