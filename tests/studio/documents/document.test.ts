import { expect, test } from "bun:test";
import fc from "fast-check";
import { Document } from "../../../src/studio/documents/document.ts";
import { editBetween } from "../../../src/studio/documents/documents.ts";
import type { Draft } from "../../../src/studio/editor/commands/draft.ts";
import { toggleComment } from "../../../src/studio/editor/commands/comments.ts";
import { indent, outdent } from "../../../src/studio/editor/commands/lines.ts";
import { nudge } from "../../../src/studio/editor/commands/numbers.ts";
import { draftOf, pressKey, show } from "../editor/drafts.ts";

const shown = ({ text, selection }: Document) => show({ text, ...selection });
const travel = (doc: Document, direction: "undo" | "redo") => (doc.travel(direction) ? shown(doc) : null);

function edit(doc: Document, before: Draft, after: Draft, gesture?: string) {
  doc.selection = before;
  doc.edit([editBetween(before.text, after.text, after.end)], { selection: after, gesture });
  return after;
}

test("undo restores every earlier text with its selection, and redo every later one", () => {
  const typed = [...'()"\n\b a1;'].map((key) => (draft: Draft) => pressKey(draft, key));
  const command = fc.constantFrom(...typed, indent, outdent, toggleComment, (draft: Draft) =>
    nudge(draft, 1),
  );
  const law = fc.property(fc.array(fc.tuple(command, fc.nat(), fc.nat(2)), { maxLength: 20 }), (edits) => {
    const doc = new Document("/a.tw", "(a 9\n  b)");
    const steps: Draft[][] = [];
    for (const [act, where, length] of edits) {
      const { text } = doc;
      const start = where % (text.length + 1);
      const before = { text, start, end: Math.min(text.length, start + length) };
      const after = edit(doc, before, act(before) ?? before);
      if (after.text !== text) steps.push([before, after]);
    }
    for (const [before] of steps.toReversed()) expect(travel(doc, "undo")).toBe(show(before));
    expect(travel(doc, "undo")).toBeNull();
    for (const [, after] of steps) expect(travel(doc, "redo")).toBe(show(after));
  });
  fc.assert(law, { seed: 1, numRuns: 500 });
});

test("edits by span, in any order, change their spans alone, and are one step", () => {
  const word = fc.stringMatching(/^[a-c\r\n]{0,3}$/);
  const piece = fc.record({ kept: word.map((text) => `${text} `), from: word, to: word, rank: fc.nat() });
  const law = fc.property(fc.array(piece), (pieces) => {
    let before = "";
    const edits = pieces.map(({ kept, from, to, rank }) => {
      before += kept + from;
      return { start: before.length - from.length, end: before.length, text: to, rank };
    });
    const doc = new Document("/a.tw", before);
    doc.edit(edits.toSorted((a, b) => a.rank - b.rank));
    expect(doc.text).toBe(pieces.map(({ kept, to }) => kept + to).join(""));
    doc.travel("undo");
    expect(doc.text).toBe(before);
  });
  fc.assert(law, { seed: 1 });
});

test("the selection stays on its text when there are edits on both sides of it", () => {
  const doc = new Document("/a.tw", "a keep b");
  doc.selection = { start: 2, end: 6 };
  doc.edit([
    { start: 0, end: 1, text: "long" },
    { start: 7, end: 8, text: "" },
  ]);
  expect(shown(doc)).toBe("long «keep» ");
});

test("unbroken typing is one step, through closers that it steps over, and moving the caret starts another", () => {
  const doc = new Document("/a.tw", "");
  const type = (from: Draft, keys: string) =>
    [...keys].reduce((draft, key) => edit(doc, draft, pressKey(draft, key), "typing"), from);
  type({ ...type(draftOf("|"), "(a (b) c)"), start: 0, end: 0 }, "x ");
  expect([travel(doc, "undo"), travel(doc, "undo")]).toEqual(["|(a (b) c)", "|"]);
});

test("a new edit ends what could be redone", () => {
  const doc = new Document("/a.tw", "");
  edit(doc, draftOf("|"), draftOf("a|"));
  doc.travel("undo");
  edit(doc, draftOf("|"), draftOf("b|"));
  expect(travel(doc, "redo")).toBeNull();
});
