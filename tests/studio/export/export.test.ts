import { expect, spyOn, test } from "bun:test";
import { REFRESH_DELAY_MS } from "../../../src/studio/files/file-watch.ts";
import { gameIn as gameInHtml, useBarePlayer } from "../../export/exported.ts";
import { manifest } from "../../project/manifests.ts";
import { FakeTimers } from "../fake-timers.ts";
import { MAIN, open, openStudio, storageWith, type } from "../open-studio.ts";
import { click, fill, find, press, textsOf, useFreshPage } from "../page.ts";
import { accept, banner, choose, downloadsOf, visit } from "../projects/steps.ts";

useFreshPage();
useBarePlayer();

const gameIn = async ({ blob }) => gameInHtml(await blob.text());
const carriedIn = async (page) => (await gameIn(page)).files.map(([path]) => path.replace("/workspace/", ""));

test("Export game takes the text as it is now, and says which files went in and which are missing", async () => {
  openStudio(storageWith({ "main.tw": "1", "map.txt": "#" }));
  open(MAIN);
  type('(fs/read-text "map.txt") (fs/read-text "gone.txt")');
  const [page] = choose("Export game");
  expect((await gameIn(page)).files).toEqual([["/workspace/map.txt", "#"]]);
  expect(banner()).toMatch(/Exported main\.html \(\d+ kB\), with map\.txt inside.*missing: gone\.txt/);
});

test("a large export takes many slices, and can be cancelled", () => {
  const { wait } = openStudio(storageWith({ "main.tw": '"map.txt"', "map.txt": "#.".repeat(500_000) }));
  open(MAIN);
  // Each step seems to take half a millisecond: the compile fits in one slice, and the packing does not.
  let now = 0;
  using _ = spyOn(FakeTimers.prototype, "clock").mockImplementation(() => (now += 0.5));
  expect([choose("Export game"), banner()]).toEqual([[], expect.stringContaining("Exporting main.html…")]);
  accept("Cancel");
  expect([downloadsOf(() => wait(100)), banner()]).toEqual([
    [],
    expect.stringContaining("Nothing was exported."),
  ]);
  choose("Export game");
  expect(downloadsOf(() => wait(100))).toHaveLength(1);
});

test("the notice lists every file, however many", () => {
  const levels = Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`level-${n}.txt`, ""]));
  openStudio(storageWith({ "main.tw": '(str "level-" 1 ".txt")', ...levels }));
  open(MAIN);
  choose("Export game");
  expect(Object.keys(levels).filter((name) => !banner().includes(name))).toEqual([]);
});

test("it carries what the program's last run read, even after another has run, but not what the prompt read", async () => {
  const files = {
    "main.tw": '(let name "map") (fs/read-text (str name ".txt"))',
    "b.tw": "1",
    "map.txt": "",
    "diary.txt": "",
  };
  const { wait } = openStudio(storageWith(files));
  open(MAIN);
  expect([await carriedIn(choose("Export game")[0]), banner()]).toEqual([
    [],
    expect.stringContaining("cannot tell"),
  ]);
  click("Run current file");
  wait();
  fill("#repl", '(fs/read-text "diary.txt")');
  press("Enter");
  wait();
  open("/workspace/b.tw");
  click("Run current file");
  open(MAIN);
  expect(await carriedIn(choose("Export game")[0])).toEqual(["map.txt"]);
});

test("a loose game that saves is offered an export without its saves, and to be a project", async () => {
  const source =
    '(let save (fn (file) (fs/write-text file "9"))) (save "best.txt") (save (str (str/join (list "a" "b") "/"))) "map.txt"';
  const { wait } = openStudio(storageWith({ "main.tw": source, "map.txt": "" }));
  open(MAIN);
  click("Run current file");
  wait();
  expect(await carriedIn(choose("Export game")[0])).toEqual(["best.txt", "map.txt"]);
  expect(banner()).toContain("The game itself writes best.txt");
  expect(banner()).not.toContain("missing");
  expect(await carriedIn(accept("Export without my saves")[0])).toEqual(["map.txt"]);
  accept("Make this a project");
  expect((await gameIn(choose("Export game")[0])).project.was).toBe(MAIN);
  expect(textsOf(".banner .button")).toEqual(["Dismiss", "Export without my saves"]);
});

test("with any file of a project open, its entry is exported under the project's name", async () => {
  openStudio(storageWith({ "k/twig.json": manifest(), "k/main.tw": "1", "k/lib.tw": "oops", "k/a.txt": "" }));
  visit("/workspace/k/lib.tw");
  const [page] = choose("Export game");
  expect([page.name, (await gameIn(page)).program.entry]).toEqual(["Ember Keep.html", MAIN]);
  expect(await carriedIn(page)).toEqual(["a.txt", "twig.json"]);
});

test("a shared program that names one of the user's files does not get it", async () => {
  const { vfs, wait } = openStudio(storageWith({ "diary.txt": "mine" }));
  vfs.setShared([{ path: "a.tw", text: '(fs/read-text "diary.txt")' }]);
  wait(REFRESH_DELAY_MS);
  visit("/shared/a.tw");
  expect(await carriedIn(choose("Export game")[0])).toEqual([]);
});

test("a program that does not compile is not exported, and Diagnostics says why", () => {
  openStudio(storageWith({ "main.tw": "(pirnt 1)" }));
  open(MAIN);
  expect(choose("Export game")).toEqual([]);
  expect(banner()).toContain("main.tw was not exported");
  expect(find("#diagnostics").textContent).toContain("pirnt");
});

test.each([
  ["Export game", "Open a .tw file"],
  ["Save picture", "no picture to save"],
  ["Record GIF", "Nothing is running"],
])("on the first page, %s says what it needs", (item, words) => {
  openStudio();
  expect(choose(item)).toEqual([]);
  expect(banner()).toContain(words);
});
