// Turns the files and zips that the user brings into workspace items, and a list of what was refused and why.
// Changes nothing, and never throws. Tests: tests/studio/backup/incoming.test.ts

import { BINARY, decodeText } from "../../../host/decode-text.ts";
import { commas } from "../../../text/words.ts";
import { checkPath } from "../../../vfs/failure.ts";
import { WORKSPACE } from "../../../vfs/path.ts";
import { SAVED_WORKSPACE_ID, readSavedWorkspace } from "../../../vfs/stored/saved-studio.ts";
import type { Item } from "../../../vfs/tree.ts";
import { openZip, type Member } from "../zip.ts";

const LARGEST_FILE_BYTES = 5_000_000;
const LARGEST_UNPACKED_BYTES = 10_000_000;
const MAX_MEMBERS = 15_000;
const LARGEST_ZIP_BYTES = 100_000_000;

/** A file on the user's disk. */
export interface Source {
  /** With its folders, when a folder was dropped. */
  readonly name: string;
  readonly file: Pick<Blob, "size" | "arrayBuffer">;
}

export interface Refusal {
  readonly name: string;
  /** A clause, such as "it is damaged". */
  readonly reason: string;
}

export interface Incoming {
  readonly items: Item[];
  readonly refused: Refusal[];
}

/** What macOS and Windows leave in folders for their own use. */
const LITTER = /(^|[/\\])(__MACOSX([/\\]|$)|(\.DS_Store|\._[^/\\]*|Thumbs\.db|desktop\.ini)$)/i;
const SAVED_STUDIO = new RegExp(`<script type="application/json" id="${SAVED_WORKSPACE_ID}">(\\{[^<]*)`);
const TOO_LARGE = `it is over the limit of ${megabytes(LARGEST_FILE_BYTES)} for one file`;
const UNPACKS_TOO_FAR = new Error(`it unpacks past the limit of ${megabytes(LARGEST_UNPACKED_BYTES)}`);

export async function readIncoming(sources: readonly Source[]): Promise<Incoming> {
  const parts: Incoming[] = [];
  for (const source of sources) {
    if (!source.name.includes("/") || !LITTER.test(source.name)) parts.push(await readSource(source));
  }
  return joined(parts);
}

async function readSource({ name, file }: Source): Promise<Incoming> {
  const isZip = /\.zip$/i.test(name);
  if (!isZip && file.size > LARGEST_FILE_BYTES) return refusal(name, TOO_LARGE);
  if (file.size > LARGEST_ZIP_BYTES)
    return refusal(name, `it is over the limit of ${megabytes(LARGEST_ZIP_BYTES)} for a zip`);
  const buffer = await file.arrayBuffer().catch(() => null);
  if (!buffer) return refusal(name, "the browser could not read it");
  if (isZip) return readZip(name, new Uint8Array(buffer));

  const incoming = readFile(name, name, () => new Uint8Array(buffer));
  const saved = /\.html?$/i.test(name) ? SAVED_STUDIO.exec(incoming.items[0]?.text ?? "") : null;
  if (!saved) return incoming;
  const { items, problem } = readSavedWorkspace(saved[1]);
  return { items: [...items], refused: problem ? [{ name, reason: clauseOf(problem) }] : [] };
}

function readZip(zipName: string, bytes: Uint8Array): Incoming {
  const zip = openZip(bytes);
  if (!zip) return refusal(zipName, "it is not a zip, or it is cut off or damaged");
  const isOwn = zip.comment === "Twig workspace";
  const members = zip.members.filter(({ name }) => isOwn || !LITTER.test(name));
  if (members.length === 0) return refusal(zipName, "it holds no files");
  if (members.length > MAX_MEMBERS)
    return refusal(zipName, `it is over the limit of ${commas(MAX_MEMBERS)} files`);

  let spent = 0;
  function spend(work: number): void {
    spent += work;
    if (spent > LARGEST_UNPACKED_BYTES) throw UNPACKS_TOO_FAR;
  }
  const skip = !isOwn && hasWrappingFolder(members) ? 1 : 0;
  try {
    return joined(
      members.map((member) => {
        const label = `${member.name} in ${zipName}`;
        const unpack = (): Uint8Array | string =>
          member.size > LARGEST_FILE_BYTES ? TOO_LARGE : member.unpack(spend);
        return readFile(label, member.name, unpack, skip);
      }),
    );
  } catch (error) {
    if (error === UNPACKS_TOO_FAR) return refusal(zipName, UNPACKS_TOO_FAR.message);
    throw error;
  }
}

/** `skip` is how many folders to leave off the front of the name. */
function readFile(label: string, name: string, read: () => Uint8Array | string, skip = 0): Incoming {
  if (climbsOut(name)) return refusal(label, "its path leads out of the workspace");
  const names = namesIn(name).slice(skip);
  if (names.length === 0) return joined([]);
  const path = [WORKSPACE, ...names].join("/");
  const badName = checkPath(path);
  if (badName) return refusal(label, clauseOf(badName.message));
  if (isFolder(name)) return { items: [{ path, text: null }], refused: [] };

  const bytes = read();
  if (typeof bytes === "string") return refusal(label, bytes);
  const decoded = decodeText(bytes);
  if ("problem" in decoded) return refusal(label, decoded.problem);
  return decoded.text.includes("\0")
    ? refusal(label, BINARY)
    : { items: [{ path, text: decoded.text }], refused: [] };
}

function hasWrappingFolder(members: readonly Member[]): boolean {
  const inside = members.filter(({ name }) => !climbsOut(name) && namesIn(name).length > 0);
  const tops = new Set(inside.map(({ name }) => namesIn(name)[0]));
  return tops.size === 1 && inside.every(({ name }) => isFolder(name) || namesIn(name).length > 1);
}

/** macOS spells é as e and an accent, which would not match the é that someone types in an `include`. */
function namesIn(name: string): string[] {
  return name
    .normalize("NFC")
    .split(/[/\\]/)
    .filter((part) => part !== "" && part !== ".");
}

function climbsOut(name: string): boolean {
  return /^([a-z]:)?[/\\]/i.test(name) || namesIn(name).includes("..");
}

function isFolder(name: string): boolean {
  return /[/\\]$/.test(name);
}

/** "A name cannot be empty." → "a name cannot be empty" */
export function clauseOf(sentence: string): string {
  return sentence.charAt(0).toLowerCase() + sentence.slice(1).replace(/\.$/, "");
}

function refusal(name: string, reason: string): Incoming {
  return { items: [], refused: [{ name, reason }] };
}

function joined(parts: readonly Incoming[]): Incoming {
  return {
    items: parts.flatMap(({ items }) => items),
    refused: parts.flatMap(({ refused }) => refused),
  };
}

function megabytes(bytes: number): string {
  return `${bytes / 1e6} MB`;
}
