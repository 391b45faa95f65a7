// Share links, from one browser's clipboard to another's address.

import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { PAGE_URL } from "../page-url.ts";
import { expect, MAIN, Studio, test } from "../studio.ts";

const SAMPLE: { fragment: string; files: { text: string }[] } = JSON.parse(
  readFileSync(new URL("../../tests/compat/share-link-v1.json", import.meta.url), "utf8"),
);
const SHARED = "/shared/game/main.tw";
const PROGRAM = '(print "shared" (fs/read-text "new.txt") (fs/write-text "new.txt" "1"))';

test(
  "a link copied from disk opens when pasted, runs apart from the workspace, and forks",
  { tag: "@main" },
  async ({ studio, page }) => {
    await studio.visit(MAIN);
    await studio.autoRun.uncheck();
    await studio.editor.fill(PROGRAM);
    await studio.chooseFromMenu("Copy share link");
    await expect(page.getByText(/Copied a link of \d+ characters that holds main\.tw\./)).toBeVisible();
    await studio.editor.fill("; mine");
    await studio.autoRun.check();

    await studio.chooseFromMenu("Open share link");
    await page.keyboard.press("ControlOrMeta+v");
    await expect(page.getByRole("textbox", { name: "Share link" })).toHaveValue(
      /^index\.html#share=1\.[\w.-]+$/,
    );
    await page.keyboard.press("Enter");
    await expect(studio.editor).toHaveValue(PROGRAM);
    await studio.expectState("idle");
    await studio.runCurrentFile();
    await expect(studio.output).toContainText("shared nil true");

    await studio.button("Fork to workspace").click();
    await studio.expectOpen("/workspace/main/main.tw");
    await page.reload();
    await studio.runCurrentFile();
    await expect(studio.output).toContainText("shared nil true");
    await expect(studio.row("/workspace/main/new.txt")).toBeVisible();
    await expect(studio.row("/workspace/new.txt")).toBeHidden();
  },
);

test(
  "an address opens its program at load, after a reload and on Back",
  { tag: "@main" },
  async ({ studio, page }) => {
    await page.goto(PAGE_URL + SAMPLE.fragment);
    await expect(studio.editor).toHaveValue(SAMPLE.files[0].text);
    await page.reload();
    await studio.expectOpen(SHARED);
    await studio.open(MAIN);
    await expect(studio.button("Fork to workspace")).toBeHidden();
    await page.evaluate(() => history.back());
    await studio.expectOpen(SHARED);
    await studio.expectState("idle");
    await studio.runCurrentFile();
    await expect(studio.output).toContainText("🌱 </script><!-- $&");
  },
);

test(
  "an open page takes a new address, and says what is wrong with a bad one",
  { tag: "@main" },
  async ({ studio, page }) => {
    const goTo = (fragment: string) => page.evaluate((hash) => void (location.hash = hash), fragment);
    await studio.visit(MAIN);
    await goTo(SAMPLE.fragment.slice(0, -20));
    await expect(page.getByText("This share link is cut off")).toBeVisible();
    await goTo(`#share=1.${"A".repeat(500_000)}`);
    await expect(page.getByText("too large for a share link")).toBeVisible();
    await studio.expectOpen(MAIN);
    await goTo(SAMPLE.fragment.replace("=", "%3D").replace(/.{60}/g, "$& > "));
    await studio.expectOpen(SHARED);
  },
);

test("when the clipboard is refused, the link shows, selected", async ({ studio, page }) => {
  await studio.visit(MAIN);
  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new DOMException("No", "NotAllowedError"));
  });
  await studio.chooseFromMenu("Copy share link");
  const field = page.getByRole("textbox", { name: "Link to copy" });
  const link = await field.inputValue();
  await page.keyboard.press("ControlOrMeta+c");
  await page.keyboard.press("Escape");
  await studio.chooseFromMenu("Open share link");
  await page.keyboard.press("ControlOrMeta+v");
  await expect(page.getByRole("textbox", { name: "Share link" })).toHaveValue(link);
  await studio.button("Open").click();
  await studio.expectOpen("/shared/main.tw");
});

test("from a web server the link is the whole address", async ({ studio, page, context }) => {
  const server = createServer((_, response) =>
    response.writeHead(200, { "content-type": "text/html" }).end(readFileSync(fileURLToPath(PAGE_URL))),
  );
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  try {
    const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/twig/?v=1`;
    await context.setOffline(false);
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.goto(`${address}#open=/system/games/01-pong.tw`);
    await studio.chooseFromMenu("Copy share link");
    await expect(page.getByText("Copied a link")).toBeVisible();
    const link = await page.evaluate(() => navigator.clipboard.readText());
    expect(link.split("#")[0]).toBe(address);
    const reader = new Studio(await context.newPage());
    await reader.page.goto(link);
    await reader.expectOpen("/shared/01-pong.tw");
    await reader.runCurrentFile();
    await expect(reader.hud).toContainText("SCORE");
  } finally {
    server.close();
  }
});
