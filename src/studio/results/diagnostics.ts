// Lists the problems of the last compile and run, in the layout that the command line also uses.
// Tests: tests/studio/running/running.test.ts

import { layOutDiagnostic, type Piece } from "../../lang/errors/render-diagnostic.ts";
import type { Span } from "../../lang/span.ts";
import { count } from "../../text/words.ts";
import type { Controller } from "../files/controller.ts";
import type { Problem } from "../model/run-model.ts";
import type { Store } from "../model/store.ts";
import { element } from "../widgets/dom.ts";

/** Pasting something that is not Twig can make thousands, and nobody reads that far. */
const MAX_SHOWN = 100;

export function createDiagnostics(store: Store, controller: Controller): HTMLElement {
  const list = element("div", { id: "diagnostics", class: "diagnostics", tabindex: "0" });
  store.watch(
    ({ run }) => [run.problems],
    ({ run: { problems } }) => {
      list.replaceChildren(
        ...problems.slice(0, MAX_SHOWN).map((problem) => showProblem(problem, controller)),
      );
      const rest = problems.length - MAX_SHOWN;
      if (rest > 0) list.append(element("p", { class: "diagnostics-rest" }, count(rest, "more problem")));
    },
  );
  return list;
}

export function showProblem({ diagnostic, sources }: Problem, controller: Controller): HTMLElement {
  const reveal = (span: Span): void => controller.reveal(span, sources.get(span.file));
  const pieces = layOutDiagnostic(diagnostic, { sources });
  const item = element("div", { class: `diagnostic ${diagnostic.severity}` });

  // Prose wraps, but the excerpt must not, or its carets would point at the wrong place.
  const excerpt = element("span", { class: "diagnostic-excerpt" });
  for (const piece of pieces) {
    const inExcerpt = piece.role === "gutter" || piece.role === "source" || piece.role === "caret";
    const opensExcerpt = inExcerpt && !excerpt.parentNode;
    // The line break before the excerpt belongs outside its box.
    if (opensExcerpt) item.append("\n", excerpt);
    const text = opensExcerpt ? piece.text.replace(/^\n/, "") : piece.text;
    (inExcerpt ? excerpt : item).append(showPiece({ ...piece, text }, reveal));
  }
  item.addEventListener("click", () => {
    const selection = getSelection();
    const isCopying = selection && !selection.isCollapsed && item.contains(selection.anchorNode);
    if (!isCopying) reveal(diagnostic.span);
  });
  return item;
}

function showPiece({ role, text, span }: Piece, reveal: (span: Span) => void): HTMLElement {
  if (!span) return element("span", { class: `piece-${role}` }, text);
  const link = element("button", { type: "button", class: "piece-place" }, text);
  link.addEventListener("click", (event) => {
    event.stopPropagation();
    reveal(span);
  });
  return link;
}
