// Words what travelled with a program and what did not, for the studio's notice and for the terminal.
// Tests: tests/project/travel.test.ts

import { count, listed } from "../text/words.ts";
import { shortPath } from "../vfs/path.ts";
import type { TravellingFiles } from "./travel.ts";

export const MAX_NAMES_IN_SENTENCE = 8;

export type TravelNotes = Pick<TravellingFiles, "missing" | "unreadable" | "unfollowed" | "saves">;

/** "a.txt, b.txt and 3 more files" */
export function nameSome(paths: readonly string[]): string {
  const names = paths.slice(0, MAX_NAMES_IN_SENTENCE).map(shortPath);
  const more = paths.length - names.length;
  return listed(more > 0 ? [...names, count(more, "more file")] : names, "and");
}

/** One sentence for each thing that the author should know before others play. */
export function travelWarnings({ missing, unreadable, unfollowed, saves }: TravelNotes): string[] {
  const sentences: [readonly string[], string][] = [
    [missing, `Asked for but missing: ${nameSome(missing)}.`],
    [unreadable, `Left out, because only text files can go along: ${nameSome(unreadable)}.`],
    [
      unfollowed,
      `Twig cannot tell which files ${nameSome(unfollowed)} means. A project carries all of its files.`,
    ],
    [saves, `The game itself writes ${nameSome(saves)}, so every player starts with your copy.`],
  ];
  return sentences.filter(([paths]) => paths.length > 0).map(([, sentence]) => sentence);
}
