import { expect, test } from "bun:test";
import fc from "fast-check";
import { changeBetween, type Draft } from "../../../src/studio/editor/commands/draft.ts";
import { History } from "../../../src/studio/editor/commands/history.ts";
import { indent, outdent, toggleComment } from "../../../src/studio/editor/commands/lines.ts";
import { nudge } from "../../../src/studio/editor/commands/numbers.ts";
import { draftOf, pressKey, show } from "./drafts.ts";

function edit(history: History, before: Draft, after: Draft, run?: string) {
  history.record({ change: changeBetween(before.text, after), before, after, run });
  return after;
}

test("undo restores every earlier text with its selection, and redo every later one", () => {
  const typed = [...'()"\n\b a1;'].map((key) => (draft: Draft) => pressKey(draft, key));
  const command = fc.constantFrom(...typed, indent, outdent, toggleComment, (draft: Draft) =>
    nudge(draft, 1),
  );
  const law = fc.property(fc.array(fc.tuple(command, fc.nat(), fc.nat(2)), { maxLength: 20 }), (edits) => {
    const history = new History();
    const steps: Draft[][] = [];
    let text = "(a 9\n  b)";
    for (const [act, where, length] of edits) {
      const start = where % (text.length + 1);
      const before = { text, start, end: Math.min(text.length, start + length) };
      const after = edit(history, before, act(before) ?? before);
      if (after.text !== text) steps.push([before, after]);
      text = after.text;
    }
    for (const [before, after] of steps.toReversed())
      expect(show(history.undo(after.text))).toBe(show(before));
    expect(history.undo("(a 9\n  b)")).toBeNull();
    for (const [before, after] of steps) expect(show(history.redo(before.text))).toBe(show(after));
  });
  fc.assert(law, { seed: 1, numRuns: 500 });
});

test("unbroken typing is one step, through closers that it steps over, and moving the caret starts another", () => {
  const history = new History();
  const type = (from: Draft, keys: string) =>
    [...keys].reduce((draft, key) => edit(history, draft, pressKey(draft, key), "typing"), from);
  const { text } = type({ ...type(draftOf("|"), "(a (b) c)"), start: 0, end: 0 }, "x ");
  expect(show(history.undo(text))).toBe("|(a (b) c)");
  expect(show(history.undo("(a (b) c)"))).toBe("|");
});

test("a new edit ends what could be redone", () => {
  const history = new History();
  edit(history, draftOf("|"), draftOf("a|"));
  history.undo("a");
  edit(history, draftOf("|"), draftOf("b|"));
  expect(history.redo("b")).toBeNull();
});

test("a change ends at the caret, and never splits an emoji", () => {
  expect(changeBetween("aa", draftOf("a|aa"))).toEqual({ start: 0, removed: "", inserted: "a" });
  expect(changeBetween("🌱", draftOf("🌲|"))).toEqual({ start: 0, removed: "🌱", inserted: "🌲" });
});
