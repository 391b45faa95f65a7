import { expect, test } from "bun:test";
import { scanPolygon } from "../../src/host/paint/smooth/scanlines.ts";
import { Transform } from "../../src/host/paint/transform.ts";

function picture(points: number[], scale = 1, transform = Transform.NONE) {
  const rows = Array.from({ length: 4 }, () => [...".".repeat(6)]);
  for (const span of scanPolygon(points, { width: 6 / scale, height: 4 / scale, scale }, transform)) {
    if (span) rows[span.row].fill("#", span.start, span.end);
  }
  return rows.map((row) => row.join(""));
}

test("a pixel is filled when its middle is inside", () => {
  expect(picture([0.1, 0, 4.1, 4, 0.1, 4])).toEqual(["#.....", "##....", "###...", "####.."]);
  expect(picture([0.5, 0.5, 2, 0.5, 2, 1.5, 0.5, 1.5], 2)).toEqual(["......", ".###..", ".###..", "......"]);
});

test("the points go through the transform", () => {
  const turned = Transform.NONE.translated(6, 0).rotated(Math.PI / 2);
  expect(picture([0, 0, 3, 0, 3, 1, 0, 1], 1, turned)).toEqual([".....#", ".....#", ".....#", "......"]);
});

test("a polygon may reach past every side", () => {
  expect(picture([-9, -9, 99, -9, 99, 99, -9, 99])).toEqual(["######", "######", "######", "######"]);
});

test("a loop in the same direction is filled, and one in the other direction is a hole", () => {
  const outer = [0, 0, 6, 0, 6, 4, 0, 4, 0, 0];
  expect(picture([...outer, 2, 1, 4, 1, 4, 3, 2, 3, 2, 1])[1]).toBe("######");
  expect(picture([...outer, 2, 1, 2, 3, 4, 3, 4, 1, 2, 1])[1]).toBe("##..##");
});

test("many edges leave room to pause before the first row", () => {
  const zigzag = Array.from({ length: 10_000 }, (_, index) => [index / 2000, (index % 2) * 4]).flat();
  const steps = [...scanPolygon(zigzag, { width: 6, height: 4, scale: 1 })];
  expect(steps.slice(0, 10)).toEqual(Array.from({ length: 10 }, () => null));
});
