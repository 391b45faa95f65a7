// The code view, which puts the editor together: the textarea and its sheet, its keys, Find, the compiler's help, and the bar below.
// Tests: tests/studio/editor/keys.test.ts

import { format } from "../../lang/tools/format.ts";
import type { ViewKind } from "../file-pane/file-pane.ts";
import { TWIG_FILE } from "../model/paths.ts";
import type { Parts } from "../parts.ts";
import { chordLabel } from "../widgets/shortcuts.ts";
import type { Command } from "../widgets/command-list.ts";
import { button, element, iconButton } from "../widgets/dom.ts";
import { addAssetMarks } from "./asset-marks.ts";
import { withLineStarts } from "./commands/lines.ts";
import { Editor } from "./editor.ts";
import { FindBar } from "./find-bar.ts";
import { Assistant } from "./help/assistant.ts";
import { type EditorKey, listenForKeys } from "./keys.ts";
import { addNumberDragging } from "./number-drag.ts";
import { addShortcutList, SHORTCUT_LIST } from "./shortcut-list.ts";
import { addSymbolCommands } from "./symbols.ts";
import { createHandles } from "./touch/handles.ts";
import { createKeyRow } from "./touch/key-row.ts";

export const CODE_VIEW: ViewKind = {
  name: "code",
  fits: () => true,
  create: (parts) => ({ element: createEditor(parts) }),
  tab: "Code",
  toggle: { label: "Source", icon: "code", tooltip: "Show this page’s Markdown" },
};

function createEditor(parts: Parts): HTMLElement {
  const editor = new Editor(parts);
  const assistant = new Assistant(editor, parts);
  const findBar = new FindBar(editor);
  const numbers = addNumberDragging(editor, parts);
  const formatFile = (): void => formatOpenFile(editor, parts);
  const keys = listenForKeys(editor, parts.platform.timers, [
    ...assistant.keys,
    { chords: ["Escape"], act: () => findBar.close() },
    { chords: ["Mod+I", "Alt+Shift+F"], label: "Format", act: formatFile },
    ...addSymbolCommands(editor, parts),
    ...numbers.keys,
  ]);
  addAssetMarks(editor.sheet.gutter, parts);
  const showShortcuts = addShortcutList(parts);

  const formatButton = button({
    label: "Format",
    look: "quiet",
    tooltip: `Indent every line by its brackets (${chordLabel("Mod+I")})`,
    onClick: formatFile,
  });
  editor.listen(({ kind }) => kind === "opened" && (formatButton.hidden = editor.language !== "twig"));
  const bar = element(
    "div",
    { class: "editor-bar" },
    assistant.line.element,
    formatButton,
    iconButton({
      label: "Shortcuts",
      icon: "keyboard",
      tooltip: `${SHORTCUT_LIST} (F1)`,
      onClick: showShortcuts,
    }),
  );
  const frame = element(
    "div",
    { class: "editor-frame" },
    findBar.element,
    editor.sheet.element,
    createHandles(editor, numbers, parts),
    bar,
    createKeyRow(editor),
    assistant.list.element,
  );

  for (const extend of parts.editorExtensions) extend(editor);

  // A rendered page has no editor, and there the browser's own Find is the one to use.
  const isShown = (): boolean => frame.closest("[hidden]") === null;
  const shown = { isEnabled: isShown, needs: "the editor to be in sight" };
  parts.commands.add("Find", {
    label: "Find and replace",
    chords: ["Mod+F"],
    ...shown,
    onChoose() {
      parts.store.dispatch({ type: "pane-chosen", pane: "code" });
      findBar.open();
    },
  });
  for (const key of keys) addKeyAsCommand(key, editor, shown, parts);
  return frame;
}

function addKeyAsCommand(
  { label, chords, isInMenu, act }: EditorKey,
  editor: Editor,
  shown: Pick<Command, "isEnabled" | "needs">,
  { commands, store }: Parts,
): void {
  if (!label) return;
  commands.add(isInMenu ? "Code" : "Editor", {
    label,
    chords,
    isLocal: true,
    ...(isInMenu ? { isEnabled: () => editor.language === "twig", needs: TWIG_FILE } : shown),
    onChoose() {
      store.dispatch({ type: "focus-requested", range: null });
      act();
    },
  });
}

function formatOpenFile(editor: Editor, { controller }: Parts): void {
  if (editor.language !== "twig") return;
  const formatted = format(editor.draft.text, editor.path);
  editor.focus();
  if ("text" in formatted) editor.apply((draft) => withLineStarts(draft, formatted.text));
  else
    controller.say(
      `Format changed nothing. On line ${formatted.problem.span.line}, ${formatted.problem.message.replaceAll("`", "")}.`,
    );
}
