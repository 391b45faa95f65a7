import { expect, test } from "bun:test";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../build/scratch-folder.ts";
import { csvLayer, SHEET_PNG, TILESET, tmx } from "../convert/make-map.ts";
import { builtCommand, success } from "./command.ts";

const { twig } = builtCommand();

test("a sheet becomes a file beside it, which a program can include", () => {
  const main = '(include "art/hero.tw") (print hero.width (len hero.frames))';
  const folder = scratchFolder({ "art/hero.png": SHEET_PNG, "main.tw": main });
  expect(twig(folder, "import", "art/hero.png", "--frame", "3x2")).toEqual(success("wrote art/hero.tw\n"));
  expect(twig(folder, "run", "main.tw")).toEqual(success("3 4\n"));
});

test("a map finds its tilesets, says what it left out, and shares a file with other art", () => {
  const folder = scratchFolder({
    "maps/level.tmx": tmx(csvLayer("land", [1, 2], 'tintcolor="#ff0000"'), {
      tilesets: '<tileset firstgid="1" source="../sets/land.tsx"/>',
    }),
    "sets/land.tsx": `<tileset ${TILESET}</tileset>`,
    "sets/land.png": SHEET_PNG,
    "land.hex": "ffffff",
  });
  expect(twig(folder, "import", "land.hex", "maps/level.tmx", "sets/land.png", "-o", "art.tw")).toEqual({
    ...success("wrote art.tw\n"),
    stderr: 'twig: maps/level.tmx: Left out the tint of the layer "land".\n',
  });
  expect(readFileSync(join(folder, "art.tw"), "utf8").match(/(?<=^\(let )\S+/gm)).toEqual([
    "level-land",
    "land",
    "land-2",
  ]);
});

test("only --force replaces a file that holds something else", () => {
  const folder = scratchFolder({ "hero.png": SHEET_PNG, "hero.tw": "; mine" });
  expect(twig(folder, "import", "hero.png")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("hero.tw: it already exists"),
  });
  expect(readFileSync(join(folder, "hero.tw"), "utf8")).toBe("; mine");
  expect(twig(folder, "import", "hero.png", "--force").status).toBe(0);
  expect(twig(folder, "import", "hero.png").status).toBe(0);
});

test.each([
  [["cut.png", "a.hex", "-o", "out.tw"], 1, "cannot import cut.png: it is cut off"],
  [["data.json"], 1, "cannot import data.json: it is not a PNG picture, a Tiled map"],
  [["gone.png"], 2, "there is no file gone.png"],
  [["a.hex", "--frame", "0x8"], 2, "--frame needs a size such as 16x16"],
  [["a.hex", "-o", "a.hex"], 2, "-o needs a name that ends in .tw"],
])("%j fails and writes nothing", (args, status, message) => {
  const folder = scratchFolder({
    "cut.png": SHEET_PNG.subarray(0, 50),
    "a.hex": "ffffff",
    "data.json": "{}",
  });
  expect(twig(folder, "import", ...args)).toEqual({
    status,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
  expect(readdirSync(folder)).toHaveLength(3);
});
