// The files that a conversion reads, and how a map finds its tilesets and pictures among them.
// Tests: tests/convert/convert.test.ts

import { BINARY, decodeText } from "../host/decode-text.ts";
import { refuse } from "./unconvertible.ts";

export interface InputFile {
  /** With `/` between its folders. */
  readonly path: string;
  /** Its bytes, or a clause that says why there are none. */
  readonly content: Uint8Array | string;
}

/** Finds the file that another file names by a relative path. */
export type FileFinder = (written: string, from: InputFile) => InputFile | undefined;

export function bytesOf({ content }: InputFile): Uint8Array {
  return typeof content === "string" ? refuse(content) : content;
}

/** Text that is not UTF-8 is read as Windows writes it, since only names and comments can be affected. */
export function textOf(file: InputFile): string {
  const decoded = decodeText(bytesOf(file));
  if ("text" in decoded) return decoded.text;
  return decoded.problem === BINARY ? refuse(BINARY) : new TextDecoder("latin1").decode(bytesOf(file));
}

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}

/** "art/hero.png" → ["art/hero", "png"] */
export function splitExtension(path: string): [stem: string, extension: string] {
  const dot = path.lastIndexOf(".");
  return dot > path.lastIndexOf("/") ? [path.slice(0, dot), path.slice(dot + 1).toLowerCase()] : [path, ""];
}

/**
 * Files that were picked together have lost their folders, and Windows ignores case. So this takes the file of that name
 * whose path has the most folders in common with the path that is wanted.
 */
export function finderAmong(files: readonly InputFile[]): FileFinder {
  const byName = new Map<string, InputFile[]>();
  for (const file of files) {
    const [name] = namesUpward(file.path);
    if (!byName.get(name)?.push(file)) byName.set(name, [file]);
  }
  return (written, from) => {
    const wanted = namesUpward(`${from.path}/../${written}`);
    const likeness = ({ path }: InputFile): number => {
      const names = namesUpward(path);
      const shared = wanted.findIndex((name, index) => name !== names[index]);
      return shared >= 0 ? shared : wanted.length + Number(names.length === wanted.length);
    };
    return byName.get(wanted[0])?.reduce((best, file) => (likeness(file) > likeness(best) ? file : best));
  };
}

/** "a/b/../Art/x.png" → ["x.png", "art", "a"] */
function namesUpward(path: string): string[] {
  const names: string[] = [];
  for (const name of path.normalize("NFC").toLowerCase().split(/[/\\]/)) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return names.reverse();
}
