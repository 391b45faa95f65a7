// Gathers all that might mend a diagnostic, the likeliest first. It goes by the source at the diagnostic, not by its message.
// Tests: tests/lang/fixes/fixes.test.ts

import type { Analysis } from "../analyse.ts";
import type { Diagnostic } from "../diagnostics.ts";
import type { Reader } from "../includes.ts";
import type { Steps } from "../steps.ts";
import type { Fix, Proposal } from "./fix.ts";
import { includeProposals } from "./helpers.ts";
import { assignmentFixes } from "./rewrite/assignment.ts";
import { callProposals } from "./rewrite/calls.ts";
import { translation } from "./rewrite/foreign.ts";
import { formFixes, quotedName } from "./rewrite/forms.ts";
import { firstWord, neighbour, type Place, placeAt } from "./rewrite/place.ts";
import { tokenFixes } from "./rewrite/tokens.ts";
import { bracketProposals, movedBracketProposals } from "./search/brackets.ts";
import { type Page, readPage } from "./search/page.ts";
import { hasLoneQuote, quoteProposals } from "./search/quotes.ts";

/** A search weighs thousands of places, so only so many diagnostics get one. */
const MAX_SEARCHES = 10;

/** Quotes are mended first, then brackets, then other errors, because each can be the cause of the next. */
export function searchOrder({ kind, severity, span }: Diagnostic, { script }: Analysis): number {
  const source = kind === "parse" ? (script.sources.get(span.file)?.slice(span.start, span.end) ?? "") : "";
  if (hasLoneQuote(source)) return 0;
  if (source === "(" || source === ")") return 1;
  return severity === "error" ? 2 : 3;
}

export class Proposer {
  private searches = 0;

  constructor(
    private readonly analysis: Analysis,
    private readonly files: Reader,
  ) {}

  *proposalsFor(diagnostic: Diagnostic): Steps<Proposal[]> {
    const { script, resolution } = this.analysis;
    const { span, kind, severity } = diagnostic;
    const text = script.sources.get(span.file);
    const trees = script.files.find(({ path }) => path === span.file)?.trees;
    if (text === undefined || !trees) return [];
    const place = placeAt(text, trees, span.start);
    const tokens = kind === "parse" ? tokenFixes(text, span, place) : [];
    if (searchOrder(diagnostic, this.analysis) < 2) {
      const page = yield* this.pageOf(span.file, text);
      const found = page
        ? [...(yield* quoteProposals(diagnostic, page)), ...(yield* bracketProposals(diagnostic, page))]
        : [];
      const searched = found.map((proposal) => ({ ...proposal, hasEchoes: true }));
      // `// a 5" nail` is a comment, and `##..#"` is a row of a map.
      const isComment = /^\S+ /.test(text.slice(span.start, span.start + 4));
      return isComment
        ? [...tokens, ...searched]
        : [...searched, ...tokens, ...(found.length > 0 ? [] : diagnostic.fixes)];
    }
    if (!place) return [...tokens, ...diagnostic.fixes];
    const isBadForm = kind === "compile" && severity === "error" && place.tree.kind === "group";
    const page = isBadForm ? yield* this.pageOf(span.file, text) : undefined;
    return [
      ...includeProposals(diagnostic, place, this.files),
      ...statementFixes(place),
      ...callProposals(diagnostic, place),
      ...formFixes(place),
      ...assignmentFixes(place, resolution),
      ...tokens,
      ...diagnostic.fixes,
      ...(severity === "error" && diagnostic.fixes.length === 0 ? quotedName(place) : []),
      ...(page ? yield* movedBracketProposals(place, page) : []),
    ];
  }

  /** A page is not kept for the next search: it is as large as an analysis, and the trials come in between. */
  private *pageOf(file: string, text: string): Steps<Page | undefined> {
    if (this.searches++ >= MAX_SEARCHES) return undefined;
    return yield* readPage(file, text, this.analysis.resolution.topLevel);
  }
}

/** Translates a line of another language, such as `const x = 1`, which starts with a name that is in no brackets of its own. */
function statementFixes(place: Place): Fix[] {
  const { tree, text, outer } = place;
  const isInBody = !outer || /^(fn|do|when)$/.test(firstWord(outer.tree) ?? "");
  const startsLine = neighbour(place, -1)?.span.line !== tree.span.line && outer?.tree.items[0] !== tree;
  const isFollowed = neighbour(place, 1)?.span.line === tree.span.line;
  return tree.kind === "name" && isInBody && startsLine && isFollowed
    ? translation(text, tree.span, "statement")
    : [];
}
