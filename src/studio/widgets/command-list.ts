// The studio's one list of commands. The Project menu, the page's keys, the list of shortcuts and the palette all read it.
// Tests: tests/studio/palette.test.ts

import { chordOf } from "./shortcuts.ts";

export interface Command {
  readonly label: string;
  /** Its keys, as chordOf() names them. The first is the one that is shown. */
  readonly chords?: readonly string[];
  /** Its keys work in one pane only, which listens for them itself. */
  readonly isLocal?: boolean;
  /** While this is false, the command cannot be chosen, and its keys are left to the browser. */
  readonly isEnabled?: () => boolean;
  /** What it lacks while it is not enabled, such as "an open file". */
  readonly needs?: string;
  /** For a switch, whether it is on. */
  readonly isOn?: boolean;
  readonly onChoose: () => void;
}

export class CommandList<Group extends string = string> {
  readonly all: (Command & { readonly group: Group })[] = [];

  add(group: Group, ...commands: readonly Command[]): void {
    this.all.push(...commands.map((command) => ({ ...command, group })));
  }

  listenForKeys(page: Window): void {
    const onKey = (event: KeyboardEvent): void => {
      const chord = chordOf(event) ?? "";
      const command = this.all.find(({ chords, isLocal }) => !isLocal && chords?.includes(chord));
      if (!command || command.isEnabled?.() === false) return;
      event.preventDefault();
      event.stopPropagation();
      if (!event.repeat) command.onChoose();
    };
    page.addEventListener("keydown", onKey, { capture: true });
  }
}
