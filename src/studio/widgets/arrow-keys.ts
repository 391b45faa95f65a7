// Where an arrow key, Home or End leads in a row or a column of controls that wraps round.
// Tests: tests/studio/widgets.test.ts

const ARROWS = { row: ["ArrowLeft", "ArrowRight"], column: ["ArrowUp", "ArrowDown"] };

/** Null for any other key. */
export function indexAfter(
  key: string,
  line: { along: "row" | "column"; index: number; length: number },
): number | null {
  const { along, index, length } = line;
  const [back, forward] = ARROWS[along];
  if (key === back) return (index + length - 1) % length;
  if (key === forward) return (index + 1) % length;
  if (key === "Home") return 0;
  return key === "End" ? length - 1 : null;
}
