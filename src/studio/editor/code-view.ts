// The code view, which puts the editor together: the textarea and its sheet, its keys, Find, the compiler's help, and the bar below.
// Tests: tests/studio/editor/keys.test.ts

import { format } from "../../lang/tools/format.ts";
import type { ViewKind } from "../file-pane/file-pane.ts";
import type { Parts } from "../parts.ts";
import { shortcutLabel } from "../widgets/shortcuts.ts";
import { button, element, iconButton } from "../widgets/dom.ts";
import { addAssetMarks } from "./asset-marks.ts";
import { withLineStarts } from "./commands/lines.ts";
import { Editor } from "./editor.ts";
import { FindBar } from "./find-bar.ts";
import { Assistant } from "./help/assistant.ts";
import { listenForKeys } from "./keys.ts";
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
  const showShortcuts = addShortcutList(parts, keys);

  const formatButton = button({
    label: "Format",
    look: "quiet",
    tooltip: `Indent every line by its brackets (${shortcutLabel("I")})`,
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
  const find = { label: "Find and replace", isEnabled: isShown };
  parts.shortcuts.push({ ...find, key: "f", act: () => findBar.open() });
  parts.project.add(
    "Code",
    { ...find, onChoose: () => findBar.open() },
    {
      label: "Go to definition",
      isEnabled: () => editor.language === "twig",
      onChoose: () => assistant.goToDefinition(),
    },
  );
  parts.project.add("Help", { label: SHORTCUT_LIST, onChoose: showShortcuts });
  return frame;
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
