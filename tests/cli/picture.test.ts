import { expect, test } from "bun:test";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decode } from "fast-png";
import { scratchFolder } from "../build/scratch-folder.ts";
import { rowsOf } from "../host/pixel/paint.ts";
import { builtCommand, success } from "./command.ts";

const { twig } = builtCommand();
const RECORDING = readFileSync(join(import.meta.dir, "../compat/recording-v1.json"), "utf8");

/** Draws one more dot in each frame, and fails in the fourth, after drawing. */
const DOTS = `(gfx/size 5 1 "pixel") (let count (ref/new -1))
  (gfx/on-frame (fn (t) (gfx/rect (ref/update count (fn (n) (+ n 1))) 0 1 1) (if (= (ref/get count) 3) (len 1))))`;

function run(source, ...flags) {
  const folder = scratchFolder({ "main.tw": source, "play.json": RECORDING });
  const result = twig(folder, "run", "main.tw", "--picture", "shots/out.png", ...flags);
  const file = join(folder, "shots/out.png");
  if (!existsSync(file)) return { ...result, picture: null };
  const { width, height, data } = decode(readFileSync(file));
  return {
    ...result,
    picture: rowsOf({ width, height, pixels: new Int32Array(data.slice().buffer) }).join(" "),
  };
}

test("it writes exactly the canvas's pixels", () => {
  const source =
    '(gfx/size 4 3 "pixel") (gfx/line 0 1 3 1) (gfx/fill "red") (gfx/rect 3 2 9 9) (print "done")';
  expect(run(source)).toEqual({ ...success("done\n"), picture: ".... ###. ...?" });
});

test("the last size and mode count, and the pen keeps its state across them", () => {
  const source =
    '(gfx/size 9 9 "pixel") (gfx/size 9 9) (gfx/translate 1 0) (gfx/size 3 1 "pixel") (gfx/rect 0 0 1 1)';
  expect(run(source).picture).toBe(".#.");
});

test.each([
  ["", 0, "....."],
  ["--frames 2", 0, "##..."],
  ["--frames 9", 1, "###.."],
  ["--replay play.json --frames 2", 0, "##..."],
  ["--replay play.json", 1, "###.."],
])("with the flags '%s', it exits with %d and writes the last whole frame", (flags, status, picture) => {
  expect(run(DOTS, ...flags.split(" ").filter(Boolean))).toMatchObject({ status, picture });
});

test("what the top level drew before an error is in the picture", () => {
  expect(run('(gfx/size 2 1 "pixel") (gfx/rect 0 0 1 1) (len 1)')).toMatchObject({
    status: 1,
    picture: "#.",
  });
});

test.each([
  ["(gfx/rect 0 0 1 1)", 2],
  ['(gfx/size 9 9 "pixel") (gfx/size 9 9)', 2],
  ["(len 1)", 1],
])("%s leaves a smooth canvas: it says why there is no picture, and exits with %d", (source, status) => {
  expect(run(source)).toMatchObject({
    status,
    picture: null,
    stderr: expect.stringMatching(/pixel mode.*smooth/),
  });
});

test("it will not write over the program", () => {
  const folder = scratchFolder({ "main.tw": DOTS });
  expect(twig(folder, "run", "main.tw", "--picture", "main.tw").status).toBe(2);
  expect(readFileSync(join(folder, "main.tw"), "utf8")).toBe(DOTS);
});
