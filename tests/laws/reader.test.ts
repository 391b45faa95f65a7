import { expect, test } from "bun:test";
import fc from "fast-check";
import { compileSource } from "../../src/lang/compiler.ts";
import { tokenize } from "../../src/lang/lexer.ts";
import { parse } from "../../src/lang/parser.ts";
import { printTree } from "../../src/lang/printer.ts";
import { renderDiagnostic } from "../../src/lang/errors/render-diagnostic.ts";

const SETTINGS = { seed: 1, numRuns: 2000 };
const FILE = "/workspace/main.tw";

const word = fc
  .string({ unit: fc.constantFrom(..."abZé名𝒳7+-*/%<>=!?_"), minLength: 1 })
  .filter((text) => !/^[+-]?\d/.test(text));
const value = fc.oneof(
  fc.constantFrom(null, true, false),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(...'"\\\r\n\t\0u{1};(') }),
);
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4 },
    fc.record({ kind: fc.constant("literal"), value }),
    fc.record({ kind: fc.constant("name"), name: word, fields: fc.array(word, { maxLength: 2 }) }),
    fc.record({ kind: fc.constant("group"), items: fc.array(tie("tree"), { maxLength: 5 }) }),
  ),
}));

const WORDS = 'let fn if do when cond else and include define print + a b a.b 1 nil "s" 1, [ ] \' // ='.split(
  " ",
);
const PIECES = [...WORDS, ...'((()))  \n\r"\\;.{}#:🌱\u0301\u00a0', "\r\n", "\n  ", "\ud800"];
const { code } = fc.letrec((tie) => ({
  code: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...WORDS),
    fc.array(tie("code"), { maxLength: 4 }).map((items) => `(${items.join(" ")})`),
  ),
}));
const anyText = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 40, size: "max" }),
  fc.array(code, { maxLength: 4 }).map((forms) => forms.join(" ")),
);

function expectSound(text, { start, end, line, column }) {
  const lines = text
    .slice(0, start)
    .replace(/^\ufeff/, "")
    .split(/\r\n?|\n/);
  expect([0, start, end, text.length]).toEqual([0, start, end, text.length].toSorted((a, b) => a - b));
  expect([line, column]).toEqual([lines.length, [...lines.at(-1)].length + 1]);
}

test("printing a tree and parsing it gives the tree", () => {
  const law = (original) => {
    const { trees, diagnostics } = parse(printTree(original), FILE);
    expect(diagnostics).toEqual([]);
    expect(trees).toMatchObject([original]);
  };
  fc.assert(fc.property(tree, law), SETTINGS);
}, 60_000);

test("the tokens of any text are all of it but its spaces, each at its place", () => {
  const law = (text) => {
    const { tokens } = tokenize(text, FILE);
    const squeeze = (spaced) => spaced.replace(/[\p{White_Space}\ufeff]/gu, "");
    expect(squeeze(tokens.map(({ span }) => text.slice(span.start, span.end)).join(""))).toBe(squeeze(text));
    for (const { span } of tokens) expectSound(text, span);
  };
  fc.assert(fc.property(anyText, law), SETTINGS);
}, 60_000);

test("any text gives a program or an error, with sound spans, and never a throw", () => {
  const law = (text) => {
    const compiled = compileSource(text);
    expect(compiled.diagnostics.some(({ severity }) => severity === "error")).toBe(!compiled.ok);
    for (const diagnostic of compiled.diagnostics) {
      expect(renderDiagnostic(diagnostic, compiled)).toStartWith(FILE);
      for (const { span } of [diagnostic, ...diagnostic.notes]) if (span) expectSound(text, span);
    }
  };
  fc.assert(fc.property(anyText, law), SETTINGS);
}, 60_000);
