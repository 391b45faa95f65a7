// The zip of a whole workspace. Its comment marks it as one and names the entry file, so that it holds the user's files only.
// docs/storage.md has the format. Tests: tests/studio/backup/incoming.test.ts

import { WORKSPACE } from "../../vfs/path.ts";
import type { Item } from "../../vfs/tree.ts";
import { writeZip, type Zip } from "../files/zip.ts";

const COMMENT = /^Twig workspace(?:, version \d+)?(?:\r?\nentry: (.*))?/;

export function zipWorkspace(items: readonly Item[], entry: string): Uint8Array<ArrayBuffer> {
  return writeZip(WORKSPACE, items, `Twig workspace, version 2\nentry: ${entry}`);
}

/** Null for a zip that the studio did not make. One of version 1 names no entry. */
export function readWorkspaceMark({ comment }: Zip): { entry?: string } | null {
  const match = COMMENT.exec(comment);
  return match && { entry: match[1] };
}
