// Reads and writes the chunks of a PNG file. Reading checks their sums and the header. Nothing is unpacked here.
// Tests: tests/convert/png.test.ts

import { joinBytes } from "../../text/bytes.ts";
import { commas } from "../../text/words.ts";
import { crc32 } from "../inflate.ts";
import { refuse } from "../unconvertible.ts";

export const MAX_PICTURE_SIDE = 1024;
export const [GREY, RGB, INDEXED, GREY_ALPHA, RGBA] = [0, 2, 3, 4, 6];

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const HEADER_BYTES = 13;
/** A chunk's length and type come before its data, and its checksum after. */
const CHUNK_OVERHEAD = 12;
const COLOUR_TYPES = new Map([
  [GREY, { channels: 1, depths: [1, 2, 4, 8, 16] }],
  [RGB, { channels: 3, depths: [8, 16] }],
  [INDEXED, { channels: 1, depths: [1, 2, 4, 8] }],
  [GREY_ALPHA, { channels: 2, depths: [8, 16] }],
  [RGBA, { channels: 4, depths: [8, 16] }],
]);

export interface Header {
  readonly width: number;
  readonly height: number;
  /** The bits in one channel of one pixel. */
  readonly depth: number;
  readonly colourType: number;
  readonly channels: number;
  readonly isInterlaced: boolean;
}

export interface PngFile extends Header {
  /** Red, green and blue for each index. */
  readonly palette: Uint8Array;
  /** An alpha for each index, or else the one colour that is transparent, at two bytes a channel. */
  readonly transparency: Uint8Array;
  /** The filtered rows, as one zlib stream. */
  readonly packed: Uint8Array;
  readonly isAnimated: boolean;
}

export function readChunks(bytes: Uint8Array): PngFile {
  if (bytes.length === 0) refuse("it is empty");
  if (SIGNATURE.some((byte, at) => bytes[at] !== byte))
    refuse("it is not a PNG picture. Save it again as one");
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < SIGNATURE.length + CHUNK_OVERHEAD + HEADER_BYTES) refuse("it is cut off");
  const header = readHeader(view);
  const chunks = new Map<string, Uint8Array>();
  const packed: Uint8Array[] = [];
  for (let at = SIGNATURE.length; !chunks.has("IEND");) {
    if (at + CHUNK_OVERHEAD > bytes.length) refuse("it is cut off");
    const end = at + 8 + view.getUint32(at);
    if (end + 4 > bytes.length) refuse("it is cut off");
    if (crc32(bytes.subarray(at + 4, end)) !== view.getUint32(end))
      refuse("it is damaged: a checksum is wrong");
    const [type, data] = [
      String.fromCharCode(...bytes.subarray(at + 4, at + 8)),
      bytes.subarray(at + 8, end),
    ];
    if (type === "IDAT") packed.push(data);
    else chunks.set(type, data);
    at = end + 4;
  }
  return {
    ...header,
    palette: chunks.get("PLTE") ?? new Uint8Array(),
    transparency: chunks.get("tRNS") ?? new Uint8Array(),
    packed: joinBytes(packed),
    isAnimated: chunks.has("acTL"),
  };
}

/** Assumes that the file is long enough to have a header. */
function readHeader(file: DataView): Header {
  const IHDR = 0x49484452;
  if (file.getUint32(8) !== HEADER_BYTES || file.getUint32(12) !== IHDR)
    refuse("it is damaged: it has no header");
  const [width, height] = [file.getUint32(16), file.getUint32(20)];
  if (Math.max(width, height) > MAX_PICTURE_SIDE)
    refuse(
      `it is ${commas(width)}×${commas(height)}, over the limit of ${commas(MAX_PICTURE_SIDE)} pixels a side`,
    );
  const [depth, colourType, compression, filter, interlace] = [24, 25, 26, 27, 28].map((at) =>
    file.getUint8(at),
  );
  const kind = COLOUR_TYPES.get(colourType);
  if (!kind?.depths.includes(depth) || width * height === 0 || compression + filter > 0 || interlace > 1)
    refuse("it is damaged: its header is not valid");
  return { width, height, depth, colourType, channels: kind.channels, isInterlaced: interlace === 1 };
}

/** A PNG with nothing but a header and pixels, not interlaced. */
export function plainPng(
  { width, height, depth, colourType }: Omit<Header, "channels" | "isInterlaced">,
  packed: Uint8Array,
): Uint8Array<ArrayBuffer> {
  const header = [...bigEndian(width), ...bigEndian(height), depth, colourType, 0, 0, 0];
  return joinBytes([
    SIGNATURE,
    ...chunkOf("IHDR", header),
    ...chunkOf("IDAT", packed),
    ...chunkOf("IEND", []),
  ]);
}

function chunkOf(type: string, data: ArrayLike<number>): ArrayLike<number>[] {
  const summed = joinBytes([new TextEncoder().encode(type), data]);
  return [bigEndian(data.length), summed, bigEndian(crc32(summed))];
}

function bigEndian(value: number): number[] {
  return [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
}
