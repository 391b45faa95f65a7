// Search in files: lists and counts the matches, and replaces them in every file that can be changed.
// It keeps its query and its choices, so that the next match is close at hand. Tests: tests/studio/search.test.ts

import { findProject } from "../../project/project.ts";
import { commas, count } from "../../text/words.ts";
import { isInside } from "../../vfs/path.ts";
import { hitsAt, replaceEach } from "../documents/matches.ts";
import { filesIn, isEditable } from "../model/model.ts";
import type { Parts } from "../parts.ts";
import { button, element, onEnter, VERBATIM } from "../widgets/dom.ts";
import { type FinderOptions, hitChoice, MAX_CHOICES } from "../widgets/finder.ts";
import { MatchOptions } from "../widgets/match-options.ts";
import { type FileMatches, findText } from "./find.ts";

/** Counting runs at each keystroke, and one letter can have a million matches. */
const MAX_COUNTED = 10_000;

export class TextSearch {
  private query = "";
  private readonly options = new MatchOptions();
  private readonly onlyProject = element("input", { type: "checkbox", checked: "" });
  private readonly replacement = element("input", {
    class: "field",
    "aria-label": "Replace with",
    placeholder: "Replace with",
    ...VERBATIM,
  });
  private readonly replaceButton = button({
    label: "Replace all",
    tooltip: "Replace every match that is not in a read-only file",
    onClick: () => this.replaceAll(),
  });

  constructor(
    private readonly parts: Parts,
    private readonly close: () => void,
  ) {
    onEnter(this.replacement, () => this.replaceButton.click());
  }

  finder(): FinderOptions {
    const scope =
      this.project === undefined ? [] : [element("label", {}, this.onlyProject, "This project only")];
    return {
      title: "Search in files",
      placeholder: "Text to find",
      query: this.query,
      controls: [
        element("div", { class: "dialog-row" }, this.replacement, this.replaceButton),
        element("div", { class: "dialog-row" }, ...this.options.labels, ...scope),
      ],
      find: (query) => this.list(query),
    };
  }

  /** The folder of the open file's project. */
  private get project(): string | undefined {
    const { path } = this.parts.store.state;
    return path === null ? undefined : findProject(this.parts.platform.vfs, path)?.folder;
  }

  private get paths(): string[] {
    const folder = this.onlyProject.checked ? this.project : undefined;
    return filesIn(this.parts.store.state.tree).filter(
      (path) => folder === undefined || isInside(folder, path),
    );
  }

  private search(paths: readonly string[], limit?: number): FileMatches[] {
    return findText(paths, this.parts.controller, { text: this.query, ...this.options.chosen }, limit);
  }

  private list(query: string): ReturnType<FinderOptions["find"]> {
    this.query = query;
    const found = this.search(this.paths, MAX_COUNTED + 1);
    const lines = found
      .flatMap(({ file, text, ranges }) => hitsAt(file, text, ranges))
      .filter(
        ({ file, line }, index, hits) => file !== hits[index - 1]?.file || line !== hits[index - 1].line,
      );
    const choices = lines
      .slice(0, MAX_CHOICES)
      .map((hit) => hitChoice(hit, () => this.parts.controller.reveal(hit)));
    const cut = lines.length > MAX_CHOICES ? `. The first ${MAX_CHOICES} lines are listed.` : "";
    this.replaceButton.disabled = !found.some(({ file }) => isEditable(file));
    return { choices, summary: query === "" ? "" : summarise(found) + cut };
  }

  private replaceAll(): void {
    const { controller, store } = this.parts;
    controller.catchUp();
    const found = this.search(this.paths.filter(isEditable));
    const isPartial =
      this.search(
        this.paths.filter((path) => !isEditable(path)),
        1,
      ).length > 0;
    const edits = found.map(({ file, text, ranges }) => ({
      file,
      ...replaceEach(text, ranges, this.replacement.value),
    }));
    this.close();
    if (edits.length === 0) return;
    // An undo step belongs to the open file.
    if (store.state.path === null) controller.open(edits[0].file);
    controller.documents.edit(edits);
    const text = `Replaced ${tally(found)}.${isPartial ? " Read-only files were left as they are." : ""}`;
    const actions = [{ label: "Undo", onClick: () => void controller.documents.travel("undo") }];
    store.dispatch({ type: "banner-set", banner: { kind: "message", text, actions } });
  }
}

function summarise(found: readonly FileMatches[]): string {
  const total = totalOf(found);
  if (total === 0) return "No line matches.";
  return total > MAX_COUNTED ? `More than ${commas(MAX_COUNTED)} matches` : tally(found);
}

function tally(found: readonly FileMatches[]): string {
  const total = totalOf(found);
  return `${commas(total)} ${total === 1 ? "match" : "matches"} in ${count(found.length, "file")}`;
}

function totalOf(found: readonly FileMatches[]): number {
  return found.reduce((sum, { ranges }) => sum + ranges.length, 0);
}
