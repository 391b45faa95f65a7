// The dialog of Move to…, which lists the folders that some items can move into, and offers to make a new one.
// Tests: tests/studio/explorer/several.test.ts

import { count } from "../../text/words.ts";
import { isWithin, nameOf, parentOf, resolvePath, shortPath, WORKSPACE } from "../../vfs/path.ts";
import type { Vfs } from "../../vfs/vfs.ts";
import { type Choice, MAX_CHOICES, openFinder } from "../widgets/finder.ts";

export function askForFolder(vfs: Vfs, items: readonly string[], onChoose: (folder: string) => void): void {
  const isUseful = (folder: string): boolean =>
    !items.some((path) => isWithin(path, folder)) && items.some((path) => parentOf(path) !== folder);
  const inWorkspace = vfs.items().flatMap(({ path, text }) => (text === null ? [path] : []));
  const folders = [WORKSPACE, ...inWorkspace].filter(isUseful);
  const choiceOf = (folder: string, label = nameOf(folder)): Choice => ({
    label: [label],
    detail: folder,
    onChoose: () => onChoose(folder),
  });

  function find(typed: string): { choices: Choice[]; summary: string } {
    const query = typed.trim();
    const exact = resolvePath(WORKSPACE, query);
    // Every path starts with /workspace, so that part would match too much.
    const searched = (folder: string): string =>
      query.startsWith("/") ? folder : folder === WORKSPACE ? nameOf(folder) : shortPath(folder);
    const matches = folders
      .filter((folder) => folder === exact || searched(folder).toLowerCase().includes(query.toLowerCase()))
      .toSorted((a, b) => Number(b === exact) - Number(a === exact));
    const choices = matches.slice(0, MAX_CHOICES).map((folder) => choiceOf(folder));
    if (isUseful(exact) && !vfs.checkNew(exact))
      choices.push(choiceOf(exact, `New folder “${nameOf(exact)}”`));
    return {
      choices,
      summary: choices.length > 0 ? "" : "There is no folder to move to. Type the name of a new one.",
    };
  }

  const what = items.length === 1 ? nameOf(items[0]) : count(items.length, "item");
  openFinder({
    title: `Move ${what} to…`,
    placeholder: "A folder, or the name of a new one",
    query: "",
    find,
  });
}
