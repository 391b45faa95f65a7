// What a share link holds once it has been read. sharing/link.ts reads and writes it.
// Tests: tests/studio/sharing/link.test.ts

import type { Item } from "../../vfs/tree.ts";

export interface LinkContents {
  /** Version 1 holds a program and its includes. Version 2 may hold any files and empty folders, for `fs/` to read. */
  readonly version: 1 | 2;
  /** Paths are relative to the workspace or the project that they came from. The file to open comes first. */
  readonly files: readonly Item[];
}

export interface Link extends LinkContents {
  /** The address from its `#` on. */
  readonly fragment: string;
}
