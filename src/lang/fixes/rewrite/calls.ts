// Mends `f(x y)`. It reads as a name and then a call, and so draws many kinds of diagnostic, at or around either part.
// Tests: tests/lang/fixes/fixes.test.ts

import { code } from "../../../text/words.ts";
import type { Group, Name } from "../../ast.ts";
import { type Diagnostic, hint } from "../../diagnostics.ts";
import { insideBrackets, isStuckTo } from "../../errors/form-errors.ts";
import { printTree } from "../../printer.ts";
import { type Fix, fix, insertBefore, type Proposal, replace } from "../fix.ts";
import { isChain } from "../infix.ts";
import { translation } from "./foreign.ts";
import { firstWord, type Place } from "./place.ts";

/** How many trees on each side of the diagnostic's are looked at. */
const REACH = 40;
const MAX_CALLS = 3;

export function callProposals(diagnostic: Diagnostic, place: Place): Proposal[] {
  const { tree, outer } = place;
  const inside = tree.kind === "group" ? tree.items.slice(0, REACH) : [];
  const at = place.siblings.indexOf(tree);
  const beside = place.siblings.slice(Math.max(0, at - REACH), at + REACH);
  const places: Place[] = [
    place,
    { ...place, tree: place.siblings[at + 1] ?? tree },
    ...inside.map((item) => ({
      ...place,
      tree: item,
      siblings: inside,
      outer: { ...place, tree: tree as Group },
    })),
    ...(outer ? [outer, ...beside.map((item) => ({ ...place, tree: item }))] : []),
  ];
  const stuck = places.flatMap((found) => {
    const name = found.siblings[found.siblings.indexOf(found.tree) - 1];
    return found.tree.kind === "group" && isStuckTo(name, found.tree)
      ? [{ found, name, group: found.tree }]
      : [];
  });
  return stuck.slice(0, MAX_CALLS).flatMap(({ found, name, group }) => {
    // The diagnostic may be about the whole form around the call, and its own hints are then beside the point.
    const isAround = diagnostic.span.start < name.span.start && found.siblings[0] !== name;
    const explained = isAround ? explain(diagnostic, name, group) : diagnostic;
    return mend(found, name, group).map((mended) => ({ ...mended, explained, hasEchoes: true }));
  });
}

/** A diagnostic that starts on an earlier line moves to the slip. */
function explain(diagnostic: Diagnostic, name: Name, group: Group): Diagnostic {
  const advice = insideBrackets(name, group);
  if (diagnostic.span.line === name.span.line) return { ...diagnostic, notes: [hint(advice, name.span)] };
  const message = `${code(printTree(name))} stands outside the brackets of its call`;
  return { ...diagnostic, span: name.span, message, notes: [hint(advice)] };
}

function mend(place: Place, name: Name, group: Group): Fix[] {
  const { span, items } = group;
  const [open, close] = [
    { ...span, end: span.start + 1 },
    { ...span, start: span.end - 1 },
  ];
  const gap = /[\s)]/.test(place.text[span.start + 1]) ? "" : " ";
  // (print("x"))  →  (print "x")
  const isCallee = place.outer?.tree.items[0] === name && firstWord(place.outer.outer?.tree) !== "cond";
  if (isCallee)
    return items[0]?.kind === "name"
      ? []
      : [fix("Remove the inner brackets", replace(open, gap), replace(close, ""))];
  // f(x y)  →  (f x y)
  const moved = fix(
    `Move ${code(printTree(name))} inside the brackets`,
    insertBefore(name.span, "("),
    replace(open, gap),
  );
  // f(x + 1, g(y))  →  (f (+ x 1) (g y))
  const isForeign =
    isChain(items) ||
    items.some((item, index) => item.kind === "broken" || isStuckTo(items[index - 1], item));
  return [...(isForeign ? translation(place.text, name.span, "operand") : []), moved];
}
