// Turns files that came together into workspace items, and refuses by name those that cannot be one. Assumes that
// art has been converted. Tests: tests/studio/backup/incoming.test.ts

import { BINARY, decodeText } from "../../../host/decode-text.ts";
import { checkPath } from "../../../vfs/failure.ts";
import { WORKSPACE } from "../../../vfs/path.ts";
import type { Item } from "../../../vfs/tree.ts";

/** In characters: all that a browser's storage holds, so any file that the studio can keep can come back. */
export const MAX_FILE_LENGTH = 5 * 1024 * 1024;
export const MAX_BYTES_PER_CHARACTER = 3;
export const TOO_LARGE = "it is over the limit of 5 MB for one file";

/** A picked file, or a member of a zip. */
export interface RawFile {
  /** A relative path, as its system spells it. A folder's ends with a slash. */
  readonly name: string;
  /** What a report calls it, such as `a.tw in game.zip`. */
  readonly label: string;
  /** Its bytes, or the reason why there are none. */
  readonly content: Uint8Array | string;
}

export interface Refusal {
  readonly name: string;
  /** A clause, such as "it is damaged". */
  readonly reason: string;
}

export interface Report {
  readonly refused: Refusal[];
  /** Sentences about what came in only in part. */
  readonly warnings: string[];
}

export function toItems(files: readonly RawFile[], report: Report, maxLength = MAX_FILE_LENGTH): Item[] {
  return files.flatMap((file) => {
    const items = itemsOf(file, maxLength);
    if (typeof items !== "string") return items;
    report.refused.push({ name: file.label, reason: items });
    return [];
  });
}

/** What one file becomes, or why it is refused. */
function itemsOf({ name, content }: RawFile, maxLength: number): Item[] | string {
  const names = namesIn(name);
  if (/^([a-z]:)?[/\\]/i.test(name) || names.includes("..")) return "its path leads out of the workspace";
  if (names.length === 0) return [];
  const path = [WORKSPACE, ...names].join("/");
  const badName = checkPath(path);
  if (badName) return clauseOf(badName.message);
  if (/[/\\]$/.test(name)) return [{ path, text: null }];
  if (typeof content === "string") return content;

  const decoded = decodeText(content);
  if ("problem" in decoded) return decoded.problem;
  if (decoded.text.includes("\0")) return BINARY;
  return decoded.text.length > maxLength ? TOO_LARGE : [{ path, text: decoded.text }];
}

/** macOS spells é as e and an accent, which would not match the é that someone types in an `include`. */
export function namesIn(name: string): string[] {
  return name
    .normalize("NFC")
    .split(/[/\\]/)
    .filter((part) => part !== "" && part !== ".");
}

/** "A name cannot be empty." → "a name cannot be empty" */
export function clauseOf(sentence: string): string {
  return sentence.charAt(0).toLowerCase() + sentence.slice(1).replace(/\.$/, "");
}
