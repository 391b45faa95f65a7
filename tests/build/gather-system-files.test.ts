import { expect, test } from "bun:test";
import { gatherSystemFiles } from "../../src/build/gather-system-files.ts";
import { scratchFolder } from "./scratch-folder.ts";

test("system, source and manual are mounted in a fixed order, without dotfiles or CRLF", () => {
  const { files } = gatherSystemFiles(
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

test("Markdown is rendered with heading ids and tables, and HTML in it stays text", () => {
  const text = "# Big idea\n\n<script>1</script>\n\nA <b>word</b>\n\n| a |\n| - |\n| b |\n";
  const { html } = gatherSystemFiles(scratchFolder({ "system/a.md": text, "system/a.tw": "" }));
  expect(Object.keys(html)).toEqual(["/system/a.md"]);
  for (const part of ['<h1 id="big-idea">', "<td>b</td>", "&lt;script&gt;", "&lt;b&gt;"]) {
    expect(html["/system/a.md"]).toContain(part);
  }
});

test("a file that is not text stops the build, by name", () => {
  const root = scratchFolder({ "system/logo.png": new Uint8Array([0x89, 0xff]) });
  expect(() => gatherSystemFiles(root)).toThrow("logo.png is not UTF-8");
});

test("two files for one path stop the build", () => {
  const root = scratchFolder({ "system/manual/a.md": "", "docs/a.md": "" });
  expect(() => gatherSystemFiles(root)).toThrow("/system/manual/a.md");
});
