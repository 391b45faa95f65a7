// Adds Go to file, Search in files and Start here to the Project menu and the shortcuts.
// Tests: tests/studio/search.test.ts

import { count } from "../../text/words.ts";
import { nameOf } from "../../vfs/path.ts";
import { filesIn, START_PAGE } from "../model/model.ts";
import type { Parts } from "../parts.ts";
import type { Dialog } from "../widgets/dialog.ts";
import { type FinderOptions, MAX_CHOICES, openFinder } from "../widgets/finder.ts";
import { findFiles } from "./find.ts";
import { TextSearch } from "./text-search.ts";

export function addSearch(parts: Parts): void {
  const { project, controller, shortcuts } = parts;
  let dialog: Dialog | undefined;
  const open = (options: FinderOptions): void => {
    dialog?.close();
    controller.save();
    dialog = openFinder(options);
  };
  const search = new TextSearch(parts, () => dialog?.close());
  const goToFile = (): void => open(fileFinder(parts));
  const searchFiles = (): void => open(search.finder());

  project.add(
    "Code",
    { label: "Go to file", onChoose: goToFile },
    { label: "Search in files", onChoose: searchFiles },
  );
  project.add("Help", { label: "Start here", onChoose: () => controller.open(START_PAGE) });
  shortcuts.push(
    { key: "p", label: "Go to file", act: goToFile },
    { key: "Shift+f", label: "Search in files", act: searchFiles },
  );
}

function fileFinder({ store, controller }: Parts): FinderOptions {
  function goTo(path: string): void {
    if (controller.open(path)) store.dispatch({ type: "focus-requested", range: null });
  }
  return {
    title: "Go to file",
    placeholder: "A few letters of its name",
    query: "",
    find: (query) => {
      const paths = findFiles(filesIn(store.state.tree), query);
      const choices = paths
        .slice(0, MAX_CHOICES)
        .map((path) => ({ label: [nameOf(path)], detail: path, onChoose: () => goTo(path) }));
      return { choices, summary: summarise(paths.length) };
    },
  };
}

function summarise(found: number): string {
  if (found === 0) return "No file matches.";
  return found > MAX_CHOICES
    ? `The first ${count(MAX_CHOICES, "file")}. Type more to narrow them.`
    : count(found, "file");
}
