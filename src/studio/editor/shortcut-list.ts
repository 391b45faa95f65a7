// The dialog that lists every shortcut. Those of the page and the editor are read from the list of commands.
// Tests: tests/studio/editor/keys.test.ts

import { type CommandGroup, type Parts, PROJECT_SECTIONS } from "../parts.ts";
import { chordLabel, chordOf } from "../widgets/shortcuts.ts";
import { openDialog } from "../widgets/dialog.ts";
import { element } from "../widgets/dom.ts";

export const SHORTCUT_LIST = "Keyboard shortcuts";

type Row = readonly [label: string, chord: string];

export function addShortcutList({ commands }: Parts): () => void {
  function open(): void {
    if (document.querySelector("dialog[open]")) return;
    const rowsIn = (...groups: CommandGroup[]): Row[] =>
      groups
        .flatMap((name) => commands.all.filter(({ group }) => group === name))
        .flatMap(({ label, chords }): Row[] => (chords ? [[label, chords[0]]] : []));
    const elsewhere = PROJECT_SECTIONS.filter((name) => name !== "Code");
    const tables = element(
      "div",
      { class: "shortcut-list", tabindex: "0", role: "group", "aria-label": "Keys" },
      table("Anywhere", rowsIn("Studio", ...elsewhere)),
      table("In the editor", [
        ...rowsIn("Code", "Editor"),
        ["Change a number with the mouse", "Alt+drag"],
        ["Leave the editor", "Escape, then Tab"],
      ]),
      table("In Design, where each button’s tooltip has its key", [
        ["Move the cursor", "Left, Right, Up, Down"],
        ["Apply the tool", "Space"],
        ["Choose another brush", "[ or ]"],
        ["Choose another sprite frame", ", or ."],
        ["Drop a shape or a selection", "Escape"],
      ]),
      table("While a program runs", [
        ["Pause, on the canvas", "Escape"],
        ["Go a frame back or on, on the timeline", "Left, Right"],
        ["Recall a command, at the prompt", "Up"],
      ]),
      table("While Inspect is on", rowsIn("Inspect")),
      table("In the explorer", [
        ["Go to another row", "Up, Down"],
        ["Fold or unfold a folder", "Left, Right"],
        ["Open", "Enter"],
        ["Rename", "F2"],
        ["Delete", "Del"],
        ["Select several", "Shift+Up, Shift+Down"],
        ["Open the context menu", "Shift+F10"],
        ["Undo a move", "Mod+Z"],
      ]),
    );
    openDialog({ title: SHORTCUT_LIST, content: [tables] });
  }

  commands.add("Help", { label: SHORTCUT_LIST, chords: ["F1"], onChoose: open });
  window.addEventListener("keydown", (event) => {
    // In a field or a game, a question mark is ordinary input.
    const isTyping =
      event.target instanceof Element && event.target.matches("input, textarea, select, canvas");
    if (isTyping || !["?", "Shift+?"].includes(chordOf(event) ?? "")) return;
    event.preventDefault();
    open();
  });
  return open;
}

function table(caption: string, rows: readonly Row[]): HTMLElement {
  const shown = rows.map(([label, chord]) =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, label),
      element("td", {}, element("kbd", {}, chordLabel(chord))),
    ),
  );
  return element("table", {}, element("caption", {}, caption), element("tbody", {}, ...shown));
}
