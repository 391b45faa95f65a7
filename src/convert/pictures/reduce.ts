// Reduces a picture's colours, alpha included. It keeps halving the group of colours that is spread widest, and then gives
// each group its average. Tests: tests/convert/png.test.ts

import type { Steps } from "../../lang/steps.ts";
import { type Picture, pixelOf } from "./picture.ts";

export const MAX_COLOURS = 256;
const SHIFTS = [0, 8, 16, 24];

interface Group {
  readonly pixels: Int32Array;
  /** The average of each channel. */
  readonly means: number[];
  /** For each channel, the sum of the squares of the pixels' distances from its average. */
  readonly spreads: number[];
}

/** Gives the picture itself if it has few enough colours. Transparent pixels stay so, and take one of the colours. */
export function* reduceColours(picture: Picture): Steps<Picture> {
  if (!hasTooManyColours(picture)) return picture;
  // The groups are stretches of this one array. Each pixel's place in the picture is moved along with it.
  const places = visiblePlaces(picture);
  yield;
  const visible = places.map((place) => picture.pixels[place]);
  const placesOf = ({ pixels }: Group): Int32Array =>
    new Int32Array(places.buffer, pixels.byteOffset, pixels.length);
  const groups = [measure(visible)];
  while (groups.length < (visible.length < picture.pixels.length ? MAX_COLOURS - 1 : MAX_COLOURS)) {
    yield;
    const widest = groups.reduce((best, group) =>
      Math.max(...group.spreads) > Math.max(...best.spreads) ? group : best,
    );
    groups.splice(groups.indexOf(widest), 1, ...halve(widest, placesOf(widest)));
  }
  const pixels = new Int32Array(picture.pixels.length);
  for (const group of groups) {
    const [red, green, blue, alpha] = group.means.map(Math.round);
    for (const place of placesOf(group)) pixels[place] = pixelOf(red, green, blue, alpha);
    yield;
  }
  return { ...picture, pixels };
}

function hasTooManyColours({ pixels }: Picture): boolean {
  const colours = new Set<number>();
  return pixels.some((pixel) => pixel !== 0 && colours.add(pixel).size > MAX_COLOURS);
}

function visiblePlaces({ pixels }: Picture): Int32Array {
  const places = new Int32Array(pixels.length);
  let amount = 0;
  for (let at = 0; at < pixels.length; at++) if (pixels[at] !== 0) places[amount++] = at;
  return places.subarray(0, amount);
}

function measure(pixels: Int32Array): Group {
  const [means, spreads]: number[][] = [[], []];
  for (const shift of SHIFTS) {
    let [sum, sumOfSquares] = [0, 0];
    for (let at = 0; at < pixels.length; at++) {
      const value = (pixels[at] >>> shift) & 255;
      sum += value;
      sumOfSquares += value * value;
    }
    const mean = sum / pixels.length;
    means.push(mean);
    spreads.push(sumOfSquares - sum * mean);
  }
  return { pixels, means, spreads };
}

/** Splits a group at the average of its widest channel, by moving the lower pixels to the front. */
function halve({ pixels, means, spreads }: Group, places: Int32Array): Group[] {
  const channel = spreads.indexOf(Math.max(...spreads));
  let lower = 0;
  for (let at = 0; at < pixels.length; at++) {
    if (((pixels[at] >>> SHIFTS[channel]) & 255) > means[channel]) continue;
    swap(pixels, at, lower);
    swap(places, at, lower++);
  }
  return [measure(pixels.subarray(0, lower)), measure(pixels.subarray(lower))];
}

function swap(values: Int32Array, first: number, second: number): void {
  const value = values[first];
  values[first] = values[second];
  values[second] = value;
}
