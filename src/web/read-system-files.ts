// Reads the built-in files back out of the page, where the build put them.
// Tests: tests/build/page.test.ts

import type { SystemFiles } from "../vfs/system-files.ts";

/** The element that holds PackedSystemFiles as JSON. */
export const SYSTEM_FILES_ID = "twig-system-files";

/** The element that holds one pack: the JSON list of some files' texts, deflated, in Base85. */
export const packId = (index: number): string => `twig-system-pack-${index}`;

/** The system files as the page holds them. Twig's source and manual are most of them, and are deflated to a third. */
export interface PackedSystemFiles extends SystemFiles {
  /** The paths of the files in each pack. */
  readonly packs: readonly (readonly string[])[];
}

/** A pack is inflated when the first of its files is read. */
export function readSystemFiles(page: Document): SystemFiles {
  const { files, packs }: PackedSystemFiles = JSON.parse(textOf(page, SYSTEM_FILES_ID));
  for (const [pack, paths] of packs.entries()) {
    let texts: string[] | undefined;
    for (const [index, path] of paths.entries()) {
      const get = (): string => (texts ??= unpack(textOf(page, packId(pack))))[index];
      Object.defineProperty(files, path, { get, enumerable: true });
    }
  }
  return { files };
}

function textOf(page: Document, id: string): string {
  const text = page.getElementById(id)?.textContent;
  if (!text) throw new Error("This page has no built-in files. Build it again with `npm run build`.");
  return text;
}

function unpack(base85: string): string[] {
  const { inflateText }: typeof import("./inflate-text.ts") = require("./inflate-text.ts");
  return JSON.parse(inflateText(base85));
}
