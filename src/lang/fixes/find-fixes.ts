// Gives each diagnostic its fixes. The rest of this folder proposes freely, and a trial decides what is offered, so no fix
// adds an error. A program with no diagnostics pays nothing. Tests: tests/lang/fixes/fixes.test.ts, tests/laws/fixes.test.ts

import type { Analysis } from "../analyse.ts";
import type { Diagnostic } from "../diagnostics.ts";
import type { Reader } from "../includes.ts";
import type { Steps } from "../steps.ts";
import type { Proposal } from "./fix.ts";
import { Proposer, searchOrder } from "./proposer.ts";
import { type Examine, type Outcome, Trials } from "./trial.ts";

const MAX_FIXES = 3;
/** Once a proposal has passed its trial, one that is this much odder is not worth offering. */
const ODDNESS_MARGIN = 1.5;
/** An odder one than this may pass its trial only by breaking a form, so that the errors in it go unseen. */
const MAX_ODDNESS = 12;

export function* findFixes(analysis: Analysis, files: Reader, examine: Examine): Steps<Diagnostic[]> {
  const trials = new Trials(analysis, files, examine);
  const proposer = new Proposer(analysis, files);
  const shown = new Map(analysis.diagnostics.map((diagnostic) => [diagnostic, diagnostic]));
  const order = (diagnostic: Diagnostic): number => searchOrder(diagnostic, analysis);
  for (const diagnostic of analysis.diagnostics.toSorted((a, b) => order(a) - order(b))) {
    if (!shown.has(diagnostic)) continue;
    const proposals = trials.isSpent ? [] : yield* proposer.proposalsFor(diagnostic);
    const chosen = yield* choose(proposals, diagnostic, trials);
    const best = chosen.at(0);
    const echoes = best?.hasEchoes && best.freshErrors === 0 ? best.mended : [];
    for (const echo of echoes) if (echo !== diagnostic) shown.delete(echo);
    const fixes = chosen.map(({ title, edits }) => ({ title, edits }));
    shown.set(diagnostic, { ...(best?.explained ?? diagnostic), fixes });
    yield;
  }
  return [...shown.values()];
}

/** Keeps the proposals that uncover the fewest errors and then leave the fewest problems, in their order. */
function* choose(
  proposals: readonly Proposal[],
  diagnostic: Diagnostic,
  trials: Trials,
): Steps<(Proposal & Outcome)[]> {
  const passed: (Proposal & Outcome)[] = [];
  for (const proposal of proposals) {
    const clean = passed.filter(({ isClean }) => isClean);
    const isFarBehind =
      (proposal.oddness ?? 0) > Math.min(MAX_ODDNESS, (clean.at(0)?.oddness ?? Infinity) + ODDNESS_MARGIN);
    if (clean.length === MAX_FIXES || isFarBehind) continue;
    const outcome = yield* trials.try(proposal.edits, diagnostic);
    if (outcome) passed.push({ ...proposal, ...outcome });
  }
  const compare = (a: Outcome, b: Outcome): number =>
    a.freshErrors - b.freshErrors || a.errors - b.errors || a.warnings - b.warnings;
  const [best] = passed.toSorted(compare);
  const tied = passed.filter((outcome) => compare(outcome, best) === 0);
  return tied
    .filter(({ title }, index) => tied.findIndex((other) => other.title === title) === index)
    .slice(0, MAX_FIXES);
}
