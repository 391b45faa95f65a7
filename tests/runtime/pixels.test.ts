// What `gfx/pixels` queues for the host.

import { expect, test } from "bun:test";
import { runTwig } from "../support/run-twig.ts";

const blocks = (source, options?) =>
  runTwig(source, options)
    .host.paintings.flat()
    .map(([, { width, height, pixels }, x, y]) => ({ x, y, width, height, pixels }));

test.each([1, 3, 2000])("a block is one command, with any form of colour, in bursts of %d", (burst) => {
  const colours = '(list "red" nil (list 1.4 1.5 300) (list 1 2 3 0.5) "#00ff0000" (gfx/hsb 240 100 100))';
  expect(
    blocks(`(gfx/pixels 5.5 6 3 2 (fn (column row) (get ${colours} (+ column (* 3 row)))))`, { burst }),
  ).toEqual([
    {
      x: 5.5,
      y: 6,
      width: 3,
      height: 2,
      pixels: Int32Array.of(0xff0000ff, 0, 0xffff0201, 0x80030201, 0x0000ff00, 0xffff0000),
    },
  ]);
});

test("a block with no pixels calls nothing and draws nothing", () => {
  const { host, outcome } = runTwig("(gfx/pixels 0 0 0 5 print) (gfx/pixels 0 0 5 0 print)");
  expect([outcome, host.output, host.paintings.flat()]).toEqual(["done", [], []]);
});

test("the function may draw a block of its own, and `gfx/pixels` may be passed around", () => {
  const inner = '(apply gfx/pixels (list 9 9 1 1 (fn (_ _) "blue")))';
  const drawn = blocks(`(gfx/pixels 0 0 2 1 (fn (_ _) ${inner} "red"))`);
  expect(drawn.map(({ pixels }) => [...new Uint32Array(pixels)])).toEqual([
    [0xffff0000],
    [0xffff0000],
    [0xff0000ff, 0xff0000ff],
  ]);
});

test("a large block comes in bands that lie edge to edge", () => {
  const bands = blocks("(gfx/pixels 7 10 4096 300 (fn (_ _) nil))");
  expect(bands.map(({ x, y, height }) => [x, y, height])).toEqual([
    [7, 10, 256],
    [7, 266, 44],
  ]);
});

test("a frame that draws blocks without end meets a limit before memory runs out", () => {
  const source = "(gfx/on-frame (fn (_) (times 1000 (fn (_) (gfx/pixels 0 0 4096 4096 (fn (_ _) nil))))))";
  expect(runTwig(source, { maxFrames: 1 }).report()).toContain("limit of 50,000,000 pixels");
}, 60_000);

test.each([
  "(list (* x 90.5) (- y 0.5) 7)",
  "(list x y 300 (/ x 2))",
  "(gfx/hsb (* x -77) (* y 60) 90)",
  "(gfx/hsb 30 100 100 (/ y 3))",
  "(list x y nil)",
  "(list x y)",
  "(gfx/hsb x y nil)",
])("%s gives the same pixels, or the same error, whether or not its list is made", (colour) => {
  const [optimised, plain] = [true, false].map((optimise) => {
    const { host, report } = runTwig(`(gfx/pixels 0 0 4 3 (fn (x y) ${colour}))`, { optimise });
    return [host.paintings, report()];
  });
  expect(optimised).toEqual(plain);
  expect(optimised[0].length > 0).toBe(optimised[1] === "");
});
