// A small, quick hash of a text. Stored formats hold its results, so it must never change. It is no defence against forgery.
// Tests: tests/text/hash.test.ts

/** 32-bit FNV-1a, over UTF-16 units. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash >>> 0;
}

/** The hash as a short word, in base 36. */
export function fingerprint(text: string): string {
  return hashOf(text).toString(36);
}
