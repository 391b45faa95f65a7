import { expect, test } from "bun:test";
import { seededRandom } from "../../../src/runtime/random.ts";
import { Gif } from "../../../src/studio/export/gif.ts";
import { readGif, rgb } from "./read-gif.ts";

const SIZE = { width: 256, height: 200 };
const GROUND = rgb(17, 21, 33);

const picture = (colourAt: (x: number, y: number) => number) =>
  Uint32Array.from({ length: SIZE.width * SIZE.height }, (_, at) => colourAt(at % 256, at >> 8));

function encode(pictures: Uint32Array[]) {
  const gif = new Gif(SIZE);
  for (const pixels of pictures) Array.from(gif.add(pixels, 50));
  return gif.finish().bytes();
}

test("pictures with few colours come back exactly, black and unchanged ones too, and loop", async () => {
  const dotAt = (place: number) => picture((x, y) => (x === place ? rgb(y % 2 ? 0 : 201, 0, 0) : GROUND));
  const pictures = [dotAt(0), dotAt(9), dotAt(9), dotAt(255)];
  const gif = readGif(await encode(pictures));
  expect(gif).toMatchObject({ ...SIZE, ms: 200, loopsForever: true });
  expect(gif.frames.map(({ pixels }) => pixels)).toEqual(pictures);
});

test("among thousands of colours the ground stays exact, and the others near", async () => {
  const random = seededRandom(1);
  const original = picture((x, y) => (y < 50 ? GROUND : rgb(x, y, Math.floor(random() * 256))));
  const [{ pixels }] = readGif(await encode([original])).frames;
  expect(new Set(pixels.slice(0, 50 * 256))).toEqual(new Set([GROUND]));
  const [before, after] = [original, pixels].map(({ buffer }) => new Uint8Array(buffer));
  const error = before.reduce((sum, value, index) => sum + Math.abs(value - after[index]), 0);
  expect(error / (3 * pixels.length)).toBeLessThan(12);
});

test("what stands still is stored once", async () => {
  const stripes = picture((x, y) => rgb((x * y) % 256, 0, 0));
  const [one, ten] = await Promise.all([encode([stripes]), encode(Array(10).fill(stripes))]);
  expect(ten.length).toBeLessThan(one.length * 1.5);
});
