// The main flows in WebKitGTK, from file://. One browser serves them all, and each test starts with empty storage.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { test as base, expect } from "@playwright/test";
import { decode } from "fast-png";
import { findWebKit } from "../../src/build/find-browser.js";
import { PAGE_URL } from "../page-url.ts";
import { MAIN } from "../studio.ts";
import { KEYS, WebKit } from "./driver.ts";
import { WebKitStudio } from "./studio.ts";

const COMMAND = fileURLToPath(new URL("twig.js", PAGE_URL));
const PONG = "/system/games/01-pong.tw";

const test = base.extend<{ studio: WebKitStudio }, { webkit: WebKit }>({
  webkit: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use, { project, workerIndex }) => {
      const home = `${project.outputDir}/webkit-home-${workerIndex}`;
      mkdirSync(home, { recursive: true });
      const webkit = await WebKit.launch(findWebKit(), home);
      await use(webkit);
      await webkit.close();
    },
    { scope: "worker", timeout: 90_000 },
  ],
  studio: async ({ webkit }, use, testInfo) => {
    const studio = new WebKitStudio(webkit);
    await use(studio);
    if (testInfo.status !== "passed")
      writeFileSync(testInfo.outputPath("failed.png"), await webkit.screenshot());
    const errors = await studio.errors();
    await webkit.evaluate(() => localStorage.clear());
    await webkit.post("url", { url: "about:blank" });
    expect(errors).toEqual([]);
  },
});

test("Pong plays, and its export plays", async ({ studio, webkit }, testInfo) => {
  await studio.visit(`#open=${PONG}`);
  await studio.press("Run current file");
  await studio.expectState("running");
  await studio.expectMotion();

  await webkit.evaluate(() => {
    URL.createObjectURL = (blob) => (Object.assign(window, { downloaded: blob }), "#");
    HTMLAnchorElement.prototype.click = () => {};
  });
  await studio.chooseFromMenu("Export game");
  const exported = () => webkit.evaluate(() => window.downloaded?.text());
  await expect.poll(exported).toBeTruthy();
  writeFileSync(testInfo.outputPath("pong.html"), await exported());
  await studio.load(pathToFileURL(testInfo.outputPath("pong.html")).href);
  await webkit.click("canvas");
  await studio.expectMotion();
});

test("typing runs, an error is underlined, undo mends it, and a reload keeps the text", async ({
  studio,
  webkit,
}) => {
  await studio.visit(`#open=${MAIN}`);
  await studio.fill("; größe ♥\n");
  await webkit.type("(print 42)");
  await studio.expectText("#output", "42");
  await webkit.type(" oops");
  await studio.expectText("#diagnostics", "oops");
  await webkit.find(".mark-error");
  const underline = await webkit.evaluate(() => {
    const { textDecorationLine, textDecorationStyle } = getComputedStyle(
      document.querySelector(".mark-error"),
    );
    return [textDecorationLine, textDecorationStyle];
  });
  expect(underline).toEqual(["underline", "wavy"]);

  await webkit.press(KEYS.control, "z");
  await expect.poll(() => studio.source()).not.toContain("oops");
  const text = await studio.source();
  expect(text).toContain("; größe ♥\n");
  await studio.visit();
  expect(await studio.source()).toBe(text);
});

test("a game hears keys, and goes back in time", async ({ studio, webkit }) => {
  await studio.run(`(let n (ref/new -1))
(gfx/on-frame (fn (t)
  (gfx/clear 0 0 100)
  (gfx/rect (ref/update n (fn (n) (+ n 1))) 100 20 20)
  (gfx/hud (str "frame " (ref/get n) (if (input/key-down? "ArrowDown") " down" " up")))))`);
  await studio.expectText("#hud", "up");
  await webkit.keys("keyDown", KEYS.down);
  await studio.expectText("#hud", "down");
  await webkit.keys("keyUp", KEYS.down);
  await webkit.press(KEYS.escape);
  await studio.expectState("paused");
  const last = await studio.picture();

  await webkit.evaluate(() => document.getElementById("timeline").focus());
  await webkit.press(KEYS.home);
  await studio.expectText("#hud", "frame 0 up");
  expect(await studio.picture()).not.toBe(last);
  await webkit.press(KEYS.end);
  await expect.poll(() => studio.picture()).toBe(last);
  await studio.press("Resume");
  await studio.expectState("running");
});

test("pixel mode has the very pixels that the command line writes", async ({ studio, webkit }, testInfo) => {
  const scene = `(gfx/size 96 64 "pixel") (gfx/clear "navy") (gfx/fill "gold") (gfx/text "Größe ♥" 3 2)
(gfx/translate 48 38) (gfx/rotate 0.3) (gfx/fill "#ff880080") (gfx/rect -30 -12 60 24 6) (gfx/circle 0 0 22)`;
  await studio.run(scene);
  await studio.expectState("done");
  const [source, picture] = [testInfo.outputPath("scene.tw"), testInfo.outputPath("scene.png")];
  writeFileSync(source, scene);
  execFileSync(process.execPath, [COMMAND, "run", source, "--picture", picture]);
  const pixels = await webkit.evaluate(() =>
    document.querySelector("#canvas").getContext("2d").getImageData(0, 0, 96, 64).data.join(),
  );
  expect(pixels).toBe(decode(readFileSync(picture)).data.join());
});

test("a click in Design paints the sprite's text", async ({ studio, webkit }) => {
  await studio.visit(`#open=${MAIN}`);
  await studio.fill('(let dot (sprite/new (rec/new "r" "red") (list "..." "..." "...")))');
  await studio.press("Design");
  await webkit.click("#design-grid");
  await studio.press("Code");
  await expect.poll(() => studio.source()).toContain('(list "..." ".r." "...")');
});

test("a share link is copied, opens, runs and forks", async ({ studio, webkit }) => {
  await studio.run('(print "shared ♥")');
  await studio.chooseFromMenu("Copy share link");
  await studio.expectText("body", "Copied a link");
  await studio.fill("; mine");
  await studio.chooseFromMenu("Open share link");
  await webkit.press(KEYS.control, "v");
  await expect.poll(() => webkit.evaluate(() => document.activeElement.value)).toContain("#share=");
  await studio.visit(await webkit.evaluate(() => document.activeElement.value.replace(/^[^#]*/, "")));
  await studio.press("Run current file");
  await studio.expectText("#output", "shared ♥");
  await studio.press("Fork to workspace");
  await webkit.find('[data-path^="/workspace/main-2"][aria-current="true"]');
});

test("text outside Latin-1 has half the room, and a program still leaves the reserve free", async ({
  studio,
  webkit,
}) => {
  await studio.run(`(let write (fn (letter) (fs/write-text "a.txt" (str/repeat letter 2500000))))
(print (write "я") (write "é"))`);
  await studio.expectText("#output", "nil true");
  const fits = (letter: string) => {
    try {
      localStorage.setItem("other", letter.repeat(2_000_000));
      return true;
    } catch {
      return false;
    }
  };
  expect([await webkit.evaluate(fits, "я"), await webkit.evaluate(fits, "é")]).toEqual([false, true]);
});
