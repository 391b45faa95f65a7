// Decodes the cells of a tile layer, in any of Tiled's encodings. A cell is a global tile id, with its flips in the top bits.
// Tests: tests/convert/tiled.test.ts

import { commas, count } from "../../text/words.ts";
import { inflate, matchesChecksum } from "../inflate.ts";
import { refuse } from "../unconvertible.ts";
import type { Fields } from "./document.ts";

const BYTES_PER_CELL = 4;

/** Assumes that `amount`, the number of cells that the layer must have, is within the limits. */
export function readCells(layer: Fields, amount: number): Uint32Array {
  const { data } = layer.json;
  const encoding = layer.text("encoding");
  let cells: Uint32Array;
  if (Array.isArray(data)) cells = fromNumbers(data);
  else if (encoding === "csv")
    cells = fromNumbers(
      layer
        .text("data")
        .match(/[^\s,]+/g)
        ?.map(Number) ?? [],
    );
  else if (encoding === "base64")
    cells = fromBytes(unpack(fromBase64(layer.text("data")), layer.text("compression"), amount));
  else refuse(encoding === "" ? "the cells are missing" : `the encoding ${encoding} is unknown`);
  if (cells.length !== amount)
    refuse(`there should be ${count(amount, "cell")}, not ${commas(cells.length)}`);
  return cells;
}

export function fromBase64(text: string): Uint8Array {
  let binary: string;
  try {
    binary = atob(text);
  } catch {
    refuse("the base64 is damaged");
  }
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

function fromNumbers(values: readonly unknown[]): Uint32Array {
  const wrong = values.findIndex((value) => typeof value !== "number" || value >>> 0 !== value);
  if (wrong >= 0) refuse(`cell ${commas(wrong + 1)} is not a tile's number`);
  return new Uint32Array(values as number[]);
}

function fromBytes(bytes: Uint8Array): Uint32Array {
  if (bytes.length % BYTES_PER_CELL !== 0) refuse("the cells are cut off");
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return new Uint32Array(bytes.length / BYTES_PER_CELL).map((_, at) =>
    view.getUint32(at * BYTES_PER_CELL, true),
  );
}

function unpack(packed: Uint8Array, format: string, amount: number): Uint8Array {
  if (format === "") return packed;
  if (format !== "zlib" && format !== "gzip")
    refuse(
      `the cells are packed with ${format}. In Tiled's Map Properties, set Tile Layer Format to CSV or zlib`,
    );
  const bytes = inflate(packed, { format, size: amount * BYTES_PER_CELL });
  if (bytes === "overflows") refuse(`the ${format} data unpacks to more than ${count(amount, "cell")}`);
  if (bytes === "damaged" || !matchesChecksum(bytes, packed, format)) refuse(`the ${format} data is damaged`);
  return bytes;
}
