// Colours a read-only listing, such as a page's code block, as the editor would.
// Tests: tests/studio/markdown/pages.test.ts

import { Highlighter, type Language } from "./highlight.ts";
import { element } from "../widgets/dom.ts";

/** Each line takes about ten elements, all laid out at once, so a longer listing stays plain. */
const MAX_COLOURED_LINES = 500;

/** The nodes' text is exactly `code`. */
export function coloured(code: string, language: Language): (Node | string)[] {
  const lines = code.split("\n");
  if (language === "plain" || lines.length > MAX_COLOURED_LINES) return [code];
  const highlighter = new Highlighter(language);
  highlighter.setLines(lines);
  return lines.flatMap((_, index) => [
    ...(index > 0 ? ["\n"] : []),
    ...highlighter
      .colourLine(index)
      .map(({ text, colour }) => (colour ? element("span", { class: `token-${colour}` }, text) : text)),
  ]);
}
