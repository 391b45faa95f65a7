import { expect, test } from "bun:test";
import { csvLayer, SHEET_PNG, TILESET, tmx } from "../../convert/make-map.ts";
import { importFiles, workspaceZip, zip } from "./import-files.ts";

const LEVEL = tmx(csvLayer("ground", [1, 2]), { tilesets: '<tileset firstgid="1" source="sets/land.tsx"/>' });
const TSX = `<tileset ${TILESET}</tileset>`;

async function namesAfter(picked) {
  const { files, refused } = await importFiles(picked);
  return [...Object.keys(files).toSorted(), ...refused];
}

test("text that is converted is kept too, and pictures are not", async () => {
  const picked = {
    "level.tmx": LEVEL,
    "land.tsx": TSX,
    "land.png": SHEET_PNG,
    "a.png": SHEET_PNG,
    "a.hex": "ffffff",
    "b.json": "{}",
  };
  expect(await namesAfter(picked)).toEqual([
    "a-2.tw",
    "a.hex",
    "a.tw",
    "b.json",
    "land.tsx",
    "level.tmx",
    "level.tw",
  ]);
});

test("a map finds its parts in a zip and in a dropped folder", async () => {
  const files = { "art/level.tmx": LEVEL, "art/sets/land.tsx": TSX, "art/sets/land.png": SHEET_PNG };
  const expected = ["art/level.tmx", "art/level.tw", "art/sets/land.tsx"];
  expect(await namesAfter(files)).toEqual(expected);
  expect(await namesAfter({ "art.zip": zip(files) })).toEqual(expected);
});

test("a picture does not take the place of a program that came with it", async () => {
  const { files } = await importFiles({ "hero.tw": "; mine", "hero.png": SHEET_PNG });
  expect(files).toEqual({
    "hero.tw": "; mine",
    "hero-2.tw": expect.stringContaining("(let hero (sprite/new"),
  });
});

test("a picked map that is refused brings in nothing, and one in a zip is kept as text", async () => {
  const files = { "level.tmx": LEVEL, "land.tsx": TSX };
  expect(await namesAfter(files)).toEqual([
    "level.tmx: its picture land.png is missing. Import it together with the map",
  ]);
  expect(await namesAfter({ "a.zip": zip(files) })).toEqual(["land.tsx", "level.tmx"]);
});

test("a damaged map's tileset and picture stay out with it, and other pictures come in", async () => {
  const picked = {
    "level.tmx": LEVEL.slice(0, -9),
    "land.tsx": TSX,
    "land.png": SHEET_PNG,
    "hero.png": SHEET_PNG,
  };
  expect(await namesAfter(picked)).toEqual(["hero.tw", expect.stringContaining("level.tmx: it is damaged")]);
});

test("a workspace download is restored as it was, and art is not converted twice", async () => {
  expect(await namesAfter({ "w.zip": workspaceZip({ "a.hex": "ffffff" }) })).toEqual(["a.hex"]);
  const { files } = await importFiles({ "a.hex": "ffffff" });
  expect(await namesAfter({ "again.zip": zip(files) })).toEqual(["a.hex", "a.tw"]);
});
