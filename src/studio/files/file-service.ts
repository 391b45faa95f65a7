// The studio's operations on the Vfs: listing the tree, creating by a typed name, and naming a fork.
// Tests: tests/studio/files.test.ts

import { checkName, type Outcome } from "../../vfs/failure.ts";
import { nameOf, SHARED, SYSTEM, WORKSPACE } from "../../vfs/path.ts";
import type { Vfs } from "../../vfs/vfs.ts";
import type { TreeNode } from "../model/model.ts";
import { copyName } from "../model/paths.ts";

export type FileKind = "file" | "folder";

export class FileService {
  constructor(readonly vfs: Vfs) {}

  /** The top-level folders with all their contents. In each folder, folders come before files. */
  tree(): TreeNode[] {
    return [SHARED, WORKSPACE, SYSTEM].filter((root) => this.vfs.stat(root)).map((root) => this.folder(root));
  }

  create(kind: FileKind, folder: string, name: string): Outcome {
    const path = `${folder}/${name}`;
    return checkName(name) ?? (kind === "file" ? this.vfs.createFile(path, "") : this.vfs.mkdir(path));
  }

  /** A path in the workspace, named after `path`, where nothing is yet. */
  forkPath(path: string): string {
    return `${WORKSPACE}/${copyName(nameOf(path), (name) => this.vfs.stat(`${WORKSPACE}/${name}`) !== null)}`;
  }

  private folder(path: string): TreeNode {
    const folders: TreeNode[] = [];
    const files: TreeNode[] = [];
    for (const name of this.vfs.listDir(path) ?? []) {
      if (name.endsWith("/")) folders.push(this.folder(`${path}/${name.slice(0, -1)}`));
      else files.push({ path: `${path}/${name}`, children: null });
    }
    return { path, children: [...folders, ...files] };
  }
}
