// Puts one slip into a correct program, and judges what the compiler says of it.

import { systemFiles } from "../../../src/build/gather-system-files.ts";
import { analyse } from "../../../src/lang/analyse.ts";
import { FORM_NAMES } from "../../../src/lang/ast.ts";
import { withText } from "../../../src/lang/includes.ts";
import { applyEdits } from "../../../src/lang/fixes/fix.ts";
import { LIBRARY } from "../../../src/runtime/library.ts";
import { finish } from "../../../src/lang/steps.ts";
import { codeOf } from "./layouts.ts";

export const SYSTEM = systemFiles();

/** Analyses the program, with `text` in its file `path`. */
export function check({ entry, path, files }, text) {
  const readText = (wanted) => files[wanted] ?? SYSTEM[wanted] ?? null;
  return finish(analyse(entry, withText(path, text, { readText })));
}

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
  "A misspelt name": ({ uses, groups, names, random }) =>
    [...uses, ...groups.map(({ items }) => items[0]).filter((head) => FORM_NAMES.has(head?.name))]
      .filter(({ name }) => /[a-z]{2}/i.test(name))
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
      .filter(({ items }) => isWord(items[0], /^ref\/get$/))
      .map(({ span, items: [, ref] }) =>
        edit(span.start, span.end, text.slice(ref.span.start, ref.span.end)),
      ),
  "A misspelt field": ({ uses, text, random }) =>
    uses
      .filter(({ fields }) => fields.length > 0)
      .map(({ span, fields }) =>
        edit(span.end - fields.at(-1).length, span.end, misspell(fields.at(-1), random)),
      )
      .filter((slip) => slip.text !== "" && !text.includes(`"${slip.text}"`)),
  "A misspelt key in quotes": ({ calls, text, random }) =>
    calls
      .filter(({ items }) => isWord(items[0], /^(get|rec\/(get|set|update))$/))
      .map(({ items }) => items[2])
      .filter(({ value }) => typeof value === "string" && /[a-z]/i.test(value))
      .map(({ span, value }) => edit(span.start + 1, span.end - 1, misspell(value, random)))
      .filter((slip) => slip.text !== "" && !text.includes(`"${slip.text}"`)),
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
export function drawSlips(kind, program, amount, random) {
  const { path, text } = program;
  const { resolution, script, diagnostics } = check(program, text);
  if (diagnostics.length > 0)
    throw new Error(`${path} is not correct to begin with: ${diagnostics[0].message}`);
  const uses = [...resolution.meanings.keys()].filter(({ span }) => span.file === path);
  const names = new Set([...resolution.bindings.keys()].map(({ name }) => name));
  const groupsIn = (tree) => (tree.kind === "group" ? [tree, ...tree.items.flatMap(groupsIn)] : []);
  const isCall = ({ items: [head] }) => {
    const meaning = resolution.meanings.get(head);
    return meaning && head.fields.length === 0 && (meaning.kind === "library" || meaning.binding.fn);
  };
  const groups = script.files.find((file) => file.path === path).trees.flatMap(groupsIn);
  const calls = groups.filter(isCall);
  return SLIPS[kind]({ text, tokens: codeOf(text), uses, names, groups, calls, random })
    .map((slip) => ({ slip, order: random() }))
    .toSorted((a, b) => a.order - b.order)
    .slice(0, amount)
    .map(({ slip }) => slip);
}

/**
 * `isUnderlined`: the first diagnostic starts on the slip's line.
 * `isFound`: it does, or the first place that its hints name does. A missing `)` is reported at its `(`, with such a hint.
 * `isRestored`: its first fix gives the program's own tokens back, whatever the spaces between them.
 */
export function judge(program, slip) {
  const { path, text } = program;
  const slipped = applyEdits(text, [slip]);
  const line = text.slice(0, slip.start).split("\n").length;
  const { diagnostics } = check(program, slipped);
  const [first] = diagnostics;
  const places = [first?.span, first?.notes.find(({ kind, span }) => kind === "hint" && span)?.span];
  const [isUnderlined, isHinted] = places.map((span) => span?.file === path && span.line === line);
  const edits = first?.fixes[0]?.edits;
  const mended = edits?.every(({ file }) => file === path) ? applyEdits(slipped, edits) : slipped;
  const words = (source) => JSON.stringify(codeOf(source).map((token) => token.text));
  const isRestored = words(mended) === words(text);
  return { isUnderlined, isFound: isUnderlined || isHinted, isRestored, line, slipped, mended, diagnostics };
}
