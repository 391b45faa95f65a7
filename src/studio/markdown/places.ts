// Finds the place that follows a link's `#`: a line (`L12`, `L12-L20`), a heading, or where a name is defined.
// Knows no DOM. Tests: tests/studio/markdown/places.test.ts

import { parse } from "../../lang/parser.ts";
import { isTwig } from "../../vfs/path.ts";
import type { TextRange } from "../model/model.ts";
import { isMarkdown } from "../model/paths.ts";
import { headingsIn, linesOf } from "./blocks.ts";

/** Each pattern captures a name that TypeScript defines. The top level comes first, so that it wins over a method. */
const DEFINITIONS = [
  /^(?:export )?(?:async )?(?:function\*?|class|const|let|interface|type) ([\w$]+)/dgm,
  /^ +(?:private |static |async |get |function |\*)*([\w$]+)\((?:.*\{)?$/dgm,
];

export function findPlace(path: string, text: string, place: string): TextRange | null {
  const lines = /^L(\d+)(?:-L?(\d+))?$/.exec(place);
  if (lines) return findLines(text, Number(lines[1]), Number(lines[2] ?? lines[1]));
  if (isMarkdown(path)) return headingsIn(text).find(({ slug }) => slug === place.toLowerCase()) ?? null;
  return isTwig(path) ? findLet(text, place) : findDefinition(text, place);
}

/** Lines count from 1. */
function findLines(text: string, first: number, last: number): TextRange | null {
  const lines = linesOf(text);
  if (first < 1 || first > lines.length || last < first) return null;
  return { start: lines[first - 1].start, end: lines[Math.min(last, lines.length) - 1].end };
}

/** A `let` of a number is there to be tuned, so its place is the number. That of any other is its name. */
function findLet(text: string, name: string): TextRange | null {
  for (const tree of parse(text, "").trees) {
    const [head, bound, value] = tree.kind === "group" ? tree.items : [];
    if (head?.kind === "name" && head.name === "let" && bound?.kind === "name" && bound.name === name) {
      const { start, end } = (value?.kind === "literal" && typeof value.value === "number" ? value : bound)
        .span;
      return { start, end };
    }
  }
  return null;
}

function findDefinition(text: string, name: string): TextRange | null {
  const matches = DEFINITIONS.flatMap((pattern) => [...text.matchAll(pattern)]);
  const found = matches.find((match) => match[1] === name)?.indices?.[1];
  return found ? { start: found[0], end: found[1] } : null;
}
