// Finds the files that a program may read, by the string literals that name them.
// Assumes source that compiles. Tests: tests/export/named-files.test.ts

import type { Files } from "../host/host.ts";
import { stringValue, tokenize } from "../lang/lexer.ts";
import { isInside, resolvePath, SYSTEM, WORKSPACE } from "../vfs/path.ts";

export type Readable = Pick<Files, "readText" | "listDir">;

/** Their texts by path, in the order that they are named. */
export function namedFiles(sources: ReadonlyMap<string, string>, files: Readable): Map<string, string> {
  const paths = new Set<string>();
  for (const [file, source] of sources) {
    const tokens = tokenize(source, file).tokens.filter(({ kind }) => kind !== "comment");
    for (const [index, token] of tokens.entries()) {
      const before = tokens[index - 1]?.text;
      if (token.kind !== "string" || before === "include") continue;
      const name = stringValue(token);
      const path = resolvePath(WORKSPACE, name);
      // A word that happens to be a folder's name must not give the folder away.
      const isFolder = name.endsWith("/") || before === "fs/list";
      for (const named of isFolder ? filesIn(path, files) : [path]) paths.add(named);
    }
  }
  const texts = new Map<string, string>();
  for (const path of paths) {
    const text = files.readText(path);
    if (text !== null) texts.set(path, text);
  }
  return texts;
}

/** Never the whole workspace, nor a file that its owner may not know is there. */
function filesIn(folder: string, files: Readable): string[] {
  if (!isInside(WORKSPACE, folder) && !isInside(SYSTEM, folder)) return [];
  return (files.listDir(folder) ?? [])
    .filter((name) => !name.endsWith("/") && !name.startsWith("."))
    .map((name) => `${folder}/${name}`);
}
