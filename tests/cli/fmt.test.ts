import { afterAll, expect, test } from "bun:test";
import {
  chmodSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../../src/build/locations.js";
import { builtCommand, success } from "./command.ts";

const { twig } = builtCommand();
const scratch = mkdtempSync(join(tmpdir(), "twig-fmt-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const UNTIDY = ' (do\r\n(print "é🌱")\n\t1)\r';
const TIDY = '(do\r\n  (print "é🌱")\n  1)\r';

function folderWith(files) {
  const folder = mkdtempSync(join(scratch, "case-"));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return { folder, read: (name) => readFileSync(join(folder, name), "utf8") };
}

test.each([
  ["UTF-8", (text) => Buffer.from(text)],
  ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16LE", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
])("a file in %s keeps its encoding and its line ends", (_, encode) => {
  const { folder } = folderWith({ "a.tw": encode(UNTIDY) });
  expect(twig(folder, "fmt", "a.tw")).toEqual(success("formatted a.tw\n"));
  expect(readFileSync(join(folder, "a.tw"))).toEqual(encode(TIDY));
  expect(readdirSync(folder)).toEqual(["a.tw"]);
});

test("--check names the untidy files, fails, and writes nothing", () => {
  const { folder, read } = folderWith({ "a.tw": TIDY, "b.tw": UNTIDY });
  expect(twig(folder, "fmt", "--check", "a.tw", "b.tw")).toEqual({
    status: 1,
    stdout: "would format b.tw\n",
    stderr: "",
  });
  expect(read("b.tw")).toBe(UNTIDY);
});

test("a file with a missing bracket is reported and left alone, and the next is still formatted", () => {
  const { folder, read } = folderWith({ "a.tw": "(do\n1", "b.tw": UNTIDY });
  const { status, stderr } = twig(folder, "fmt", "a.tw", "b.tw");
  expect([status, read("a.tw"), read("b.tw")]).toEqual([1, "(do\n1", TIDY]);
  expect(stderr).toStartWith("a.tw:1:1: parse error");
});

test("a mistyped name stops it before any file is written", () => {
  const { folder, read } = folderWith({ "a.tw": UNTIDY });
  expect(twig(folder, "fmt", "a.tw", "missing.tw").status).toBe(2);
  expect(read("a.tw")).toBe(UNTIDY);
});

test("a link stays a link, and its file keeps its mode", () => {
  const { folder, read } = folderWith({ "a.tw": UNTIDY });
  chmodSync(join(folder, "a.tw"), 0o764);
  symlinkSync("a.tw", join(folder, "link.tw"));
  twig(folder, "fmt", "link.tw");
  expect(read("a.tw")).toBe(TIDY);
  expect(lstatSync(join(folder, "link.tw")).isSymbolicLink()).toBe(true);
  expect(lstatSync(join(folder, "a.tw")).mode & 0o777).toBe(0o764);
});

test("every shipped program passes --check", () => {
  const programs = [...new Bun.Glob("system/**/*.tw").scanSync(ROOT)];
  expect(programs).toContain("system/games/01-pong.tw");
  expect(twig(ROOT, "fmt", "--check", ...programs)).toEqual(success(""));
});
