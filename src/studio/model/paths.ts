// Helpers for paths and file names that only the studio needs.
// Tests: tests/studio/paths.test.ts

import { firstFree } from "../../text/words.ts";
import { isInside, isWithin, SHARED } from "../../vfs/path.ts";

/** A rename of a file, or of a folder with all that is in it. */
export interface Move {
  readonly from: string;
  readonly to: string;
}

export function isMarkdown(path: string): boolean {
  return path.toLowerCase().endsWith(".md");
}

export function isShared(path: string | null): boolean {
  return path !== null && isInside(SHARED, path);
}

export function movedPath(path: string, { from, to }: Move): string {
  return isWithin(from, path) ? to + path.slice(from.length) : path;
}

/** The length of a name without its extension. */
export function stemLength(name: string): number {
  const dot = name.lastIndexOf(".");
  return dot > 0 ? dot : name.length;
}

/** The first of `pong.tw`, `pong-2.tw`, `pong-3.tw`… that is free. */
export function copyName(name: string, isTaken: (name: string) => boolean): string {
  const stem = name.slice(0, stemLength(name));
  return firstFree(stem, name.slice(stem.length), isTaken);
}

/** The first of `v1.5`, `v1.5-2`, `v1.5-3`… that is free. A folder's name has no extension. */
export function copyFolderName(name: string, isTaken: (name: string) => boolean): string {
  return firstFree(name, "", isTaken);
}

/** What a command needs when it works only on Twig code. */
export const TWIG_FILE = "a .tw file to be open";
