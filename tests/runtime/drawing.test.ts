// The command buffer.

import { expect, test } from "bun:test";
import { Drawing } from "../../src/runtime/drawing.ts";
import { FakeHost } from "../support/fake-host.ts";

const COMMANDS = [
  ["reset"],
  ["size", 1, 2],
  ["clear", 1, 2, 3, 0.5],
  ["fill", 4, 5, 6, 1],
  ["stroke", 2],
  ["align", "center"],
  ["rect", 0.1, 2, 3, 4],
  ["circle", 1, 2, 3],
  ["line", 1, 2, 3, 4, 5],
  ["polygon", [1, 2, 3, 4]],
  ["text", "a", 1, 2, 3],
  ["sprite", { rows: ["a"], width: 1, colours: new Map([[97, 1]]) }, 1, 2, 3],
  ["save"],
  ["translate", 1, 2],
  ["rotate", 3],
  ["scale", 4, 5],
  ["restore"],
];

function played(drawing) {
  const host = new FakeHost();
  host.paint(drawing);
  return host.paintings[0];
}

test("a drawing plays back what it was given, however long it grows", () => {
  const commands = Array(100).fill(COMMANDS).flat();
  const drawing = new Drawing();
  for (const [name, ...args] of commands) drawing[name](...args);
  expect(played(drawing)).toEqual(commands);
});

test("an emptied drawing starts again", () => {
  const drawing = new Drawing();
  drawing.text("old", 1, 2, 3);
  drawing.empty();
  drawing.text("new", 4, 5, 6);
  expect(played(drawing)).toEqual([["text", "new", 4, 5, 6]]);
});
