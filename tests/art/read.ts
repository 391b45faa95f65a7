// Reads the assets of a text, and applies edits to it.

import { ownAssets } from "../../src/art/assets.ts";
import { readSource } from "../../src/art/read-source.ts";
import { readArtwork } from "../../src/art/paint/artwork.ts";
import { finish } from "../../src/lang/steps.ts";
import { Document } from "../../src/studio/documents/document.ts";

export const MAIN = "/workspace/main.tw";

export function sourceOf(text: string, others: Record<string, string> = {}) {
  const readText = (path) => (path === MAIN ? text : (others[path.replace("/workspace/", "")] ?? null));
  return finish(readSource(MAIN, { readText }));
}

export const assetsOf = (text: string, others = {}) => ownAssets(sourceOf(text, others));

/** The last asset of the text. */
export const assetOf = (text: string, others = {}) => assetsOf(text, others).at(-1);

export function applied(text: string, edits, path = MAIN) {
  const doc = new Document(path, text);
  doc.edit(edits.filter(({ file }) => file === path));
  return doc.text;
}

/** The last asset of the text, as a sprite or a map. */
export function artworkOf(text: string, others = {}) {
  const { source, call } = assetOf(text, others);
  return readArtwork(source, call);
}
