// The editors' commands. One row gives a command its button, its tooltip and its keys.
// Tests: tests/studio/design/design.test.ts

import { flipX, flipY, turn } from "../../../art/paint/grid.ts";
import { element, iconButton } from "../../widgets/dom.ts";
import type { Icon } from "../../widgets/icons.ts";
import { chordLabel, chordOf } from "../../widgets/shortcuts.ts";
import type { Painter, Switch } from "./painter.ts";
import { askForSize } from "./resize-dialog.ts";
import { type ToolName, TOOLS } from "./tools.ts";

export interface Command {
  readonly label: string;
  readonly icon: Icon;
  /** Chords, as chordOf() names them. The tooltip shows the first. */
  readonly keys?: readonly string[];
  readonly hint?: string;
  readonly act: () => void;
  readonly isOn?: () => boolean;
  readonly isEnabled?: () => boolean;
}

/** Makes the buttons of an editor's commands, keeps them up to date, and answers their keys. */
export class Commands {
  private readonly byChord = new Map<string | null, Pick<Command, "act" | "isEnabled">>();

  constructor(private readonly painter: Painter) {}

  group(label: string, commands: readonly Command[]): HTMLElement {
    const buttons = commands.map((command) => this.button(command));
    return element("div", { class: "paint-group", role: "group", "aria-label": label }, ...buttons);
  }

  /** Adds keys that have no button. */
  bind(keys: readonly string[], act: () => void, isEnabled?: () => boolean): void {
    for (const key of keys) this.byChord.set(key, { act, isEnabled });
  }

  onKey(event: KeyboardEvent): void {
    const chord = chordOf(event);
    const command = this.byChord.get(chord);
    // Pasting waits for the browser's paste event, which says whether the clipboard holds a picture. See keyboard.ts.
    if (!command || command.isEnabled?.() === false || chord === "Mod+V") return;
    if (chord !== "Mod+C" && chord !== "Mod+X") event.preventDefault();
    command.act();
  }

  private button({ label, icon, keys = [], hint, act, isOn, isEnabled }: Command): HTMLElement {
    const tooltip = `${label}${keys.length > 0 ? ` (${chordLabel(keys[0])})` : ""}${hint ? `\n${hint}` : ""}`;
    const made = iconButton({ label, icon, tooltip, onClick: act });
    const update = (): void => {
      if (isOn) made.setAttribute("aria-pressed", String(isOn()));
      made.disabled = isEnabled?.() === false;
    };
    this.bind(keys, act, isEnabled);
    this.painter.listen((change) => change === "any" && update());
    return made;
  }
}

export function switchCommand(painter: Painter, name: Switch, look: Omit<Command, "act">): Command {
  return { ...look, act: () => painter.toggle(name), isOn: () => painter.switches[name] };
}

export function toolCommands(painter: Painter): Command[] {
  return (Object.keys(TOOLS) as ToolName[]).map((name) => {
    const { label, key, path, hint } = TOOLS[name];
    return {
      label,
      icon: { path },
      keys: [key],
      hint,
      act: () => painter.chooseTool(name),
      isOn: () => painter.tool === name,
    };
  });
}

export function strokeCommands(painter: Painter): Command[] {
  return [
    switchCommand(painter, "isFilled", {
      label: "Solid shapes",
      icon: { path: "M2.5 3.5h11v9h-11zM2.5 8L7 3.5M3 12.5l9-9M8 12.5L13.5 7" },
      keys: ["F"],
    }),
    switchCommand(painter, "mirrorsX", {
      label: "Mirror left and right",
      icon: { path: "M8 1.75v12.5M5.5 4.5C1 4.5 1 11.5 5.5 11.5M10.5 4.5c4.5 0 4.5 7 0 7" },
      keys: ["X"],
    }),
    switchCommand(painter, "mirrorsY", {
      label: "Mirror top and bottom",
      icon: { path: "M1.75 8h12.5M4.5 5.5C4.5 1 11.5 1 11.5 5.5M4.5 10.5c0 4.5 7 4.5 7 0" },
      keys: ["Y"],
    }),
  ];
}

export function selectionCommands(painter: Painter): Command[] {
  const hasSelection = (): boolean => painter.board.selection !== null;
  return [
    {
      label: "Cut",
      icon: {
        path: "M4.5 2l5.7 8.8M11.5 2L5.8 10.8M2.5 12a1.8 1.8 0 1 0 3.6 0 1.8 1.8 0 0 0-3.6 0M9.9 12a1.8 1.8 0 1 0 3.6 0 1.8 1.8 0 0 0-3.6 0",
      },
      keys: ["Mod+X"],
      act: () => {
        painter.copy();
        painter.clear();
      },
      isEnabled: hasSelection,
    },
    {
      label: "Copy",
      icon: "copy",
      keys: ["Mod+C"],
      hint: "The selection, or else everything",
      act: () => painter.copy(),
    },
    {
      label: "Paste",
      icon: { path: "M5.5 3h-2v11h9V3h-2M5.5 2h5v2.5h-5z" },
      keys: ["Mod+V"],
      act: () => painter.paste(),
      isEnabled: () => painter.copiedPiece !== undefined,
    },
    {
      label: "Use as stamp",
      icon: { path: "M3 14h10M3 11.75V9h3.75V6.3a2.3 2.3 0 1 1 2.5 0V9H13v2.75z" },
      keys: ["U"],
      hint: "Paint with the selection",
      act: () => painter.useAsStamp(),
      isEnabled: hasSelection,
    },
  ];
}

export function transformCommands(painter: Painter): Command[] {
  return [
    {
      label: "Flip horizontally",
      icon: { path: "M6.25 3v10h-4.5zM9.75 3v10h4.5z" },
      keys: ["Shift+H"],
      act: () => painter.transform(flipX),
    },
    {
      label: "Flip vertically",
      icon: { path: "M3 6.25h10L3 1.75zM3 9.75h10L3 14.25z" },
      keys: ["Shift+V"],
      act: () => painter.transform(flipY),
    },
    {
      label: "Turn",
      icon: { path: "M13.2 8.5A5.25 5.25 0 1 1 11.7 4.3L13.5 6M13.5 2.75V6h-3.25" },
      keys: ["T"],
      hint: "A quarter turn clockwise",
      act: () => painter.transform(turn),
    },
    {
      label: "Resize",
      icon: { path: "M4.5 1.75v9.75h9.75M1.75 4.5h9.75v9.75" },
      act: () => askForSize(painter),
    },
  ];
}

export function shiftCommands(painter: Painter): Command[] {
  const ways = [
    ["Left", -1, 0, "M12.5 8h-9M6.5 5l-3 3 3 3"],
    ["Up", 0, -1, "M8 12.5v-9M5 6.5l3-3 3 3"],
    ["Down", 0, 1, "M8 3.5v9M5 9.5l3 3 3-3"],
    ["Right", 1, 0, "M3.5 8h9M9.5 5l3 3-3 3"],
  ] as const;
  return ways.map(([way, x, y, path]) => ({
    label: `Shift ${way.toLowerCase()}`,
    icon: { path },
    keys: [`Mod+Arrow${way}`],
    act: () => painter.shift({ x, y }),
  }));
}
