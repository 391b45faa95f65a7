import { expect, test } from "bun:test";
import { copyFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../build/scratch-folder.ts";
import { builtCommand } from "./command.ts";

const { twig } = builtCommand();

function inspect(files, line) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  copyFileSync(join(import.meta.dir, "../compat/recording-v1.json"), join(folder, "played.json"));
  const { status, stdout, stderr } = twig(folder, "inspect", "main.tw", ...line.split(" "));
  const entries = stdout ? JSON.parse(stdout) : [];
  expect(readdirSync(folder).length).toBe(Object.keys(files).length + 1);
  return { status, stderr, entries, values: entries.map(({ text, values }) => [text, ...values]) };
}

test("it lists each form that starts on the line, with its values in the order that they began", () => {
  const source =
    '(let sum (fn (n)\n  (if (= n 0) 0 (+ n (sum (- n 1))))))\n(print (sum 2)) (fs/write-text "a" "b")';
  const { status, stderr, entries, values } = inspect({ "main.tw": source }, "--line 2");
  expect([status, stderr]).toEqual([0, ""]);
  expect(entries[0].span).toEqual({ file: "main.tw", start: 19, end: 53, line: 2, column: 3 });
  expect(values.slice(0, 3)).toEqual([
    ["(if (= n 0) 0 (+ n (sum (- n 1))))", "3", "1", "0"],
    ["(= n 0)", "false", "false", "true"],
    ["(+ n (sum (- n 1)))", "3", "1"],
  ]);
});

const GAME = {
  "main.tw": '(include "lib.tw")\n(gfx/on-frame (fn (t) (show t)))',
  "lib.tw": "(let show (fn (t)\n(str t)))",
};

test("a frame of an included file, with the times of `twig run` or those of a recording", () => {
  expect(inspect(GAME, "--line 2 --in lib.tw --frame 3").values).toEqual([["(str t)", '"50"']]);
  expect(inspect(GAME, "--line 2 --in lib.tw").values).toEqual([["(str t)"]]);
  expect(inspect(GAME, "--line 2 --in lib.tw --frame 0 --replay played.json").values).toEqual([
    ["(str t)", '"0"'],
  ]);
});

test("the seed is 0 unless given, and a long value is cut", () => {
  const files = { "main.tw": "(math/rand)\n(list/range 0 100000)" };
  const [usual, zero, one] = ["", " --seed 0", " --seed 1"].map(
    (seed) => inspect(files, `--line 1${seed}`).values[0][1],
  );
  expect([usual === zero, usual === one]).toEqual([true, false]);
  expect(inspect(files, "--line 2").values[0][1].length).toBe(10_000);
});

test("a ref is shown with what it held at that moment", () => {
  const source = "(let r (ref/new 1))\n(list r) (ref/set r r) (list r) (ref/set r 3)";
  expect(inspect({ "main.tw": source }, "--line 2").values.map((row) => row[1])).toEqual([
    "(list <ref 1>)",
    "<ref <ref>>",
    "(list <ref <ref>>)",
    "3",
  ]);
});

test("after an error it gives what it has", () => {
  const { status, stderr, values } = inspect({ "main.tw": '(list (+ 1 2) (error "no"))' }, "--line 1");
  expect([status, stderr, values.map((row) => row.length - 1)]).toEqual([
    1,
    expect.stringContaining("no"),
    [0, 1, 0],
  ]);
});

test.each([
  ["--frame 1", 2, "needs --line"],
  ["--line 1 --in other.tw", 2, "not one of the program's files"],
  ["--line 1 --frame 99999 --replay played.json", 2, "there is no frame 99999"],
])("twig inspect %s is refused", (line, status, words) => {
  expect(inspect(GAME, line)).toMatchObject({ status, stderr: expect.stringContaining(words) });
});
