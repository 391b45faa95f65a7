// Packs a folder into a zip, and opens the zips that people bring.
// Tests: tests/studio/backup/zip.test.ts
// fflate packs and inflates. The list of members is read here, because its own reader believes the sizes that
// a zip declares, checks no sum, and gives up on the whole archive for one bad member.

import { zipSync, type Zippable } from "fflate";
import { crc32, inflate } from "../../convert/inflate.ts";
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
  readonly comment: string;
}

const END = 0x06054b50;
const END_BYTES = 22;
const END_64_LOCATOR = 0x07064b50;
const MEMBER = 0x02014b50;
const SEE_ZIP_64 = 0xffffffff;
const [ZIP_64_FIELD, UNICODE_NAME_FIELD] = [0x0001, 0x7075];
const UTF_8_FLAG = 0x800;
const [MADE_ON_DOS, MADE_ON_UNIX] = [0, 3];
/** Unix modes, as they stand in the upper half of a member's attributes. */
const [FILE_MODE, FOLDER_MODE] = [0o100644 * 0x10000, 0o040755 * 0x10000];
const [STORED, DEFLATED] = [0, 8];
const DAMAGED = "it is damaged";
const OVERFLOWS = "it unpacks to more than the zip says";
/** The characters from 128 on, in the encoding that Windows Explorer uses for Western names. */
const CODE_PAGE_437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

/** Packs items that lie below `folder`, under their paths from there. */
export function writeZip(folder: string, items: readonly Item[], comment = ""): Uint8Array<ArrayBuffer> {
  const encoder = new TextEncoder();
  // With no prototype, `__proto__` is a name like any other.
  const members: Zippable = Object.create(null);
  for (const { path, text } of items) {
    members[path.slice(folder.length + 1)] =
      text === null ? [{}, { attrs: FOLDER_MODE }] : [encoder.encode(text), { attrs: FILE_MODE }];
  }
  // Info-ZIP reads the names in a zip from DOS as code page 437, even those that are flagged as UTF-8.
  const plain = zipSync(members, { os: MADE_ON_UNIX });
  const commentBytes = encoder.encode(comment);
  const zip = new Uint8Array(plain.length + commentBytes.length);
  zip.set(plain);
  // A zip ends with the length of its comment, and the comment.
  new DataView(zip.buffer).setUint16(plain.length - 2, commentBytes.length, true);
  zip.set(commentBytes, plain.length);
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
    return { members, comment: new TextDecoder().decode(bytes.subarray(end + END_BYTES)) };
  } catch (error) {
    // Some offset leads outside the file.
    if (error instanceof RangeError) return null;
    throw error;
  }
}

function readMember(bytes: Uint8Array, view: DataView, at: number): Member {
  let zip64Fields = 0;
  // What is too large for its field stands in the Zip64 extra field, in this order.
  const [size, packedSize, header] = [24, 20, 42].map((offset) => {
    const value = view.getUint32(at + offset, true);
    if (value !== SEE_ZIP_64) return value;
    const field = findExtraField(view, at, ZIP_64_FIELD);
    return field ? uint64At(view, field.start + 8 * zip64Fields++) : value;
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
    const content = method === STORED ? packed : inflate(packed, { format: "deflate", size, spend });
    if (typeof content === "string") return content === "overflows" ? OVERFLOWS : DAMAGED;
    return crc32(content) === view.getUint32(at + 16, true) ? content : DAMAGED;
  }

  return { name: readName(bytes, view, at), size, unpack };
}

/** Where the data of one of a member's extra fields lies. */
function findExtraField(view: DataView, member: number, id: number): { start: number; end: number } | null {
  let at = member + 46 + view.getUint16(member + 28, true);
  const fieldsEnd = at + view.getUint16(member + 30, true);
  while (at + 4 <= fieldsEnd) {
    const end = at + 4 + view.getUint16(at + 2, true);
    if (view.getUint16(at, true) === id && end <= fieldsEnd) return { start: at + 4, end };
    at = end;
  }
  return null;
}

function readName(bytes: Uint8Array, view: DataView, member: number): string {
  const stored = bytes.subarray(member + 46, member + 46 + view.getUint16(member + 28, true));
  // The field holds a version byte, the checksum of the stored name that it stands for, and that name in UTF-8.
  const field = findExtraField(view, member, UNICODE_NAME_FIELD);
  const isCurrent =
    field && field.end > field.start + 5 && view.getUint32(field.start + 1, true) === crc32(stored);
  if (isCurrent) return new TextDecoder().decode(bytes.subarray(field.start + 5, field.end));

  const asUtf8 = new TextDecoder().decode(stored);
  const asDos = Array.from(stored, (byte) =>
    byte < 128 ? String.fromCharCode(byte) : CODE_PAGE_437[byte - 128],
  ).join("");
  if (asUtf8.includes("\ufffd")) return asDos;
  // macOS writes UTF-8 without the flag that says so. But a few DOS names, such as `ßäö`, are valid UTF-8 too.
  const mayBeDos = !(view.getUint16(member + 8, true) & UTF_8_FLAG) && bytes[member + 5] === MADE_ON_DOS;
  return mayBeDos && /^[\p{ASCII}\p{Script=Latin}]*$/u.test(asDos) ? asDos : asUtf8;
}

function uint64At(view: DataView, at: number): number {
  return Number(view.getBigUint64(at, true));
}
