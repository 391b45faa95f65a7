// The command line's files: `/workspace` is a folder on disk, and `/system` is built in.
// No write can leave that folder, by `..` or by a link. Tests: tests/cli/files.test.ts

import * as fs from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import type { Reader } from "../lang/includes.ts";
import { LIMITS } from "../text/limits.ts";
import { isInside, SYSTEM, WORKSPACE } from "../vfs/path.ts";
import { FileTree } from "../vfs/tree.ts";
import { BINARY, type Decoded, decodeText } from "./decode-text.ts";
import type { Files } from "./host.ts";

/** A character takes at most four bytes, so a larger file is past the limit for a string. */
const MAX_BYTES = 4 * LIMITS.stringLength;

export class DiskFiles implements Files {
  private readonly builtIn = new FileTree();
  private readonly protectedFiles = new Set<string>();
  private readonly isConfined: boolean;

  /**
   * `root` must be a real path, with no symbolic link in it. A confined workspace, as a project's is, also refuses
   * to read through a link that leads out, and to list a linked folder, which could lead round in a circle.
   */
  constructor(
    readonly root: string,
    systemFiles: Readonly<Record<string, string>>,
    { isConfined = false } = {},
  ) {
    this.isConfined = isConfined;
    for (const path of [WORKSPACE, SYSTEM]) this.builtIn.add({ path, text: null });
    for (const [path, text] of Object.entries(systemFiles)) this.builtIn.add({ path, text });
  }

  /** The place on disk of a program's path, or null outside the workspace. The result is checked for Windows' `..\`. */
  locate(path: string): string | null {
    if (path !== WORKSPACE && !isInside(WORKSPACE, path)) return null;
    const file = join(this.root, path.slice(WORKSPACE.length));
    return contains(this.root, file) ? file : null;
  }

  readText(path: string): string | null {
    const read = this.read(path);
    return read && "text" in read ? read.text : null;
  }

  /** The files as the compiler reads them. A data file may hold a NUL, but source with one is refused as binary. */
  readonly source: Required<Omit<Reader, "showPath">> = {
    readText: (path) => (this.source.whyUnreadable(path) ? null : this.readText(path)),
    whyUnreadable: (path) => {
      const read = this.read(path) ?? { text: "" };
      if ("problem" in read) return read.problem;
      return read.text.includes("\0") ? BINARY : undefined;
    },
  };

  listDir(path: string): string[] | null {
    const folder = this.locate(path);
    if (folder === null) return this.builtIn.list(path);
    if (this.isConfined && (this.leadsOut(folder) || attempt(() => fs.lstatSync(folder).isSymbolicLink())))
      return null;
    const isFolder = (name: string): boolean =>
      attempt(() => fs.statSync(join(folder, name)).isDirectory()) ?? false;
    const names = attempt(() => fs.readdirSync(folder));
    return names?.map((name) => (isFolder(name) ? `${name}/` : name)).toSorted() ?? null;
  }

  /** Refuses later writes to these files by any name: through a link, or in other letter case. */
  protect(paths: Iterable<string>): void {
    for (const path of paths) {
      const file = this.locate(path);
      if (file) this.protectedFiles.add(attempt(() => fs.realpathSync.native(file)) ?? file);
    }
  }

  /** `file` is a path on disk. */
  isProtected(file: string): boolean {
    return this.protectedFiles.has(attempt(() => fs.realpathSync.native(file)) ?? "");
  }

  writeText(path: string, text: string): boolean {
    const asked = this.locate(path);
    const file = asked && attempt(() => followLinks(asked));
    if (!file || file === this.root || !contains(this.root, file) || this.isProtected(file)) return false;
    return attempt(() => replaceFile(file, text)) ?? false;
  }

  private leadsOut(file: string): boolean {
    return !contains(this.root, attempt(() => fs.realpathSync.native(file)) ?? file);
  }

  private read(path: string): Decoded | null {
    const file = this.locate(path);
    if (file === null) {
      const text = this.builtIn.textOf(path);
      return text === null ? null : { text };
    }
    const stat = attempt(() => fs.statSync(file));
    if (!stat) return null;
    if (this.isConfined && this.leadsOut(file))
      return { problem: "it is a link that leads out of the project" };
    if (!stat.isFile())
      return { problem: stat.isDirectory() ? "it is a folder" : "it is not an ordinary file" };
    if (stat.size > MAX_BYTES) return { problem: "it is far past the limit of 2 MB for one source file" };
    return attempt(() => decodeText(fs.readFileSync(file))) ?? { problem: "permission is denied" };
  }
}

export function contains(folder: string, file: string): boolean {
  const way = relative(folder, file);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Where a write to `file` would land. It throws on a link that leads nowhere. */
function followLinks(file: string): string {
  const exists = fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined;
  return exists ? fs.realpathSync.native(file) : join(followLinks(dirname(file)), basename(file));
}

/** Writes a copy and renames it over the file, so a failed write loses nothing and other hard links keep their text. */
function replaceFile(file: string, text: string): boolean {
  const existing = fs.statSync(file, { throwIfNoEntry: false });
  if (existing) fs.accessSync(file, fs.constants.W_OK);
  fs.mkdirSync(dirname(file), { recursive: true });
  const copy = join(dirname(file), `.twig-${process.pid}.tmp`);
  try {
    fs.writeFileSync(copy, text, { flag: "wx", mode: existing?.mode });
    fs.renameSync(copy, file);
    return true;
  } finally {
    fs.rmSync(copy, { force: true });
  }
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
