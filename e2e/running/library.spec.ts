// The library in a real browser: results that must be the same everywhere, and warnings.

import { readFileSync } from "node:fs";
import { expect, MAIN, test } from "../studio.ts";

const sample = (name: string) => readFileSync(new URL(`../../tests/compat/${name}`, import.meta.url), "utf8");

test("noise and routes are those of the frozen sample", { tag: "@main" }, async ({ studio, page }) => {
  const [{ seed, output }] = JSON.parse(sample("noise-and-routes-v0.2.json"));
  await studio.visit(MAIN);
  await page.locator("#seed").fill(String(seed));
  await studio.editor.fill(sample("programs/noise-and-routes.tw"));
  await expect(studio.output).toHaveText(output.join("\n"), { useInnerText: true });
});

test("a warning shows once, at its call, and going back does not repeat it", async ({ studio, page }) => {
  await studio.runSource(
    '(let n (ref/new 0))\n(gfx/on-frame (fn (t)\n(json/read "[1,]") (gfx/hud (ref/update n (fn (n) (+ n 1))))))',
  );
  await expect(studio.diagnostics).toContainText("main.tw:3:1: runtime warning");
  await expect(page.locator("#hud")).toHaveText(/\d\d/);
  await page.keyboard.press("Escape");
  await studio.expectState("paused");
  await page.locator("#timeline").fill("2");
  await expect(page.locator("#hud")).toHaveText("3");
  expect((await studio.diagnostics.textContent())?.match(/trailing comma/g)).toHaveLength(1);
});
