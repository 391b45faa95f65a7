// Names a key press as a chord, the same on every keyboard layout.
// Tests: tests/studio/editor/keys.test.ts

import { isComposing } from "./dom.ts";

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

export function chordLabel(chord: string): string {
  return chord.replace("Mod", isMac() ? "Cmd" : "Ctrl").replace("Arrow", "");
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
