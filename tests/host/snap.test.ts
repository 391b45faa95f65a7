import { expect, test } from "bun:test";
import { snapLength, snapPolygon, snapStart } from "../../src/host/paint/smooth/snap.ts";

test.each([12.5, 1.1, 0.7, 0.1])("spans of %d that touch leave no pixel between them", (width) => {
  const covered = new Set();
  for (let index = 0; index * width < 100; index++) {
    const [start, end] = [index * width, index * width + width];
    for (let step = 0; step < snapLength(start, end); step++) covered.add(snapStart(start, end) + step);
  }
  expect([...covered].slice(0, 100)).toEqual(Array.from({ length: 100 }, (_, pixel) => pixel));
});

test("a thin span gets the pixel that it lies in, and an empty one gets none", () => {
  expect([snapStart(3.6, 3.8), snapLength(3.6, 3.8), snapLength(3.6, 3.6)]).toEqual([3, 1, 0]);
});

test("only a polygon's upright edges move", () => {
  expect(snapPolygon([0.4, 0.6, 9.7, 0.6, 0.4, 5.2])).toEqual([0, 1, 9.7, 1, 0, 5.2]);
});

test("a thin polygon keeps its width", () => {
  expect(snapPolygon([1.1, 0.2, 1.3, 0.2, 1.3, 9.2, 1.1, 9.2])).toEqual([1.1, 0, 1.3, 0, 1.3, 9, 1.1, 9]);
});
