// Lists the problems of the last compile and run, in the layout that the command line also uses.
// Tests: tests/studio/running/running.test.ts, tests/studio/results/going-to-errors.test.ts

import type { Diagnostic } from "../../lang/diagnostics.ts";
import { layOutDiagnostic, type Piece } from "../../lang/errors/render-diagnostic.ts";
import type { Span } from "../../lang/span.ts";
import { count } from "../../text/words.ts";
import { isInside, SYSTEM } from "../../vfs/path.ts";
import type { Controller } from "../files/controller.ts";
import { isCrash, type Problem } from "../model/run-model.ts";
import type { Parts } from "../parts.ts";
import { element } from "../widgets/dom.ts";
import { showFixes, withdrawStaleFixes } from "./fix-buttons.ts";

/** Pasting something that is not Twig can make thousands, and nobody reads that far. */
const MAX_SHOWN = 100;

export function createDiagnostics({ store, controller, platform }: Parts): HTMLElement {
  const list = element("div", { id: "diagnostics", class: "diagnostics", tabindex: "0" });
  store.watch(
    ({ run }) => [run.problems],
    ({ run: { problems } }) => {
      const ordered = problems.toSorted((a, b) => Number(isCrash(b)) - Number(isCrash(a)));
      list.replaceChildren(...ordered.slice(0, MAX_SHOWN).map((problem) => showProblem(problem, controller)));
      const rest = problems.length - MAX_SHOWN;
      if (rest > 0) list.append(element("p", { class: "diagnostics-rest" }, count(rest, "more problem")));
    },
  );
  withdrawStaleFixes(list, store, platform.timers);
  return list;
}

export function showProblem({ diagnostic, sources }: Problem, controller: Controller): HTMLElement {
  const reveal = (span: Span): void => controller.reveal(span, sources.get(span.file));
  const target = nearestOwnPlace(diagnostic);
  const pieces = layOutDiagnostic(target === diagnostic.span ? diagnostic : withPlaceInTrace(diagnostic), {
    sources,
  });
  pieces[0] = { ...pieces[0], span: target };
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
  item.append(...showFixes({ diagnostic, sources }, controller));
  item.addEventListener("click", (event) => {
    const selection = getSelection();
    const isCopying = selection && !selection.isCollapsed && item.contains(selection.anchorNode);
    // The words of a hint that says where to type lead to that place, as its link does.
    const clicked = (event.target as Element).textContent;
    const hint = diagnostic.notes.find(
      ({ message, span }) => message === clicked && span?.start === span?.end,
    );
    if (!isCopying) reveal(hint?.span ?? target);
  });
  return item;
}

/** The error's place, or for one inside /system, the nearest call in its trace that is outside. */
function nearestOwnPlace({ span, notes }: Diagnostic): Span {
  const calls = notes.flatMap((note) => (note.kind === "trace" && note.span ? [note.span] : []));
  return [span, ...calls].find(({ file }) => !isInside(SYSTEM, file)) ?? span;
}

/** Gives the first line of the trace a link to the error's own place. */
function withPlaceInTrace(diagnostic: Diagnostic): Diagnostic {
  const { span, notes } = diagnostic;
  const index = notes.findIndex(({ kind }) => kind === "trace");
  return { ...diagnostic, notes: notes.with(index, { span, ...notes[index] }) };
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
