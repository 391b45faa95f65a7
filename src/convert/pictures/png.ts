// Reads a PNG's stored pixels at 8 bits a channel. Gamma and colour profiles are not applied.
// Tests: tests/convert/png.test.ts
// fast-png undoes the filters, but is never given the user's file. It unpacks without a limit, takes missing rows for
// black, and misreads interlaced pictures of under 8 bits. So it gets each pass as a plain PNG that has been checked.

import { decode } from "fast-png";
import { zlibSync } from "fflate";
import type { Steps } from "../../lang/steps.ts";
import { emptyBlock } from "../../runtime/drawing/pen.ts";
import { inflate } from "../inflate.ts";
import { refuse } from "../unconvertible.ts";
import { type Picture, pixelOf } from "./picture.ts";
import { GREY, type Header, INDEXED, plainPng, type PngFile, RGB } from "./png-chunks.ts";

/** The passes of an interlaced picture: the first column and row of each, and its steps across and down. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];
const LAST_FILTER = 4;

interface Pass extends Header {
  readonly left: number;
  readonly top: number;
  readonly across: number;
  readonly down: number;
  /** The bytes of one row, without the byte before it that names its filter. */
  readonly rowBytes: number;
}

export function* decodePng(file: PngFile): Steps<Picture> {
  const passes = passesOf(file);
  const size = passes.reduce((sum, pass) => sum + bytesIn(pass), 0);
  let rest = inflate(file.packed, { format: "zlib", size });
  if (rest === "overflows") refuse("it is damaged: it holds more pixels than its header says");
  if (rest === "damaged" || rest.length < size) refuse("it is damaged: some of its pixels are missing");
  const picture = emptyBlock(file.width, file.height);
  const colourOf = colourReader(file);
  const samples: number[] = [];
  for (const pass of passes) {
    yield;
    const sampleAt = unfilter(pass, rest.subarray(0, bytesIn(pass)));
    rest = rest.subarray(bytesIn(pass));
    for (let y = 0; y < pass.height; y++) {
      const start = (pass.top + y * pass.down) * file.width + pass.left;
      for (let x = 0; x < pass.width; x++) {
        for (let channel = 0; channel < file.channels; channel++)
          samples[channel] = sampleAt(y, x * file.channels + channel);
        picture.pixels[start + x * pass.across] = colourOf(samples);
      }
      yield;
    }
  }
  return picture;
}

function passesOf(header: Header): Pass[] {
  return (header.isInterlaced ? ADAM7 : [[0, 0, 1, 1]])
    .map(([left, top, across, down]) => {
      const width = Math.ceil((header.width - left) / across);
      const height = Math.ceil((header.height - top) / down);
      const rowBytes = Math.ceil((width * header.channels * header.depth) / 8);
      return { ...header, width, height, left, top, across, down, rowBytes };
    })
    .filter(({ width, height }) => width > 0 && height > 0);
}

function bytesIn({ height, rowBytes }: Pass): number {
  return height * (1 + rowBytes);
}

/** Gives a function that reads one channel of one pixel, by its row and its place in the row. */
function unfilter(pass: Pass, rows: Uint8Array): (row: number, index: number) => number {
  const { depth, rowBytes, width, channels } = pass;
  for (let at = 0; at < rows.length; at += 1 + rowBytes)
    if (rows[at] > LAST_FILTER) refuse("it is damaged: a row has an unknown filter");
  const { data } = decode(plainPng(pass, zlibSync(rows, { level: 0 })));
  if (depth >= 8) return (row, index) => data[row * width * channels + index];
  return (row, index) => {
    const bit = index * depth;
    return (data[row * rowBytes + (bit >> 3)] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
  };
}

/** Gives a function from one pixel's channels to its colour. Of 16 bits it keeps the top 8, as browsers do. */
function colourReader({ colourType, depth, palette, transparency }: PngFile): (samples: number[]) => number {
  if (colourType === INDEXED) {
    return ([index]) => {
      if (3 * index + 3 > palette.length) refuse("it is damaged: a pixel's colour is not in its palette");
      return pixelOf(
        palette[3 * index],
        palette[3 * index + 1],
        palette[3 * index + 2],
        transparency[index] ?? 255,
      );
    };
  }
  const largest = 2 ** depth - 1;
  const byte = (sample: number): number => (depth === 16 ? sample >> 8 : (sample * 255) / largest);
  const key = Array.from(
    { length: transparency.length >> 1 },
    (_, at) => ((transparency[2 * at] << 8) | transparency[2 * at + 1]) & largest,
  );
  return (samples) => {
    if (colourType === GREY || colourType === RGB) {
      const isKey = key.length === samples.length && samples.every((sample, at) => sample === key[at]);
      if (isKey) return 0;
    }
    const alpha = samples.length % 2 === 0 ? byte(samples[samples.length - 1]) : 255;
    const first = byte(samples[0]);
    return samples.length < 3
      ? pixelOf(first, first, first, alpha)
      : pixelOf(first, byte(samples[1]), byte(samples[2]), alpha);
  };
}
