// Rewrites the forms of other Lisps, and near misses of Twig's own, from a table of patterns.
// Tests: tests/lang/fixes/fixes.test.ts

import { LIBRARY } from "../../../runtime/library.ts";
import { quote } from "../../../text/literals.ts";
import { code } from "../../../text/words.ts";
import type { Group, Tree } from "../../ast.ts";
import { parse } from "../../parser.ts";
import { joinSpans } from "../../span.ts";
import { parameterFor } from "../../warnings/needs.ts";
import { changeTo, type Fix, fix, insertAfter, insertBefore, type Range, replace } from "../fix.ts";
import { bareInfixFix, infixFix, isInfixOperator } from "../infix.ts";
import { firstWord, type Place, sourceOf } from "./place.ts";

/**
 * The words that a form may start with, a pattern for the rest of it, and its Twig. In a pattern, capitals are holes:
 * NAME and NUMBER are just that, PARAMS is names in round or square brackets, a plural is all the trees left, and any other is one tree.
 */
const REWRITES: readonly (readonly [heads: string, pattern: string, twig: string])[] = [
  ["let define def var const val local", "NAME = X", "(let NAME X)"],
  ["let define def", "(NAME ARGS) FORMS", "(let NAME (fn (ARGS) FORMS))"],
  ["let fn define def defn defun function func fun", "NAME PARAMS FORMS", "(let NAME (fn (PARAMS) FORMS))"],
  ["define def defvar defparameter var const val local", "NAME X", "(let NAME X)"],
  ["lambda λ function func fun", "PARAMS FORMS", "(fn (PARAMS) FORMS)"],
  ["fn lambda λ", "NAME X", "(fn (NAME) X)"],
  ["let", "NAME X NAME2 Y", "(let NAME X) (let NAME2 Y)"],
  ["if", "TEST then X else Y", "(if TEST X Y)"],
  ["if", "TEST X else Y", "(if TEST X Y)"],
  ["if", "TEST then X", "(if TEST X)"],
  ["if", "TEST X (else FORMS)", "(if TEST X (do FORMS))"],
  ["if-let when-let", "(NAME X) Y", "(do (let NAME X) (when NAME Y))"],
  ["unless", "TEST FORMS", "(when (not TEST) FORMS)"],
  ["dotimes", "(NAME X) FORMS", "(times X (fn (NAME) FORMS))"],
  ["dolist doseq for", "(NAME X) FORMS", "(list/each X (fn (NAME) FORMS))"],
  ["for foreach", "NAME in X FORMS", "(list/each X (fn (NAME) FORMS))"],
  ["for-each", "F X", "(list/each X F)"],
  ["map", "(fn FORMS) X", "(list/map X (fn FORMS))"],
  ["filter", "(fn FORMS) X", "(list/filter X (fn FORMS))"],
  ["reduce fold foldl", "(fn FORMS) Y X", "(list/reduce X Y (fn FORMS))"],
  ["quote", "(ARGS)", "(list ARGS)"],
  ["inc", "X", "(+ X 1)"],
  ["dec", "X", "(- X 1)"],
  ["// div quotient", "X Y", "(math/floor (/ X Y))"],
  ["cls", "", '(gfx/clear "black")'],
  ["background", "NUMBER", "(gfx/clear NUMBER NUMBER NUMBER)"],
  ["fill", "NUMBER", "(gfx/fill NUMBER NUMBER NUMBER)"],
  ["noStroke", "", "(gfx/stroke 0)"],
];

/** A form longer than this, in characters, is not rewritten. */
const MAX_LENGTH = 20_000;

export function formFixes(place: Place): Fix[] {
  return [place, place.outer].flatMap((found) => {
    if (found?.tree.kind !== "group" || found.tree.span.end - found.tree.span.start > MAX_LENGTH) return [];
    const group = found.tree;
    const head = firstWord(group) ?? "";
    const rewritten = REWRITES.filter(([heads]) => heads.split(" ").includes(head)).map(([, pattern, twig]) =>
      rewrite(found, group, pattern, twig),
    );
    const others = [
      bindingList(found, group),
      flatClauses(found, group),
      lastReturn(found, group),
      looseInfix(group),
      colonKeys(found, group),
      keyCalled(found, group),
    ];
    // In `(a == b)`, the diagnostic is about the operator.
    if (group.items[1] === place.tree) others.push(infixFix(group));
    return [...others, ...rewritten].filter((found) => found !== undefined);
  });
}

// (gfx/fill red)  →  (gfx/fill "red"), for an unknown name where the library takes a string
export function quotedName({ tree, siblings, outer }: Place): Fix[] {
  const fn = LIBRARY.get(firstWord(outer?.tree) ?? "");
  const index = siblings.indexOf(tree) - 1;
  if (!fn || tree.kind !== "name" || tree.fields.length > 0 || index < 0 || index >= fn.most) return [];
  const { type, oneOf } = parameterFor(fn, index);
  const takesText = type === "string" || oneOf?.[0] === "string";
  return takesText ? [changeTo(quote(tree.name), tree.span)] : [];
}

function rewrite(place: Place, group: Group, pattern: string, twig: string): Fix | undefined {
  const holes = new Map<string, string>();
  if (!match(parse(pattern, "").trees, group.items.slice(1), place, holes)) return undefined;
  // A hole that began a line goes on doing so, and keeps the comments before it.
  const text = twig.replace(/( ?)\b([A-Z]+2?)\b/g, (_, space: string, hole: string) => {
    const source = holes.get(hole) ?? "";
    return source.startsWith(" ") && !/^[ \t]*[;\r\n]/.test(source) ? space + source.trimStart() : source;
  });
  const losesComment = text.split(";").length < sourceOf(place, group.span).split(";").length;
  return losesComment ? undefined : fix(`Write ${code(text)}`, replace(group.span, text));
}

/** Fills each hole with its source, and the space before that. */
function match(
  pattern: readonly Tree[],
  trees: readonly Tree[],
  place: Place,
  holes: Map<string, string>,
): boolean {
  const withSpace = (index: number, range: Range): string =>
    (place.text.slice(trees[index - 1]?.span.end ?? range.start, range.start) || " ") +
    sourceOf(place, range);
  for (const [index, wanted] of pattern.entries()) {
    const tree = trees.at(index);
    const hole = wanted.kind === "name" ? wanted.name : "";
    if (hole === "ARGS" && !tree) return true;
    if (!tree) return false;
    if (hole === "ARGS" || hole === "FORMS") {
      holes.set(hole, withSpace(index, joinSpans(tree.span, trees[trees.length - 1].span)));
      return true;
    }
    if (wanted.kind === "group") {
      if (!match(wanted.items, itemsOf(place, tree) ?? [], place, holes)) return false;
    } else if (hole === "PARAMS") {
      const params = itemsOf(place, tree);
      // `(len xs)` is a call, and no list of parameters.
      if (!params?.every((item) => item.kind === "name") || LIBRARY.has(firstWord(tree) ?? "")) return false;
      holes.set(hole, params.map(({ span }) => sourceOf(place, span)).join(" "));
    } else if (!/^[A-Z]/.test(hole)) {
      if (sourceOf(place, tree.span) !== hole) return false;
    } else if (hole.startsWith("NAME") && (tree.kind !== "name" || isInfixOperator(tree))) return false;
    else if (hole === "NUMBER" && !/^\d/.test(sourceOf(place, tree.span))) return false;
    else holes.set(hole, withSpace(index, tree.span));
  }
  return pattern.length === trees.length;
}

/** The items in round brackets, or in square ones. The lexer takes a short `[a, b]` for one bad token. */
function itemsOf(place: Place, tree: Tree): readonly Tree[] | undefined {
  if (tree.kind === "group") return tree.items;
  const inside = /^\[(.*)\]$/.exec(sourceOf(place, tree.span))?.[1];
  if (inside === undefined) return undefined;
  const offset = tree.span.start + 1;
  return parse(inside.replaceAll(",", " "), tree.span.file).trees.map((item) => ({
    ...item,
    span: { ...item.span, start: offset + item.span.start, end: offset + item.span.end },
  }));
}

// (let ((x 1) (y 2)) body…)  or  (let [x 1 y 2] body…)  →  (do (let x 1) (let y 2) body…)
function bindingList(place: Place, group: Group): Fix | undefined {
  const [head, list, first] = group.items;
  const items = first && /^let(\*|rec)?$/.test(firstWord(group) ?? "") ? itemsOf(place, list) : undefined;
  if (!items?.length) return undefined;
  const parts = list.kind === "group" ? items.flatMap((pair) => itemsOf(place, pair) ?? []) : items;
  const isPaired =
    parts.length === (list.kind === "group" ? 2 * items.length : parts.length - (parts.length % 2));
  if (!isPaired || sourceOf(place, list.span).includes(";")) return undefined;
  const lets = parts.flatMap(({ span }, index) =>
    index % 2 === 0 ? `(let ${sourceOf(place, span)} ${sourceOf(place, parts[index + 1].span)})` : [],
  );
  return fix("Write one `let` for each name", replace(head.span, "do"), replace(list.span, lets.join(" ")));
}

// (cond test a :else b)  →  (cond (test a) (else b))
function flatClauses(place: Place, group: Group): Fix | undefined {
  const parts = group.items.slice(1);
  const isFlat = parts.length % 2 === 0 && parts.every((part) => !sourceOf(place, part.span).startsWith("["));
  if (firstWord(group) !== "cond" || !isFlat) return undefined;
  const edits = parts.map(({ span }, index) => {
    if (index % 2 === 1) return insertAfter(span, ")");
    return sourceOf(place, span) === ":else" ? replace(span, "(else") : insertBefore(span, "(");
  });
  return { title: "Put brackets around each clause", edits };
}

// (rec/new x: 1 "y": 2)  →  (rec/new "x" 1 "y" 2)
function colonKeys(place: Place, group: Group): Fix | undefined {
  if (!/^rec\/(new|set)$/.test(firstWord(group) ?? "")) return undefined;
  const edits = group.items.flatMap(({ span }, index) => {
    if (sourceOf(place, span) !== ":") return [];
    const key = group.items[index - 1];
    return key.kind === "name"
      ? [replace(key.span, quote(key.name)), replace(span, "")]
      : [replace(span, "")];
  });
  return edits.length > 0 ? fix("Write the keys as strings", ...edits) : undefined;
}

// (:x ball)  →  (rec/get ball "x")
function keyCalled(place: Place, { items }: Group): Fix | undefined {
  const key =
    items.length === 2 ? /^:([\p{L}\d?!_-]+)$/u.exec(sourceOf(place, items[0].span))?.[1] : undefined;
  if (key === undefined) return undefined;
  return fix(
    "Read the field with `rec/get`",
    replace(items[0].span, "rec/get"),
    insertAfter(items[1].span, ` ${quote(key)}`),
  );
}

// (fn (x) (return x))  →  (fn (x) x), where the function ends there anyway
function lastReturn(place: Place, group: Group): Fix | undefined {
  if (firstWord(group) !== "return" || group.items.length !== 2) return undefined;
  for (let inner = place; firstWord(inner.outer?.tree) !== "fn" || inner.siblings.at(-1) !== inner.tree;) {
    const form = firstWord(inner.outer?.tree);
    const isLast = inner.siblings.at(-1) === inner.tree || (form === "if" && inner.siblings.length === 4);
    if (!inner.outer || !isLast || !/^(if|do|when)$/.test(form ?? "")) return undefined;
    inner = inner.outer;
  }
  return fix("Remove `return`", replace(group.span, sourceOf(place, group.items[1].span)));
}

// (let x 1 + 2)  →  (let x (+ 1 2))        (if x > 0 a b)  →  (if (> x 0) a b)        (let f fn (x) x)  →  (let f (fn (x) x))
function looseInfix({ items }: Group): Fix | undefined {
  const [head, , third] = items;
  if (head?.kind !== "name") return undefined;
  if (head.name === "if") return bareInfixFix(items.slice(1, -2)) ?? bareInfixFix(items.slice(1, -1));
  if (head.name !== "let" || items.length < 4) return undefined;
  if (third.kind === "name" && third.name === "fn")
    return fix(
      "Put brackets around the `fn`",
      insertBefore(third.span, "("),
      insertAfter(items[items.length - 1].span, ")"),
    );
  const hasEquals = third.kind === "name" && third.name === "=";
  const infix = bareInfixFix(items.slice(hasEquals ? 3 : 2));
  if (!infix || !hasEquals) return infix;
  return fix(infix.title, replace({ ...third.span, start: items[1].span.end }, ""), ...infix.edits);
}
