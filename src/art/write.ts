// Writes a new sprite, map or palette as Twig text, with LF line ends and in the layout that Format keeps.
// Tests: tests/art/write.test.ts

import { quote } from "../text/literals.ts";

/** A key of a record, and the Twig text of its value. */
export type Pair = readonly [key: string, value: string];

/** The name of a record that is bound elsewhere, or its pairs. */
export type Table = string | readonly Pair[];

const MAX_LINE_LENGTH = 64;

export function writeSprite(
  name: string,
  sprite: { palette: Table; frames: readonly (readonly string[])[] },
): string {
  const frames = sprite.frames.map((rows) => `\n  ${writeRows(rows)}`);
  return `(let ${name} (sprite/new${writeTable(sprite.palette)}${frames.join("")}))`;
}

export function writeMap(
  name: string,
  map: { size: number; legend: Table; rows: readonly string[] },
): string {
  return `(let ${name} (tiles/new ${map.size}${writeTable(map.legend)}\n  ${writeRows(map.rows)}))`;
}

/** `indent` is that of the line on which the record starts. Short pairs share lines. */
export function writeRecord(pairs: readonly Pair[], indent = ""): string {
  const lines: string[] = [];
  for (const [key, value] of pairs) {
    const pair = `${quote(key)} ${value}`;
    const last = lines.at(-1);
    const fits =
      last !== undefined && last.length + pair.length < MAX_LINE_LENGTH && !`${last}${pair}`.includes("(");
    if (fits) lines[lines.length - 1] += `  ${pair}`;
    else lines.push(pair);
  }
  return `(rec/new${lines.map((line) => `\n${indent}  ${line}`).join("")})`;
}

/** 0xAABBGGRR → `#rrggbb`, and two more digits if it is not opaque. */
export function hexOf(pixel: number): string {
  const bytes = [0, 8, 16, 24].map((shift) => ((pixel >> shift) & 255).toString(16).padStart(2, "0"));
  return `#${bytes.slice(0, bytes[3] === "ff" ? 3 : 4).join("")}`;
}

function writeTable(table: Table): string {
  return typeof table === "string" ? ` ${table}` : `\n  ${writeRecord(table, "  ")}`;
}

function writeRows(rows: readonly string[]): string {
  return `(list${rows.map((row) => `\n    ${quote(row)}`).join("")})`;
}
