// Unpacks Deflate, zlib and gzip to a known size, so that a small file cannot fill the memory.
// fflate inflates, but it has no limit and checks no sum. Tests: tests/convert/inflate.test.ts

import { Gunzip, Inflate, Unzlib, ZipPassThrough } from "fflate";

/** Input is inflated in chunks. One can grow a thousandfold, so a false size is noticed within a megabyte. */
const CHUNK_BYTES = 1024;
/** So much input without any output lies past the end of the stream. fflate would copy it all again for each chunk. */
const MAX_IDLE_BYTES = 128 * 1024;
const STREAMS = { deflate: Inflate, zlib: Unzlib, gzip: Gunzip };

export type Inflated = Uint8Array | "damaged" | "overflows";

export interface InflateOptions {
  readonly format: keyof typeof STREAMS;
  /** The most bytes that the content may have. */
  readonly size: number;
  /** Is told of the work as it is done, and may throw to stop the inflating. */
  readonly spend?: (bytes: number) => void;
}

export function inflate(packed: Uint8Array, { format, size, spend }: InflateOptions): Inflated {
  const content = new Uint8Array(size);
  let length = 0;
  const stream = new STREAMS[format]((piece: Uint8Array) => {
    if (length + piece.length <= size) content.set(piece, length);
    length += piece.length;
  });
  for (let at = 0, idle = 0; at < packed.length && idle < MAX_IDLE_BYTES; at += CHUNK_BYTES) {
    const before = length;
    const chunk = packed.subarray(at, at + CHUNK_BYTES);
    let isBroken = false;
    try {
      stream.push(chunk, at + CHUNK_BYTES >= packed.length);
    } catch {
      isBroken = true;
    }
    spend?.(Math.max(chunk.length, length - before));
    if (isBroken) return "damaged";
    if (length > size) return "overflows";
    idle = length === before ? idle + CHUNK_BYTES : 0;
  }
  return content.subarray(0, length);
}

/** Whether `content` has the checksum that its zlib or gzip stream ends with. */
export function matchesChecksum(content: Uint8Array, packed: Uint8Array, format: "zlib" | "gzip"): boolean {
  if (packed.length < 8) return false;
  const end = new DataView(packed.buffer, packed.byteOffset + packed.length - 8, 8);
  return format === "gzip"
    ? end.getUint32(0, true) === crc32(content)
    : end.getUint32(4) === adler32(content);
}

export function crc32(content: Uint8Array): number {
  const summer = new ZipPassThrough("");
  summer.ondata = (): void => {};
  summer.push(content, true);
  return summer.crc >>> 0;
}

function adler32(content: Uint8Array): number {
  const PRIME = 65521;
  let [low, high] = [1, 0];
  for (let at = 0; at < content.length; at++) {
    low = (low + content[at]) % PRIME;
    high = (high + low) % PRIME;
  }
  return high * 0x10000 + low;
}
