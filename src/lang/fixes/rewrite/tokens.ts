// Rewrites the tokens that the lexer refuses, most of which are good in another language.
// Tests: tests/lang/fixes/fixes.test.ts

import { quote } from "../../../text/literals.ts";
import { code } from "../../../text/words.ts";
import { tokenize } from "../../lexer.ts";
import type { Span } from "../../span.ts";
import { changeTo, type Fix, fix, insertAfter, insertBefore, lineEndOf, replace } from "../fix.ts";
import { bareInfixFix } from "../infix.ts";
import { translation } from "./foreign.ts";
import { firstWord, neighbour, type Place, sourceOf } from "./place.ts";

type Respelling = readonly [pattern: RegExp, rewrite: string | ((match: RegExpExecArray) => string)];

const RESPELLINGS: readonly Respelling[] = [
  [/^[+-]?[1-9]\d{0,2}(,000|(,\d{3}){2,})$|^\d+(_\d+)+$/, ([text]) => text.replace(/[,_]/g, "")],
  [/^([+-]?\d+),(\d+)$/, "$1 $2"],
  [/^([+-]?\d+),(\d+)$/, "$1.$2"],
  [/^(\d+)\.\.(\d+)$/, "(list/range $1 $2)"],
  [/^([+-]?[\d.]+)(px|ms|f)$/, "$1"],
  [/^(['“”„«‘’](.*)['“”»‘’"]|`((?:(?!\$\{).)*)`)$/, ([, , text, inTicks]) => quote(text ?? inTicks)],
  [/^`.*\$\{.*`$/, ([text]) => interpolated(text.slice(1, -1))],
  [/^:else$/, "else"],
  [/^[':]([\p{L}\d?!_-]+)$/u, '"$1"'],
  [/^[−–—](.*)/, "-$1"],
  [/^#t(rue)?$/, "true"],
  [/^#f(alse)?$/, "false"],
  [/^@(.+)/, "(ref/get $1)"],
  [/^\$(.+)/, "$1"],
  [
    /^"[^]*"$/,
    ([text]) =>
      text.replace(/\\u([\da-f]{4})/gi, "\\u{$1}").replace(/\\(?:(')|(["\\nrt]|u\{)|)/g, keepEscape),
  ],
];

const SYMBOLS = new Map(
  "&& and, || or, × *, · *, ÷ /, ≤ <=, ≥ >=, ≠ !=, （ (, ） ), ； ;, ^ math/pow, ] ), } )"
    .split(", ")
    .map((pair) => pair.split(" ") as [string, string]),
);

/** How much source after the token is looked at, in characters. */
const REACH = 2000;

/** `span` is the bad token's. It has no place of its own in a form whose brackets are wrong. */
export function tokenFixes(text: string, span: Span, place: Place | undefined): Fix[] {
  const token = text.slice(span.start, Math.min(span.end, span.start + REACH));
  const own = place?.tree.span.start === span.start ? place : undefined;
  const symbol = SYMBOLS.get(token);
  const colour = /^#(?:[\da-f]{3}){1,2}\b/i.exec(text.slice(span.start, span.start + 8))?.[0];
  const respelt = RESPELLINGS.flatMap(([pattern, rewrite]) => {
    const match = pattern.exec(token);
    const twig = match && (typeof rewrite === "string" ? token.replace(pattern, rewrite) : rewrite(match));
    return twig && twig !== token ? changeTo(twig, span) : [];
  });
  if (colour) respelt.push(changeTo(quote(colour), { ...span, end: span.start + colour.length }));
  if (respelt.length > 0) return respelt;
  return [
    ...(symbol ? [symbolFix(symbol, span, own)] : []),
    ...(/^(\/\/|\/\*|--|#[ !#\p{L}])/u.test(token) ? [commentFix(text, span)] : []),
    ...(/^[^"'`[{#/-]*,|^-\d.*,/.test(token) ? [commaFix(text, span)] : []),
    ...(/^\p{C}$/u.test(token) ? [fix("Delete the invisible character", replace(span, ""))] : []),
    ...(/^[+-]?[\d.]+[-+*/%<>]/.test(token) ? translation(text.slice(0, span.end), span, "statement") : []),
    ...(own ? [...bracketFixes(own, span), ...prefixFixes(own, span)] : []),
  ];
}

// `a ${b}`  →  (str "a " b)
function interpolated(template: string): string {
  const parts = template
    .split(/\$\{(.*?)\}/)
    .map((part, index) => (index % 2 === 1 ? part : part && quote(part)));
  return `(str ${parts.filter(Boolean).join(" ")})`;
}

/** Keeps a good escape, drops the needless backslash of `\'`, and doubles any other. */
function keepEscape(escape: string, apostrophe?: string, good?: string): string {
  return apostrophe ?? (good ? escape : "\\\\");
}

// (&& a b)  or  (a && b)  →  (and a b)
function symbolFix(name: string, span: Span, place: Place | undefined): Fix {
  const items = (place?.outer?.tree.items ?? []).map((item) => {
    const symbol = place && item.kind === "broken" ? SYMBOLS.get(sourceOf(place, item.span)) : undefined;
    return symbol ? ({ kind: "name", span: item.span, name: symbol, fields: [] } as const) : item;
  });
  const infix = bareInfixFix(items);
  // The group has its own brackets, so the first and last edits are not needed.
  return infix ? { ...infix, edits: infix.edits.slice(1, -1) } : changeTo(name, span);
}

function commentFix(text: string, span: Span): Fix {
  const rest = /^[^\r\n]*/.exec(text.slice(span.end, span.end + REACH))?.[0] ?? "";
  const words = text.slice(span.start, span.end).replace(/^(\/\/+|\/\*+|--+|#+)| *\*\/$/g, "");
  const comment = `;${words.replace(/\n([ \t]*)(\*(?!\S))?/g, "\n$1;")}`;
  return fix(
    "Start the comment with `;`",
    replace(span, rest.trim() === "" ? comment : comment + lineEndOf(text)),
  );
}

/** The lexer gives all the commas of a line one error, so they all go at once. */
function commaFix(text: string, span: Span): Fix {
  const line = /^[^\r\n]*/.exec(text.slice(span.start, span.start + REACH))?.[0] ?? "";
  const edits = tokenize(line, span.file)
    .tokens.filter((token) => token.kind === "invalid" && /^,|^[+-]?\.?\d.*,/.test(token.text))
    .map((token) => {
      const [start, end] = [span.start + token.span.start, span.start + token.span.end];
      const spaced = token.text.replaceAll(",", " ");
      const isApart = /^[\s)]?$/.test(text.charAt(end)) || (token.text === "," && /\s/.test(text[start - 1]));
      return replace({ ...span, start, end }, isApart ? spaced.trimEnd() : spaced);
    });
  return fix(edits.length === 1 && !/,.*,/.test(line) ? "Remove the comma" : "Remove the commas", ...edits);
}

// [1 2]  →  (list 1 2)        xs[0]  →  (get xs 0)        (fn [a b] …)  →  (fn (a b) …)        {x: 1}  →  (rec/new "x" 1)
function bracketFixes(place: Place, span: Span): Fix[] {
  const { text, siblings, tree } = place;
  if (!/[[{]/.test(text[span.start])) return [];
  const before = neighbour(place, -1);
  const outerHead = firstWord(place.outer?.tree);
  const isRound = (outerHead === "fn" && siblings[1] === tree) || outerHead === "cond";
  const isIndex = !isRound && before?.kind === "name" && before.span.end === span.start;
  const translated = isRound ? [] : translation(text, isIndex ? before.span : span, "operand");
  if (translated.length > 0) return translated;
  const opening = isRound ? "(" : text[span.start] === "[" ? "(list " : "(do ";
  const title = isRound ? "Use round brackets" : `Write ${code(`${opening}…)`)}`;
  const source = sourceOf(place, span);
  if (source.length > 1)
    return [fix(title, replace(span, `${opening}${source.slice(1, -1).replace(/ *, */g, " ").trim()})`))];
  let depth = 0;
  const closer = siblings.slice(siblings.indexOf(tree)).find((item) => {
    const bracket = item.kind === "broken" ? sourceOf(place, item.span) : "";
    depth += Number(/^[[{]$/.test(bracket)) - Number(/^[\]}]$/.test(bracket));
    return depth === 0;
  });
  return closer && closer !== tree ? [fix(title, replace(span, opening), replace(closer.span, ")"))] : [];
}

// '(1 2)  →  (list 1 2)        #(* % 2)  →  (fn (it) (* it 2))        (f x).key  →  (rec/get (f x) "key")
function prefixFixes(place: Place, span: Span): Fix[] {
  const source = sourceOf(place, place.tree.span);
  const before = neighbour(place, -1);
  const key = /^\.([^.]+)$/.exec(source)?.[1];
  if (key && before?.kind === "group")
    return [
      fix(
        "Read the field with `rec/get`",
        insertBefore(before.span, "(rec/get "),
        replace(span, ` ${quote(key)})`),
      ),
    ];
  if (/^['`]\(/.test(source))
    return [
      fix(
        "Write `(list …)`",
        replace({ ...span, end: span.start + 2 }, source[2] === ")" ? "(list" : "(list "),
      ),
    ];
  if (!source.startsWith("#(")) return [];
  const uses = tokenize(source, span.file).tokens.filter(
    ({ text }, index, all) => text === "%" && all[index - 1].kind !== "open",
  );
  const renamed = uses.map((use) =>
    replace({ ...span, start: span.start + use.span.start, end: span.start + use.span.end }, "it"),
  );
  const opening = replace(span, uses.length > 0 ? "(fn (it) " : "(fn () ");
  return [fix("Write it as a `fn`", opening, ...renamed, insertAfter(place.tree.span, ")"))];
}
