// Why a change to the files was refused, as data with a message for the user, and the rules for names.
// Tests: tests/vfs/vfs.test.ts

import { isInside, WORKSPACE } from "./path.ts";

export type Reason =
  | "read-only"
  | "bad-name"
  | "missing"
  | "clash"
  | "not-a-folder"
  | "into-itself"
  | "storage-full"
  | "storage-denied";

export interface Failure {
  readonly ok: false;
  readonly reason: Reason;
  /** A whole sentence of plain text. */
  readonly message: string;
}

/** A failure has changed nothing. A success may be in memory only, which `Vfs.unsaved` tells. */
export type Outcome = { readonly ok: true } | Failure;

const MAX_NAME_LENGTH = 255;
const MAX_PATH_LENGTH = 1024;

export function fail(reason: Reason, message: string): Failure {
  return { ok: false, reason, message };
}

/** Check a typed name before joining it to a folder, where a slash or `..` would lead somewhere else. */
export function checkName(name: string): Failure | null {
  if (name.trim() === "") return fail("bad-name", "A name cannot be empty.");
  if (name === "." || name === "..") return fail("bad-name", `“${name}” cannot be a name.`);
  if (/[/\\]/.test(name)) return fail("bad-name", "A name cannot contain a slash.");
  if (/\p{Cc}/u.test(name)) return fail("bad-name", "A name cannot contain a control character.");
  if (name.length > MAX_NAME_LENGTH)
    return fail("bad-name", `A name can have ${MAX_NAME_LENGTH} characters at most.`);
  return null;
}

/** Checks every name on a path that starts with a slash. */
export function checkPath(path: string): Failure | null {
  if (path.length > MAX_PATH_LENGTH)
    return fail("bad-name", `A path can have ${MAX_PATH_LENGTH} characters at most.`);
  for (const name of path.slice(1).split("/")) {
    const failure = checkName(name);
    if (failure) return failure;
  }
  return null;
}

/** Whether a path from outside, such as a stored one, is spelled as that of a file in the workspace. */
export function isWorkspacePath(path: string): boolean {
  return isInside(WORKSPACE, path) && !checkPath(path);
}
