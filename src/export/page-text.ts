// Two ways to put text into an HTML page, which the build and the export share.
// Any text survives both. Tests: tests/export/export-game.test.ts

import { deflateSync, strFromU8, strToU8 } from "fflate";

/** Puts each of the contents in place of its `<!-- twig:name -->`. Other markers stay. */
export function fill(template: string, contents: Readonly<Record<string, string>>): string {
  for (const name of Object.keys(contents)) {
    const marker = `<!-- twig:${name} -->`;
    if (template.split(marker).length !== 2) throw new Error(`The template needs ${marker} exactly once.`);
  }
  // One pass with a function, so that neither a marker nor a `$&` in the inserted text is read as an instruction.
  return template.replaceAll(/<!-- twig:(\w+) -->/g, (marker, name: string) => contents[name] ?? marker);
}

/** Deflates the text and encodes it as Base64, which has no character that HTML treats specially. */
export function deflateText(text: string): string {
  const isLatin1 = true;
  return btoa(strFromU8(deflateSync(strToU8(text), { level: 9, mem: 8 }), isLatin1));
}
