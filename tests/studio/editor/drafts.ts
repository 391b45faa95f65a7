// Drafts written as text: `|` is the caret, and `«…»` a selection.

import { type Draft, replace } from "../../../src/studio/editor/commands/draft.ts";
import { deletePair, newTwigLine, typeTwig } from "../../../src/studio/editor/commands/typing.ts";

export function draftOf(marked: string): Draft {
  const start = marked.search(/[|«]/);
  return {
    text: marked.replace(/[|«»]/g, ""),
    start,
    end: marked.includes("»") ? marked.indexOf("»") - 1 : start,
  };
}

export function show(draft: Draft | null) {
  if (!draft) return null;
  const { text, start, end } = draft;
  return text.slice(0, start) + (start === end ? "|" : `«${text.slice(start, end)}»`) + text.slice(end);
}

/** What the editor and the browser make of a key between them. `\b` is Backspace. */
export function pressKey(draft: Draft, key: string) {
  if (key === "\n") return newTwigLine(draft);
  if (key === "\b")
    return deletePair(draft) ?? replace(draft, "", { start: Math.max(0, draft.start - 1), end: draft.end });
  return typeTwig(draft, key) ?? replace(draft, key);
}

export const typeInto = (marked: string, keys: string) => [...keys].reduce(pressKey, draftOf(marked));
