import { expect, spyOn, test } from "bun:test";
import { PAGE_VIEW } from "../../../src/studio/file-pane/page.ts";
import { initialState } from "../../../src/studio/model/model.ts";
import { Store } from "../../../src/studio/model/store.ts";
import { click, find, textsOf, useFreshPage } from "../page.ts";

useFreshPage();

const PATH = "/system/docs/a.md";
const TEXT = `# Page

A [word](../../src/word.ts#go), a [test](../../tests/a.ts), and the last word.

\`\`\`sh
npm start
\`\`\`

\`\`\`twig
(print "<b>") ; hello
\`\`\`

\`\`\`twig
(print oops)
\`\`\`
`;

function showPage(text = TEXT, controller = {}) {
  const tried: string[] = [];
  const runner = { tryBlock: ({ code }) => tried.push(code) };
  const store = new Store({ ...initialState(), path: PATH, text });
  const view = PAGE_VIEW.create({ store, runner, controller, platform: { vfs: { readText: () => null } } });
  document.body.append(view.element);
  view.show(PATH);
  return { tried, reveal: (range) => store.dispatch({ type: "focus-requested", range }) };
}

test("each Twig block is coloured, keeps its text, and has a Try it for that block", () => {
  const { tried } = showPage();
  expect(textsOf(".language-twig")).toEqual(['(print "<b>") ; hello\n', "(print oops)\n"]);
  expect(textsOf(".token-string, .token-comment")).toEqual(['"<b>"', "; hello"]);
  expect(textsOf("button:last-child")).toEqual(["Try it", "Try it"]);
  click("Try it");
  expect(tried).toEqual(["(print oops)\n"]);
});

test("a part of a program is coloured and can be copied, or is selected if the browser refuses", async () => {
  const writeText = spyOn(navigator.clipboard, "writeText").mockResolvedValue();
  let say;
  const nextNotice = () => new Promise((resolve) => (say = resolve));
  showPage("```tw\n(draw hero) ; here\n```", { say: (notice) => say(notice) });
  expect([textsOf("button"), textsOf(".token-comment")]).toEqual([["Copy code"], ["; here"]]);
  click("Copy code");
  expect([await nextNotice(), writeText.mock.calls]).toEqual([
    "Copied the code.",
    [["(draw hero) ; here\n"]],
  ]);
  writeText.mockRejectedValue(new Error("refused"));
  click("Copy code");
  expect(await nextNotice()).toContain("by hand");
  expect(String(getSelection())).toBe("(draw hero) ; here\n");
  writeText.mockRestore();
});

test("a link keeps its place, and one to a file that the studio lacks is plain text", () => {
  showPage();
  expect(find("a").getAttribute("href")).toBe("#open=/system/src/word.ts#go");
  expect(textsOf("a")).toEqual(["word"]);
  expect(find("p").textContent).toBe("A word, a test, and the last word.");
});

test("a range of the Markdown is selected in the page, in a block or in prose", () => {
  const { reveal } = showPage();
  reveal({ start: TEXT.indexOf("oops"), end: TEXT.indexOf("oops") + 4 });
  expect(String(getSelection())).toBe("oops");
  reveal({ start: TEXT.lastIndexOf("word"), end: TEXT.lastIndexOf("word") + 4 });
  expect([String(getSelection()), getSelection().anchorNode.textContent]).toEqual([
    "word",
    ", and the last word.",
  ]);
});
