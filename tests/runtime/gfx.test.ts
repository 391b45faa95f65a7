// What `gfx/` queues for the host.

import { expect, test } from "bun:test";
import { runTwig, startTwig } from "../support/run-twig.ts";

test.each([
  [
    "(gfx/rect 1 2 3 4) (gfx/circle 5 6 7)",
    [
      ["rect", 1, 2, 3, 4],
      ["circle", 5, 6, 7],
    ],
  ],
  [
    "(gfx/line 1 2 3 4) (gfx/line 1 2 3 4 5)",
    [
      ["line", 1, 2, 3, 4, 1],
      ["line", 1, 2, 3, 4, 5],
    ],
  ],
  ["(gfx/polygon (list (list 1 2) (list 3 4)))", [["polygon", [1, 2, 3, 4]]]],
  [
    "(gfx/fill 300 -5 7) (gfx/clear 1 2 3 9)",
    [
      ["fill", 255, 0, 7, 1],
      ["clear", 1, 2, 3, 1],
    ],
  ],
  [
    "(gfx/fill (list 1 2 3)) (gfx/clear (list 1 2 3 0.5))",
    [
      ["fill", 1, 2, 3, 1],
      ["clear", 1, 2, 3, 0.5],
    ],
  ],
  [
    '(gfx/stroke -1) (gfx/text-align "right")',
    [
      ["stroke", 0],
      ["align", "right"],
    ],
  ],
  [
    '(gfx/text "a" 1 2) (gfx/text (list "a") 1 2 30)',
    [
      ["text", "a", 1, 2, 16],
      ["text", '(list "a")', 1, 2, 30],
    ],
  ],
  [
    "(gfx/save) (gfx/translate 1 2) (gfx/rotate 3) (gfx/scale 4 5) (gfx/restore)",
    [["save"], ["translate", 1, 2], ["rotate", 3], ["scale", 4, 5], ["restore"]],
  ],
  [
    '(gfx/fill "#ff000080" 0.5) (gfx/clear (list 1 2 3 0.5) 9) (gfx/alpha 7) (gfx/blend "add") (gfx/clip 1 2 3 4)',
    [
      ["fill", 255, 0, 0, 64 / 255],
      ["clear", 1, 2, 3, 0.5],
      ["alpha", 1],
      ["blend", "add"],
      ["clip", 1, 2, 3, 4],
    ],
  ],
  [
    "(gfx/rect 10 10 -8 6 99) (gfx/rect 1 2 3 4 -1)",
    [
      ["roundRect", 2, 10, 8, 6, 3],
      ["rect", 1, 2, 3, 4],
    ],
  ],
  [
    "(gfx/ellipse 1 2 3 4) (gfx/triangle 1 2 3 4 5 6) (gfx/path (list (list 1 2))) (gfx/curve 1 2 3 4 5 6 7 8)",
    [
      ["ellipse", 1, 2, 3, 4],
      ["polygon", [1, 2, 3, 4, 5, 6]],
      ["path", [1, 2], 1],
      ["curve", [1, 2, 3, 4, 5, 6, 7, 8], 1],
    ],
  ],
  [
    "(gfx/arc 1 2 3 0.7 (+ 0.7 (* 2 math/pi))) (gfx/arc 1 2 3 1 1) (gfx/arc 1 2 3 math/pi 0)",
    [
      ["circle", 1, 2, 3],
      ["arc", 1, 2, 3, Math.PI, Math.PI],
    ],
  ],
  [
    '(gfx/size 640 480 "pixel") (gfx/size 640 480 "pixel") (gfx/text "a" 0 0) (gfx/text "a" 0 0 26) (gfx/size 640 480)',
    [
      ["size", 640, 480, "pixel"],
      ["text", "a", 0, 0, 10],
      ["text", "a", 0, 0, 30],
      ["size", 640, 480, "smooth"],
    ],
  ],
  ["(gfx/size 640 480) (gfx/size 32 20) (gfx/size 32 20)", [["size", 32, 20, "smooth"]]],
])("%s", (source, commands) => {
  expect(runTwig(source).host.paintings.flat()).toEqual(commands);
});

test("text is as wide as its longest line", () => {
  expect(runTwig('(print (gfx/text-width "ab\\n🌱🌱🌱\\n" 10) (gfx/text-width 12345))').output).toEqual([
    "18 48",
  ]);
});

test("a frame may hold 1,000,000 commands, and no more", () => {
  const [fits, overflows] = [1_000_000, 1_000_001].map((count) => {
    const started = startTwig(`(gfx/on-frame (fn (_) (times ${count} (fn (_) (gfx/stroke 1)))))`, {
      maxFrames: 1,
    });
    started.host.paint = () => true;
    started.host.runUntil(() => started.outcome);
    return started.report();
  });
  expect(fits).toBe("");
  expect(overflows).toContain("limit of 1,000,000 commands");
}, 60_000);
