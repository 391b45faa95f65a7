import { describe, expect, test } from "bun:test";
import { deflateSync } from "node:zlib";
import { coloursOf, convert, valueOf } from "./convert.ts";
import { CHANNELS, chunk, colourNumbered, grid, makePng, pngOf } from "./make-png.ts";

const spriteOf = (png, options) => valueOf(convert({ "hero.png": png }, options), "hero");
const problemOf = (png, options) => convert({ "hero.png": png }, options).problem;

test("a picture becomes a sprite that a person can read", () => {
  const png = pngOf([
    [null, "#ffa300", "#ffa300"],
    ["#ffa300", "#1d2b5380", "#12345600"],
  ]);
  expect(convert({ "art/hero.png": png }).text).toBe(`; Imported from hero.png.

(let hero (sprite/new
  (rec/new
    "a" "#ffa300"  "b" "#1d2b5380")
  (list
    ".aa"
    "ab.")))
`);
});

const DEPTHS = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };
const KINDS = Object.entries(DEPTHS).flatMap(([type, depths]) =>
  depths.map((depth) => [Number(type), depth]),
);

test.each(KINDS)(
  "colour type %d at %d bits keeps its pixels, at odd sizes, interlaced or not",
  (type, depth) => {
    const palette = grid(4, 2 ** Math.min(depth, 8), (channel, index) => (index * 37 + channel * 91) % 256);
    for (const [width, height] of [
      [1, 1],
      [2, 5],
      [9, 3],
      [13, 11],
    ]) {
      const rows = grid(
        width,
        height,
        (x, y) =>
          grid(CHANNELS[type], 1, (at) => (x * 7919 + y * 4099 + x * y + at * 1237 + 1) % 2 ** depth)[0],
      );
      const key = rows[0][0];
      const alphas = palette.slice(0, -1).map((colour) => colour[3]);
      const extra =
        type === 3
          ? [
              chunk(
                "PLTE",
                palette.flatMap((colour) => colour.slice(0, 3)),
              ),
              chunk("tRNS", alphas),
            ]
          : type < 4
            ? [
                chunk(
                  "tRNS",
                  key.flatMap((sample) => [sample >> 8, sample & 255]),
                ),
              ]
            : [];
      const expected = grid(width, height, (x, y) => {
        const samples = rows[y][x];
        const [a, b, c, d] = samples.map((sample) =>
          depth === 16 ? sample >> 8 : (sample * 255) / (2 ** depth - 1),
        );
        const keyed = String(samples) === String(key) ? 0 : 255;
        const indexed = palette[samples[0]]?.with(3, alphas[samples[0]] ?? 255);
        const rgba = {
          0: [a, a, a, keyed],
          2: [a, b, c, keyed],
          3: indexed,
          4: [a, a, a, b],
          6: [a, b, c, d],
        }[type];
        return rgba[3] === 0
          ? null
          : `#${Buffer.from(rgba[3] === 255 ? rgba.slice(0, 3) : rgba).toString("hex")}`;
      });
      for (const interlaced of [false, true])
        expect(coloursOf(spriteOf(makePng({ rows, type, depth, interlaced, extra })))).toEqual(expected);
    }
  },
);

describe("colours", () => {
  const withColours = (amount) =>
    grid(20, 14, (x, y) => (y * 20 + x < amount ? colourNumbered((y * 20 + x) * 60_013) : null));

  test("256 stay exact, besides transparency", () => {
    expect(convert({ "hero.png": pngOf(withColours(256)) }).notes).toEqual([]);
    expect(coloursOf(spriteOf(pngOf(withColours(256))))).toEqual(withColours(256));
  });

  test("257 are reduced, nearly all stay exact, and it says so", () => {
    const stored = withColours(257).flat();
    const conversion = convert({ "hero.png": pngOf(withColours(257)) });
    const kept = coloursOf(valueOf(conversion, "hero")).flat();
    expect(conversion.notes).toEqual(["It has more than 256 colours, so they were reduced to 256."]);
    expect(new Set(kept).size).toBe(256);
    expect(kept.map(Boolean)).toEqual(stored.map(Boolean));
    expect(kept.filter((colour, at) => colour !== stored[at]).length).toBeLessThanOrEqual(4);
  });

  test("a gradient stays close", () => {
    const rows = grid(64, 64, (x, y) => [x * 4, y * 4, 9, 255]);
    const kept = coloursOf(spriteOf(makePng({ rows }))).flat();
    const errors = rows
      .flat()
      .flatMap((pixel, at) =>
        [...Buffer.from(kept[at].slice(1), "hex")].map((value, channel) => Math.abs(value - pixel[channel])),
      );
    expect(Math.max(...errors)).toBeLessThanOrEqual(8);
  });
});

test("a sheet is cut in reading order, and must divide", () => {
  const png = pngOf(grid(4, 2, (x, y) => colourNumbered(y * 4 + x)));
  const sprite = spriteOf(png, { frame: { width: 2, height: 1 } });
  expect(sprite.frames.map((_, frame) => coloursOf(sprite, frame)[0][0])).toEqual(
    [0, 2, 4, 6].map(colourNumbered),
  );
  expect(problemOf(png, { frame: { width: 3, height: 1 } })).toBe(
    "it is 4×2, which does not divide into frames of 3×1",
  );
});

test("a colour profile is never unpacked, and an animation is mentioned", () => {
  const extra = [chunk("iCCP", Buffer.from("p\0\0not zlib")), chunk("acTL", Buffer.alloc(8))];
  expect(convert({ "a.png": makePng({ rows: [[[1, 2, 3, 255]]], extra }) }).notes).toEqual([
    "Left out its animation.",
  ]);
});

describe("refusing", () => {
  const good = pngOf(grid(4, 4, colourNumbered));

  test("1,024 pixels a side is the limit, which is read from the header", () => {
    expect(spriteOf(pngOf(grid(1024, 1, () => "#000000"))).width).toBe(1024);
    expect(problemOf(makePng({ size: [3, 1025] }))).toBe(
      "it is 3×1,025, over the limit of 1,024 pixels a side",
    );
  });

  test.each([
    ["it is empty", Buffer.alloc(0)],
    ["it is not a PNG picture", Buffer.from("GIF89a")],
    ["it is cut off", good.subarray(0, -13)],
    ["a checksum is wrong", good.with(-20, good.at(-20) ^ 1)],
    ["its header is not valid", makePng({ size: [0, 1] })],
    ["its header is not valid", makePng({ size: [1, 1], type: 2, depth: 4 })],
    ["more pixels than its header says", makePng({ size: [1, 1], raw: Buffer.alloc(20e6) })],
    ["some of its pixels are missing", makePng({ size: [2, 2], raw: Buffer.alloc(10) })],
    [
      "some of its pixels are missing",
      makePng({ size: [1, 1], extra: [chunk("IDAT", deflateSync("").subarray(1))] }),
    ],
    ["an unknown filter", makePng({ size: [1, 1], raw: Buffer.alloc(5, 9) })],
    ["not in its palette", makePng({ rows: [[[1]]], type: 3, extra: [chunk("PLTE", [1, 2, 3])] })],
  ])("%s", (reason, png) => expect(problemOf(png)).toContain(reason));

  test("frames that would pass the source limit", () => {
    const png = makePng({ size: [400, 400], type: 0, depth: 1, raw: Buffer.alloc(51 * 400) });
    expect(problemOf(png, { frame: { width: 1, height: 1 } })).toContain("limit of 2 MB");
  });
});
