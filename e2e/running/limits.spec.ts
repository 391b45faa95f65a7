// Engines differ in how deep and how wide a program they can read, and in the size of their stacks.
// The largest programs of tests/lang/size.test.ts run here in the browsers, and under the Node that runs Playwright.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { DIST } from "../../src/build/locations.js";
import { DEEP, fileOfSize, WIDE } from "../../tests/support/large-programs.ts";
import { expect, MAIN, test } from "../studio.ts";

const PROGRAMS = [
  ...Object.values({ ...WIDE, ...DEEP }).map(([size, make]) => make(size)),
  ["(let down (fn (n) (if (= n 1) 1 (+ 1 (down (- n 1)))))) (print (down 2000000))", 2_000_000],
  ["(print (apply math/max (list/range 300000)))", 299_999],
  [
    "(let nest (fn (n x) (if (= n 0) x (nest (- n 1) (list x))))) (print (len (str (nest 100000 1))))",
    700_001,
  ],
  fileOfSize(2 * 1024 * 1024),
];

test.describe.configure({ timeout: 600_000 });

test("the widest and deepest programs run in the browser", { tag: "@main" }, async ({ studio }) => {
  await studio.visit(MAIN);
  await studio.autoRun.uncheck();
  for (const [index, [source, expected]] of PROGRAMS.entries()) {
    // Playwright's `fill` inserts the text as if typed, which takes a browser minutes for this many lines.
    await studio.editor.evaluate(
      (editor: HTMLTextAreaElement, text) => {
        editor.value = text;
        editor.dispatchEvent(new Event("input", { bubbles: true }));
      },
      source.replace("(print ", `(print ${index} `).trimEnd(),
    );
    // `runCurrentFile` waits for the compile, and not for as long as the largest of these takes.
    await studio.button("Run current file").click();
    await expect(studio.output).toHaveText(`${index} ${expected}`, { timeout: 120_000 });
  }
});

test("and under Node", () => {
  const file = test.info().outputPath("main.tw");
  for (const [source, expected] of PROGRAMS) {
    writeFileSync(file, source);
    expect(execFileSync(process.execPath, [join(DIST, "twig.js"), "run", file], { encoding: "utf8" })).toBe(
      `${expected}\n`,
    );
  }
});

test("a program that keeps freezing the page is paused, and can go on or be stopped", async ({ studio }) => {
  await studio.runSource("(let go (fn (n) (go (+ n 1))))\n(go 0)");
  // A clock that leaps at each reading stands in for the garbage collections of a full heap.
  await studio.page.evaluate(() => {
    let time = performance.now();
    performance.now = () => (time += 900);
  });
  const notice = studio.page.getByText("probably hoarding memory");
  await expect(notice).toBeVisible();
  await studio.expectState("paused");
  await studio.button("Go on").click();
  await expect(notice).toBeVisible();
  await studio.button("Stop the program").click();
  await studio.expectState("stopped");
  await expect(notice).toBeHidden();
});
