// Opens a file in the studio's editor under happy-dom, and types as a browser would.

import { editor, MAIN, open, openStudio, storageWith } from "../open-studio.ts";
import { press } from "../page.ts";
import { draftOf, show } from "./drafts.ts";

export function edit(marked: string, others: Record<string, string> = {}, systemFiles = {}) {
  const { text, start, end } = draftOf(marked);
  const studio = openStudio(storageWith({ "main.tw": text, ...others }), systemFiles);
  open(MAIN);
  editor().focus();
  select(start, end);
  return studio;
}

export function select(start: number, end = start) {
  editor().setSelectionRange(start, end);
  document.dispatchEvent(new Event("selectionchange"));
}

export function typeKeys(keys: string) {
  for (const key of keys) {
    if (!press(key)) insert(key);
    editor().dispatchEvent(new KeyboardEvent("keyup", { key }));
  }
}

/** Text that arrives with no key, unless one is down. */
export function insert(data: string) {
  const details = { inputType: "insertText", data, cancelable: true };
  if (!editor().dispatchEvent(new InputEvent("beforeinput", details))) return;
  const { value, selectionStart, selectionEnd } = editor();
  editor().value = value.slice(0, selectionStart) + data + value.slice(selectionEnd);
  editor().setSelectionRange(selectionStart + data.length, selectionStart + data.length);
  editor().dispatchEvent(new InputEvent("input", details));
}

export const shown = () =>
  show({ text: editor().value, start: editor().selectionStart, end: editor().selectionEnd });
export const undo = () => press("z", { ctrlKey: true });
