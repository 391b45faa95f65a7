// Reads the built-in files back out of the page, where the build put them.
// Tests: tests/build/page.test.ts

import type { SystemFiles } from "../vfs/system-files.ts";
import { packedTexts, PACKS_ID } from "./packed-text.ts";

/** The element that holds PackedSystemFiles as JSON. */
export const SYSTEM_FILES_ID = "twig-system-files";

/** The system files as the page holds them. Twig's source and manual are most of them, and are deflated to a third. */
export interface PackedSystemFiles extends SystemFiles {
  /** The paths of the files in each pack. A pack is the JSON list of their texts. */
  readonly packs: readonly (readonly string[])[];
}

/** A pack is inflated when the first of its files is read. */
export function readSystemFiles(page: Document): SystemFiles {
  const json = page.getElementById(SYSTEM_FILES_ID)?.textContent;
  if (!json) throw new Error("This page has no built-in files. Build it again with `npm run build`.");
  const { files, packs }: PackedSystemFiles = JSON.parse(json);
  const unpack = packedTexts(page, PACKS_ID);
  for (const [pack, paths] of packs.entries()) {
    let texts: string[] | undefined;
    for (const [index, path] of paths.entries()) {
      const get = (): string => (texts ??= JSON.parse(unpack(pack)) as string[])[index];
      Object.defineProperty(files, path, { get, enumerable: true });
    }
  }
  return { files };
}
