// Words the notice that follows a move: what moved, what was rewritten, and what could not be kept right.
// Tests: tests/studio/moving/mover.test.ts

import { MANIFEST } from "../../../project/manifest.ts";
import { count, listed } from "../../../text/words.ts";
import { nameOf, parentOf } from "../../../vfs/path.ts";
import type { Message } from "../../model/model.ts";
import type { Move } from "../../model/paths.ts";
import type { FilePlan } from "./plan.ts";

const MAX_NAMED_FILES = 3;

export function describeMove(
  moves: readonly Move[],
  plans: readonly FilePlan[],
): Pick<Message, "text" | "details"> {
  const edited = plans.filter(({ edits }) => edits.length > 0);
  const sources = edited.filter(({ from }) => nameOf(from) !== MANIFEST);
  const includes = sources.reduce((sum, { edits }) => sum + edits.length, 0);
  const names = sources.map(({ to }) => nameOf(to));
  const where = names.length > MAX_NAMED_FILES ? count(names.length, "file") : listed(names, "and");
  const updates = [
    ...(includes > 0 ? [`${count(includes, "include")} in ${where}`] : []),
    ...(edited.length > sources.length ? [`the entry in ${MANIFEST}`] : []),
  ];
  return {
    text: whatMoved(moves) + (updates.length > 0 ? ` Updated ${updates.join(", and ")}.` : ""),
    details: plans.flatMap(({ to, broken }) =>
      broken.map(
        ({ kind, written }) =>
          `The ${kind} “${written}” in ${to} is broken: that file is outside the project.`,
      ),
    ),
  };
}

function whatMoved(moves: readonly Move[]): string {
  const [{ from, to }] = moves;
  if (moves.length > 1) return `Moved ${count(moves.length, "item")} to ${parentOf(to)}.`;
  if (parentOf(from) === parentOf(to)) return `Renamed ${nameOf(from)} to ${nameOf(to)}.`;
  return `Moved ${nameOf(from)} to ${nameOf(from) === nameOf(to) ? parentOf(to) : to}.`;
}
