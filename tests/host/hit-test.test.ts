// Finding the drawing commands that painted a point.

import { expect, test } from "bun:test";
import { findHits } from "../../src/host/paint/hit-test.ts";
import { finish } from "../../src/lang/steps.ts";
import { Drawing } from "../../src/runtime/drawing.ts";

const commandsAt = (drawing, x, y, mode = "smooth") =>
  finish(findHits(drawing, x, y, mode)).map(({ command }) => command);

test("it lists what painted the point, from the top down to the last clear", () => {
  const drawing = new Drawing();
  drawing.rect(0, 0, 100, 100);
  drawing.clear(0, 0, 0, 1);
  drawing.fill(0, 0, 0, 1);
  drawing.rect(10, 10, 20, 20);
  drawing.circle(20, 20, 10);
  drawing.stroke(2);
  drawing.circle(20, 20, 5);
  expect(commandsAt(drawing, 20, 20)).toEqual([4, 3, 1]);
  expect(commandsAt(drawing, 25, 20)).toEqual([6, 4, 3, 1]);
  expect(commandsAt(drawing, 11, 11)).toEqual([3, 1]);
  expect(commandsAt(drawing, 30.1, 11)).toEqual([1]);
});

test("transforms, clips, blend modes and see-through paint count as they do on the canvas", () => {
  const drawing = new Drawing();
  drawing.reset();
  drawing.translate(50, 0);
  drawing.scale(10, 10);
  drawing.clip(0, 0, 2, 1);
  drawing.sprite({ rows: ["k.k"], width: 3, colours: new Map([[107, 0xff000000 | 0]]) }, 0, 0, 1);
  drawing.blend("multiply");
  drawing.rect(1, 0, 5, 1);
  drawing.alpha(0);
  drawing.rect(0, 0, 5, 1);
  for (const mode of ["smooth", "pixel"])
    expect([55, 65, 75].map((x) => commandsAt(drawing, x, 5, mode))).toEqual([[4], [6], []]);
});

test("smooth text is hit anywhere in its cells, and pixel text only on its strokes", () => {
  const drawing = new Drawing();
  drawing.text("..", 0, 0, 20);
  expect([commandsAt(drawing, 2, 2), commandsAt(drawing, 30, 2), commandsAt(drawing, 2, 2, "pixel")]).toEqual(
    [[0], [], []],
  );
});
