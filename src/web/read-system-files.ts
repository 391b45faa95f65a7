// Reads the built-in files back out of the page, where the build put them as JSON.
// Tests: tests/build/page.test.ts

import { inflateSync } from "fflate";
import type { SystemFiles } from "../vfs/system-files.ts";

export const SYSTEM_FILES_ID = "twig-system-files";

/** The system files as the page holds them. Twig's source is most of them, so it is deflated to a third. */
export interface PackedSystemFiles extends SystemFiles {
  readonly source: {
    readonly paths: readonly string[];
    /** The JSON list of their texts, deflated, in Base64. */
    readonly texts: string;
  };
}

/** The source is inflated when the first of its files is read. */
export function readSystemFiles(page: Document): SystemFiles {
  const json = page.getElementById(SYSTEM_FILES_ID)?.textContent;
  if (!json) throw new Error("This page has no built-in files. Build it again with `npm run build`.");
  const { files, source }: PackedSystemFiles = JSON.parse(json);
  let texts: string[] | undefined;
  for (const [index, path] of source.paths.entries()) {
    const get = (): string => (texts ??= unpack(source.texts))[index];
    Object.defineProperty(files, path, { get, enumerable: true });
  }
  return { files };
}

function unpack(base64: string): string[] {
  const binary = atob(base64);
  // `Uint8Array.from` would take several times as long.
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return JSON.parse(new TextDecoder().decode(inflateSync(bytes)));
}
