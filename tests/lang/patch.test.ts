import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compileFromVfs, compileSource } from "../../src/lang/compiler.ts";
import { withText } from "../../src/lang/includes.ts";
import { patch } from "../../src/lang/patch.ts";

const MAIN = "/workspace/main.tw";

function patched(before, after) {
  const { program, dataStrings } = compileSource(before);
  return patch(program, dataStrings, withText(MAIN, after));
}

test.each([
  '(let rows (list "ab" "@@" "ab")) (print rows)',
  '(let ink (rec/new "r" "@@")) (print ink.r)',
  '(let a (list/map (list "@@" "b") (fn (s) (= s "ab")))) (let b (list (list "@@") (str "😀" a)))',
  '(let a (assert (= (list "@@") (list "ab"))))',
  '(let a (get (list "@@") 0)) (let r (rec/new a 1)) (print (rec/get r a))',
  `(let a (list ${'"@@" '.repeat(3000)})) (print a)`,
])("a patch gives the program that a compile gives: %#", (source) => {
  for (const typed of ["cd", "█é", ");", "$&"]) {
    const after = source.replaceAll("@@", () => typed);
    expect(patched(source.replaceAll("@@", "ab"), after)).toEqual(compileSource(after).program);
  }
});

test.each([
  ["no change", '(let a (list "ab"))', '(let a (list "ab"))'],
  ["a longer string", '(let a (list "ab"))', '(let a (list "abc"))'],
  ["a quote", '(let a (list "abc"))', '(let a (list "" ""))'],
  ["an escape", '(let a (list "ab"))', '(let a (list "\\n"))'],
  ["an escape that goes", '(let a (list "\\n"))', '(let a (list "ab"))'],
  ["a line end", '(let a (list "ab"))', '(let a (list "a\n"))'],
  ["a wide character", '(let a (list "ab"))', '(let a (list "😀"))'],
  ["code as well", '(let a (list "ab" 1))', '(let a (list "cd" 2))'],
  ["a key", '(let a (rec/new "x" 1))', '(let a (rec/new "y" 1))'],
  ["a constant", '(let a "x") (print (list a))', '(let a "y") (print (list a))'],
  ["a function", '(let f (fn () (list "x")))', '(let f (fn () (list "y")))'],
  ["another `list`", '(let list (fn (s) s)) (let a (list "x"))', '(let list (fn (s) s)) (let a (list "y"))'],
])("%s needs a compile", (_, before, after) => {
  expect(patched(before, after)).toBeNull();
});

test("patches to two files of the dungeon, one after the other, give what a compile gives", () => {
  const folder = "/system/games/04-dungeon";
  let files = { readText: (path) => readFileSync(join(import.meta.dir, "../..", path), "utf8") };
  const compile = () => compileFromVfs(`${folder}/main.tw`, files);
  const { dataStrings, ...first } = compile();
  let { program } = first;
  for (const path of [`${folder}/art.tw`, `${folder}/maps.tw`]) {
    const flipped = files.readText(path).replace(/(?<=^ +")[^"]+(?="\)*$)/gm, (row) => row.slice(1) + row[0]);
    files = withText(path, flipped, files);
    program = patch(program, dataStrings, files);
    expect(program).toEqual(compile().program);
  }
});
