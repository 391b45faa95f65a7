// A project from New project to its players: in the studio, from a link, and as an export that keeps its saves.

import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { catchFile } from "../catch-file.ts";
import { expect, MAIN, type Studio, test } from "../studio.ts";

const COUNTER = `(let visits (+ 1 (or (json/read (fs/read-text "visits.txt")) 0)))
(fs/write-text "visits.txt" (json/write visits))
(print "visit" visits)`;

/** Exports what is open, and returns the page's address. */
async function exportAs(studio: Studio, name: string) {
  const file = test.info().outputPath(name);
  writeFileSync(file, (await catchFile(studio, () => studio.chooseFromMenu("Export game"))).bytes);
  return pathToFileURL(file).href;
}

async function newProject(studio: Studio, name: string, template: string) {
  await studio.chooseFromMenu("New project");
  await studio.page.getByRole("combobox", { name: "Template" }).selectOption({ label: template });
  await studio.page.getByRole("textbox", { name: "Name" }).fill(name);
  await studio.page.keyboard.press("Enter");
}

test(
  "a new project plays in the studio, from its link, as a fork and as an export",
  { tag: "@main" },
  async ({ studio, page }) => {
    await studio.visit();
    await newProject(studio, "Ember Keep", "Maze");
    await studio.expectOpen("/workspace/ember-keep/main.tw");
    await studio.open("/workspace/ember-keep/art.tw");
    await studio.button("Run").click();
    await expect(studio.hud).toHaveText("LEVEL: 1");

    await studio.chooseFromMenu("Copy share link");
    await expect(page.getByText(/Copied a link of [\d,]+ characters .*art\.tw/)).toBeVisible();
    await studio.chooseFromMenu("Open share link");
    await page.keyboard.press("ControlOrMeta+v");
    await page.keyboard.press("Enter");
    await studio.expectOpen("/shared/main.tw");
    await studio.button("Stop").click();
    await studio.button("Run").click();
    await studio.expectState("running");
    await expect(studio.hud).toHaveText("LEVEL: 1");

    await studio.button("Fork to workspace").click();
    await studio.expectOpen("/workspace/ember-keep-2/main.tw");
    await page.goto(await exportAs(studio, "game.html"));
    await expect(page).toHaveTitle("Ember Keep");
    await expect(studio.hud).toHaveText("LEVEL: 1");
    await expect(studio.output).toBeHidden();
  },
);

test("saves pass from a loose game to its project, follow its id, and reach no other project", async ({
  studio,
  page,
}) => {
  async function expectVisit(name: string, visit: number) {
    await page.goto(await exportAs(studio, name));
    await expect(studio.output).toHaveText(`visit ${visit}`);
  }
  await studio.visit(MAIN);
  await studio.autoRun.uncheck();
  await studio.editor.fill(COUNTER);
  await expectVisit("main.html", 1);

  await studio.visit(MAIN);
  await studio.editor.fill(`${COUNTER} ; the second version`);
  await exportAs(studio, "unused.html");
  await studio.button("Make this a project").click();
  await studio.expectOpen("/workspace/main/main.tw");
  await expectVisit("main.html", 2);

  await studio.visit("/workspace/main/main.tw");
  await studio.editor.fill(`${COUNTER} ; the third version`);
  await expectVisit("elsewhere.html", 3);

  await studio.visit();
  await newProject(studio, "main", "Empty");
  await studio.editor.fill(COUNTER);
  await expectVisit("main (1).html", 1);
});

for (const [source, shown] of [
  ['(times 30 (fn (i) (print (str/repeat "long " 2000) "<b>line" i)))', /^…\s.*<b>line 29$/s],
  ["(+ 1 2)", /drew nothing and printed nothing/],
] as const) {
  test(`the page of ${source} is not blank`, async ({ studio, page }) => {
    await studio.visit(MAIN);
    await studio.autoRun.uncheck();
    await studio.editor.fill(source);
    await page.goto(await exportAs(studio, "game.html"));
    await expect(studio.output).toHaveText(shown);
  });
}

test("a project's recording opens in that project, whatever file is open", async ({ studio, page }) => {
  await studio.visit(MAIN);
  await newProject(studio, "Ember Keep", "Maze");
  await studio.button("Run").click();
  await expect(studio.hud).toHaveText("LEVEL: 1");
  const { name, bytes } = await catchFile(studio, () => studio.chooseFromMenu("Save recording"));
  await studio.open(MAIN);

  const picker = page.waitForEvent("filechooser");
  await studio.chooseFromMenu("Open recording");
  await (await picker).setFiles({ name, mimeType: "application/json", buffer: bytes });
  await studio.expectOpen("/workspace/ember-keep/main.tw");
  await expect(studio.hud).toHaveText("LEVEL: 1");
});
