import { expect, spyOn, test } from "bun:test";
import { REFRESH_DELAY_MS } from "../../../src/studio/files/file-watch.ts";
import { heldIn, useBarePlayer } from "../../export/exported.ts";
import { MAIN, open, openStudio, storageWith, type } from "../open-studio.ts";
import { click, find, textsOf, useFreshPage } from "../page.ts";

useFreshPage();
useBarePlayer();

/** Returns what was downloaded. */
function choose(item: string) {
  using address = spyOn(URL, "createObjectURL").mockReturnValue("#");
  click("Project");
  click(item);
  return address.mock.calls.map(([blob]) => blob);
}

const banner = () => textsOf(".banner").join("");

test("Export game takes the text as it is now, and says which files went in", async () => {
  openStudio(storageWith({ "main.tw": "1", "map.txt": "#" }));
  open(MAIN);
  type('(fs/read-text "map.txt")');
  const [page] = choose("Export game");
  expect(JSON.parse(heldIn(await page.text(), "game")).files).toEqual([["/workspace/map.txt", "#"]]);
  expect(banner()).toMatch(/Exported main\.html \(\d+ kB\), with map\.txt inside, /);
});

test("a shared program that names one of the user's files does not get it", async () => {
  const { vfs, wait } = openStudio(storageWith({ "diary.txt": "mine" }));
  vfs.setShared([{ path: "a.tw", text: '(fs/read-text "diary.txt")' }]);
  wait(REFRESH_DELAY_MS);
  location.hash = "#open=/shared/a.tw";
  window.dispatchEvent(new Event("hashchange"));
  const [page] = choose("Export game");
  expect(JSON.parse(heldIn(await page.text(), "game"))).toMatchObject({
    program: { entry: "/shared/a.tw" },
    files: [],
  });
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
