import { expect, test } from "bun:test";
import { unzipSync } from "fflate";
import { manifest } from "../../project/manifests.ts";
import { contents } from "../../vfs/open-files.ts";
import { GAME, MAIN, openPath, openStudio, output, storageWith } from "../open-studio.ts";
import { click, fill, find, press, useFreshPage } from "../page.ts";
import { banner, choose, visit } from "./steps.ts";

useFreshPage();

const TEMPLATES = {
  "/system/templates/empty/twig.json": manifest({ name: "Empty" }),
  "/system/templates/empty/main.tw": "",
  "/system/templates/maze/twig.json": manifest({ name: "Maze", was: "/workspace/main.tw" }),
  "/system/templates/maze/main.tw": '; A maze.\n(print (fs/read-text "1.txt") (fs/write-text "1.txt" "won"))',
  "/system/templates/maze/1.txt": "#",
};
const manifestIn = (vfs, folder) => JSON.parse(vfs.readText(`/workspace/${folder}/twig.json`));

function run({ wait }) {
  click("Run");
  wait();
  return output().trim();
}

test("New project makes a free folder from the template, and opens its entry", () => {
  const studio = openStudio(storageWith({ "ember-keep": "taken" }), TEMPLATES);
  choose("New project");
  click("Create");
  expect(find("dialog").textContent).toContain("needs a name");
  fill("#project-template", "maze");
  fill("#project-name", " Ember Keep ");
  expect(find("dialog").textContent).toMatch(/\/workspace\/ember-keep-2.*A maze/);
  press("Enter");
  const { name, id } = manifestIn(studio.vfs, "ember-keep-2");
  expect([openPath(), name, run(studio)]).toEqual([
    "/workspace/ember-keep-2/main.tw",
    "Ember Keep",
    "# true",
  ]);
  expect(id).not.toBe("k3f9x2m7q1");
});

test("a project under /system saves under its id, and its fork is a whole copy with a new id", () => {
  const studio = openStudio(storageWith({ "main.tw": "" }), TEMPLATES);
  visit("/system/templates/maze/main.tw");
  expect([run(studio), run(studio)]).toEqual(["# true", "won true"]);
  expect(studio.vfs.readText("/workspace/saves/k3f9x2m7q1/1.txt")).toBe("won");
  choose("Fork to workspace");
  expect([openPath(), run(studio)]).toEqual(["/workspace/maze/main.tw", "# true"]);
  expect(manifestIn(studio.vfs, "maze")).not.toHaveProperty("was");
  expect(manifestIn(studio.vfs, "maze").id).not.toBe("k3f9x2m7q1");
});

test("Make this a project moves what only the program uses, and copies what others need", () => {
  const source =
    '(include "/workspace/lib/a.tw") (print a (fs/read-text (str "levels/" 1 ".txt")) (fs/read-text (str "b" "est")))';
  const own = {
    "games/snake.tw": source,
    "games/snake_test.tw": '(include "snake.tw")',
    "levels/1.txt": "one",
    best: "9",
  };
  const shared = { "lib/a.tw": '(include "b.tw") (let a b)', "lib/b.tw": '(let b "b")' };
  const others = { "main.tw": '(include "lib/a.tw")', "diary.txt": "" };
  const studio = openStudio(storageWith({ ...own, ...shared, ...others }));
  visit("/workspace/games/snake.tw");
  choose("Make this a project");
  expect(banner()).toMatch(/Made the project \/workspace\/snake.*Other files use lib\/a.tw and lib\/b.tw/);
  const gathered = Object.entries({ ...own, ...shared }).map(([path, text]) => [`snake/${path}`, text]);
  expect(contents(studio.vfs)).toEqual({
    ...others,
    ...shared,
    ...Object.fromEntries(gathered),
    ...Object.fromEntries(
      ["lib/", "snake/", "snake/games/", "snake/levels/", "snake/lib/"].map((path) => [path, null]),
    ),
    "snake/twig.json": expect.any(String),
  });
  expect(manifestIn(studio.vfs, "snake")).toMatchObject({
    name: "snake",
    entry: "games/snake.tw",
    was: "/workspace/games/snake.tw",
  });
  expect([openPath(), run(studio)]).toEqual(["/workspace/snake/games/snake.tw", "b one 9"]);
});

test.each([
  ["belongs to another project", { "k/twig.json": manifest() }],
  ["another program may read", { "b.tw": '(fs/read-text (str folder "/a.txt"))' }],
  ["a page links to", { "b.md": "[a](k/a.txt)" }],
])("a file that %s is copied, not moved", (_, others) => {
  const { vfs } = openStudio(storageWith({ "main.tw": '"k/a.txt"', "k/a.txt": "a", ...others }));
  visit(MAIN);
  choose("Make this a project");
  expect(contents(vfs)).toMatchObject({ "k/a.txt": "a", "main/k/a.txt": "a" });
});

test("a system program is copied into its project", () => {
  const studio = openStudio();
  visit(GAME);
  choose("Make this a project");
  expect([openPath(), run(studio), manifestIn(studio.vfs, "game").was]).toEqual([
    "/workspace/game/game.tw",
    "game",
    GAME,
  ]);
});

test("a program with a twig.json of its own is left as it is", () => {
  const files = { "main.tw": '(fs/read-text "twig.json")', "twig.json": "[1]" };
  const { vfs } = openStudio(storageWith(files));
  visit(MAIN);
  choose("Make this a project");
  expect([contents(vfs), banner()]).toEqual([files, expect.stringContaining("Rename it first")]);
});

test("Download project gives a zip of the folder, under the project's name", async () => {
  const files = {
    "k/twig.json": manifest(),
    "k/main.tw": "",
    "k/art/a.txt": "",
    "k/saves/best": "",
    "k/.notes": "",
    "main.tw": "",
  };
  openStudio(storageWith(files));
  expect([choose("Download project"), banner()]).toEqual([
    [],
    expect.stringContaining("Open a file of a project"),
  ]);
  visit("/workspace/k/art/a.txt");
  const [{ name, blob }] = choose("Download project");
  expect([name, ...Object.keys(unzipSync(new Uint8Array(await blob.arrayBuffer())))]).toEqual([
    "Ember Keep.zip",
    "Ember Keep/art/a.txt",
    "Ember Keep/main.tw",
    "Ember Keep/twig.json",
  ]);
});
