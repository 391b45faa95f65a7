// Gathers the files of `/system` from the repository.
// Assumes Bun. Tests: tests/build/gather-system-files.test.ts
// Bundled code can have the files built in by importing systemFiles `with { type: "macro" }`.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { MOUNTS } from "../vfs/system-files.ts";
import { ROOT } from "./locations.js";

/** The text of each file by its absolute path, in the same order on every machine. Dotfiles are left out. */
export function systemFiles(root = ROOT): Record<string, string> {
  const files: Record<string, string> = {};
  for (const { folder, pattern, at } of MOUNTS) {
    const cwd = join(root, folder);
    if (!existsSync(cwd)) continue;
    const names = Array.from(new Bun.Glob(pattern).scanSync({ cwd }), (name) => name.replaceAll("\\", "/"));
    for (const name of names.toSorted()) {
      const path = `${at}/${name}`;
      if (path in files) throw new Error(`${folder}/${name} and another file would both be ${path}.`);
      files[path] = readText(join(cwd, name));
    }
  }
  return files;
}

function readText(file: string): string {
  const bytes = readFileSync(file);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes).replaceAll("\r\n", "\n");
  } catch (cause) {
    throw new Error(`${file} is not UTF-8 text, so it cannot go into the studio.`, { cause });
  }
}
