// A saved studio as a file on disk: opened, renamed, cut off and imported.

import { mkdirSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { catchFile } from "../catch-file.ts";
import { expect, MAIN, type Studio, test } from "../studio.ts";

const AWKWARD = "; </script><!-- $& é 🌱";

async function save(studio: Studio) {
  return (await catchFile(studio, () => studio.chooseFromMenu("Save studio with my files"))).bytes;
}

function putOnDisk(name: string, bytes: Buffer) {
  const { outputDir } = test.info();
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(`${outputDir}/${name}`, bytes);
  return pathToFileURL(`${outputDir}/${name}`).href;
}

function importFile({ page }: Studio, name: string, content: Buffer | string) {
  return page
    .locator("#import")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

test(
  "a saved studio runs, keeps its own edits and saves itself again",
  { tag: "@main" },
  async ({ studio, page }) => {
    await studio.visit(MAIN);
    await studio.editor.fill(`(print 42) ${AWKWARD}`);
    const first = putOnDisk("first.html", await save(studio));
    await studio.editor.fill("; the original");
    await page.goto(first);
    await expect(studio.editor).toHaveValue(`(print 42) ${AWKWARD}`);
    await studio.runCurrentFile();
    await expect(studio.output).toContainText("42");
    await studio.editor.fill("; in the first");
    await page.goto(putOnDisk("second.html", await save(studio)));
    await expect(studio.editor).toHaveValue("; in the first");
    await studio.editor.fill("; in the second");
    await page.goto(first);
    await expect(studio.editor).toHaveValue("; in the first");
    await studio.visit(MAIN);
    await expect(studio.editor).toHaveValue("; the original");
  },
);

test("under a new name it offers the earlier edits at each visit, until they are taken", async ({
  studio,
  page,
}) => {
  await studio.visit(MAIN);
  const bytes = await save(studio);
  await page.goto(putOnDisk("old.html", bytes));
  await studio.editor.fill("; edited");
  await page.goto(putOnDisk("new.html", bytes));
  await page.reload();
  await studio.button("Bring those edits here").click();
  await expect(studio.editor).toHaveValue("; edited");
  await studio.editor.fill("; edited again");
  await page.reload();
  await expect(studio.editor).toHaveValue("; edited again");
  await expect(studio.button("Bring those edits here")).toBeHidden();
});

test(
  "cut off, it gives back what is there and names what is not, opened or imported",
  { tag: "@main" },
  async ({ studio, page }) => {
    await studio.visit(MAIN);
    await studio.editor.fill(AWKWARD);
    await importFile(studio, "notes.txt", "the start, the rest of the longer file");
    await studio.expectOpen("/workspace/notes.txt");
    const bytes = await save(studio);
    const early = bytes.subarray(0, bytes.indexOf(", the rest"));

    await page.goto(putOnDisk("half.html", bytes.subarray(0, bytes.length / 2)));
    await expect(page.getByText("None of your files is missing")).toBeVisible();
    await page.goto(putOnDisk("early.html", early));
    await expect(page.getByRole("listitem")).toHaveText([
      "notes.txt is cut off. Its start is in notes (cut off).txt.",
    ]);
    expect(String((await catchFile(studio, () => studio.button("Download main.tw").click())).bytes)).toBe(
      AWKWARD,
    );

    await studio.visit(MAIN);
    await importFile(studio, "early.html", early);
    await expect(studio.editor).toHaveValue("the start");
    await expect(page.getByText("notes.txt is cut off")).toBeVisible();
  },
);
