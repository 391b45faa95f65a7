// Writes PNG files of every kind by hand, so that the reader is tested against something that shares no code with it.

import { crc32, deflateSync } from "node:zlib";

export const CHANNELS = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
/** The pass that each pixel of an 8×8 block belongs to, as the PNG standard draws it. */
const PASSES = [
  "16462646",
  "77777777",
  "56565656",
  "77777777",
  "36463646",
  "77777777",
  "56565656",
  "77777777",
];

export function chunk(type, data) {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), Buffer.from(data), Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** `rows` holds each pixel's channels. `raw` takes the place of the filtered rows, and `extra` chunks come before them. */
export function makePng({ rows = [[]], type = 6, depth = 8, interlaced = false, extra = [], raw, size }) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, depth, type, 0, 0, Number(interlaced)]);
  header.writeUInt32BE(size?.[0] ?? rows[0].length);
  header.writeUInt32BE(size?.[1] ?? rows.length, 4);
  const passOf = (pass) => rows.map((row, y) => row.filter((_, x) => PASSES[y % 8][x % 8] === pass));
  const passes = interlaced ? [..."1234567"].map(passOf) : [rows];
  const step = Math.ceil((depth * CHANNELS[type]) / 8);
  const filtered = passes.flatMap((pass) =>
    filter(
      pass.filter((row) => row.length > 0).map((row) => pack(row.flat(), depth)),
      step,
    ),
  );
  const packed = deflateSync(raw ?? Buffer.from(filtered));
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", header),
    ...extra,
    chunk("IDAT", packed.subarray(0, 3)),
    chunk("IDAT", packed.subarray(3)),
    chunk("IEND", []),
  ]);
}

/** A PNG from rows of "#rrggbb", "#rrggbbaa" or null. */
export function pngOf(colours) {
  const channelsOf = (colour) => [...Buffer.from((colour ?? "#00000000").slice(1).padEnd(8, "f"), "hex")];
  return makePng({ rows: colours.map((row) => row.map(channelsOf)) });
}

export function grid(width, height, valueAt) {
  return Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => valueAt(x, y)));
}

export const colourNumbered = (number) => `#${number.toString(16).padStart(6, "0")}`;

function pack(samples, depth) {
  const bits = samples.map((sample) => sample.toString(2).padStart(depth, "0")).join("");
  return bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, "0"), 2));
}

/** Uses the five filters in turn. */
function filter(rows, step) {
  return rows.flatMap((row, y) => {
    const kind = (y + rows.length) % 5;
    const bytes = row.map((byte, at) => {
      const [left, up, corner] = [row[at - step] ?? 0, rows[y - 1]?.[at] ?? 0, rows[y - 1]?.[at - step] ?? 0];
      const distance = (value) => Math.abs(left + up - corner - value);
      const paeth = [left, up, corner].toSorted((a, b) => distance(a) - distance(b))[0];
      return (byte - [0, left, up, (left + up) >> 1, paeth][kind]) & 255;
    });
    return [kind, ...bytes];
  });
}
