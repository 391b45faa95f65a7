// Packs the workspace into a zip, and opens the zips that people bring.
// Tests: tests/studio/backup/incoming.test.ts
// fflate packs and inflates. The list of members is read here, because its own reader believes the sizes that
// a zip declares, checks no sum, and gives up on the whole archive for one bad member.

import { Inflate, ZipPassThrough, zipSync, type Zippable } from "fflate";
import { WORKSPACE } from "../../vfs/path.ts";
import type { Item } from "../../vfs/tree.ts";

export interface Member {
  readonly name: string;
  /** As the zip declares it, in bytes. */
  readonly size: number;
  /** The bytes, or why not. `spend` hears of all the work as it is done, and may throw to end it. */
  unpack(spend: (bytes: number) => void): Uint8Array | string;
}

export interface Zip {
  readonly members: readonly Member[];
  /** Whether the studio made it, so that every path in it is meant as it stands. */
  readonly isOwn: boolean;
}

const OWN_COMMENT = "Twig workspace";
const END = 0x06054b50;
const END_BYTES = 22;
const END_64_LOCATOR = 0x07064b50;
const MEMBER = 0x02014b50;
const SEE_ZIP_64 = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
/** Input is inflated in chunks. One can grow a thousandfold, so a false size is noticed within a megabyte. */
const CHUNK_BYTES = 1024;
const DAMAGED = "it is damaged";
export const OVERFLOWS = "it unpacks to more than the zip says";
/** Code page 437 from 128 on, in which Windows writes Western names. Most of the rest of it draws boxes. */
const OLD_LETTERS = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»".padEnd(0xe1 - 128, "_") + "ß";

export function zipWorkspace(items: readonly Item[]): Uint8Array<ArrayBuffer> {
  // With no prototype, `__proto__` is a name like any other.
  const members: Zippable = Object.create(null);
  for (const { path, text } of items) {
    members[path.slice(WORKSPACE.length + 1)] = text === null ? {} : new TextEncoder().encode(text);
  }
  const plain = zipSync(members);
  const zip = new Uint8Array(plain.length + OWN_COMMENT.length);
  zip.set(plain);
  // A zip ends with the length of its comment, and the comment.
  zip.set([OWN_COMMENT.length, 0, ...new TextEncoder().encode(OWN_COMMENT)], plain.length - 2);
  return zip;
}

/** Null when the bytes are no whole zip. */
export function openZip(bytes: Uint8Array): Zip | null {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    let end = bytes.length - END_BYTES;
    while (view.getUint32(end, true) !== END) {
      if (bytes.length - end-- > END_BYTES + 0xffff) return null;
    }
    const isZip64 = end >= 20 && view.getUint32(end - 20, true) === END_64_LOCATOR;
    const end64 = isZip64 ? uint64At(view, end - 12) : 0;
    const count = isZip64 ? uint64At(view, end64 + 32) : view.getUint16(end + 10, true);
    const members: Member[] = [];
    let at = isZip64 ? uint64At(view, end64 + 48) : view.getUint32(end + 16, true);
    while (members.length < count) {
      if (view.getUint32(at, true) !== MEMBER) return null;
      members.push(readMember(bytes, view, at));
      at +=
        46 + view.getUint16(at + 28, true) + view.getUint16(at + 30, true) + view.getUint16(at + 32, true);
    }
    return { members, isOwn: decodeName(bytes.subarray(end + END_BYTES)) === OWN_COMMENT };
  } catch (error) {
    // Some offset leads outside the file.
    if (error instanceof RangeError) return null;
    throw error;
  }
}

function readMember(bytes: Uint8Array, view: DataView, at: number): Member {
  const nameEnd = at + 46 + view.getUint16(at + 28, true);
  let zip64Fields = 0;
  // What is too large for its field stands in extra field 1, in this order.
  const [size, packedSize, header] = [24, 20, 42].map((offset) => {
    const value = view.getUint32(at + offset, true);
    if (value !== SEE_ZIP_64) return value;
    let extra = nameEnd;
    while (view.getUint16(extra, true) !== 1) extra += 4 + view.getUint16(extra + 2, true);
    return uint64At(view, extra + 4 + 8 * zip64Fields++);
  });
  const method = view.getUint16(at + 10, true);

  function unpack(spend: (bytes: number) => void): Uint8Array | string {
    if (view.getUint16(at + 8, true) & 1) return "it is locked with a password";
    if (view.getUint16(at + 40, true) >> 12 === 0b1010) return "it is a link, not a file";
    if (method !== STORED && method !== DEFLATED) return "it is packed by a method other than Deflate";
    if (header + 30 > bytes.length) return DAMAGED;
    const start = header + 30 + view.getUint16(header + 26, true) + view.getUint16(header + 28, true);
    const packed = bytes.subarray(start, start + packedSize);
    if (method === STORED) spend(packed.length);
    const content = method === STORED ? packed : inflate(packed, size, spend);
    if (typeof content === "string") return content;
    return checksum(content) === view.getUint32(at + 16, true) ? content : DAMAGED;
  }

  return { name: decodeName(bytes.subarray(at + 46, nameEnd)), size, unpack };
}

/** At most `size` bytes, or why not. */
export function inflate(
  packed: Uint8Array,
  size: number,
  spend?: (bytes: number) => void,
): Uint8Array | string {
  const content = new Uint8Array(size);
  let length = 0;
  const stream = new Inflate((piece) => {
    if (length + piece.length <= size) content.set(piece, length);
    length += piece.length;
  });
  for (let at = 0; at < packed.length; at += CHUNK_BYTES) {
    const before = length;
    const chunk = packed.subarray(at, at + CHUNK_BYTES);
    let isBroken = false;
    try {
      stream.push(chunk, at + CHUNK_BYTES >= packed.length);
    } catch {
      isBroken = true;
    }
    spend?.(Math.max(chunk.length, length - before));
    if (isBroken) return DAMAGED;
    if (length > size) return OVERFLOWS;
  }
  return content.subarray(0, length);
}

function checksum(content: Uint8Array): number {
  const summer = new ZipPassThrough("");
  summer.ondata = (): void => {};
  summer.push(content, true);
  return summer.crc >>> 0;
}

/** macOS writes UTF-8 without the flag that says so, so the bytes decide. */
function decodeName(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) =>
      byte < 128 ? String.fromCharCode(byte) : (OLD_LETTERS[byte - 128] ?? "_"),
    ).join("");
  }
}

function uint64At(view: DataView, at: number): number {
  return Number(view.getBigUint64(at, true));
}
