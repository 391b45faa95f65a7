// The files of system/games/lib, each run alone.

import { describe, expect, test } from "bun:test";
import { FILES } from "../docs/shipped.ts";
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

describe("camera.tw", () => {
  const camera = "(camera-new 100 60)";
  const at = (x, y) => ({ x, y, width: 100, height: 60 });
  const far = '(rec/new "x" 450 "y" 230)';
  testValues("camera.tw", [
    [`(camera-look-at ${camera} ${far})`, at(400, 200)],
    [`(camera-look-at ${camera} (rec/set ${far} "width" 10 "height" 20))`, at(405, 210)],
    [`(camera-follow ${camera} ${far} 50 100)`, at(300, 150)],
    [`(camera-follow (camera-follow ${camera} ${far} 50 50) ${far} 50 50)`, at(300, 150)],
    [`(camera-follow ${camera} ${far} 0 0)`, at(400, 200)],
    [`(camera-clamp (camera-look-at ${camera} ${far}) (rec/new "width" 300 "height" 40))`, at(200, -10)],
    [`(camera-to-world (rec/set ${camera} "x" 7.6) 1 2)`, { x: 9, y: 2 }],
  ]);

  test("a shake changes with the time, and stays within its strength", () => {
    const xs = ask(
      sourceOf("lib/camera.tw"),
      `(list/map (list/range 50) (fn (i) (get (camera-shake ${camera} 4 (* i 16)) "x")))`,
    );
    expect([new Set(xs).size, xs.filter((x) => Math.abs(x) > 4)]).toEqual([50, []]);
  });

  test("the world is drawn at whole pixels, and the transform is put back", () => {
    const code = `(camera-draw (rec/set ${camera} "x" 7.6 "y" 2) (fn () (gfx/circle 1 2 3)))`;
    expect(startEachFrame("camera.tw", code).picture().slice(1)).toEqual([
      ["save"],
      ["translate", -8, -2],
      ["circle", 1, 2, 3],
      ["restore"],
    ]);
  });
});

describe("easing.tw", () => {
  test.each(["linear", "in", "out", "in-out", "back", "elastic", "bounce"])(
    "%s goes from 0 to 1 with no jump",
    (curve) => {
      const ys = ask(
        sourceOf("lib/easing.tw"),
        "(list/map (list/range -1 202) (fn (i) (ease curve (/ i 200))))",
        { curve },
      );
      expect([...ys.slice(0, 2), ...ys.slice(-2)]).toEqual([0, 0, 1, 1]);
      expect(Math.max(...ys.slice(1).map((y, index) => Math.abs(y - ys[index])))).toBeLessThan(0.05);
      expect(Math.max(...ys) > 1).toBe(curve === "back" || curve === "elastic");
    },
  );

  test("an unknown curve is named", () => {
    expect(() => ask(sourceOf("lib/easing.tw"), '(ease "wobble" 0)')).toThrow("called wobble");
  });

  testValues("easing.tw", [
    ['(list (ease "in" 0.5) (ease "out" 0.5) (ease "in-out" 0.5))', [0.25, 0.75, 0.5]],
    ['(tween-value (tween-step (tween-new 10 50 200 "in") 100))', 20],
    ['(tween-done? (tween-step (tween-new 10 50 200 "in") 199))', false],
    ['(tween-value (tween-step (tween-new 10 50 200 "in") 999))', 50],
    ['(tween-value (tween-new 10 50 0 "in"))', 50],
  ]);
});

describe("script.tw", () => {
  const start = `(script-start (rec/new "hero" (rec/new "x" 0 "y" 0 "hp" 3))
    (list (script-pause 100) (script-walk (list "hero") 30 40 100) (script-say "Hello") (script-say "Bye") (script-set (list "met?") true)))`;
  /** Each update is whether the player pressed, and a dt. The state goes through JSON between them, as a save does. */
  const after = (...updates) =>
    ask(
      sourceOf("lib/script.tw"),
      `(let state (list/reduce updates ${start} (fn (s update) (apply script-update (list/cons (json/read (json/write s)) update)))))
       (rec/set state "speech" (script-speech state) "running" (script-running? state))`,
      { updates },
    );

  test("time that a pause leaves over goes to the walk, at any frame rate", () => {
    const halfWay = {
      hero: { x: expect.closeTo(15), y: expect.closeTo(20), hp: 3 },
      speech: null,
      running: true,
    };
    expect(after([false, 350])).toMatchObject(halfWay);
    expect(after(...Array.from({ length: 50 }, () => [false, 7]))).toMatchObject(halfWay);
  });

  test("a speech waits for a press that comes after it is shown, and each press ends one", () => {
    expect(after([true, 5000], [false, 5000])).toMatchObject({ hero: { x: 30, y: 40 }, speech: "Hello" });
    expect(after([true, 5000], [true, 1]).speech).toBe("Bye");
    expect(after([true, 5000], [true, 1], [true, 1], [true, 1])).toMatchObject({
      "met?": true,
      running: false,
    });
  });

  testValues("script.tw", [['(script-update (rec/new "x" 1) true 16)', { x: 1 }]]);
});

test("no helper file binds a name that another one binds, or that a game does", () => {
  const helpers = Object.keys(FILES).filter((path) => /^\/system\/games\/lib\/.*\.tw$/.test(path));
  const namesIn = (path) => Array.from(FILES[path].matchAll(/^\(let (\S+)/gm), ([, name]) => name);
  const names = helpers.flatMap(namesIn);
  expect(names).toEqual([...new Set(names)]);
  const games = ["01-pong", "02-snake", "03-platformer"].flatMap((game) =>
    namesIn(`/system/games/${game}.tw`),
  );
  expect(games.filter((name) => names.includes(name))).toEqual([]);
});
