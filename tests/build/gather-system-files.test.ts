import { expect, test } from "bun:test";
import { systemFiles } from "../../src/build/gather-system-files.ts";
import { scratchFolder } from "./scratch-folder.ts";

test("system, source and manual are mounted in a fixed order, without dotfiles or CRLF", () => {
  const files = systemFiles(
    scratchFolder({
      "docs/storage.md": "manual",
      "docs/picture.png": "",
      "src/lang/lexer.ts": "one\r\ntwo",
      "system/z.tw": "z",
      "system/games/a.tw": "a",
      "system/.DS_Store": "",
    }),
  );
  expect(Object.entries(files)).toEqual([
    ["/system/games/a.tw", "a"],
    ["/system/z.tw", "z"],
    ["/system/src/lang/lexer.ts", "one\ntwo"],
    ["/system/manual/storage.md", "manual"],
  ]);
});

test("a file that is not text stops the build, by name", () => {
  const root = scratchFolder({ "system/logo.png": new Uint8Array([0x89, 0xff]) });
  expect(() => systemFiles(root)).toThrow("logo.png is not UTF-8");
});

test("two files for one path stop the build", () => {
  const root = scratchFolder({ "system/manual/a.md": "", "docs/a.md": "" });
  expect(() => systemFiles(root)).toThrow("/system/manual/a.md");
});
