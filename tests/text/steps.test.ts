import { expect, test } from "bun:test";
import { seededRandom } from "../../src/runtime/random.ts";
import { pitchNamed } from "../../src/text/notes.ts";
import { notesOf, tokensOf } from "../../src/text/steps.ts";

function notes(steps, bpm = 150) {
  const reader = notesOf(steps, bpm);
  for (;;) {
    const { done, value } = reader.next();
    if (done) return value;
  }
}

test("a name gives its MIDI pitch, across octaves too", () => {
  const names = "C0 C4 F#3 Bb2 Cb4 B#3 E#4 B8".split(" ");
  expect(names.map(pitchNamed)).toEqual([12, 60, 54, 46, 59, 60, 65, 119]);
});

test.each(["H4", "c4", "C", "C9", "C-1", "C10", "C##4", "C4>", ">C4", "C4>D4>E4", "C4>.", "--", "C4."])(
  "%p is a bad word",
  (word) => expect([...tokensOf(word)]).toEqual([{ kind: "bad", text: word, offset: 0 }]),
);

test("each word comes with its place, and bars and line ends count as spaces", () => {
  expect([...tokensOf("|C4|.\n - G4>C5")].filter(({ kind }) => kind !== "space")).toEqual([
    { kind: "note", text: "C4", offset: 1, pitch: 60, endPitch: 60 },
    { kind: "rest", text: ".", offset: 4 },
    { kind: "hold", text: "-", offset: 7 },
    { kind: "note", text: "G4>C5", offset: 9, pitch: 67, endPitch: 72 },
  ]);
});

test("a hold lengthens a note, a slide or a rest, and rests at the start", () => {
  expect(notes("- - A4 A4 - . - A3>A5 - -").map(({ hz, ms, endHz }) => `${hz}>${endHz} ${ms}`)).toEqual([
    "0>0 200",
    "440>440 100",
    "440>440 200",
    "0>0 200",
    "220>880 300",
  ]);
});

test("the tokens of any text make up that text, and its notes last as long as its words", () => {
  const random = seededRandom(1);
  const pieces = ["C4", "Bb2", ">", ".", "-", "- ", " ", " ", "|", "\n", "🌱", " ".repeat(150)];
  for (let round = 0; round < 300; round++) {
    const steps = Array.from({ length: round % 30 }, () => pieces[Math.floor(random() * pieces.length)]).join(
      "",
    );
    let rebuilt = "";
    for (const { text, offset } of tokensOf(steps))
      rebuilt = rebuilt.slice(0, offset).padEnd(offset, "?") + text;
    expect(rebuilt).toBe(steps);
    const words = steps.split(/[\s|]/).filter(Boolean);
    expect(notes(steps).reduce((sum, { ms }) => sum + ms, 0)).toBe(words.length * 100);
  }
});
