// Reads the built-in files back out of the page, where the build put them as JSON.
// Exports readSeed() and SEED_ID. Tests: tests/build/page.test.ts

import type { Seed } from "../vfs/seed.ts";

export const SEED_ID = "twig-seed";

export function readSeed(page: Document): Seed {
  const json = page.getElementById(SEED_ID)?.textContent;
  if (!json) throw new Error("This page has no built-in files. Build it again with `npm run build`.");
  const seed: Seed = JSON.parse(json);
  return seed;
}
