// Adds Go to file, Search in files and Start here to the Project menu and the shortcuts.
// Tests: tests/studio/search.test.ts

import { count } from "../../text/words.ts";
import { nameOf } from "../../vfs/path.ts";
import { filesIn, START_PAGE } from "../model/model.ts";
import type { Parts } from "../parts.ts";
import type { Dialog } from "../widgets/dialog.ts";
import { element } from "../widgets/dom.ts";
import { findFiles, findText } from "./find.ts";
import { type FinderOptions, MAX_CHOICES, openFinder } from "../widgets/finder.ts";

export function addSearch(parts: Parts): void {
  const { project, controller, shortcuts } = parts;
  let dialog: Dialog | undefined;
  const open = (options: FinderOptions): void => {
    dialog?.close();
    controller.save();
    dialog = openFinder(options);
  };
  const search = textFinder(parts);
  const goToFile = (): void => open(fileFinder(parts));
  const searchFiles = (): void => open(search());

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
      return { choices, summary: summarise(paths.length, "file") };
    },
  };
}

/** Search in files opens with the last query, so that its next match is close at hand. */
function textFinder({ store, controller }: Parts): () => FinderOptions {
  let latest = "";
  const find: FinderOptions["find"] = (query) => {
    latest = query;
    const read = (path: string): string | null => controller.readText(path);
    const hits = findText(filesIn(store.state.tree), read, { query, limit: MAX_CHOICES + 1 });
    const choices = hits.slice(0, MAX_CHOICES).map(({ path, line, start, end, excerpt }) => ({
      label: [element("code", {}, excerpt[0], element("mark", {}, excerpt[1]), excerpt[2])],
      detail: `${path}:${line}`,
      onChoose: () =>
        controller.open(path) && store.dispatch({ type: "focus-requested", range: { start, end } }),
    }));
    return { choices, summary: query === "" ? "" : summarise(hits.length, "line") };
  };
  return () => ({ title: "Search in files", placeholder: "Text to find, in any case", query: latest, find });
}

function summarise(found: number, noun: string): string {
  if (found === 0) return `No ${noun} matches.`;
  return found > MAX_CHOICES
    ? `The first ${count(MAX_CHOICES, noun)}. Type more to narrow them.`
    : count(found, noun);
}
