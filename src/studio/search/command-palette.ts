// The command palette: one field that finds every command, every file and every heading of the manual.
// Tests: tests/studio/palette.test.ts, e2e/palette.spec.ts

import { finish, type Steps } from "../../lang/steps.ts";
import { count } from "../../text/words.ts";
import { isInside, nameOf, SYSTEM } from "../../vfs/path.ts";
import { headingsIn } from "../markdown/blocks.ts";
import { filesIn, SOURCE_FOLDER } from "../model/model.ts";
import { isMarkdown } from "../model/paths.ts";
import { type Parts, PROJECT_SECTIONS } from "../parts.ts";
import type { Command } from "../widgets/command-list.ts";
import { type Choice, type FinderOptions, MAX_CHOICES } from "../widgets/finder.ts";
import { chordLabel } from "../widgets/shortcuts.ts";
import { runInSlices } from "../widgets/slices.ts";
import { barCommands } from "./bar-commands.ts";
import { findFiles, findNamed } from "./find.ts";

export const COMMAND_PALETTE = "Command palette";

interface Named {
  readonly name: string;
  /** More words that it can be found by. */
  readonly context: string;
  readonly choice: Choice;
}

export class CommandPalette {
  /** The manual is read once, in slices from the first opening. A search that comes sooner finishes it. */
  private readonly headings: Named[] = [];
  private readonly reading = this.readManual();

  constructor(
    private readonly parts: Parts,
    private readonly fileChoice: (path: string) => Choice,
  ) {}

  finder(): FinderOptions {
    const commands = this.commands();
    runInSlices(this.parts.platform.timers, this.reading, () => {});
    return {
      title: COMMAND_PALETTE,
      placeholder: "A command, a file or a topic",
      query: "",
      find: (query) => {
        const found = findNamed(commands, query).map(({ choice }) => choice);
        const choices = [...found, ...(query.trim() === "" ? [] : this.places(query))];
        return { choices: choices.slice(0, MAX_CHOICES), summary: summarise(choices.length) };
      },
    };
  }

  /** Those that are available come first, in the menu's order. A command that is both an item and a button is listed once. */
  private commands(): Named[] {
    const commands = this.parts.commands.all;
    const groups = new Set([...PROJECT_SECTIONS, ...commands.map(({ group }) => group)]);
    const all = [
      ...Array.from(groups, (name) => commands.filter(({ group }) => group === name)).flat(),
      ...barCommands(this.parts),
    ]
      .filter(({ label }) => label !== COMMAND_PALETTE)
      .map((command) => ({ name: command.label, context: command.group, choice: choiceOf(command) }));
    const listed = new Set<string>();
    return all
      .toSorted((a, b) => Number(!a.choice.onChoose) - Number(!b.choice.onChoose))
      .filter(({ name }) => !listed.has(name) && listed.add(name));
  }

  /** Files with the query in their name, then headings, and then files that fit more loosely. */
  private places(query: string): Choice[] {
    const paths = filesIn(this.parts.store.state.tree);
    const files = findFiles(paths, query);
    const isClose = (path: string): boolean =>
      !isInside(SOURCE_FOLDER, path) && nameOf(path).toLowerCase().includes(query.trim().toLowerCase());
    finish(this.reading);
    return [
      ...files.filter(isClose).map(this.fileChoice),
      ...findNamed(this.headings, query).map(({ choice }) => choice),
      ...files.filter((path) => !isClose(path)).map(this.fileChoice),
    ];
  }

  private *readManual(): Steps<void> {
    for (const path of filesIn(this.parts.store.state.tree).filter(isManualPage)) {
      this.headings.push(...this.headingsOf(path));
      yield;
    }
  }

  private headingsOf(file: string): Named[] {
    const { controller } = this.parts;
    const headings = headingsIn(controller.readText(file) ?? "");
    return headings.map(({ words, start, end }, index) => {
      const context = index === 0 ? "Manual" : `Manual · ${headings[0].words}`;
      const onChoose = (): void => controller.reveal({ file, start, end });
      return { name: words, context, choice: { label: [words], detail: context, onChoose } };
    });
  }
}

function isManualPage(path: string): boolean {
  return isMarkdown(path) && isInside(SYSTEM, path);
}

function choiceOf({
  label,
  group,
  chords,
  isEnabled,
  isOn,
  needs,
  onChoose,
}: Command & { group: string }): Choice {
  const shown = { label: [label], key: chords && chordLabel(chords[0]) };
  if (isEnabled?.() === false) return { ...shown, detail: needs ? `Needs ${needs}` : "Not available now" };
  return { ...shown, detail: isOn === undefined ? group : `${group} · ${isOn ? "on" : "off"}`, onChoose };
}

function summarise(found: number): string {
  if (found === 0) return "Nothing matches.";
  return found > MAX_CHOICES
    ? `The first ${MAX_CHOICES} results. Type more to narrow them.`
    : count(found, "result");
}
