// The first step of an import: reads the files that the user brings, opens the zips and saved studios among them, and
// gives batches of items. Changes nothing, and never throws. Tests: tests/studio/backup/incoming.test.ts

import { finish, type Steps } from "../../../lang/steps.ts";
import { commas } from "../../../text/words.ts";
import type { Item } from "../../../vfs/tree.ts";
import { readWorkspaceMark } from "../workspace-zip.ts";
import { openZip } from "../../files/zip.ts";
import { convertArt } from "./art.ts";
import { readStudioPage } from "./studio-page.ts";
import {
  MAX_BYTES_PER_CHARACTER,
  MAX_FILE_LENGTH,
  type RawFile,
  type Report,
  TOO_LARGE,
  toItems,
} from "./to-items.ts";

const MAX_FILE_BYTES = MAX_FILE_LENGTH * MAX_BYTES_PER_CHARACTER;
const MAX_ARCHIVE_BYTES = 100_000_000;
/** In characters, for all the files of one zip. */
const MAX_UNPACKED_LENGTH = 10_000_000;
const MAX_MEMBERS = 15_000;
const ARCHIVE_TOO_LARGE = `it is over the limit of ${MAX_ARCHIVE_BYTES / 1e6} MB for a zip or a saved studio`;
const UNPACKS_TOO_FAR = new Error(`it unpacks past the limit of ${MAX_UNPACKED_LENGTH / 1e6} MB`);
/** What macOS and Windows leave in folders for their own use. */
const LITTER = /(^|[/\\])(__MACOSX([/\\]|$)|(\.DS_Store|\._[^/\\]*|Thumbs\.db|desktop\.ini)$)/i;
const ZIP = /\.zip$/i;

/** A file on the user's disk. */
export interface Source {
  /** With its folders, when a folder was dropped. */
  readonly name: string;
  readonly file: Pick<Blob, "size" | "arrayBuffer">;
}

/** Items that came together. Their paths are those that they would have if they went straight into the workspace. */
export interface Batch {
  /** `files` were picked or dropped as they are. A `workspace` is a workspace download or a saved studio. */
  readonly kind: "files" | "zip" | "workspace";
  /** The name of the zip, the saved studio or the dropped folder. Empty for single files. */
  readonly name: string;
  readonly items: readonly Item[];
  /** The entry file that a workspace had. */
  readonly entry?: string;
  /** Whether it is converted art with no program of its own. */
  readonly isArt?: boolean;
}

export interface Incoming extends Report {
  readonly batches: Batch[];
}

/** Runs work that can pause, at once or in slices. */
export type StepRunner = <Result>(steps: Steps<Result>) => Result | Promise<Result>;

export async function readIncoming(sources: readonly Source[], run: StepRunner = finish): Promise<Incoming> {
  const incoming: Incoming = { batches: [], refused: [], warnings: [] };
  const byFolder = new Map<string, RawFile[]>();
  for (const source of sources) {
    const { name } = source;
    if (name.includes("/") && LITTER.test(name)) continue;
    const file = { name, label: name, content: await readBytes(source) };
    if (ZIP.test(name)) await run(addZip(file, incoming, { bytes: 0, depth: 0 }));
    else if (!addStudio(file, incoming)) {
      const folder = name.slice(0, Math.max(0, name.indexOf("/")));
      if (!byFolder.get(folder)?.push(file)) byFolder.set(folder, [file]);
    }
  }
  for (const [name, raw] of byFolder) {
    const { files, isArt } = await run(convertArt(raw, incoming, name === "" ? "picked" : "packed"));
    incoming.batches.push({ kind: "files", name, items: toItems(files, incoming), isArt });
  }
  return incoming;
}

async function readBytes({ name, file }: Source): Promise<RawFile["content"]> {
  if (!/\.(zip|html?)$/i.test(name) && file.size > MAX_FILE_BYTES) return TOO_LARGE;
  if (file.size > MAX_ARCHIVE_BYTES) return ARCHIVE_TOO_LARGE;
  return file.arrayBuffer().then(
    (buffer) => new Uint8Array(buffer),
    () => "the browser could not read it",
  );
}

/** Says whether the file is a page of the studio. Such a page never becomes a file itself, however damaged it is. */
function addStudio({ name, label, content }: RawFile, { batches, refused, warnings }: Incoming): boolean {
  const page = typeof content === "string" ? null : readStudioPage(content);
  if (page === null) return false;
  if (typeof page === "string") {
    refused.push({ name: label, reason: page });
  } else {
    batches.push({ kind: "workspace", name, items: page.items, entry: page.settings.get("entry") });
    if (page.problem) warnings.push(`${label}: ${page.problem}`, ...page.losses);
  }
  return true;
}

/** How much one picked zip has unpacked to so far, with the zips inside it, and how deep among those the reading is. */
interface Unpacking {
  bytes: number;
  depth: number;
}

/** A zip that is refused still leaves its batch, empty, so that the others know that they came with it. */
function* addZip(file: RawFile, incoming: Incoming, unpacking: Unpacking): Steps {
  const found: Incoming = { batches: [], refused: [], warnings: [] };
  let reason: string | null;
  try {
    reason =
      typeof file.content === "string" ? file.content : yield* unpack(file, file.content, found, unpacking);
  } catch (error) {
    if (error !== UNPACKS_TOO_FAR) throw error;
    reason = UNPACKS_TOO_FAR.message;
  }
  incoming.batches.push(...(reason ? [{ kind: "zip", name: file.name, items: [] } as const] : found.batches));
  incoming.refused.push(...(reason ? [{ name: file.label, reason }] : found.refused));
  incoming.warnings.push(...found.warnings);
}

/** Returns the reason, if the zip as a whole is refused. */
function* unpack(
  { name, label }: RawFile,
  bytes: Uint8Array,
  found: Incoming,
  unpacking: Unpacking,
): Steps<string | null> {
  const zip = openZip(bytes);
  if (!zip) return "it is not a zip, or it is cut off or damaged";
  const own = readWorkspaceMark(zip);
  const members = zip.members.filter((member) => own || !LITTER.test(member.name));
  if (members.length === 0) return "it holds no files";
  if (members.length > MAX_MEMBERS) return `it is over the limit of ${commas(MAX_MEMBERS)} files`;

  function spend(bytesUnpacked: number): void {
    unpacking.bytes += bytesUnpacked;
    if (unpacking.bytes > MAX_UNPACKED_LENGTH * MAX_BYTES_PER_CHARACTER) throw UNPACKS_TOO_FAR;
  }
  const raw: RawFile[] = [];
  // A school's site hands the teacher one zip of the pupils' zips. Zips inside those stay shut.
  const opensArchives = !own && unpacking.depth++ === 0;
  for (const member of members) {
    const content = member.size > MAX_FILE_BYTES ? TOO_LARGE : member.unpack(spend);
    const file = { name: member.name, label: `${member.name} in ${label}`, content };
    if (opensArchives && ZIP.test(file.name)) yield* addZip(file, found, unpacking);
    else if (own || !addStudio(file, found)) raw.push(file);
    yield;
  }

  const { files, isArt } = own ? { files: raw, isArt: false } : yield* convertArt(raw, found, "packed");
  // A workspace download is the way out when storage is full, so it may hold more than storage does.
  const items = toItems(files, found, own ? Infinity : MAX_FILE_LENGTH);
  const length = items.reduce((sum, { text }) => sum + (text?.length ?? 0), 0);
  if (!own && length > MAX_UNPACKED_LENGTH) return UNPACKS_TOO_FAR.message;
  const heldOnlyArchives = found.batches.length > 0 && items.every(({ text }) => text === null);
  if (!heldOnlyArchives) found.batches.push({ kind: own ? "workspace" : "zip", name, items, isArt, ...own });
  return null;
}
