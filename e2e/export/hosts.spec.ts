// The studio and an exported game on a site that sends its own Content-Security-Policy, and in a browser that is too old.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { expect, test } from "@playwright/test";
import { PAGE_URL } from "../page-url.ts";

const PONG = "/system/games/01-pong.tw";
const NO_EVAL = "default-src 'self'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";
const NO_INLINE = "default-src 'self'";
const pages = new Map<string, string>();
let server: Server;

test.use({ offline: false });

test.beforeAll(async () => {
  const game = test.info().outputPath("game.html");
  const [command, source] = [new URL("twig.js", PAGE_URL), new URL(`../..${PONG}`, import.meta.url)];
  execFileSync(process.execPath, [fileURLToPath(command), "export", fileURLToPath(source), "-o", game]);
  pages.set("/game", readFileSync(game, "utf8")).set("/studio", readFileSync(new URL(PAGE_URL), "utf8"));
  server = createServer(({ url }, response) => {
    const { pathname, searchParams } = new URL(url, "http://127.0.0.1");
    response.writeHead(200, {
      "Content-Type": "text/html",
      "Content-Security-Policy": searchParams.get("policy") ?? "",
    });
    response.end(pages.get(pathname));
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
});

test.afterAll(() => void server.close());

function served(path: string, policy = "") {
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}?${new URLSearchParams({ policy })}`;
}

test(
  "an exported game needs no eval, and says why where inline scripts are forbidden",
  { tag: "@main" },
  async ({ page }) => {
    const own = /Content-Security-Policy" content="([^"]+)/.exec(pages.get("/game"))[1];
    expect(own).not.toContain("unsafe");
    for (const policy of [NO_EVAL, own]) {
      await page.goto(served("/game", policy));
      await expect(page.locator("#hud")).toContainText("SCORE");
      await expect(page.locator("body")).toHaveCSS("position", "fixed");
      await expect(page.getByText("cannot start")).toBeHidden();
    }
    const loaderOnly = `script-src ${own
      .match(/'sha256-[^']+'/g)
      .slice(0, 2)
      .join(" ")}`;
    for (const policy of [NO_INLINE, loaderOnly]) {
      await page.goto(served("/game", policy));
      await expect(page.getByText(/cannot start.*Content-Security-Policy/s)).toBeVisible();
    }
  },
);

test("the studio says why it cannot run, or cannot open", { tag: "@main" }, async ({ page }) => {
  await page.goto(`${served("/studio", NO_EVAL)}#open=${PONG}`);
  await page.getByRole("button", { name: "Run current file" }).click();
  await expect(page.locator("#status")).toHaveAttribute("data-state", "error");
  await expect(
    page.locator("#diagnostics").getByText(/Content-Security-Policy lacks 'unsafe-eval'/),
  ).toBeVisible();
  await page.goto(served("/studio", NO_INLINE));
  await expect(page.getByText("Content-Security-Policy")).toBeVisible();
});

test("without eval, the studio still shows a chapter and exports a game", async ({ page }) => {
  await page.goto(`${served("/studio", NO_EVAL)}#open=/system/docs/01-how-to-run.md`);
  await expect(page.getByRole("heading", { name: "How to run" })).toBeVisible();
  await page.locator(`[data-path="${PONG}"]`).click();
  await page.getByRole("button", { name: "Project" }).click();
  const download = page.waitForEvent("download");
  await page.getByRole("menuitem", { name: "Export game" }).click();
  expect((await download).suggestedFilename()).toBe("01-pong.html");
});

test("an old browser gets one sentence, and no other script runs", async ({ page }) => {
  await page.addInitScript(() => Reflect.deleteProperty(window, "DecompressionStream"));
  for (const path of pages.keys()) {
    await page.goto(served(path));
    await expect(page.locator("body")).toHaveText(
      /^This browser is too old\. .* Safari 16\.4, .* or later\.$/,
    );
    await expect(page.locator("script")).toHaveCount(1);
  }
});
