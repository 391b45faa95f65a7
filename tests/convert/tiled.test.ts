import { describe, expect, test } from "bun:test";
import { deflateSync, gzipSync } from "node:zlib";
import { coloursOf, coloursOfMap, convert, convertAll, valueOf } from "./convert.ts";
import { bytesOfCells, csvLayer, SHEET, SHEET_PNG, TILESET, tmj, tmx } from "./make-map.ts";
import { colourNumbered, grid, makePng, pngOf } from "./make-png.ts";

const mapOf = (text, files = {}) =>
  convert({ [text.startsWith("{") ? "level.json" : "level.tmx"]: text, "land.png": SHEET_PNG, ...files });
const drawn = (text, files) => coloursOfMap(valueOf(mapOf(text, files), "ground"));
const packedLayer = (bytes, compression = "") =>
  `<layer name="ground"><data encoding="base64" compression="${compression}">\n   ${bytes.toString("base64")}\n  </data></layer>`;
const [RED, GREEN, BLUE] = ["#ff0000", "#00ff00", "#0000ff"];

test("a map becomes Twig that a person can read, with only the tiles in use", () => {
  const objects =
    '<objectgroup name="Things"><object id="1" name="start" x="1" y="2"><point/></object></objectgroup>';
  expect(mapOf(tmx(csvLayer("Tile Layer 1", [0, 2]) + objects)).text).toBe(`; Imported from level.tmx.

(let level-land (sprite/new
  (rec/new
    "a" "#100002"  "b" "#100003"  "c" "#200002"  "d" "#200003")
  (list
    "ab"
    "cd")))

(let tile-layer-1 (tiles/new 2
  (rec/new
    "a" (sprite/frames level-land 0))
  (list
    ".a")))

(let Things (list
  (rec/new "id" 1 "name" "start" "type" "" "x" 1 "y" 2 "width" 0 "height" 0 "shape" "point" "properties" (rec/new))))
`);
});

describe("tile layers", () => {
  const cells = bytesOfCells([0, 5]);
  const json = (fields) => tmj([{ type: "tilelayer", name: "ground", width: 2, height: 1, ...fields }]);

  test.each([
    ["CSV", tmx(csvLayer("ground", [0, 5]))],
    ["XML", tmx('<layer name="ground"><data><tile/><tile gid="5"/></data></layer>')],
    ["XML spelt another way", tmx(`<layer name="ground"><data><tile/><tile gid='5'></tile></data></layer>`)],
    ["base64", tmx(packedLayer(cells))],
    ["zlib", tmx(packedLayer(deflateSync(cells), "zlib"))],
    ["gzip", tmx(packedLayer(gzipSync(cells), "gzip"))],
    ["JSON", json({ data: [0, 5] })],
    ["JSON that names CSV", json({ data: [0, 5], encoding: "csv" })],
    [
      "JSON with zlib",
      json({ data: deflateSync(cells).toString("base64"), encoding: "base64", compression: "zlib" }),
    ],
  ])("%s", (_, text) => {
    expect(drawn(text)).toEqual([2, 3].map((y) => [null, null, SHEET[y][2], SHEET[y][3]]));
  });

  test.each([
    [0b000, "abcd"],
    [0b100, "badc"],
    [0b010, "cdab"],
    [0b110, "dcba"],
    [0b001, "acbd"],
    [0b101, "cadb"],
    [0b011, "bdac"],
    [0b111, "dbca"],
  ])("the flip flags %d give %s", (flags, order) => {
    const [[a, b], [c, d]] = SHEET;
    const text = tmx(csvLayer("ground", [flags * 2 ** 29 + 2 ** 28 + 1]), { attributes: { width: 1 } });
    expect(drawn(text).flat()).toEqual([...order].map((letter) => ({ a, b, c, d })[letter]));
  });

  test("hundreds of tiles and colours all stay exact", () => {
    const sheet = grid(40, 40, (x, y) => colourNumbered(y * 40 + x));
    const text = tmx(csvLayer("ground", grid(400, 1, (at) => at + 1)[0]), {
      attributes: { width: 20, height: 20 },
    });
    expect(drawn(text, { "land.png": pngOf(sheet) })).toEqual(sheet);
  });

  test("names are made bindable and distinct", () => {
    const names = ["list", "if", "a", "a", "a-2", "2nd floor", "", "v1.2", "true", "level-land"];
    const conversion = mapOf(tmx(names.map((name) => csvLayer(name, [1, 0])).join("")));
    const bound = [...conversion.text.matchAll(/^\(let (\S+) \(tiles/gm)].map(([, name]) => name);
    expect(bound.join(" ")).toBe(
      "list-layer if-layer a a-2 a-2-2 layer-2nd-floor layer v1-2 true-layer level-land",
    );
    expect(valueOf(conversion, `(list ${bound.join(" ")})`)).toHaveLength(names.length);
  });
});

describe("tilesets", () => {
  test("margin, spacing and a transparent colour", () => {
    const tilesets = `<tileset firstgid="1" name="t" tilewidth="1" tileheight="1" margin="1" spacing="2">
      <image source="land.png" trans="${SHEET[1][1].slice(1)}"/></tileset>`;
    const text = tmx(csvLayer("ground", [1, 2]), { tilesets, attributes: { tilewidth: 1, tileheight: 1 } });
    expect(drawn(text)).toEqual([[null, SHEET[1][4]]]);
  });

  test("a tile offset moves the tiles, and what falls outside the map is mentioned", () => {
    const text = tmx(csvLayer("ground", [1, 1]), {
      tilesets: `<tileset firstgid="1" ${TILESET}<tileoffset x="1" y="0"/></tileset>`,
    });
    expect(drawn(text)[0]).toEqual([null, SHEET[0][0], SHEET[0][1], SHEET[0][0]]);
    expect(mapOf(text).notes).toEqual(["Left out the parts of tiles that lie outside the map."]);
  });

  test("a picture inside the map", () => {
    const image = `<image format="png"><data encoding="base64">\n ${SHEET_PNG.toString("base64")}\n</data></image>`;
    const text = tmx(csvLayer("ground", [1, 2])).replace(/<image.*?>/, image);
    expect(drawn(text, { "land.png": "" })[0]).toEqual(SHEET[0].slice(0, 4));
  });

  test("external ones in XML and JSON, whose pictures lie beside them or were picked with them", () => {
    const tilesets =
      '<tileset firstgid="1" source="../sets/a.tsx"/><tileset firstgid="7" source="C:\\art\\B.tsj"/>';
    const conversions = convertAll({
      "maps/level.tmx": tmx(csvLayer("ground", [1, 7]), { tilesets }),
      "maps/land.png": pngOf([[RED]]),
      "sets/a.tsx": `<tileset ${TILESET}</tileset>`,
      "sets/land.png": SHEET_PNG,
      "b.tsj": JSON.stringify({ name: "b", image: "img/b.png", tilewidth: 2, tileheight: 2 }),
      "b.png": pngOf(grid(2, 2, () => BLUE)),
    });
    expect(conversions.map(({ file }) => file.path)).toEqual(["maps/level.tmx", "maps/land.png"]);
    expect(coloursOfMap(valueOf(conversions[0], "ground"))[0]).toEqual([
      SHEET[0][0],
      SHEET[0][1],
      BLUE,
      BLUE,
    ]);
  });

  test("in a collection, small and large tiles stand on the bottom left of their cells", () => {
    const tilesets = `<tileset firstgid="1" name="c"><tile id="0"><image source="dot.png"/></tile>
      <tile id="4"><image source="tree.png"/></tile></tileset>`;
    const text = tmx(csvLayer("ground", [1, 0, 5, 0]), { tilesets, attributes: { height: 2 } });
    const tree = grid(3, 3, (x, y) => (x + y === 0 ? null : GREEN));
    expect(drawn(text, { "dot.png": pngOf([[RED]]), "tree.png": pngOf(tree) })).toEqual([
      [null, null, null, null],
      [RED, GREEN, GREEN, null],
      [GREEN, GREEN, GREEN, null],
      [GREEN, GREEN, GREEN, null],
    ]);
  });
});

describe("objects", () => {
  const box = {
    id: 3,
    name: 'a "b"\n',
    type: "door",
    x: 11.3,
    y: 22,
    width: 4,
    height: 5,
    shape: "rectangle",
  };
  const properties = {
    hp: 3,
    open: false,
    say: "a\nb",
    code: "007",
    tint: "#11223380",
    stats: { speed: 1.5 },
  };

  test("in XML, with the offsets of their groups and typed properties", () => {
    const body = `<group name="g" offsetx="10" offsety="20"><objectgroup name="things" offsetx="0.1">
      <object id="3" name="a &quot;b&quot;&#10;" class="door" x="1.2" y="2" width="4" height="5"><properties>
        <property name="hp" type="int" value="3"/><property name="open" type="bool" value="false"/>
        <property name="say">a\nb</property><property name="code" value="007"/>
        <property name="tint" type="color" value="#80112233"/>
        <property name="stats" type="class"><properties><property name="speed" type="float" value="1.5"/></properties></property>
      </properties></object>
      <object id="4" x="0" y="0" rotation="45" visible="0"><polygon points="0,0 -3,4.5"/></object></objectgroup></group>`;
    const [door, polygon] = valueOf(mapOf(tmx(body)), "things");
    expect(door).toEqual({ ...box, properties });
    expect(polygon).toMatchObject({
      shape: "polygon",
      rotation: 45,
      visible: false,
      points: [
        { x: 0, y: 0 },
        { x: -3, y: 4.5 },
      ],
    });
  });

  test.each([
    ["today's", Object.entries(properties).map(([name, value]) => ({ name, value }))],
    ["the old", properties],
  ])("in %s JSON", (_, written) => {
    const objects = [{ ...box, rotation: 0, visible: true, properties: written }];
    expect(valueOf(mapOf(tmj([{ type: "objectgroup", name: "things", objects }])), "things")).toEqual([
      { ...box, properties },
    ]);
  });

  test("a template gives its tile and properties, and a tile's y is its top", () => {
    const template = `<template><tileset firstgid="9" source="a.tsx"/><object name="coin" gid="9" width="2" height="2">
      <properties><property name="a" value="1"/><property name="b" value="2"/></properties></object></template>`;
    const body = `<objectgroup name="things"><object id="1" template="coin.tx" x="4" y="6">
      <properties><property name="b" value="3"/></properties></object></objectgroup>`;
    const files = { "coin.tx": template, "a.tsx": `<tileset ${TILESET}<tile id="0" type="loot"/></tileset>` };
    const [coin] = valueOf(mapOf(tmx(body), files), "things");
    expect(coin).toMatchObject({ name: "coin", type: "loot", x: 4, y: 4, properties: { a: "1", b: "3" } });
    expect(coloursOf(coin.sprite)).toEqual([0, 1].map((y) => SHEET[y].slice(0, 2)));
  });
});

test("what is left out is listed, in the file too", () => {
  const animated = (id) =>
    `<tile id="${id}"><animation><frame tileid="1" duration="9"/></animation><objectgroup/></tile>`;
  const tilesets = `<tileset firstgid="1" ${TILESET}${animated(0)}${animated(3)}</tileset>`;
  const body = `<imagelayer name="sky"/><group name="g" offsetx="3" visible="0">${csvLayer("ground", [1, 1], 'opacity="0.5"')}</group>`;
  const { notes, text } = mapOf(tmx(body, { tilesets, attributes: { backgroundcolor: "#123456" } }));
  expect(notes).toEqual([
    "Left out the map's background colour, #123456.",
    'Left out the image layer "sky".',
    'Left out the hidden state of the group "g".',
    'Left out the offset of the layer "ground": draw it at 3, 0.',
    'Left out the opacity (0.5) of the layer "ground".',
    'Left out the animation of tile 0 in the tileset "land".',
    'Left out the collision shapes of tile 0 in the tileset "land".',
  ]);
  for (const note of notes) expect(text).toContain(`\n; ${note}\n`);
});

const GROUND = csvLayer("ground", [1, 2]);
const ZLIB = deflateSync(bytesOfCells([1, 2]));

test.each(
  [
    ["it is isometric", tmx(GROUND, { attributes: { orientation: "isometric" } })],
    ["it is an infinite map", tmj([], { infinite: true })],
    ["its tiles are 2×3", tmx(GROUND, { attributes: { tileheight: 3 } })],
    ["its picture gone.png is missing", tmx(GROUND).replace("land.png", "gone.png")],
    ["its tileset a.tsx is missing", tmx(GROUND, { tilesets: '<tileset firstgid="1" source="a.tsx"/>' })],
    [
      "its picture land.png cannot be used: it is 2,000×1",
      tmx(GROUND),
      { "land.png": makePng({ size: [2000, 1] }) },
    ],
    ['tile 6 of the tileset "land"', tmx(csvLayer("ground", [1, 7]))],
    ['in the layer "ground", there should be 2 cells, not 1', tmx(csvLayer("ground", [1]))],
    ["cell 2 is not a tile's number", tmx(csvLayer("ground", [1, "x"]))],
    ["packed with zstd", tmx(packedLayer(ZLIB, "zstd"))],
    ["the zlib data is damaged", tmx(packedLayer(Buffer.from(ZLIB.with(-1, 0)), "zlib"))],
    ["the zlib data unpacks to more than 2 cells", tmx(packedLayer(deflateSync(Buffer.alloc(9e6)), "zlib"))],
    ["the gzip data unpacks to more than 2 cells", tmx(packedLayer(gzipSync(Buffer.alloc(9e6)), "gzip"))],
    ["limit of 2 MB", tmx(GROUND, { attributes: { width: 1e5, height: 1e5 } })],
    ['"tilewidth" should be a number, but is "wide"', tmx(GROUND, { attributes: { tilewidth: "wide" } })],
    ["its XML is not valid at line", tmx(GROUND).slice(0, -9)],
    ["neither XML nor valid JSON", tmj([]).slice(0, -9)],
    ["nested too deeply", tmx("<group>".repeat(200) + "</group>".repeat(200))],
    ["nested too deeply", tmx("<group>".repeat(1e5))],
  ].map(([reason, text, files = {}]) => [reason, text, files]),
)("refusing: %s", (reason, text, files) => {
  expect(mapOf(text, files).problem).toContain(reason);
});
