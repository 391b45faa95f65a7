// Compiled code can reach nothing but `__rt`, and nothing that a program spells can become code or find a prototype.

import { describe, expect, test } from "bun:test";
import { parse } from "acorn";
import fc from "fast-check";
import { compileSource } from "../../src/lang/compiler.ts";
import { LIBRARY } from "../../src/runtime/library.ts";
import { load, RUNTIME } from "../../src/runtime/runtime.ts";
import { quote } from "../../src/text/literals.ts";
import { law } from "../laws/law.ts";
import { randomProgram } from "../laws/random-program.ts";
import { DEEP, WIDE } from "../support/large-programs.ts";
import { outputOf } from "../support/samples.ts";

const PROTOTYPE_WORDS = [
  "__proto__",
  "prototype",
  "constructor",
  "toString",
  "valueOf",
  "hasOwnProperty",
  "caller",
  "callee",
];
const FORBIDDEN_NODES = /^(This|Import|MetaProperty|With|Template|TaggedTemplate|Class|Await|Yield|Debugger)/;

const treeOf = (js) => parse(js, { ecmaVersion: 2023 });
const childrenOf = (node) =>
  Object.values(node)
    .flat()
    .filter((child) => typeof child?.type === "string");

function declaredBy(node) {
  if (node.type === "FunctionDeclaration") return [node.id];
  if (node.type !== "VariableDeclaration") return [];
  return node.declarations.flatMap(({ id }) => id.properties?.map(({ value }) => value) ?? [id]);
}

/** Whatever in the tree could lead outside: a free name, a forbidden construct, or a property that a program could choose. */
function waysOut(node, scopes = [], found = []) {
  const visit = (children, declared = []) => {
    const inner = declared.length > 0 ? [new Set(declared.map(({ name }) => name)), ...scopes] : scopes;
    for (const child of children) waysOut(child, inner, found);
    return found;
  };
  if (FORBIDDEN_NODES.test(node.type) || node.regex) found.push(node.type);
  switch (node.type) {
    case "Identifier":
      if (!scopes.some((names) => names.has(node.name))) found.push(node.name);
      return found;
    case "FunctionDeclaration":
    case "FunctionExpression": {
      const params = node.params.map((param) => param.argument ?? param);
      return visit([node.body], [{ name: "arguments" }, ...params, ...(node.id ? [node.id] : [])]);
    }
    case "MemberExpression": {
      const { computed, object, property } = node;
      const isLibraryName = object.object?.name === "__rt" && property.value in RUNTIME.natives;
      if (computed ? !isLibraryName && !isIndex(property) : PROTOTYPE_WORDS.includes(property.name))
        found.push("a property");
      return visit(computed ? [object, property] : [object]);
    }
    case "Property":
      return visit(node.computed ? [node.key, node.value] : [node.value]);
    case "LabeledStatement":
    case "BreakStatement":
      return visit(node.body ? [node.body] : []);
    default:
      return visit(childrenOf(node), childrenOf(node).flatMap(declaredBy));
  }
}

/** A number, one of the runtime's own slots, an offset from a list's start, or the end of a list that is being filled. */
function isIndex(node) {
  if (node.type === "BinaryExpression") return isIndex(node.left);
  if (node.type === "UpdateExpression") return node.argument.property?.name === "length";
  return typeof node.value === "number" || ["slot", "start", "c"].includes(node.property?.name);
}

function expectClosed(source) {
  for (const optimise of [true, false]) {
    const { js, ok } = compileSource(source, { optimise });
    expect(ok).toBe(true);
    const tree = treeOf(js);
    expect(tree.body).toMatchObject([{ id: { name: "__run" }, params: [{ name: "__rt" }] }]);
    expect(tree.body[0].body.body[0].directive).toBe("use strict");
    expect(waysOut(tree)).toEqual([]);
  }
}

test("the search for ways out finds them", () => {
  const js =
    "function f(a, k) { { const b = 1; } return [b, undefined, this, a[k], a.constructor, a.length, a[0]]; }";
  expect(waysOut(treeOf(js))).toEqual(["b", "undefined", "ThisExpression", "a property", "a property"]);
});

describe("the output is one strict function with no way out", () => {
  law("for random programs", 20, randomProgram, expectClosed);

  test("for the whole library", () => {
    expectClosed([...LIBRARY.values()].map(({ name, example }) => `(list ${name} ${example[0]})`).join("\n"));
  }, 60_000);

  test("for wide and deep programs", () => {
    for (const [, make] of Object.values(WIDE)) expectClosed(make(260)[0]);
    for (const [, make] of Object.values(DEEP)) expectClosed(make(20)[0]);
  }, 60_000);
});

test("JavaScript's words and the runtime's are ordinary names, in every role", () => {
  const words =
    `eval arguments this new class yield await static undefined NaN Infinity window document globalThis self Function
    Object process require __rt __run done main top-level 𝒳 é٣ a/b */ <!-- --> ! ? _`.split(/\s+/);
  for (const name of [...words, ...PROTOTYPE_WORDS, ...Object.keys(RUNTIME)]) {
    const source = `(let early (fn () (${name} 1)))
      (let ${name} (fn (x) (fn (${name}) (let r (rec/new "${name}" ${name})) (+ x (do (let ${name} r.${name}) ${name})))))
      (print ((early) 2) ${name})`;
    expectClosed(source);
    expect(outputOf(source, { burst: 1 })).toEqual([`3 <fn ${name}>`]);
  }
}, 60_000);

const PIECES = [
  '"',
  "'",
  "`",
  "\\",
  "${",
  "*/",
  "//",
  "\n",
  "\r",
  "\u2028",
  "\0",
  "</script>",
  ");",
  "🌱",
  "x",
  ...PROTOTYPE_WORDS,
];
const awkwardText = fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength: 4 });

function usingText(text) {
  const s = quote(text);
  return `(let r (rec/set (rec/new ${s} 1) ${s} ${s})) (print (rec/get r ${s})) (print (get (rec/new) ${s}) (rec/has? (rec/new) ${s}))`;
}

function shapeOf(node) {
  return [node.type, ...childrenOf(node).map(shapeOf)];
}

law(
  "a string or a key changes only literals and names, and stays the text that it was",
  60,
  awkwardText,
  (text) => {
    expect(shapeOf(treeOf(compileSource(usingText(text)).js))).toEqual(
      shapeOf(treeOf(compileSource(usingText("x")).js)),
    );
    expectClosed(usingText(text));
    expect(outputOf(usingText(text))).toEqual([text, "nil false"]);
  },
);

law("a file's path reaches only the comments of the plain output", 20, awkwardText, (text) => {
  const compile = (path, optimise) =>
    compileSource(`(include ${quote(path)}) (f)`, {
      optimise,
      file: `/main${path}`,
      files: { readText: () => "(let f (fn () 1))" },
    });
  expect(compile(`/${text}.tw`)).toMatchObject({ ok: true, js: compile("/lib.tw").js });
  const plainShape = (path) => shapeOf(treeOf(compile(path, false).js));
  expect(plainShape(`/${text}.tw`)).toEqual(plainShape("/lib.tw"));
});

test("no field finds what JavaScript keeps on a value", () => {
  for (const value of ["(rec/new)", "(list 1)", '"text"', "1", "print", "(ref/new 1)"]) {
    for (const field of [...PROTOTYPE_WORDS, "length", "name", "shape", "values", "items", "value"])
      expect(() => outputOf(`(let x ${value}) (print x.${field})`)).toThrow("runtime error");
  }
}, 60_000);

test("JSON cannot change a prototype", () => {
  const source = String.raw`(let r (json/read "{\"__proto__\": {\"leak\": 1}}")) (print r.__proto__.leak (get r "leak"))`;
  expect([outputOf(source), {}.leak]).toEqual([["1 nil"], undefined]);
});

test("`__rt` and its library are frozen, and the library's tables have no prototype", () => {
  const { natives, library, machine } = RUNTIME;
  // Object.isFrozen is true of undefined too.
  expect(library.print).toBeFunction();
  expect([RUNTIME, natives, library, library.print].map(Object.isFrozen)).toEqual([true, true, true, true]);
  expect([natives, library].map(Object.getPrototypeOf)).toEqual([null, null]);
  expect(Object.isSealed(machine)).toBe(true);
});

test("the wrapper hides the page's globals", () => {
  expect(load("function __run() { return [window, document, globalThis, self, Function, this]; }")).toEqual(
    Array(6).fill(undefined),
  );
});
