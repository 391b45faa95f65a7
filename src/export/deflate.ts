// Compresses an exported game or a share link: as small as can be if it is short, and otherwise quickly and in steps.
// Tests: tests/export/export-game.test.ts

import { Deflate, deflateSync } from "fflate";
import type { Steps } from "../lang/steps.ts";
import { joinBytes } from "../text/bytes.ts";

/** On text that repeats itself as a level map does, the best compression takes over ten times as long as the usual. */
const MAX_BYTES_AT_BEST = 100_000;
const BYTES_PER_STEP = 32_768;

/** Gives raw Deflate. */
export function* deflate(bytes: Uint8Array): Steps<Uint8Array> {
  if (bytes.length <= MAX_BYTES_AT_BEST) return deflateSync(bytes, { level: 9, mem: 8 });
  const pieces: Uint8Array[] = [];
  const stream = new Deflate({ level: 6 }, (piece) => pieces.push(piece));
  for (let start = 0; start < bytes.length; start += BYTES_PER_STEP) {
    const end = start + BYTES_PER_STEP;
    stream.push(bytes.subarray(start, end), end >= bytes.length);
    yield;
  }
  return joinBytes(pieces);
}
