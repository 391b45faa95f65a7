// Packs a program's files into the fragment of an address and back, in the format of docs/storage.md.
// Never throws. Tests: tests/studio/sharing/link.test.ts
// A link comes from a stranger, so reading one stops at the first limit that it passes.

import { inflate } from "../../convert/inflate.ts";
import { deflate } from "../../export/deflate.ts";
import { toBase64 } from "../../export/page-text.ts";
import { finish } from "../../lang/steps.ts";
import { parseJson } from "../../text/lenient.ts";
import { commas } from "../../text/words.ts";
import { fingerprint } from "../../text/hash.ts";
import { checkPath } from "../../vfs/failure.ts";
import { isTwig } from "../../vfs/path.ts";
import { FileTree, type Item } from "../../vfs/tree.ts";
import type { Link, LinkContents } from "../model/link.ts";
import { readingsOf } from "./mail.ts";

/** Why a link was not made or opened. */
export interface Refused {
  /** Whole sentences. */
  readonly problem: string;
}

const START = "#share=";
const LATEST_VERSION = 2;
const CHECK_LENGTH = 7;
const FIELDS = new RegExp(`^(\\d*)(?:\\.([^.]*)(?:\\.(.{0,${CHECK_LENGTH}}))?)?`);

/** A limit on bytes alone would allow half a million empty lines or folders, which would hold the page. */
export const LIMITS = { characters: 200_000, bytes: 500_000, lines: 20_000, "files and folders": 500 };
type Measure = keyof typeof LIMITS;

const NO_LINK = { problem: `That is not a share link. A share link has “${START}” in it.` };
const CUT_OFF = { problem: "This share link is cut off. Copy all of it, or ask for it again." };
const DAMAGED = { problem: "This share link is damaged. Ask for it again." };
const NEWER = { problem: "This share link comes from a newer Twig. Open it in the latest one." };

export function writeLink({ version, files }: LinkContents): Link | Refused {
  const bytes = new TextEncoder().encode(JSON.stringify(files.map(({ path, text }) => [path, text])));
  const passed = bytes.length > LIMITS.bytes ? "bytes" : limitPassedBy(files);
  if (passed) return tooLargeToShare(passed);
  const fragment = fragmentOf(version, toBase64Url(finish(deflate(bytes))));
  return fragment.length > LIMITS.characters ? tooLargeToShare("characters") : { fragment, version, files };
}

/** Takes an address, or any text around one, even after a mail program has wrapped, quoted or encoded it. */
export function readLink(pasted: string): Link | Refused {
  const results = [...new Set(readingsOf(pasted))].map(readFields);
  return results.find((result) => "files" in result) ?? results.at(0) ?? NO_LINK;
}

/** `rest` is what follows `#share=`. */
function readFields(rest: string): Link | Refused {
  const [fields = "", number = "", data = "", check = ""] = FIELDS.exec(rest) ?? [];
  const isWhole = check.length === CHECK_LENGTH;
  if (Number(number) > LATEST_VERSION) return NEWER;
  if (START.length + (isWhole ? fields : rest).length > LIMITS.characters)
    return tooLargeToOpen("characters");
  if (!isWhole) return fields === rest && (number !== "" || rest === "") ? CUT_OFF : DAMAGED;
  const version = number === "1" ? 1 : 2;
  const fragment = fragmentOf(version, data);
  const packed = fragment === START + fields ? fromBase64Url(data) : null;
  const bytes = packed && inflate(packed, { format: "deflate", size: LIMITS.bytes });
  if (bytes === "overflows") return tooLargeToOpen("bytes");
  const files = bytes instanceof Uint8Array ? filesIn(new TextDecoder().decode(bytes)) : null;
  if (!files || !fitsVersion({ version, files })) return DAMAGED;
  const passed = limitPassedBy(files);
  if (passed) return tooLargeToOpen(passed);
  return fitOneTree(files) ? { fragment, version, files } : DAMAGED;
}

/** The checksum comes last, so a cut link lacks it, and no link ends in punctuation that a chat would leave out. */
function fragmentOf(version: number, data: string): string {
  return `${START}${version}.${data}.${fingerprint(data).padStart(CHECK_LENGTH, "0")}`;
}

function filesIn(json: string): Item[] | null {
  const pairs = parseJson(json);
  return Array.isArray(pairs) && pairs.every(isItem) ? pairs.map(([path, text]) => ({ path, text })) : null;
}

function isItem(pair: unknown): pair is [string, string | null] {
  const [path, text]: unknown[] = Array.isArray(pair) ? pair : [];
  return typeof path === "string" && (typeof text === "string" || text === null) && !checkPath(`/${path}`);
}

function fitsVersion({ version, files }: LinkContents): boolean {
  if (typeof files.at(0)?.text !== "string") return false;
  return version === 2 || (isTwig(files[0].path) && files.every(({ text }) => text !== null));
}

function limitPassedBy(files: readonly Item[]): Measure | null {
  const tree = new FileTree();
  let lines = 0;
  for (const { path, text } of files) {
    tree.add({ path: `/${path}`, text });
    lines += text?.split(/\r\n?|\n/).length ?? 0;
    if (lines > LIMITS.lines) return "lines";
    // The tree counts its root.
    if (tree.size.items - 1 > LIMITS["files and folders"]) return "files and folders";
  }
  return null;
}

/** Whether no two files have one path, and none lies inside another. */
function fitOneTree(files: readonly Item[]): boolean {
  const paths = files.map(({ path }) => `${path}/`).toSorted();
  return paths.every((path, index) => !paths[index + 1]?.startsWith(path));
}

function tooLargeToShare(measure: Measure): Refused {
  return {
    problem: `This is too large for a share link, ${limitOf(measure)}. Send a zip instead.`,
  };
}

function tooLargeToOpen(measure: Measure): Refused {
  return { problem: `This is too large for a share link, ${limitOf(measure)}. Ask for the files instead.` };
}

function limitOf(measure: Measure): string {
  return `which holds at most ${commas(LIMITS[measure])} ${measure}`;
}

function toBase64Url(bytes: Uint8Array): string {
  return toBase64(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(data: string): Uint8Array | null {
  try {
    const binary = atob(data.replaceAll("-", "+").replaceAll("_", "/"));
    return Uint8Array.from(binary, (character) => character.charCodeAt(0));
  } catch {
    return null;
  }
}
