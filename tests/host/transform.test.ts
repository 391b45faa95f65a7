import { expect, test } from "bun:test";
import { Transform } from "../../src/host/paint/transform.ts";

const { NONE } = Transform;

test("each step works in the coordinates that the steps before it left", () => {
  const transform = NONE.translated(100, 50)
    .rotated(Math.PI / 2)
    .scaled(2, 3)
    .translated(1, 0);
  expect(transform.xOf(4, 1)).toBeCloseTo(97);
  expect(transform.yOf(4, 1)).toBeCloseTo(60);
  expect(transform.zoom).toBeCloseTo(3);
});

test.each([
  ["no transform", NONE, [0, 0, 200, 100]],
  ["a move and a mirror", NONE.translated(50, 10).scaled(-2, 1), [-75, -10, 25, 90]],
  ["a quarter turn", NONE.rotated(Math.PI / 2), [0, -200, 100, 0]],
])("the view under %s is all that lands on the canvas", (_, transform, expected) => {
  const { left, top, right, bottom } = transform.viewOf({ left: 0, top: 0, right: 200, bottom: 100 });
  expect([left, top, right, bottom]).toEqual(expected.map((side) => expect.closeTo(side)));
});

test("a scale of zero and an overflow are flat, and a mirror is not", () => {
  const transforms = [NONE.scaled(0, 1), NONE.translated(1e308, 0).translated(1e308, 0), NONE.scaled(-1, 1)];
  expect(transforms.map(({ isFlat }) => isFlat)).toEqual([true, true, false]);
});
