// Carries text and offsets between a file as it is stored, as it was compiled, and as a textarea shows it.
// A textarea turns every line end into LF.
// Tests: tests/studio/editor/offsets.test.ts

export function toShown(stored: string): string {
  return stored.replace(/\r\n?/g, "\n");
}

/** Gives edited text the kind of line end that the file had before. With as many lines as before, each keeps its own. */
export function toStored(shown: string, before: string): string {
  if (!before.includes("\r")) return shown;
  const ends = before.match(/\r\n?|\n/g) ?? [];
  const lines = shown.split("\n");
  const kept =
    lines.length === ends.length + 1 ? lines.map((line, index) => line + (ends[index] ?? "")).join("") : "";
  // A CR and an LF around a line that is now empty would read as one line end.
  return toShown(kept) === shown ? kept : lines.join(ends[0]);
}

export function shownOffset(stored: string, offset: number): number {
  return toShown(stored.slice(0, offset)).length;
}
