// Reduces a picture to the 255 colours that a frame of a GIF can have, a little at a time.
// Tests: tests/studio/export/gif.test.ts
// gifenc can do this in one call, but that takes seconds for a picture with many colours. So colours are sorted into
// bins here, and gifenc is shown only a few hundred.

import { type Colour, nearestColorIndex, quantize } from "gifenc";

/** The index for a pixel that is as it was in the last frame. Long runs of it take next to no room. */
export const UNCHANGED = 0;
const MAX_COLOURS = 255;
/** So many of the commonest colours are kept exactly, so that a plain ground does not flicker. */
const MAX_EXACT = 128;
/** A colour with fewer pixels is rare. */
const COMMON = 32;
const SAMPLE_SIZE = 500;
const BINS = 1 << 16;
const MANY_BINS = 4000;
/** Keeps the top four bits of a bin's red, green and blue. */
const GROUP = 0b11110_111100_11110;
const PIXELS_PER_STEP = 30_000;
const BINS_PER_STEP = 500;

/** One number to a pixel, as 0xAABBGGRR. */
export type Pixels = Uint32Array;

export interface Reduced {
  readonly palette: readonly Colour[];
  readonly indices: Uint8Array;
}

interface Census {
  /** The bins that are not empty. */
  readonly used: number[];
  readonly counts: Uint32Array;
  /** The colour that most of a bin's pixels have. */
  readonly leaders: Pixels;
}

export function* reduceColours(pixels: Pixels, last: Pixels | null): Generator<void, Reduced> {
  const census = yield* takeCensus(pixels, last);
  const colours = choosePalette(census);
  const indexOfBin = yield* matchBins(census, colours);
  const indices = new Uint8Array(pixels.length);
  yield* inSteps(pixels.length, (start, end) => {
    for (let at = start; at < end; at++) {
      indices[at] = pixels[at] === last?.[at] ? UNCHANGED : indexOfBin[binOf(pixels[at])];
    }
  });
  return { palette: [[0, 0, 0], ...colours], indices };
}

function* takeCensus(pixels: Pixels, last: Pixels | null): Generator<void, Census> {
  const used: number[] = [];
  const counts = new Uint32Array(BINS);
  const leaders = new Uint32Array(BINS);
  const leads = new Uint32Array(BINS);
  yield* inSteps(pixels.length, (start, end) => {
    for (let at = start; at < end; at++) {
      const pixel = pixels[at];
      if (pixel === last?.[at]) continue;
      const bin = binOf(pixel);
      if (counts[bin]++ === 0) used.push(bin);
      // Boyer and Moore's majority vote.
      if (leads[bin] === 0) leaders[bin] = pixel;
      leads[bin] += leaders[bin] === pixel ? 1 : -1;
    }
  });
  return { used, counts, leaders };
}

function choosePalette({ used, counts, leaders }: Census): Colour[] {
  if (used.length <= MAX_COLOURS) return used.map((bin) => colourOf(leaders[bin]));
  const exact = used
    .filter((bin) => counts[bin] >= COMMON)
    .toSorted((a, b) => counts[b] - counts[a])
    .slice(0, MAX_EXACT)
    .map((bin) => colourOf(leaders[bin]));
  const stride = Math.ceil(used.length / SAMPLE_SIZE);
  const sample = Uint32Array.from(
    used.filter((_, index) => index % stride === 0),
    (bin) => leaders[bin],
  );
  return [...exact, ...quantize(new Uint8Array(sample.buffer), MAX_COLOURS - exact.length)];
}

function* matchBins(
  { used, counts, leaders }: Census,
  colours: readonly Colour[],
): Generator<void, Uint8Array> {
  const indexOfBin = new Uint8Array(BINS);
  const indexOfGroup = new Uint8Array(BINS);
  const nearest = (bin: number): number => 1 + nearestColorIndex(colours, colourOf(leaders[bin]));
  for (const [done, bin] of used.entries()) {
    if (done % BINS_PER_STEP === 0) yield;
    // Searching is the slow part, so where colours abound, rare ones share a search with their neighbours.
    const isRough = used.length > MANY_BINS && counts[bin] < COMMON;
    indexOfBin[bin] = isRough ? (indexOfGroup[bin & GROUP] ||= nearest(bin)) : nearest(bin);
  }
  return indexOfBin;
}

function* inSteps(length: number, work: (start: number, end: number) => void): Generator<void> {
  for (let start = 0; start < length; start += PIXELS_PER_STEP) {
    work(start, Math.min(length, start + PIXELS_PER_STEP));
    yield;
  }
}

/** The top 5 bits of red, 6 of green and 5 of blue. */
function binOf(pixel: number): number {
  return ((pixel & 0xf8) << 8) | ((pixel & 0xfc00) >> 5) | ((pixel & 0xf80000) >> 19);
}

function colourOf(pixel: number): Colour {
  return [pixel & 0xff, (pixel >> 8) & 0xff, (pixel >> 16) & 0xff];
}
