// Writes the files that commands produce, with a plain reason when that fails.
// Tests: tests/cli/compile.test.ts

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { FAILED, Refusal } from "./command.ts";

const REASONS: Record<string, string> = {
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
  EEXIST: "a file stands where its folder should be",
  ENOTDIR: "a file stands where its folder should be",
};

/** Writes the file that `-o` names. It refuses a `.tw` name, which is surely a typing mistake. */
export function writeOutput(file: string, content: string | Uint8Array): void {
  if (file.endsWith(".tw"))
    throw new Refusal(`will not write ${file}: a .tw file is source. Choose another name`);
  writeItem(file, content);
}

/** Writes a file, or for null content a folder, and the folders on the way. */
export function writeItem(file: string, content: string | Uint8Array | null): void {
  try {
    mkdirSync(content === null ? file : dirname(file), { recursive: true });
    if (content !== null) writeFileSync(file, content);
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    throw new Refusal(
      `cannot write ${file}: ${REASONS[code] ?? `its folder cannot be written to (${code})`}`,
      FAILED,
    );
  }
}
