import { expect, test } from "bun:test";
import { linkSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../build/scratch-folder.ts";
import { builtCommand, success } from "./command.ts";

const { twig } = builtCommand();
const CLEAN = '; café\n(print "é\n🌱")\n(error "stop")\n';

test.each([
  ["a byte order mark", `\ufeff${CLEAN}`],
  ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["CR", CLEAN.replaceAll("\n", "\r")],
  ["UTF-16", Buffer.from(`\ufeff${CLEAN}`, "utf16le")],
  ["no last newline", CLEAN.trimEnd()],
])("a file with %s, at a path with spaces and accents, runs as a clean one does", (_, contents) => {
  const path = "mes jeux/été 1.tw";
  const run = (saved) => twig(scratchFolder({ [path]: saved }), "run", path);
  const clean = run(CLEAN);
  expect(clean).toMatchObject({ stdout: "é\n🌱\n", stderr: expect.stringContaining(`${path}:4:1:`) });
  expect(run(contents)).toEqual(clean);
});

test.each([
  ["it is binary", Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0)],
  ["it is binary", Buffer.from("(print 1)", "utf16le")],
  ["line 1 is not UTF-8", Buffer.from("; café", "latin1")],
])("a file is refused in one line when %s, and so is its include", (words, contents) => {
  const folder = scratchFolder({ "a.tw": contents, "b.tw": '(include "a.tw")' });
  const stderr = expect.stringMatching(new RegExp(`^twig: cannot read a.tw: ${words}.*\n$`));
  expect(twig(folder, "run", "a.tw")).toEqual({ status: 1, stdout: "", stderr });
  expect(twig(folder, "run", "b.tw").stderr).toContain(`cannot include \`a.tw\`: ${words}`);
});

test("the workspace is the current folder, or the file's own when it lies outside", () => {
  const folder = scratchFolder({ "game/a.tw": '(print (fs/list "."))', "game-old/b.txt": "" });
  expect(twig(folder, "run", "game/a.tw")).toEqual(success('(list "game-old/" "game/")\n'));
  expect(twig(join(folder, "game-old"), "run", "../game/a.tw")).toEqual(success('(list "a.tw")\n'));
});

test("a program reads back what it wrote, a NUL too", () => {
  const source =
    '(let s "a\\u{0}\\r\\n") (print (fs/write-text "saves/1.txt" s) (= s (fs/read-text "saves/1.txt")))';
  expect(twig(scratchFolder({ "a.tw": source }), "run", "a.tw")).toEqual(success("true true\n"));
});

test("a program writes neither outside its workspace nor over its source, by any path or link", () => {
  const refused = [
    "../new.txt",
    "/workspace/../new.txt",
    "/system/a.txt",
    "up/new.txt",
    "up/more/new.txt",
    "soft.txt",
    "dangling.txt",
    "a.tw",
    "self.txt",
    ".",
  ];
  const source = [...refused, "hard.txt"]
    .map((path) => `(print (fs/write-text "${path}" "changed"))`)
    .join("\n");
  const outside = scratchFolder({ "kept.txt": "kept", "work/a.tw": source });
  const work = join(outside, "work");
  const links = { up: "..", "soft.txt": "../kept.txt", "dangling.txt": "../new.txt", "self.txt": "a.tw" };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(work, name));
  linkSync(join(outside, "kept.txt"), join(work, "hard.txt"));

  expect(twig(work, "run", "a.tw")).toEqual(success(`${"nil\n".repeat(refused.length)}true\n`));
  expect(readdirSync(outside).toSorted()).toEqual(["kept.txt", "work"]);
  expect(readFileSync(join(outside, "kept.txt"), "utf8")).toBe("kept");
  expect(readFileSync(join(work, "a.tw"), "utf8")).toBe(source);
});

test("a data file that is not UTF-8 reads as nil, with one warning that gives its line", () => {
  const folder = scratchFolder({
    "main.tw":
      '(print (fs/read-text "levels") (fs/read-text "none"))\n(times 2 (fn (_) (print (fs/read-text "levels/1.txt"))))',
    "levels/1.txt": Buffer.from("tea\r\ncafé", "latin1"),
  });
  const { status, stdout, stderr } = twig(folder, "run", "main.tw");
  expect([status, stdout]).toEqual([0, "nil nil\nnil\nnil\n"]);
  expect(stderr.match(/^.*warning.*$/gm)).toEqual([
    expect.stringMatching(/^main.tw:2:25: .*"levels\/1.txt": line 2 is not UTF-8/),
  ]);
});
