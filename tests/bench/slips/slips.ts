// Puts one slip into a correct program, and judges what the compiler says of it.

import { systemFiles } from "../../../src/build/gather-system-files.ts";
import { analyse } from "../../../src/lang/analyse.ts";
import { FORM_NAMES } from "../../../src/lang/ast.ts";
import { withText } from "../../../src/lang/compiler.ts";
import { applyEdits } from "../../../src/lang/fixes/fix.ts";
import { LIBRARY } from "../../../src/runtime/library.ts";
import { finish } from "../../../src/lang/steps.ts";
import { codeOf } from "./layouts.ts";

export const SYSTEM = systemFiles();
const FILES = { readText: (path) => SYSTEM[path] ?? null };

export const check = (path, text) => finish(analyse(path, withText(path, text, FILES)));

const edit = (start, end, text = "") => ({ start, end, text });
const ofKind = (tokens, kind) => tokens.filter((token) => token.kind === kind);
const isWord = (tree, pattern) => tree?.kind === "name" && pattern.test(tree.name);

/** Each kind lists every slip of its sort that the program has room for, as an edit. */
export const SLIPS = {
  'A missing `"`': ({ tokens }) =>
    ofKind(tokens, "string").flatMap(({ span: { start, end } }) => [
      edit(start, start + 1),
      edit(end - 1, end),
    ]),
  "A misspelt name": ({ uses, names, random }) =>
    uses
      .filter(({ name }) => /\w{3}/.test(name))
      .map(({ name, span }) => edit(span.start, span.start + name.length, misspell(name, random)))
      .filter(
        ({ text }) => !names.has(text) && !LIBRARY.has(text) && !FORM_NAMES.has(text) && /^\p{L}/u.test(text),
      ),
  "An extra `)`": ({ tokens }) =>
    tokens.filter(({ kind }) => kind !== "open").map(({ span }) => edit(span.end, span.end, ")")),
  "A missing `)`": ({ tokens }) => ofKind(tokens, "close").map(({ span }) => edit(span.start, span.end)),
  "A missing `(`": ({ tokens }) => ofKind(tokens, "open").map(({ span }) => edit(span.start, span.end)),
  "`f(x y)`": ({ calls, text }) =>
    calls.map(({ span, items: [callee, first] }) => {
      const gap = text.slice(callee.span.end, first?.span.start ?? callee.span.end);
      return edit(
        span.start,
        callee.span.end + Number(gap === " "),
        `${text.slice(callee.span.start, callee.span.end)}(`,
      );
    }),
  "`(x + 1)`": ({ calls, text }) =>
    calls
      .filter(
        ({ items }) =>
          items.length === 3 && isWord(items[0], /^([-+*/%<>=]|[<>!]=)$/) && items[1].kind === "name",
      )
      .map(({ items: [operator, { span }] }) =>
        edit(operator.span.start, span.end, `${text.slice(span.start, span.end)} ${operator.name}`),
      ),
  "A ref without `ref/get`": ({ calls, text }) =>
    calls
      .filter(({ items }) => isWord(items[0], /^ref\/get$/) && items[1].kind === "name")
      .map(({ span, items: [, ref] }) =>
        edit(span.start, span.end, text.slice(ref.span.start, ref.span.end)),
      ),
  "A misspelt field": ({ uses, text, random }) =>
    uses
      .filter(({ fields }) => fields.at(-1)?.length > 2)
      .map(({ span, fields }) =>
        edit(span.end - fields.at(-1).length, span.end, misspell(fields.at(-1), random)),
      )
      .filter((slip) => !text.includes(`"${slip.text}"`)),
};

/** Drops, doubles or changes a letter, or swaps two. */
function misspell(word, random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const at = pick([...word.matchAll(/[a-z]/gi)]).index;
  const [before, letter, after] = [word.slice(0, at), word[at], word.slice(at + 1)];
  const ways = [
    after,
    letter + letter + after,
    pick("aeioutnrs") + after,
    after.charAt(0) + letter + after.slice(1),
  ];
  return before + pick(ways.filter((rest) => before + rest !== word));
}

/** Up to `amount` slips of one kind, none twice. */
export function drawSlips(kind, { path, text }, amount, random) {
  const { resolution, script, diagnostics } = check(path, text);
  if (diagnostics.length > 0)
    throw new Error(`${path} is not correct to begin with: ${diagnostics[0].message}`);
  const uses = [...resolution.meanings.keys()].filter(({ span }) => span.file === path);
  const names = new Set([...resolution.bindings.keys()].map(({ name }) => name));
  const groupsIn = (tree) => (tree.kind === "group" ? [tree, ...tree.items.flatMap(groupsIn)] : []);
  const isCall = ({ items: [head] }) => {
    const meaning = resolution.meanings.get(head);
    return meaning && head.fields.length === 0 && (meaning.kind === "library" || meaning.binding.fn);
  };
  const calls = script.files[0].trees.flatMap(groupsIn).filter(isCall);
  return SLIPS[kind]({ text, tokens: codeOf(text), uses, names, calls, random })
    .map((slip) => ({ slip, order: random() }))
    .toSorted((a, b) => a.order - b.order)
    .slice(0, amount)
    .map(({ slip }) => slip);
}

/**
 * `isFound`: the first diagnostic, or the first place that its hints name, is on the slip's line.
 * `isRestored`: its first fix gives the program's own tokens back, whatever the spaces between them.
 */
export function judge({ path, text }, slip) {
  const slipped = applyEdits(text, [slip]);
  const line = text.slice(0, slip.start).split("\n").length;
  const { diagnostics } = check(path, slipped);
  const [first] = diagnostics;
  const places = [first?.span, first?.notes.find(({ kind, span }) => kind === "hint" && span)?.span];
  const isFound = places.some((span) => span?.file === path && span.line === line);
  const edits = first?.fixes[0]?.edits;
  const mended = edits?.every(({ file }) => file === path) ? applyEdits(slipped, edits) : slipped;
  const words = (source) => JSON.stringify(codeOf(source).map((token) => token.text));
  return { isFound, isRestored: words(mended) === words(text), line, slipped, mended, diagnostics };
}
