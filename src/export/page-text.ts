// Fills the markers of an HTML template, and writes bytes as Base64.
// Tests: tests/export/export-game.test.ts

import { strFromU8 } from "fflate";

/** Puts each of the contents in place of its `<!-- twig:name -->`. Other markers stay. */
export function fill(template: string, contents: Readonly<Record<string, string>>): string {
  for (const name of Object.keys(contents)) {
    const marker = `<!-- twig:${name} -->`;
    if (template.split(marker).length !== 2) throw new Error(`The template needs ${marker} exactly once.`);
  }
  // One pass with a function, so that neither a marker nor a `$&` in the inserted text is read as an instruction.
  return template.replaceAll(/<!-- twig:(\w+) -->/g, (marker, name: string) => contents[name] ?? marker);
}

/** Base64 has no character that HTML treats specially. */
export function toBase64(bytes: Uint8Array): string {
  const isLatin1 = true;
  return btoa(strFromU8(bytes, isLatin1));
}
