// The command buffer.

import { expect, test } from "bun:test";
import { Drawing } from "../../src/runtime/drawing.ts";
import { FakeHost } from "../support/fake-host.ts";

const COMMANDS = [
  ["reset"],
  ["size", 1, 2, "pixel"],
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
  ["alpha", 0.5],
  ["blend", "add"],
  ["clip", 1, 2, 3, 4],
  ["roundRect", 1, 2, 8, 9, 3],
  ["ellipse", 1, 2, 3, 4],
  ["arc", 1, 2, 3, 4, 5],
  ["path", [1, 2, 3, 4], 5],
  ["curve", [1, 2, 3, 4, 5, 6, 7, 8], 9],
  ["pixels", { width: 1, height: 1, pixels: Int32Array.of(7) }, 1, 2],
  ["tiles", { size: 8 }, 1, 2],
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

test.each(["append", "takeOver", "copy"])(
  "after %s, the next frame's pixels leave the earlier frame's alone",
  (keep) => {
    const frame = new Drawing();
    let kept = new Drawing();
    const drawBlock = (pixel) =>
      frame.pixels({ width: 1, height: 1, pixels: frame.allocatePixels(1).fill(pixel) }, 0, 0);
    drawBlock(1);
    drawBlock(2);
    if (keep === "copy") kept = frame.copy();
    else kept[keep](frame);
    frame.empty();
    drawBlock(3);
    expect(played(kept).map(([, { pixels }]) => pixels[0])).toEqual([1, 2]);
  },
);
