// Names a new asset, and finds its place in a file: with the other assets, and above the code that may need it.
// Tests: tests/art/new-asset.test.ts

import type { Form } from "../lang/ast.ts";
import { firstFree } from "../text/words.ts";
import { ownAssets } from "./assets.ts";
import { type Edit, insert, lineEndOf, lineStart } from "./edits.ts";
import type { Source } from "./source.ts";

export interface Place {
  readonly source: Source;
  readonly file: string;
  readonly offset: number;
}

/** `stem`, or else the first of `stem-2`, `stem-3` and so on that the program does not mention. */
export function freeName(source: Source, stem: string): string {
  const { sources } = source.analysis.script;
  const code = [...sources.values()].map((text) => text.replace(/"(?:[^"\\]|\\[^])*"|;.*/g, " "));
  const words = new Set(code.join(" ").split(/[\s().]+/));
  return firstFree(stem, "", (name) => words.has(name));
}

/**
 * A sprite goes above the maps, so that their legends can name it. Otherwise an asset follows the file's last one,
 * and the first goes above the form that starts the game.
 */
export function placeFor(source: Source, kind: string): Place {
  const { path: file, body } = source.analysis.script.files[0];
  const text = source.fileText(file);
  const assets = ownAssets(source);
  const firstMap = kind === "sprite" ? assets.find((asset) => asset.kind === "map") : undefined;
  const assetsEnd = assets.at(-1)?.span.end;
  const next =
    firstMap ??
    (assetsEnd === undefined
      ? body.slice(-1).find((last) => callsOwnFunction(source, last))
      : body.find(({ span }) => span.start >= assetsEnd));
  if (!next) return { source, file, offset: text.length };
  const previousEnd = body.findLast(({ span }) => span.end <= next.span.start)?.span.end ?? 0;
  // The comment lines directly above a form belong to it.
  let offset = lineStart(text, next.span.start);
  if (offset < previousEnd) return { source, file, offset: next.span.start };
  while (offset > previousEnd) {
    const above = lineStart(text, offset - (text.startsWith("\r\n", offset - 2) ? 2 : 1));
    if (above < previousEnd || !/^[ \t]*;/.test(text.slice(above, offset))) break;
    offset = above;
  }
  return { source, file, offset };
}

/** Inserts top-level forms, which are written with LF, with an empty line on either side. */
export function insertForms({ source, file, offset }: Place, forms: string): Edit {
  const text = source.fileText(file);
  const lineEnds = /\s*$/.exec(text.slice(Math.max(0, offset - 4), offset))?.[0].match(/\r\n?|\n/g);
  const above = "\n".repeat(offset === 0 ? 0 : Math.max(0, 2 - (lineEnds?.length ?? 0)));
  const below = offset === text.length ? "\n" : "\n\n";
  return insert(file, offset, (above + forms + below).replaceAll("\n", lineEndOf(text)));
}

function callsOwnFunction(source: Source, form: Form): boolean {
  const value = form.kind === "let" ? form.value : form;
  return value.kind === "call" && source.follow(value.callee).kind === "fn";
}
