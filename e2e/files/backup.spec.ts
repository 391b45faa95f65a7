// The ways that work could be lost, in a real browser's storage, and the copies that leave it.

import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, MAIN, Studio, test } from "../studio.ts";

const AWKWARD = "; </script><!-- $& é 🌱";

async function secondTab(page: Page, path?: string) {
  const studio = new Studio(await page.context().newPage());
  await studio.visit(path);
  return studio;
}

async function downloadFrom(studio: Studio, item: string) {
  const [file] = await Promise.all([studio.page.waitForEvent("download"), studio.chooseFromMenu(item)]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

/** Fills the storage to the last character, as another page on disk might. Returns how many there were. */
function fillStorage(page: Page) {
  return page.evaluate(() => {
    let size = 0;
    for (let step = 2 ** 23; step >= 1; step /= 2) {
      try {
        localStorage.setItem("filler", "x".repeat(size + step));
        size += step;
      } catch {}
    }
    return size + "filler".length;
  });
}

test(
  "a tab that is closed with no event has kept its last key",
  { tag: "@main" },
  async ({ studio, page }) => {
    await page.addInitScript(() => {
      for (const name of ["pagehide", "visibilitychange", "beforeunload"])
        addEventListener(name, (event) => event.stopImmediatePropagation(), true);
    });
    await studio.visit(MAIN);
    await studio.editor.fill("; last");
    await page.keyboard.type("!");
    await page.close();
    await expect((await secondTab(page, MAIN)).editor).toHaveValue("; last!");
  },
);

test("two tabs show each other's changes", { tag: "@main" }, async ({ studio, page }) => {
  await studio.visit(MAIN);
  const other = await secondTab(page, MAIN);
  await other.editor.fill("; from the other");
  await expect(studio.editor).toHaveValue("; from the other");
  await studio.editor.fill("; and back");
  await expect(other.editor).toHaveValue("; and back");
  await other.runSource('(fs/write-text "new.txt" "1")');
  await expect(studio.explorer.locator('[data-path^="/workspace/"]')).toHaveText(["main.tw", "new.txt"]);
});

test("two tabs that type in one file at once keep both texts", { tag: "@main" }, async ({ studio, page }) => {
  await studio.visit(MAIN);
  const other = await secondTab(page, MAIN);
  // With the clock stopped neither tab shows the other's text, however slowly the test runs.
  for (const tab of [page, other.page])
    await tab.evaluate(() => Object.assign(window, { setTimeout: () => 0 }) && null);
  await Promise.all([studio.editor.fill("; one"), other.editor.fill("; two")]);
  const stored = async () => {
    for (const tab of [page, other.page])
      await tab.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
    const items = await page.evaluate(() => Object.entries(localStorage));
    return items.flatMap(([key, text]) => (key.includes(":file:") ? [text] : []));
  };
  await expect.poll(stored).toEqual(expect.arrayContaining(["; one", "; two"]));
});

test("full storage warns, keeps the older save, offers the download and asks before leaving", async ({
  studio,
  page,
}) => {
  const warning = page.locator("#storage-warning");
  await studio.visit(MAIN);
  await studio.editor.fill("; old");
  await expect(warning).toBeHidden();
  await fillStorage(page);
  await studio.editor.fill(`; ${"new ".repeat(500)}`);
  await expect(warning).toContainText("not saved");
  const [file] = await Promise.all([page.waitForEvent("download"), warning.getByRole("button").click()]);
  expect(strFromU8(unzipSync(readFileSync(await file.path()))["main.tw"])).toContain("new new");
  const asked = page.waitForEvent("dialog").then((dialog) => dialog.accept().then(() => dialog.type()));
  await page.reload();
  expect(await asked).toBe("beforeunload");
  await expect(studio.editor).toHaveValue("; old");
});

test("with storage denied, the studio and its programs work in memory", async ({ studio, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Denied", "SecurityError");
      },
    }),
  );
  await studio.runSource('(print (fs/write-text "a" "kept") (fs/read-text "a"))');
  await expect(studio.output).toContainText("true kept");
  await expect(page.locator("#storage-warning")).toBeVisible();
});

test(
  "a program that writes without end leaves 500,000 characters",
  { tag: "@main" },
  async ({ studio, page }) => {
    await studio.runSource(`(let text (str/repeat "x" 20000))
    (let go (fn (n) (if (fs/write-text (str "flood/" n) text) (go (+ n 1)) (print "refused"))))
    (go 0)`);
    await expect(studio.output).toContainText("refused");
    const left = await fillStorage(page);
    expect(left).toBeGreaterThanOrEqual(500_000);
    expect(left).toBeLessThan(521_000);
  },
);

test("with damaged and newer data the studio opens, says so, and changes none of it", async ({
  studio,
  page,
}) => {
  const unreadable = {
    "twig:v1:file:/workspace/../a": "lost",
    "twig:v1:history:x": "",
    "twig:v2:all": "newer",
  };
  await studio.visit(MAIN);
  await page.evaluate((items) => void Object.assign(localStorage, items), unreadable);
  await page.reload();
  await expect(page.getByText(/could not read 2 stored items.*newer Twig/)).toBeVisible();
  await studio.editor.fill("; still saved");
  expect(await page.evaluate(() => Object.fromEntries(Object.entries(localStorage)))).toMatchObject({
    ...unreadable,
    [`twig:v1:file:${MAIN}`]: "; still saved",
  });
});

test(
  "typing wins over a program that keeps writing the open file",
  { tag: "@main" },
  async ({ studio, page }) => {
    await studio.runSource('(gfx/on-frame (fn (t) (gfx/hud (str (fs/write-text "notes.txt" (str t))))))');
    await studio.open("/workspace/notes.txt");
    await studio.editor.fill("mine");
    await expect(studio.hud).toHaveText("nil");
    await page.reload();
    await expect(studio.editor).toHaveValue("mine");
  },
);

test("History brings back a deleted file after a reload", { tag: "@main" }, async ({ studio, page }) => {
  await studio.visit(MAIN);
  await studio.editor.fill(AWKWARD);
  await studio.button("Delete").click();
  await page.getByRole("alertdialog").getByRole("button", { name: "Delete" }).click();
  await page.reload();
  await studio.chooseFromMenu("History");
  await page.getByRole("button", { name: "Restore main.tw, deleted" }).click();
  await expect(studio.editor).toHaveValue(AWKWARD);
});

test("a downloaded workspace brings the work back after the browser's data is cleared", async ({
  studio,
  page,
}) => {
  await studio.visit(MAIN);
  await expect(studio.status).toContainText("saved in this browser");
  await studio.editor.fill(AWKWARD);
  expect(await downloadFrom(studio, "Download file")).toEqual({
    name: "main.tw",
    bytes: Buffer.from(AWKWARD),
  });
  const { name, bytes } = await downloadFrom(studio, "Download workspace");
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await expect(studio.editor).not.toHaveValue(AWKWARD);
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), studio.chooseFromMenu("Import")]);
  await chooser.setFiles({ name, mimeType: "application/zip", buffer: bytes });
  await expect(studio.editor).toHaveValue(AWKWARD);
});

test(
  "a drop imports, names what it refused, and replaces only when told to",
  { tag: "@main" },
  async ({ studio, page }) => {
    await studio.visit(MAIN);
    await studio.editor.fill("; mine");
    const zip = zipSync({ "game/main.tw": strToU8("; theirs"), "game/<b>.png": Uint8Array.of(0x89, 0) });
    await studio.editor.evaluate(
      (editor, bytes) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([Uint8Array.from(bytes)], "game.zip"));
        editor.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      },
      [...zip],
    );
    await expect(page.getByText("Refused game/<b>.png in game.zip: it is not a PNG")).toBeVisible();
    await studio.open(MAIN);
    await expect(studio.editor).toHaveValue("; mine");
    await studio.button("Replace mine").click();
    await expect(studio.editor).toHaveValue("; theirs");
    await studio.chooseFromMenu("History");
    await expect(page.getByRole("dialog")).toContainText("; mine");
  },
);

test("importing a backup after the open tab has cleared its storage stores the work again", async ({
  studio,
  page,
}) => {
  await studio.visit(MAIN);
  await studio.editor.fill(AWKWARD);
  const { name, bytes } = await downloadFrom(studio, "Download workspace");
  await page.evaluate(() => localStorage.clear());
  await page.locator("#import").setInputFiles({ name, mimeType: "application/zip", buffer: bytes });
  await expect(page.getByText("Skipped 1 file")).toBeVisible();
  await page.reload();
  await expect(studio.editor).toHaveValue(AWKWARD);
});

test("a workspace download brings back its entry file", async ({ studio, page }) => {
  await studio.visit(MAIN);
  await page
    .locator("#import")
    .setInputFiles({ name: "größe.tw", mimeType: "text/plain", buffer: Buffer.from("1") });
  await studio.expectOpen("/workspace/größe.tw");
  await studio.chooseFromMenu("Use as entry file");
  const { name, bytes } = await downloadFrom(studio, "Download workspace");
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await page.locator("#import").setInputFiles({ name, mimeType: "application/zip", buffer: bytes });
  await expect(studio.entry).toHaveValue("/workspace/größe.tw");
});

test(
  "pupils' zips with the same file names each run their own code",
  { tag: "@main" },
  async ({ studio, page }) => {
    const pupils = ["ann", "bob"];
    const main = strToU8('(include "/workspace/lib.tw") (print who (fs/read-text "level.txt"))');
    await studio.visit(MAIN);
    await page.locator("#import").setInputFiles(
      pupils.map((name) => ({
        name: `${name}.zip`,
        mimeType: "application/zip",
        buffer: Buffer.from(
          zipSync({
            "main.tw": main,
            "lib.tw": strToU8(`(let who "${name}")`),
            "level.txt": strToU8(`by ${name}`),
          }),
        ),
      })),
    );
    for (const name of pupils) {
      await studio.open(`/workspace/${name}/main.tw`);
      await studio.button("Run").click();
      await expect(studio.output).toContainText(`${name} by ${name}`);
    }
  },
);
