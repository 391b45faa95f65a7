// Packs a program's files into the fragment of an address and back, in the format of docs/storage.md.
// Never throws. Tests: tests/studio/sharing/link.test.ts
// A link comes from a stranger, so reading one stops at the first limit that it passes.

import { deflateSync } from "fflate";
import { commas } from "../../text/words.ts";
import { fingerprint } from "../../text/hash.ts";
import { checkPath } from "../../vfs/failure.ts";
import { FileTree } from "../../vfs/tree.ts";
import { inflate, OVERFLOWS } from "../backup/zip.ts";
import { isTwig } from "../model/paths.ts";

export interface LinkedFile {
  /** Relative to the workspace that it came from. */
  readonly path: string;
  readonly text: string;
}

/** A whole sentence. */
export interface Refused {
  readonly problem: string;
}

export interface Link {
  /** From its `#` on. */
  readonly fragment: string;
  /** The program's own file comes first. */
  readonly files: readonly LinkedFile[];
}

const START = "#share=";
const VERSION = 1;
const CHECK_LENGTH = 7;
const FIELDS = new RegExp(`^(\\d*)(?:\\.([^.]*)(?:\\.(.{0,${CHECK_LENGTH}}))?)?`);

/** Bytes alone would let in half a million empty lines, or of folders, which no page shows in good time. */
export const LIMITS = { characters: 200_000, bytes: 500_000, lines: 20_000, "files and folders": 500 };
type Measure = keyof typeof LIMITS;

const NO_LINK = { problem: `That is not a share link. A share link has “${START}” in it.` };
const CUT_OFF = { problem: "This share link is cut off. Copy all of it, or ask for it again." };
const DAMAGED = { problem: "This share link is damaged. Ask for it again." };
const NEWER = { problem: "This share link comes from a newer Twig. Open it in the latest one." };

export function isShareLink(hash: string): boolean {
  return hash.startsWith(START);
}

export function writeLink(files: readonly LinkedFile[]): Link | Refused {
  const bytes = new TextEncoder().encode(JSON.stringify(files.map(({ path, text }) => [path, text])));
  const passed = bytes.length > LIMITS.bytes ? "bytes" : limitPassedBy(files);
  if (passed) return tooLargeToShare(passed);
  const fragment = fragmentOf(toBase64Url(deflateSync(bytes, { level: 9 })));
  return fragment.length > LIMITS.characters ? tooLargeToShare("characters") : { fragment, files };
}

/** Takes an address, or any text around one. Mail wraps long lines, so white space counts for nothing. */
export function readLink(pasted: string): Link | Refused {
  const start = pasted.indexOf(START);
  if (start < 0) return NO_LINK;
  const rest = pasted.slice(start + START.length).replace(/\s|%(?:20|0A|0D)/gi, "");
  const [fields = "", version = "", data = "", check = ""] = FIELDS.exec(rest) ?? [];
  const isWhole = check.length === CHECK_LENGTH;
  if (Number(version) > VERSION) return NEWER;
  if (START.length + (isWhole ? fields : rest).length > LIMITS.characters)
    return tooLargeToOpen("characters");
  if (!isWhole) return fields === rest && (version !== "" || rest === "") ? CUT_OFF : DAMAGED;
  const fragment = fragmentOf(data);
  const packed = fragment === START + fields ? fromBase64Url(data) : null;
  const bytes = packed && inflate(packed, LIMITS.bytes);
  if (bytes === OVERFLOWS) return tooLargeToOpen("bytes");
  const files = bytes instanceof Uint8Array ? filesIn(new TextDecoder().decode(bytes)) : null;
  if (!files) return DAMAGED;
  const passed = limitPassedBy(files);
  if (passed) return tooLargeToOpen(passed);
  return fitOneTree(files) ? { fragment, files } : DAMAGED;
}

/** The check comes last, so a link that has it is whole, and none ends in a sign that a chat would leave out. */
function fragmentOf(data: string): string {
  return `${START}${VERSION}.${data}.${fingerprint(data).padStart(CHECK_LENGTH, "0")}`;
}

function filesIn(json: string): LinkedFile[] | null {
  let pairs: unknown;
  try {
    pairs = JSON.parse(json);
  } catch {
    return null;
  }
  if (!Array.isArray(pairs) || !pairs.every(isFile) || !isTwig(pairs.at(0)?.[0] ?? "")) return null;
  return pairs.map(([path, text]) => ({ path, text }));
}

function isFile(pair: unknown): pair is [string, string] {
  const [path, text]: unknown[] = Array.isArray(pair) ? pair : [];
  return typeof path === "string" && typeof text === "string" && !checkPath(`/${path}`);
}

function limitPassedBy(files: readonly LinkedFile[]): Measure | null {
  const tree = new FileTree();
  let lines = 0;
  for (const { path, text } of files) {
    tree.add({ path: `/${path}`, text });
    lines += text.split(/\r\n?|\n/).length;
    if (lines > LIMITS.lines) return "lines";
    // The tree counts its root.
    if (tree.size.items - 1 > LIMITS["files and folders"]) return "files and folders";
  }
  return null;
}

/** Whether no two files have one path, and none lies inside another. */
function fitOneTree(files: readonly LinkedFile[]): boolean {
  const paths = files.map(({ path }) => `${path}/`).toSorted();
  return paths.every((path, index) => !paths[index + 1]?.startsWith(path));
}

function tooLargeToShare(measure: Measure): Refused {
  return {
    problem: `This program is too large for a share link, ${limitOf(measure)}. Use Download workspace instead.`,
  };
}

function tooLargeToOpen(measure: Measure): Refused {
  return { problem: `This is too large for a share link, ${limitOf(measure)}. Ask for the files instead.` };
}

function limitOf(measure: Measure): string {
  return `which holds at most ${commas(LIMITS[measure])} ${measure}`;
}

function toBase64Url(bytes: Uint8Array): string {
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(data: string): Uint8Array | null {
  try {
    const binary = atob(data.replaceAll("-", "+").replaceAll("_", "/"));
    return Uint8Array.from(binary, (character) => character.charCodeAt(0));
  } catch {
    return null;
  }
}
