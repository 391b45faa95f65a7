// Random strokes, commands and undos, on art in random layouts, leave text that compiles, that the runtime reads as the
// editor showed it, and that is unchanged outside the value.

import { expect } from "bun:test";
import fc from "fast-check";
import { addFrame, moveFrame, removeFrame, resize } from "../../src/art/paint/frames.ts";
import { crop, flipX, flipY, oneCell, rowsOf, shift, turn } from "../../src/art/paint/grid.ts";
import { escapeText } from "../../src/text/literals.ts";
import { TOOLS } from "../../src/studio/design/paint/tools.ts";
import { openPainter } from "../studio/design/open-painter.ts";
import { runTwig } from "../support/run-twig.ts";
import { law } from "./law.ts";

const BRUSHES = ["a", "é", "🌲", '"', "\\", ";", ")"];
const TABLE = `(rec/new ${BRUSHES.map((char) => `"${escapeText(char)}" "red"`).join(" ")})`;
const ABOVE = '; Above "a.".\n(let before "a.")\n(let art ';
const BELOW = ") ; Below.\n(print (json/write art))\n";

const cell = fc
  .tuple(fc.constantFrom(...BRUSHES, ".", ".", " "), fc.nat(5))
  .map(([char, style]) => (style === 0 ? `\\u{${char.codePointAt(0).toString(16)}}` : escapeText(char)));
const row = fc.array(cell, { maxLength: 5 }).map((cells) => cells.join(""));
const gap = fc.constantFrom(" ", "\n", "\n    ", "\t", ' ; note "a"\n  ', "\n  ; note (\n\n  ");
const spaced = (item, lengths) =>
  fc.array(fc.tuple(gap, item), lengths).map((items) => items.flat().join(""));
const list = fc
  .tuple(
    spaced(
      row.map((body) => `"${body}"`),
      { maxLength: 5 },
    ),
    fc.constantFrom("", " ; note\n"),
  )
  .map((parts) => `(list${parts.join("")})`);
const lines = fc
  .tuple(fc.array(row, { maxLength: 5 }), fc.constantFrom("\\n", "\n", "\\r\\n", "\\r"))
  .map(([rows, lineEnd]) => `"${rows.join(lineEnd)}"`);
const value = fc.oneof(
  spaced(list, { minLength: 1, maxLength: 3 }).map((frames) => `(sprite/new ${TABLE}${frames})`),
  fc.oneof(list, lines).map((cells) => `(tiles/new 8 ${TABLE} ${cells})`),
);

const point = fc.record({ x: fc.integer({ min: -2, max: 6 }), y: fc.integer({ min: -2, max: 6 }) });
const step = fc.record({
  kind: fc.constantFrom(
    "stroke",
    "stroke",
    "stroke",
    "stroke",
    "switch",
    "transform",
    "paste",
    "resize",
    "frame",
    "undo",
  ),
  tool: fc.constantFrom(...Object.keys(TOOLS)),
  brush: fc.constantFrom(...BRUSHES),
  path: fc.array(point, { minLength: 2, maxLength: 4 }),
  choice: fc.nat(11),
});

/** Takes a step, and returns the grids that should result, where it can tell. */
function take(painter, { kind, tool, brush, path, choice }) {
  const { artwork, frame } = painter;
  const grids = artwork.frames.map(({ grid }) => grid);
  if (kind === "stroke") {
    if (choice > 3) painter.chooseBrush(oneCell(brush));
    painter.chooseTool(tool);
    painter.press(path[0]);
    painter.moveThrough(path, choice % 4 === 0);
    const shown = painter.board.grid;
    painter.release();
    return grids.with(frame, shown);
  }
  if (kind === "switch") painter.toggle(["isFilled", "mirrorsX", "mirrorsY"][choice % 3]);
  if (kind === "paste") {
    painter.copy();
    painter.moveThrough(path);
    return painter.paste();
  }
  if (kind === "transform") {
    const change = [flipX, flipY, turn, (grid) => shift(grid, path[0])][choice % 4];
    const hasSelection = painter.board.selection !== null;
    painter.transform(change);
    if (hasSelection) return;
    return change(grids[frame]).width === artwork.width
      ? grids.with(frame, change(grids[frame]))
      : grids.map(change);
  }
  if (kind === "resize") {
    const [x, y] = [Math.min(path[0].x, artwork.width - 1), Math.min(path[0].y, artwork.height - 1)];
    const area = { x, y, width: Math.max(path[1].x, 1, 1 - x), height: Math.max(path[1].y, 1, 1 - y) };
    if (area.width === artwork.width && area.height === artwork.height) return grids;
    painter.context.edit(resize(artwork, area));
    return grids.map((grid) => crop(grid, area, artwork.blank));
  }
  if (kind === "frame" && artwork.kind === "sprite") {
    const other = choice % grids.length;
    if (choice < 4) {
      painter.editFrames(addFrame(artwork, frame, grids[other]), frame + 1);
      return grids.toSpliced(frame + 1, 0, grids[other]);
    }
    if (choice < 8 || grids.length === 1) {
      painter.editFrames(moveFrame(artwork, frame, other), other);
      return grids.toSpliced(frame, 1).toSpliced(other, 0, grids[frame]);
    }
    painter.editFrames(removeFrame(artwork, frame), frame);
    return grids.toSpliced(frame, 1);
  }
  return grids;
}

/** Each frame's rows as the running program has them, padded to its size. */
function runtimeRows(text) {
  const { output, report } = runTwig(text);
  expect(report()).toBe("");
  const art = JSON.parse(output.join(""));
  const [width, height] = art.frames ? [art.width, art.height] : [art.columns, art.rows];
  const padded = (row = "") => row + " ".repeat(Math.max(1, width) - [...row].length);
  return (art.frames ?? [art.cells]).map((rows) =>
    Array.from({ length: Math.max(1, height) }, (_, y) => padded(rows[y])),
  );
}

law(
  "strokes and undos leave text that parses, means what the editor shows, and is unchanged outside the value",
  150,
  fc.tuple(value, fc.constantFrom("\n", "\r\n"), fc.array(step, { minLength: 1, maxLength: 8 })),
  ([written, lineEnd, steps]) => {
    const [above, middle, below] = [ABOVE, written, BELOW].map((part) => part.replaceAll("\n", lineEnd));
    const { painter, doc, undo } = openPainter(above + middle + below);
    const history = [doc.text];
    // In a sprite, a dot and a space are the same clear pixel.
    const seen = (frames) =>
      frames.map((rows) =>
        rows.map((row) => (painter.artwork.kind === "sprite" ? row.replaceAll(" ", ".") : row)),
      );
    const notesIn = (text) => text.split("; note").length;

    for (const step of steps) {
      const before = doc.text;
      if (step.kind === "undo") {
        undo();
        if (history.length > 1) history.pop();
        expect(doc.text).toBe(history.at(-1));
      }
      const expected = step.kind === "undo" ? undefined : take(painter, step);
      if (doc.text !== history.at(-1)) history.push(doc.text);
      const shown = seen(painter.artwork.frames.map(({ grid }) => rowsOf(grid)));
      if (expected) expect(shown).toEqual(seen(expected.map(rowsOf)));
      expect(seen(runtimeRows(doc.text))).toEqual(shown);
      expect([doc.text.startsWith(above), doc.text.endsWith(below)]).toEqual([true, true]);
      if (!["frame", "undo"].includes(step.kind)) expect(notesIn(doc.text)).toBe(notesIn(before));
      if (lineEnd === "\r\n") expect(doc.text).not.toMatch(/(?<!\r)\n/);
    }
    while (history.length > 1) {
      undo();
      history.pop();
      expect(doc.text).toBe(history.at(-1));
    }
  },
);
