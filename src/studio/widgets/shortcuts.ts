// Names a key press as a chord, the same on every keyboard layout, and listens for the shortcuts of the whole page.
// Tests: tests/studio/editor/keys.test.ts

import { isComposing } from "./dom.ts";

/** A key with Ctrl, or with Cmd on a Mac. A function key, such as F6, is pressed without. */
export interface Shortcut {
  /** A small letter, or a name such as `Enter`. `Shift+f` needs Shift too. */
  readonly key: string;
  /** What it does, for the list of shortcuts. */
  readonly label: string;
  /** While this is false, the key is left to the browser. */
  readonly isEnabled?: () => boolean;
  readonly act: () => void;
}

export function listenForShortcuts(page: Window, shortcuts: readonly Shortcut[]): void {
  function onKey(event: KeyboardEvent): void {
    const chord = chordOf(event);
    const shortcut = shortcuts.find((candidate) => shortcutChord(candidate) === chord);
    if (!shortcut || shortcut.isEnabled?.() === false) return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) shortcut.act();
  }
  page.addEventListener("keydown", onKey, { capture: true });
}

/** Names a key press, such as `Mod+Shift+Z`, where Mod is Ctrl or Cmd. Null for a key of an input method, or with AltGr. */
export function chordOf(event: KeyboardEvent): string | null {
  const { ctrlKey, metaKey, altKey, shiftKey } = event;
  // Windows reports AltGr as Ctrl and Alt together.
  const isAltGraph = ctrlKey && (altKey || event.getModifierState("AltGraph"));
  if (isComposing(event) || isAltGraph) return null;
  const key = keyOf(event);
  // On a Mac, Ctrl and a letter moves the caret, and Cmd+Space is the system's.
  const isPlainCtrl = ctrlKey && (key === "Space" || (isMac() && key.length === 1));
  const command = isPlainCtrl ? "Ctrl+" : ctrlKey || metaKey ? "Mod+" : "";
  return `${command}${altKey ? "Alt+" : ""}${shiftKey ? "Shift+" : ""}${key}`;
}

export function shortcutChord({ key }: Pick<Shortcut, "key">): string {
  if (/^(Shift\+)?F\d+$/.test(key)) return key;
  return `Mod+${key.replace(/\b[a-z]$/, (letter) => letter.toUpperCase())}`;
}

export function chordLabel(chord: string): string {
  return chord.replace("Mod", isMac() ? "Cmd" : "Ctrl").replace("Arrow", "");
}

export function shortcutLabel(key: string): string {
  return chordLabel(shortcutChord({ key }));
}

function isMac(): boolean {
  return /Mac|iPhone|iPad/.test(navigator.userAgent);
}

/** With Ctrl or Cmd, a key whose letter is not Latin counts as the letter that QWERTY has in its place. */
function keyOf(event: KeyboardEvent): string {
  const { code, ctrlKey, metaKey } = event;
  // Autofill sends a keydown that has no key.
  const key = event.key || "";
  if (key === " ") return "Space";
  if ((ctrlKey || metaKey) && /^\P{ASCII}$/u.test(key)) return code.replace(/^Key/, "");
  return key.length === 1 ? key.toUpperCase() : key;
}
