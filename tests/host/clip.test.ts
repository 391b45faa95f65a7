import { expect, test } from "bun:test";
import fc from "fast-check";
import { narrowClip } from "../../src/host/paint/clip.ts";
import { Transform } from "../../src/host/paint/transform.ts";
import { law } from "../laws/law.ts";
import { randomTransform, tenths } from "./random-transform.ts";

function holds({ box, polygon }, x, y) {
  if (!(x > box.left && x < box.right && y > box.top && y < box.bottom)) return false;
  if (!polygon) return true;
  let crossings = 0;
  for (let at = 0; at < polygon.length; at += 2) {
    const [x1, y1, x2, y2] = [0, 1, 2, 3].map((offset) => polygon[(at + offset) % polygon.length]);
    if (y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1)) crossings++;
  }
  return crossings === 1;
}

/** How far inside the rectangle a point of the canvas is. Negative is outside. */
function depthIn([transform, x, y, width, height], pointX, pointY) {
  const { left, top } = transform.viewOf({ left: pointX, top: pointY, right: pointX, bottom: pointY });
  return Math.min(
    Math.abs(width / 2) - Math.abs(left - x - width / 2),
    Math.abs(height / 2) - Math.abs(top - y - height / 2),
  );
}

const rectangle = fc.tuple(
  randomTransform,
  tenths(-60, 0),
  tenths(-60, 0),
  tenths(-20, 150),
  tenths(-20, 150),
);

law(
  "a clip holds just the points that all its rectangles hold",
  300,
  fc.array(rectangle, { minLength: 1, maxLength: 4 }),
  (rectangles) => {
    const clip = rectangles.reduce((before, args) => narrowClip(before, ...args), null);
    const wrong = [];
    for (let at = 0; at < 400; at++) {
      const [x, y] = [(at % 20) * 5 - 30.03, Math.floor(at / 20) * 5 - 30.07];
      const depth = Math.min(...rectangles.map((each) => depthIn(each, x, y)));
      if (Math.abs(depth) > 0.05 && holds(clip, x, y) !== depth > 0) wrong.push([x, y]);
    }
    expect(wrong).toEqual([]);
  },
);

test("endless turned clips do not add corners without end", () => {
  let clip = null;
  for (let turn = 0; turn < 3000; turn++)
    clip = narrowClip(clip, Transform.NONE.rotated(turn + 1), -100, -100, 200, 200);
  expect(clip.polygon.length / 2).toBeLessThan(2000);
});
