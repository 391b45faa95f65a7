import { expect, test } from "bun:test";
import { scratchFolder } from "../build/scratch-folder.ts";
import { builtCommand, success } from "./command.ts";

const { twig } = builtCommand();
const FILES = {
  "good.tw": '(print "ran") (error "at run time")',
  "a.tw": '(include "lib/bad.tw")',
  "lib/bad.tw": "\n(print oops)",
};

test("check runs nothing, and is silent about a good file", () => {
  expect(twig(scratchFolder(FILES), "check", "good.tw")).toEqual(success(""));
  expect(twig(scratchFolder(FILES), "check", "--json", "good.tw")).toEqual(success("[]\n"));
});

test("an error is reported once, however many of the files reach it", () => {
  const { status, stdout, stderr } = twig(scratchFolder(FILES), "check", "a.tw", "good.tw", "lib/bad.tw");
  expect([status, stdout, stderr.match(/^\S+/gm)]).toEqual([1, "", ["lib/bad.tw:2:8:"]]);
});

test("--json prints the diagnostics as data, with paths that work from the current folder", () => {
  const { status, stdout, stderr } = twig(scratchFolder(FILES), "check", "a.tw", "--json");
  expect([status, stderr]).toEqual([1, ""]);
  expect(JSON.parse(stdout)).toEqual([
    {
      kind: "compile",
      severity: "error",
      message: "`oops` is not defined",
      span: { file: "lib/bad.tw", start: 8, end: 12, line: 2, column: 8 },
      notes: [{ kind: "hint", message: expect.any(String) }],
      fixes: [],
    },
  ]);
});
