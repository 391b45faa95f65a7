import { expect, test } from "bun:test";
import { freeName, insertForms, placeFor } from "../../src/art/new-asset.ts";
import { applied, sourceOf } from "./read.ts";

const MAP = '(let m (tiles/new 8 (rec/new) ""))';

test.each([
  ["tune", "", "NEW\n"],
  ["tune", "(print 1) ; no line end", "(print 1) ; no line end\n\nNEW\n"],
  ["tune", `${MAP}\r\n`, `${MAP}\r\n\r\nNEW\r\n`],
  ["sprite", `(print 1) ; one\n; The level.\n${MAP}`, `(print 1) ; one\n\nNEW\n\n; The level.\n${MAP}`],
  ["map", "(let go (fn () 1))\n\n(let game (go))\n", "(let go (fn () 1))\n\nNEW\n\n(let game (go))\n"],
  ["tune", `${MAP} ; one\n\n; Play.\n(print 1)\n`, `${MAP} ; one\n\nNEW\n\n; Play.\n(print 1)\n`],
  [
    "map",
    `(let go (fn () 1))\n${MAP}\n(print 1)\n(go)`,
    `(let go (fn () 1))\n${MAP}\n\nNEW\n\n(print 1)\n(go)`,
  ],
])("a new %s finds its place in %j", (kind, text, expected) => {
  expect(applied(text, [insertForms(placeFor(sourceOf(text), kind), "NEW")])).toBe(expected);
});

test("a new name is one that no file of the program uses", () => {
  const source = sourceOf('(include "a.tw") (print hero.x "hero-3") ; hero-3', { "a.tw": "(let hero-2 1)" });
  expect(freeName(source, "hero")).toBe("hero-3");
});
