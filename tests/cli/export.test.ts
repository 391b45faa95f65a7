import { expect, test } from "bun:test";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../build/scratch-folder.ts";
import { gameIn } from "../export/exported.ts";
import { builtCommand, success } from "./command.ts";

const { twig } = builtCommand();
const FILES = { "main.tw": '(print (fs/read-text "map.txt"))', "map.txt": "#..#", "diary.txt": "mine" };

test("the page carries the files that the program names, and no others", () => {
  const folder = scratchFolder(FILES);
  expect(twig(folder, "export", "main.tw", "-o", "out/game.html")).toEqual(success("carried map.txt\n"));
  const game = gameIn(readFileSync(join(folder, "out/game.html"), "utf8"));
  expect(game.files).toEqual([["/workspace/map.txt", "#..#"]]);
});

test("Snake takes at most 130 kB", () => {
  const folder = scratchFolder();
  expect(twig(folder, "export", "/system/games/02-snake.tw", "-o", "snake.html")).toEqual(success(""));
  expect(readFileSync(join(folder, "snake.html")).length).toBeLessThanOrEqual(130_000);
});

test("a program that does not compile is reported, and not exported", () => {
  const folder = scratchFolder({ "a.tw": "oops" });
  expect(twig(folder, "export", "a.tw", "-o", "a.html")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("a.tw:1:1"),
  });
  expect(readdirSync(folder)).toEqual(["a.tw"]);
});

test.each([
  [[], "-o is needed"],
  [["-o", "main.tw"], "own source"],
  [["-o", "map.txt"], "own source"],
])("%j is refused, and the files stay", (flags, words) => {
  const folder = scratchFolder(FILES);
  expect(twig(folder, "export", "main.tw", ...flags)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  });
  for (const [name, text] of Object.entries(FILES))
    expect(readFileSync(join(folder, name), "utf8")).toBe(text);
});
