import { expect, test } from "bun:test";
import { ownAssets } from "../../src/art/assets.ts";
import { attempt } from "../../src/art/source.ts";
import { assetOf, assetsOf, sourceOf } from "./read.ts";

const namesIn = (text, others = {}) => assetsOf(text, others).map(({ kind, name }) => `${kind} ${name}`);

test("an asset is a top-level let of the file itself, whose value is a call of one of the three makers", () => {
  const text = `(include "art.tw")
    (let a (sprite/new ink (list "k")))
    (let b ; a comment
      (tiles/new 8 (rec/new) ""))
    (let c (tune/new 120))
    (let alias a) (let some (sprite/frames a 0)) (sprite/new ink (list))
    (let make (fn () (let inner (tune/new 1)) inner)) ; (let d (tune/new 1))`;
  const others = { "art.tw": "(let ink (rec/new)) (let theirs (tune/new 1))" };
  expect(namesIn(text, others)).toEqual(["sprite a", "map b", "tune c"]);
});

test("a program's own sprite/new makes no asset, and an error elsewhere hides none", () => {
  expect(namesIn("(let sprite/new (fn (x) x)) (let a (sprite/new 1))")).toEqual([]);
  expect(namesIn("(print (oops)\n(let a (tune/new 1))\n(nothing)")).toEqual(["tune a"]);
});

test("a name is followed through includes, other names and fields", () => {
  const others = { "a.tw": '(let tempos (rec/new "fast" 1 "fast" 200)) (let all tempos)' };
  const { source, call } = assetOf('(include "a.tw") (let t (tune/new all.fast))', others);
  expect(source.number(call.args[0], "The tempo")).toMatchObject({
    value: 200,
    span: { file: "/workspace/a.tw" },
  });
});

test.each([
  [
    "(let n (* 2 60)) (let t (tune/new n))",
    "(* 2 60)",
    "The tempo is computed, so it can be edited only in Code.",
  ],
  ['(let t (tune/new "fast"))', '"fast"', "The tempo should be a number."],
  ["(let t (tune/new nowhere))", "nowhere", "The tempo has an error."],
  ["(let a b) (let b a) (let t (tune/new b))", "b", "The tempo has an error."],
])("%s points at %s", (text, part, message) => {
  const { source, call } = assetOf(text);
  const problem = attempt(() => source.number(call.args[0], "The tempo"));
  expect([source.textOf(problem.span), problem.message]).toEqual([part, message]);
});

test("a caller's own kind of asset is found by the function that makes it", () => {
  const source = sourceOf('(let sky (gfx/hsb 200 50 90)) (let dot (sprite/new (rec/new) (list ".")))');
  const found = ownAssets(source, [{ name: "colour", maker: "gfx/hsb" }]);
  expect(found.map(({ kind, name }) => [kind, name])).toEqual([["colour", "sky"]]);
});

test("a source keeps nothing of a function's body, but still counts the uses in it", () => {
  const source = sourceOf('(let row "k") (let rows (list row)) (let show (fn () (print row)))');
  const [row, rows, show] = source.analysis.script.statements.map(({ form }) => form.value);
  expect(show.body).toEqual([]);
  expect([...source.analysis.meanings.keys()].map(({ name }) => name)).toEqual(["list", "row"]);
  expect(source.isOnlyUseOf(row, rows.args[0])).toBe(false);
});
