// Random strokes and undos on a tune leave text that runs, plays what the roll shows, and is otherwise unchanged.

import { expect } from "bun:test";
import fc from "fast-check";
import {
  addTrack,
  double,
  removeTrack,
  setLength,
  setMelody,
  setOption,
} from "../../src/art/tune/edit-tune.ts";
import { readTune, soundOf } from "../../src/art/tune/read.ts";
import { rowsOf } from "../../src/art/tune/scales.ts";
import { startErasing, startStroke } from "../../src/art/tune/strokes.ts";
import { Document } from "../../src/studio/documents/document.ts";
import { hzOf } from "../../src/text/notes.ts";
import { assetOf, MAIN } from "../art/read.ts";
import { runTwig } from "../support/run-twig.ts";
import { law } from "./law.ts";

const BEFORE = '; "C4 . E4" é🎵\r\n(let other "C4 - .")\r\n';
const AFTER = " ; the end\n(sound/music theme)\n";
/** At 150 beats a minute. */
const STEP_MS = 100;
const ROWS = rowsOf({ name: "Every note", key: 0 }, new Set()).filter((pitch) => pitch >= 58 && pitch <= 65);

const word = fc.constantFrom(".", ".", "-", "-", "C4", "Bb3", "A#3", "E#4", "Db4>E4", "\\u{44}4");
const gap = fc.constantFrom(" ", " ", "  ", " | ", "|", "\\n", "\r\n  ", "\t");
const steps = fc.array(fc.tuple(word, gap), { maxLength: 10 }).map((pairs) => pairs.flat().join(""));
const options = fc.constantFrom("", ' "fade" 1e2', ' "fade" nil ; why\n "attack" 5', ' "fade" 1 "fade" 2');
const track = fc.tuple(steps, options).map(([text, more]) => `(tune/track "saw" .5 "${text}"${more})`);
const source = fc
  .tuple(track, track)
  .map(([a, b]) => `${BEFORE}(let bass ${a})\n(let theme (tune/new 150 bass ; low\n  ${b}))${AFTER}`);

const point = fc.record({
  step: fc.nat(119).map((tenths) => tenths / 10),
  row: fc.nat(10 * ROWS.length - 1).map((tenths) => tenths / 10),
});
const action = fc.record({
  kind: fc.constantFrom(..."draw draw draw draw erase undo undo length double fade add remove".split(" ")),
  track: fc.nat(5),
  path: fc.array(point, { minLength: 1, maxLength: 3 }),
  amount: fc.integer({ min: 1, max: 12 }),
});

/** What is between the words of the steps, and all the rest of the text. */
const skeletonOf = (text) =>
  text.replace(/(?<=["\s|]|\\n)(?:[.-]|(?:\\u\{44\}|[A-G])[#b]?\d(?:>\w#?b?\d)?)(?=["\s|\\])/g, "_");

/** The melody's notes as a host would get them, but with their times in place of the rests. */
const shown = ({ notes }) =>
  notes.map(({ start, length, pitch, endPitch }) => [
    start * STEP_MS,
    length * STEP_MS,
    hzOf(pitch),
    hzOf(endPitch),
  ]);

function heard({ notes }) {
  let time = 0;
  return notes.map(({ hz, endHz, ms }) => [(time += ms) - ms, ms, hz, endHz]).filter(([, , hz]) => hz > 0);
}

law(
  "strokes and undos keep a tune's text true",
  80,
  fc.tuple(source, fc.array(action)),
  ([start, actions]) => {
    const doc = new Document(MAIN, start);
    const history = [];
    for (const { kind, track: number, path, amount } of actions) {
      const before = doc.text;
      const tune = readTune(assetOf(before));
      const index = number % tune.tracks.length;
      const chosen = tune.tracks[index];
      if (kind === "undo") {
        doc.travel("undo");
        expect(doc.text).toBe(history.pop() ?? start);
        continue;
      }
      const stroke =
        kind === "erase" ? startErasing(chosen.melody, path[0]) : startStroke(chosen.melody, ROWS, path[0]);
      const { melody } = path.map(stroke).at(-1);
      const others = {
        length: () => setLength(tune, amount),
        double: () => double(tune),
        fade: () => setOption(tune, chosen, "fade", amount > 6 ? Infinity : amount),
        add: () => addTrack(tune),
        remove: () => (tune.tracks.length > 1 ? removeTrack(tune, index) : []),
      };
      const edits = others[kind]?.() ?? setMelody(tune, chosen, melody);
      if (edits.length === 0) continue;
      doc.edit(edits);
      history.push(before);

      const { host, diagnostics } = runTwig(doc.text);
      expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
      const { tracks } = readTune(assetOf(doc.text));
      expect(host.music).toEqual(tracks.map((each) => soundOf(each, 150)));
      expect(host.music.map(heard)).toEqual(tracks.map((each) => shown(each.melody)));
      expect([doc.text.startsWith(BEFORE), doc.text.endsWith(AFTER)]).toEqual([true, true]);
      expect(doc.text.match(/; low/g)).toHaveLength(1);
      if (others[kind]) continue;
      expect(heard(host.music[index])).toEqual(shown(melody));
      if (melody.length === chosen.melody.length) expect(skeletonOf(doc.text)).toBe(skeletonOf(before));
    }
  },
);
