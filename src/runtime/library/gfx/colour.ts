// Reads a colour: a list of three or four numbers, a hex string or a CSS name. Every function that takes one reads it here.
// Tests: tests/runtime/colour.test.ts

import CSS_COLOURS from "color-name";
import { nearest } from "../../../text/nearest.ts";
import { List } from "../../data/list.ts";
import { wrongType } from "../../errors.ts";
import { didYouMean, type Hint } from "../../remedy.ts";
import { isFiniteNumber, type Value } from "../../values.ts";

/** Red, green and blue are from 0 to 255, and need not be whole. Alpha is from 0 to 1. */
export interface Colour {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  readonly alpha: number;
}

const NAMED = new Map(Object.entries(CSS_COLOURS).map(([name, rgb]) => [name, colourOf(...rgb, 1)]));
NAMED.set("transparent", colourOf(0, 0, 0, 0));
const LONGEST_NAME = "lightgoldenrodyellow".length;
const HEX = /^#([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i;

/** The strings that have been read, as they were spelt. A program can make new ones without end, so there is a limit. */
const alreadyRead = new Map<string, Colour>();
const MAX_STRINGS_KEPT = 4096;

/** Clamps each channel to its range. */
export function colourOf(red: number, green: number, blue: number, alpha: number): Colour {
  return { red: clamp(red, 255), green: clamp(green, 255), blue: clamp(blue, 255), alpha: clamp(alpha, 1) };
}

/** The hue is in degrees, and wraps. Saturation and brightness are clamped to 0–100. The channels come out whole. */
export function colourOfHsb(hue: number, saturation: number, brightness: number, alpha: number): Colour {
  const wrapped = hue - 360 * Math.floor(hue / 360);
  const brightest = (clamp(brightness, 100) * 255) / 100;
  const fallPerDegree = (brightest * clamp(saturation, 100)) / 6000;
  return {
    red: channelOf(180 - Math.abs(wrapped - 180), brightest, fallPerDegree),
    green: channelOf(Math.abs(wrapped - 120), brightest, fallPerDegree),
    blue: channelOf(Math.abs(wrapped - 240), brightest, fallPerDegree),
    alpha: clamp(alpha, 1),
  };
}

/** A channel is at its brightest within 60° of its own hue, and falls over the next 60°. A half rounds up, despite any rounding error. */
function channelOf(degreesAway: number, brightest: number, fallPerDegree: number): number {
  return (brightest - fallPerDegree * clamp(degreesAway - 60, 60) + 0.500000001) | 0;
}

/** Undefined when the value is not a colour. */
export function readColour(value: Value): Colour | undefined {
  if (!(value instanceof List)) return typeof value === "string" ? readString(value) : undefined;
  if (value.length !== 3 && value.length !== 4) return undefined;
  const red = value.at(0);
  const green = value.at(1);
  const blue = value.at(2);
  const alpha = value.length === 4 ? value.at(3) : 1;
  return isFiniteNumber(red) && isFiniteNumber(green) && isFiniteNumber(blue) && isFiniteNumber(alpha)
    ? colourOf(red, green, blue, alpha)
    : undefined;
}

function readString(text: string): Colour | undefined {
  if (text.length > LONGEST_NAME) return undefined;
  const known = alreadyRead.get(text);
  if (known) return known;
  const colour = HEX.test(text) ? readHex(text.slice(1)) : NAMED.get(text.toLowerCase());
  if (alreadyRead.size === MAX_STRINGS_KEPT) alreadyRead.clear();
  if (colour) alreadyRead.set(text, colour);
  return colour;
}

function readHex(digits: string): Colour {
  const pairs = digits.length === 3 ? digits.replace(/./g, "$&$&") : digits;
  const byte = (index: number): number => parseInt(pairs.slice(2 * index, 2 * index + 2) || "ff", 16);
  return colourOf(byte(0), byte(1), byte(2), byte(3) / 255);
}

/** The colour as one pixel of an image: 0xAABBGGRR, as a signed 32-bit number. */
export function pixelOf({ red, green, blue, alpha }: Colour): number {
  return (red + 0.5) | ((green + 0.5) << 8) | ((blue + 0.5) << 16) | ((alpha * 255 + 0.5) << 24);
}

/** The hints for an error about a value that is not a colour. */
export function adviceOnColour(value: Value): Hint[] {
  const meant = typeof value === "string" ? (nearest(value, NAMED.keys()) ?? withHash(value)) : undefined;
  if (meant !== undefined) return didYouMean(value as string, meant);
  return [
    'a colour is a `(list r g b)` of finite numbers, hex such as "#ff8800", or a CSS name such as "gold"',
  ];
}

function withHash(text: string): string | undefined {
  return HEX.test(`#${text}`) ? `#${text}` : undefined;
}

/** Fails because an argument of the library function `name` is not a colour. `index` counts from 0. */
export function notAColour(name: string, index: number, value: Value): undefined {
  return wrongType(name, index, "a colour", value, adviceOnColour(value));
}

/** The library table's check for a parameter that is a colour. */
export function checkColour(value: Value, name: string, index: number): Colour | undefined {
  return readColour(value) ?? notAColour(name, index, value);
}

/** Limits a finite number to the range from 0 to `max`. */
export function clamp(x: number, max: number): number {
  return x > 0 ? (x < max ? x : max) : 0;
}
