// Turns an assignment such as `(set! n 2)` or `n++` into `ref/set`, and makes its variable a ref if it is not one yet.
// Tests: tests/lang/fixes/fixes.test.ts

import { code } from "../../../text/words.ts";
import type { Name } from "../../ast.ts";
import type { Resolution } from "../../resolve.ts";
import type { Binding } from "../../scope.ts";
import {
  changeTo,
  type Edit,
  fix,
  insertAfter,
  insertBefore,
  type Proposal,
  replace,
  wrapIn,
} from "../fix.ts";
import { firstWord, type Place, placeAt, topOf } from "./place.ts";

const ASSIGNMENT = /^(?:set!?|setq|setf|([-+*/])=|(\+\+|--|inc!))$/;
const TAKES_REF = /^ref\/(get|set|update)$/;
const MAX_USES = 200;

export function assignmentFixes(place: Place, { meanings, bindings }: Resolution): Proposal[] {
  const { tree, siblings, text } = place;
  const [, stepped, step] = (tree.kind === "name" && /^(.+)([-+])\2$/.exec(tree.name)) || [];
  const isAssignment = siblings[0] === tree && ASSIGNMENT.test(firstWord(place.outer?.tree) ?? "");
  const target = isAssignment || isUsedAsRef(place) ? siblings.at(1) : undefined;
  const meaning = target?.kind === "name" ? meanings.get(target) : undefined;
  // (set n 1)  →  (let n 1), where nothing binds n
  if (isAssignment && target?.kind === "name" && !meaning && firstWord(place.outer?.tree)?.startsWith("set"))
    return [{ ...changeTo("let", tree.span), hasEchoes: true }];
  const isStepped = ({ name }: Binding): boolean =>
    name.name === stepped && name.span.file === tree.span.file && name.span.start < tree.span.start;
  const binding = stepped
    ? [...bindings.values()].findLast(isStepped)
    : meaning?.kind === "binding" && meaning.binding;
  if (!binding) return [];
  const { name, uses } = binding;
  const isPlain = ({ span, fields }: Name): boolean => span.file === tree.span.file && fields.length === 0;
  const placeOf = ({ span }: Name): Place | undefined => placeAt(text, topOf(place).siblings, span.start);
  const binder =
    uses.length <= MAX_USES && [name, ...uses].every(isPlain) ? placeOf(name)?.outer?.tree : undefined;
  if (!binder || firstWord(binder) !== "let") return [];

  const value = binder.items[2];
  // In `(let s (ref/get state)) (ref/set s …)` the slip is in the use.
  if (isUsedAsRef(place) && value.kind !== "literal" && !/^(list|rec\/new)$/.test(firstWord(value) ?? ""))
    return [];
  const steps = stepped ? [replace(tree.span, `(ref/set ${stepped} (${step} (ref/get ${stepped}) 1))`)] : [];
  if (firstWord(value) === "ref/new")
    return [fix("Change to `ref/set`", ...(stepped ? steps : asRefSet(placeOf(target as Name), name.name)))];
  const edits = uses.flatMap((use) => {
    if (isUsedAsRef(placeOf(use))) return [];
    const assignment = asRefSet(placeOf(use), name.name);
    return assignment.length > 0 ? assignment : wrapIn("ref/get", use.span).edits;
  });
  return [
    fix(`Keep ${code(name.name)} in a ref`, ...wrapIn("ref/new", value.span).edits, ...edits, ...steps),
  ];
}

function isUsedAsRef(place: Place | undefined): boolean {
  return TAKES_REF.test(firstWord(place?.outer?.tree) ?? "") && place?.siblings[1] === place?.tree;
}

// (set! n x)  →  (ref/set n x)        (+= n x)  →  (ref/set n (+ (ref/get n) x))
function asRefSet(target: Place | undefined, name: string): Edit[] {
  const match = ASSIGNMENT.exec(firstWord(target?.outer?.tree) ?? "");
  if (!target || !match || target.siblings[1] !== target.tree) return [];
  const [[head, , value], [, operator, step]] = [target.siblings, match];
  const rename = replace(head.span, "ref/set");
  if (step)
    return [rename, insertAfter(target.tree.span, ` (${step === "--" ? "-" : "+"} (ref/get ${name}) 1)`)];
  if (!operator || !value) return [rename];
  return [rename, insertBefore(value.span, `(${operator} (ref/get ${name}) `), insertAfter(value.span, ")")];
}
