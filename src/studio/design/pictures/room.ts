// Estimates whether an edit would take a sprite's file past the source limit, before any of its text is made.
// Tests: e2e/design/pictures.spec.ts

import type { Artwork } from "../../../art/paint/artwork.ts";
import { LIMITS } from "../../../text/limits.ts";

/** Enough for a row's quotes and indentation, a palette's pair, or the brackets of a sprite frame. */
const BYTES_PER_LINE = 20;

/** `bytes` is what the rows themselves grow by. */
export function hasRoomFor({ source, call }: Artwork, bytes: number, lines: number): boolean {
  return sizeInBytes(source.fileText(call.span.file)) + bytes + lines * BYTES_PER_LINE <= LIMITS.textBytes;
}

export function sizeInBytes(text: string): number {
  return new TextEncoder().encode(text).length;
}
