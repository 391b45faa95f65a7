// The keys that work anywhere on the page, each with Ctrl, or with Cmd on a Mac.
// Exports listenForShortcuts() and shortcutLabel(). Tests: tests/studio/files.test.ts

export interface Shortcut {
  /** A small letter, or a name such as `Enter`. */
  readonly key: string;
  /** What it does, for the list of shortcuts. */
  readonly label: string;
  readonly act: () => void;
}

export function listenForShortcuts(page: Window, shortcuts: readonly Shortcut[]): void {
  function onKey(event: KeyboardEvent): void {
    // Windows reports AltGr as Ctrl and Alt together.
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey || event.isComposing) return;
    const shortcut = shortcuts.find(({ key }) => key.toLowerCase() === keyOf(event).toLowerCase());
    if (!shortcut) return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) shortcut.act();
  }
  page.addEventListener("keydown", onKey, { capture: true });
}

export function shortcutLabel(key: string): string {
  return `${/Mac|iPhone|iPad/.test(navigator.userAgent) ? "Cmd" : "Ctrl"}+${key}`;
}

/** On a layout without Latin letters, a key answers to the letter in its place on QWERTY. */
function keyOf({ key, code }: KeyboardEvent): string {
  return /^\P{ASCII}$/u.test(key) ? code.replace(/^Key/, "") : key;
}
