import { expect, test } from "bun:test";
import { lex } from "../../../src/studio/markdown/lex.ts";
import { readStartPage } from "../../../src/studio/markdown/start-page.ts";
import { systemFiles } from "../../../src/build/gather-system-files.ts";
import { manifest } from "../../project/manifests.ts";
import { editor, open, openPath, openStudio, output, START, storageWith, type } from "../open-studio.ts";
import { click, find, isShown, textsOf, useFreshPage } from "../page.ts";

useFreshPage();

const PAGE = "/workspace/a.md";

function openPage(text: string) {
  const studio = openStudio(storageWith({ "a.md": text, "lib.tw": "(let n 7)" }));
  open(PAGE);
  return studio;
}

const hrefs = () => Array.from(document.querySelectorAll(".prose a"), (link) => link.getAttribute("href"));

test("a workspace page renders, and Source edits it", () => {
  openPage("# One");
  expect([textsOf(".prose h1"), isShown("#editor")]).toEqual([["One"], false]);
  click("Source");
  type("3. **Two** &copy; &notes; \\* `&lt;`\n4. [x] ~~done~~\n\n| a |\n| -: |\n| b |");
  click("Source");
  expect(textsOf('ol[start="3"] li')).toEqual(["Two © &notes; * &lt;", "☑ done"]);
  expect([textsOf(".prose :is(strong, del, th)"), find("td").style.textAlign]).toEqual([
    ["Two", "done", "a"],
    "right",
  ]);
});

test("an empty page opens as source, and stays so while it is written", () => {
  openPage("");
  type("# One");
  expect([isShown("#editor"), isShown(".prose")]).toEqual([true, false]);
});

test("a system page that is forked from its source stays in the editor", () => {
  openStudio();
  open(START);
  click("Source");
  click("Project");
  click("Fork to workspace");
  expect([openPath(), isShown("#editor")]).toEqual(["/workspace/00-start-here.md", true]);
});

test("a page follows a change to its file", () => {
  const { vfs, wait } = openPage("# One");
  vfs.writeText(PAGE, "# Two", { by: "import" });
  wait(300);
  expect(textsOf(".prose h1")).toEqual(["Two"]);
});

test("HTML stays text, and nothing is fetched", () => {
  const html = '<script>a()</script> <img src="x" onerror="a()"> <!-- note --> <a href="b">c</a>';
  openPage(`${html}\n\n![A cat](https://example.com/cat.png) [![Badge](https://example.com/b.png)](lib.tw)`);
  expect(textsOf(".prose p")).toEqual([html, "A cat Badge"]);
  expect(Array.from(document.querySelectorAll(".prose *"), ({ localName }) => localName)).toEqual([
    "p",
    "p",
    "a",
    "a",
    "span",
  ]);
});

test("only http, https and file links are links", () => {
  const others = [
    "javascript:a()",
    "JaVa&#x53;cript:a()",
    "java&#9;script:a()",
    "data:text/html,a",
    "file:///a",
    "//example.com",
    "mailto:a@example.com",
  ];
  const links = ["http://example.com/?a&amp;b", "HTTPS://example.com", "lib.tw#n", "/system/games/game.tw"];
  openPage(`${[...others, ...links].map((href) => `[a](${href})`).join(" ")} <javascript:a> a@example.com`);
  expect(hrefs()).toEqual([
    "http://example.com/?a&b",
    "HTTPS://example.com",
    "#open=/workspace/lib.tw#n",
    "#open=/system/games/game.tw",
  ]);
});

test("in a project's page, /workspace is the project", () => {
  const { vfs, wait } = openPage("[a](/workspace/lib.tw)");
  vfs.writeText("/workspace/game/twig.json", manifest());
  vfs.rename(PAGE, "/workspace/game/a.md");
  wait(300);
  expect(hrefs()).toEqual(["#open=/workspace/game/lib.tw"]);
});

const NESTED =
  '    indented\r\n\r\n1. Try:\r\n\r\n   > ~~~twig\r\n   > (include "lib.tw")\r\n   > (print n)\r\n   > ~~~\r\n';

test("Try it and Edit a copy take a block's own code, however it is nested", () => {
  const { wait } = openPage(NESTED);
  click("Try it");
  wait();
  expect(output()).toContain("7");
  click("Edit a copy");
  expect([openPath(), editor().value]).toEqual(["/workspace/sketch.tw", '(include "lib.tw")\n(print n)\n']);
});

test("an error in a nested block has the page's line and column", () => {
  const { wait } = openPage(NESTED.replace("print n", "print oops"));
  click("Try it");
  wait();
  expect(find("#diagnostics").textContent).toMatch(/a\.md:7:13[^]*> \(print oops\)/);
});

test("a file that cannot be shown as a page says so, and has its source", () => {
  openPage("a".repeat(300_001));
  expect(find(".prose").textContent).toContain("too long");
  click("Source");
  expect(editor().value).toHaveLength(300_001);
});

test("the start page that the build reads is the one that the studio would read", () => {
  const text = systemFiles()[START];
  expect(JSON.parse(readStartPage())).toEqual({ text, tokens: [...lex(text)] });
});
