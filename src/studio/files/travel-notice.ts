// The notice after an export or a share link: what went along, and what the author should know of it.
// Tests: tests/studio/export/export.test.ts

import { MAX_NAMES_IN_SENTENCE, type TravelNotes, travelWarnings } from "../../project/travel-report.ts";
import { shortPath } from "../../vfs/path.ts";
import type { Item } from "../../vfs/tree.ts";

/** The paths of the files among some items. */
export function filePaths(items: readonly Item[]): string[] {
  return items.filter(({ text }) => text !== null).map(({ path }) => path);
}

/** The lines under the notice's sentence: the warnings, and then every file if the sentence could not name them all. */
export function travelDetails(carried: readonly string[], notes: TravelNotes): string[] {
  const all =
    carried.length > MAX_NAMES_IN_SENTENCE
      ? [`All that went along: ${carried.map(shortPath).join(", ")}`]
      : [];
  return [...travelWarnings(notes), ...all];
}
