// The files of system/games/lib, each run alone.

import { describe, expect, test } from "bun:test";
import { ask, play, sourceOf } from "./play.ts";

function testValues(file, cases) {
  test.each(cases)("%s is %j", (expression, expected) => {
    expect(ask(sourceOf(`lib/${file}`), expression)).toEqual(expected);
  });
}

const startEachFrame = (file, code) => play(`${sourceOf(`lib/${file}`)}\n(gfx/on-frame (fn (_) ${code}))`);

describe("math.tw", () => {
  testValues("math.tw", [
    ["(half 5)", 2.5],
    ["(move-toward 10 20 3)", 13],
    ["(move-toward 10 0 3)", 7],
    ["(move-toward 10 11 3)", 11],
    ["(reflect 8 10 20)", 12],
    ["(reflect 23 10 20)", 17],
    ["(reflect 15 10 20)", 15],
    ["(add-points (point 1 2) (point 10 20))", { x: 11, y: 22 }],
    ["(scale-point (point 1 -2) 3)", { x: 3, y: -6 }],
    ["(distance (point 1 1) (point 4 5))", 5],
  ]);
});

describe("collision.tw", () => {
  testValues("collision.tw", [
    ['(box-around (rec/new "x" 10 "y" 20) 3)', { x: 7, y: 17, width: 6, height: 6 }],
  ]);

  const holds = (call, x, y) =>
    ask(sourceOf("lib/collision.tw"), `(${call} (box 10 20 30 40) (box ${x} ${y} 5 5))`);

  test.each([
    ["left", [6, 30], [5, 30]],
    ["right", [39, 30], [40, 30]],
    ["top", [20, 16], [20, 15]],
    ["bottom", [20, 59], [20, 60]],
  ])("boxes intersect when they overlap at the %s, and not when they only touch", (_, over, touching) => {
    expect([holds("aabb-intersect?", ...over), holds("aabb-intersect?", ...touching)]).toEqual([true, false]);
  });

  test.each([
    ["left", [10, 30], [9, 30]],
    ["right", [39, 30], [40, 30]],
    ["top", [20, 20], [20, 19]],
    ["bottom", [20, 59], [20, 60]],
  ])("a box contains its last point on the %s, and not the next", (_, inside, outside) => {
    expect([holds("box-contains?", ...inside), holds("box-contains?", ...outside)]).toEqual([true, false]);
  });
});

describe("input.tw", () => {
  testValues("input.tw", [
    ['(arrow-direction "ArrowLeft")', { x: -1, y: 0 }],
    ['(arrow-direction "ArrowRight")', { x: 1, y: 0 }],
    ['(arrow-direction "ArrowUp")', { x: 0, y: -1 }],
    ['(arrow-direction "ArrowDown")', { x: 0, y: 1 }],
    ['(arrow-direction "a")', null],
  ]);

  test.each([
    [{}, "0"],
    [{ hold: ["a"] }, "-1"],
    [{ hold: ["d"] }, "1"],
    [{ tap: ["d"] }, "1"],
    [{ hold: ["a", "d"] }, "0"],
  ])("with %j the axis from A to D is %s", (keys, axis) => {
    const game = startEachFrame("input.tw", '(gfx/clear 0 0 0) (gfx/hud (key-axis "a" "d"))');
    expect(game.frame(keys).hud()).toBe(axis);
  });
});

describe("render.tw", () => {
  testValues("render.tw", [
    ["(fade (list 1 2 3) 0.5)", [1, 2, 3, 0.5]],
    ["(fade (list 1 2 3 0.9) 0.5)", [1, 2, 3, 0.5]],
    ["(mix-colours (list 0 100 200) (list 100 100 0) 0.25)", [25, 100, 150]],
    ['(fade "#01020380" 0.25)', [1, 2, 3, 0.25]],
    ['(mix-colours "Red" (list 55 100 0) 0.5)', [155, 50, 0]],
    ["(mix-colours (list 0 0 0) (list 300 0 0) 2)", [600, 0, 0]],
  ]);

  const area = (width, height) => `(rec/new "x" 10 "y" 20 "width" ${width} "height" ${height})`;

  test.each([
    [`draw-box ${area(30, 40)}`, "rect 10 20 30 40"],
    ["draw-disc (point 10 20) 5", "circle 10 20 5"],
    [`draw-pill ${area(10, 40)}`, "circle 15 25 5, circle 15 55 5, rect 10 25 10 30"],
    [`draw-pill ${area(40, 10)}`, "circle 15 25 5, circle 45 25 5, rect 15 20 30 10"],
    ['draw-text 7 "right" 10 20 30', "align right, text 7 10 20 30"],
  ])("%s draws in its colour", (call, expected) => {
    const commands = startEachFrame("render.tw", `(${call} (list 1 2 3))`).picture().slice(1);
    expect(commands.map((command) => command.join(" ")).join(", ")).toBe(`fill 1 2 3 1, ${expected}`);
  });

  test("a banner spans the canvas, whatever its size", () => {
    const game = startEachFrame("render.tw", '(gfx/size 200 300) (draw-banner "A" "b" (list 1 2 3))');
    expect(game.picture()).toContainEqual(["rect", 0, 86, 200, 128]);
    expect(game.texts()).toEqual(["A", "b"]);
  });
});
