// Adds the commands that lead somewhere: the palette, Go to file, Search in files and Start here.
// Tests: tests/studio/search.test.ts

import { count } from "../../text/words.ts";
import { nameOf } from "../../vfs/path.ts";
import { filesIn, START_PAGE } from "../model/model.ts";
import type { Parts } from "../parts.ts";
import type { Dialog } from "../widgets/dialog.ts";
import { type Choice, type FinderOptions, MAX_CHOICES, openFinder } from "../widgets/finder.ts";
import { COMMAND_PALETTE, CommandPalette } from "./command-palette.ts";
import { findFiles } from "./find.ts";
import { TextSearch } from "./text-search.ts";

export function addSearch(parts: Parts): void {
  const { commands, controller } = parts;
  let dialog: Dialog | undefined;
  const open = (options: () => FinderOptions): void => {
    dialog?.close();
    controller.save();
    dialog = openFinder(options());
  };
  const search = new TextSearch(parts, () => dialog?.close());
  const palette = new CommandPalette(parts, (path) => fileChoice(path, parts));

  commands.add(
    "Find",
    {
      label: COMMAND_PALETTE,
      chords: ["Mod+K", "Mod+Shift+P"],
      // A command must not act behind a dialog that waits for an answer.
      isEnabled: () =>
        [...document.querySelectorAll("dialog[open]")].every((other) => other === dialog?.element),
      onChoose: () => open(() => palette.finder()),
    },
    { label: "Go to file", chords: ["Mod+P"], onChoose: () => open(() => fileFinder(parts)) },
    { label: "Search in files", chords: ["Mod+Shift+F"], onChoose: () => open(() => search.finder()) },
  );
  commands.add("Help", { label: "Start here", onChoose: () => controller.open(START_PAGE) });
}

function fileChoice(path: string, { store, controller }: Parts): Choice {
  function onChoose(): void {
    if (controller.open(path)) store.dispatch({ type: "focus-requested", range: null });
  }
  return { label: [nameOf(path)], detail: path, onChoose };
}

function fileFinder(parts: Parts): FinderOptions {
  return {
    title: "Go to file",
    placeholder: "A few letters of its name",
    query: "",
    find: (query) => {
      const paths = findFiles(filesIn(parts.store.state.tree), query);
      const choices = paths.slice(0, MAX_CHOICES).map((path) => fileChoice(path, parts));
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
