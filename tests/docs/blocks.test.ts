// Runs every `twig` block of every page. What a block shows of itself must be true:
// - an `output` block after it, or else the comments on its `(print …)` lines, is all that it prints;
// - each line of an `error` block after it is in its report, and without one it raises nothing;
// - `tokens`, `tree` and `javascript` blocks in a chapter are excerpts of its first program's Compiled view.

import { describe, expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../src/build/locations.js";
import { compileSource } from "../../src/lang/compiler.ts";
import { finish } from "../../src/lang/steps.ts";
import { blocksIn, headingsIn } from "../../src/studio/markdown/blocks.ts";
import { drawTree, listTokens } from "../../src/studio/compiled/phases.ts";
import { runTwig } from "../support/run-twig.ts";
import { FILES, PAGES } from "./shipped.ts";

const TEXTS = {
  ...Object.fromEntries(PAGES.map((path) => [path, FILES[path]])),
  "README.md": readFileSync(join(ROOT, "README.md"), "utf8"),
};

function listingsIn(text: string) {
  return blocksIn(text).map(({ language, code, start }) => ({
    language,
    code,
    lines: code.trimEnd().split("\n"),
    line: text.slice(0, start).split("\n").length,
  }));
}

describe.each(Object.entries(TEXTS))("%s", (_, text) => {
  const listings = listingsIn(text);
  for (const [index, { language, code, line }] of listings.entries()) {
    if (language !== "twig") continue;
    const next = listings.at(index + 1);

    test(`the block at line ${line} does what the page says, and writes no file`, () => {
      const isEndless = code.startsWith("; This never ends.");
      const run = runTwig(code, { files: FILES, maxFrames: 3, maxSteps: isEndless ? 10_000 : undefined });
      const comments = Array.from(code.matchAll(/^\(print .*\) ; (.*)$/gm), ([, said]) => said);

      if (isEndless) expect(run.report()).toContain("steps");
      else if (next?.language === "error")
        for (const said of next.lines) expect(run.report()).toContain(said);
      else expect(run.report()).toBe("");

      if (next?.language === "output") expect(run.output).toEqual(next.lines);
      else if (comments.length > 0) expect(run.output).toEqual(comments);

      if (code.includes("(gfx/")) expect(run.host.paintings.length).toBeGreaterThan(0);
      expect(run.host.listDir("/workspace")).toEqual(["main.tw"]);

      for (const registered of run.run?.world.tests ?? []) {
        let failure;
        run.run.call(registered, (error) => (failure = error));
        run.host.runUntil(() => failure !== undefined);
        expect(failure).toBeNull();
      }
    });
  }
});

test.each(PAGES)("the studio finds the same blocks and headings in %s as another Markdown reader", (path) => {
  const html = Bun.markdown.html(FILES[path], { noHtmlBlocks: true });
  expect(blocksIn(FILES[path]).length).toBe(html.split("<pre>").length - 1);
  expect(headingsIn(FILES[path]).length).toBe(html.split(/<h[1-6]/).length - 1);
});

describe("the architecture chapter", () => {
  const listings = listingsIn(FILES["/system/docs/05-studio-architecture-tour.md"]);
  const listing = (language: string) => listings.find((found) => found.language === language);
  const source = listing("twig").code;

  test("shows its program's real tokens and tree", () => {
    expect([...finish(listTokens({ file: "", source })), ""].join("\n")).toContain(listing("tokens").code);
    expect([...finish(drawTree({ file: "", source })), ""].join("\n")).toContain(listing("tree").code);
  });

  test("shows lines of its real JavaScript", () => {
    const { js } = compileSource(source);
    for (const line of listing("javascript").lines.filter((shown) => shown.trim() !== "…"))
      expect(js).toContain(`${line}\n`);
    expect(js).toContain("machine.fuel");
  });
});
