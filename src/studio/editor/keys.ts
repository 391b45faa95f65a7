// Turns the keys pressed in the textarea into commands, and keeps out of the way of text that is being composed.
// Tests: tests/studio/editor/keys.test.ts, e2e/editor/keyboards.spec.ts

import { debounce, type Timers } from "../widgets/debounce.ts";
import { isEditable } from "../model/model.ts";
import { chordOf } from "../widgets/shortcuts.ts";
import { toggleComment } from "./commands/comments.ts";
import type { Draft } from "./commands/draft.ts";
import { indent, outdent, exceptInStrings } from "./commands/lines.ts";
import { selectForm } from "./commands/select-form.ts";
import { deletePair, newLine, newTwigLine, replaceAutoIndent, typeTwig } from "./commands/typing.ts";
import type { Editor } from "./editor.ts";

export interface EditorKey {
  /** As chordOf() spells them. The list of shortcuts shows the first. */
  readonly chords: readonly string[];
  /** What the key does, for the palette and the list of shortcuts. A key with no label is in neither. */
  readonly label?: string;
  /** It works on Twig code, and is an item of the Project menu too. */
  readonly isInMenu?: boolean;
  /** Returns false to pass the key on to the next EditorKey with this chord, or else to the browser. */
  readonly act: () => boolean | void;
}

/** A pause this long ends an undo step. */
const PAUSE_MS = 1_500;

/** The keys in `first` are tried before the editor's own. Returns both sets. */
export function listenForKeys(editor: Editor, timers: Timers, first: readonly EditorKey[]): EditorKey[] {
  const { textarea } = editor;
  const keys = [...first, ...editingKeys(editor)];
  /** The key that is down. Text that arrives with no key down was pasted, dropped or dictated, and goes in unchanged. */
  let keyDown: "plain" | "composing-enter" | null = null;
  let tabLeaves = false;

  textarea.addEventListener("keydown", (event) => {
    const chord = chordOf(event);
    keyDown = chord === null && event.key === "Enter" ? "composing-enter" : "plain";
    if (event.key === "Shift" || chord === null) return;
    const isLeaving = tabLeaves && event.key === "Tab";
    tabLeaves = chord === "Escape";
    if (!isLeaving && keys.some(({ chords, act }) => chords.includes(chord) && act() !== false))
      event.preventDefault();
  });
  textarea.addEventListener("keyup", () => (keyDown = null));
  textarea.addEventListener("blur", () => {
    keyDown = null;
    tabLeaves = false;
  });
  textarea.addEventListener("beforeinput", (event) => {
    if (event.defaultPrevented) return;
    const isStrayLine = keyDown === "composing-enter" && event.inputType === "insertLineBreak";
    if (isStrayLine || handleUndo(editor, event) || (keyDown && handleTyping(editor, event)))
      event.preventDefault();
  });

  const endGestureSoon = debounce(timers, PAUSE_MS, () => isComposing() || editor.endGesture());
  const isComposing = followComposition(editor);
  editor.listen((event) => event.kind === "changed" && event.gesture === "typing" && endGestureSoon());
  return keys;
}

function editingKeys(editor: Editor): EditorKey[] {
  const isTwig = (): boolean => editor.language === "twig";
  // In a file that cannot be changed, Tab moves the focus as usual.
  const moveLines = (move: (draft: Draft) => Draft) => (): boolean =>
    isEditable(editor.path) &&
    editor.apply((draft) => (isTwig() ? exceptInStrings(draft, move) : move(draft)));
  return [
    { chords: ["Enter", "Shift+Enter"], act: () => editor.apply(isTwig() ? newTwigLine : newLine) },
    { chords: ["Tab"], label: "Indent lines", act: moveLines(indent) },
    { chords: ["Shift+Tab"], label: "Outdent lines", act: moveLines(outdent) },
    // Many layouts need Shift for a slash.
    {
      chords: ["Mod+/", "Mod+Shift+/"],
      label: "Comment or uncomment lines",
      act: () => isTwig() && editor.apply(toggleComment),
    },
    {
      chords: ["Mod+E"],
      label: "Select the enclosing form",
      act: () => isTwig() && editor.apply((draft) => selectForm(draft) ?? draft),
    },
    { chords: ["Mod+Z"], label: "Undo", act: () => editor.travel("undo") },
    { chords: ["Mod+Shift+Z", "Mod+Y"], label: "Redo", act: () => editor.travel("redo") },
  ];
}

/** Undo and Redo from the browser's menus. Chromium also sends them here from a field that has nothing left to undo. */
function handleUndo(editor: Editor, { inputType }: InputEvent): boolean {
  if (inputType !== "historyUndo" && inputType !== "historyRedo") return false;
  if (document.activeElement === editor.textarea)
    editor.travel(inputType === "historyUndo" ? "undo" : "redo");
  return true;
}

/** Handles brackets, quotes and Backspace. It looks at the character and not the key, so it works on every layout. */
function handleTyping(editor: Editor, { inputType, data, isComposing }: InputEvent): boolean {
  const isTwig = editor.language === "twig";
  if (isComposing) return false;
  if (inputType === "deleteContentBackward") return isTwig && editor.apply(deletePair, "deleting");
  if (inputType !== "insertText" || data === null) return false;
  return editor.apply((draft) => (isTwig ? typeTwig : replaceAutoIndent)(draft, data), "typing");
}

/** Underlines text that is being composed, as the browser's own underline is transparent here. Returns a test for composing. */
function followComposition(editor: Editor): () => boolean {
  const { textarea, sheet } = editor;
  let start: number | null = null;
  textarea.addEventListener("compositionstart", () => (start = textarea.selectionStart));
  textarea.addEventListener("input", (event) => {
    const length = (event as InputEvent).data?.length ?? 0;
    if (start !== null)
      sheet.mark("composing", isEditable(editor.path) ? [{ start, end: start + length }] : []);
  });
  for (const ending of ["compositionend", "blur"])
    textarea.addEventListener(ending, () => {
      start = null;
      sheet.mark("composing", []);
    });
  return () => start !== null;
}
