import { expect, test } from "bun:test";
import { PREFIX } from "../../../src/vfs/stored/storage.ts";
import { MemoryStorage } from "../../vfs/memory-storage.ts";
import { contents, openFiles } from "../../vfs/open-files.ts";
import { editor, MAIN, open, openPath, openStudio, state, storageWith, type } from "../open-studio.ts";
import { click, fill, find, isShown, press, textsOf, useFreshPage } from "../page.ts";

useFreshPage();

/** Does what another tab's write does: changes the storage, and sends the event. */
function fromAnotherTab(storage: MemoryStorage, path: string, newValue: string | null) {
  const key = `${PREFIX}file:${path}`;
  if (newValue === null) storage.removeItem(key);
  else storage.setItem(key, newValue);
  window.dispatchEvent(Object.assign(new Event("storage"), { key, newValue }));
}

const asksBeforeLeaving = () => !window.dispatchEvent(new Event("beforeunload", { cancelable: true }));
const notices = () => find(".notices").textContent;

function openHistory() {
  click("Project");
  click("History");
}

test("another tab's changes show in the editor and the list, and start no run", () => {
  const { storage, wait } = openStudio();
  open(MAIN);
  fromAnotherTab(storage, MAIN, "42");
  fromAnotherTab(storage, "/workspace/b.tw", "");
  wait(1000);
  expect([editor().value, isShown('[data-path="/workspace/b.tw"]'), state()]).toEqual(["42", true, "idle"]);
});

test("typing on a text that another tab has changed keeps both, and says so", () => {
  const { storage, vfs } = openStudio();
  open(MAIN);
  fromAnotherTab(storage, MAIN, "theirs");
  type("mine");
  expect(contents(vfs)).toEqual({ "main.tw": "mine", "main (conflict).tw": "theirs" });
  expect(notices()).toContain("main (conflict).tw");
  click("Open the copy");
  expect(editor().value).toBe("theirs");
});

test("the open file follows another tab's rename, and closes with a word on its deletion", () => {
  const { storage, wait } = openStudio(storageWith({ "main.tw": "1" }));
  open(MAIN);
  fromAnotherTab(storage, "/workspace/b.tw", "1");
  fromAnotherTab(storage, MAIN, null);
  wait(200);
  expect(openPath()).toBe("/workspace/b.tw");
  fromAnotherTab(storage, "/workspace/b.tw", null);
  wait(200);
  expect([openPath(), find(".banner").textContent]).toEqual([
    undefined,
    expect.stringContaining("deleted in another tab"),
  ]);
});

test.each<[string, (storage: MemoryStorage) => unknown]>([
  ["full", (storage) => (storage.room = 0)],
  ["denied", (storage) => (storage.failsOn = () => true)],
])("while storage is %s a warning lasts, and leaving asks first", (_, breakIt) => {
  const { storage, stored, wait } = openStudio(storageWith({ "main.tw": "1" }));
  open(MAIN);
  expect([isShown("#storage-warning"), asksBeforeLeaving()]).toEqual([false, false]);
  breakIt(storage);
  type("12345");
  wait(60_000);
  expect([isShown("#storage-warning[role=alert]"), asksBeforeLeaving(), stored(MAIN)]).toEqual([
    true,
    true,
    "1",
  ]);
  expect(find("#storage-warning").textContent).toMatch(/not saved.*Download workspace/);
  Object.assign(storage, { room: Infinity, failsOn: () => false });
  press("s", { ctrlKey: true });
  expect([isShown("#storage-warning"), asksBeforeLeaving(), stored(MAIN)]).toEqual([false, false, "12345"]);
});

test("with damaged and newer data it opens, says so, and changes none of it", () => {
  const damaged = {
    [`${PREFIX}started`]: "\0",
    [`${PREFIX}file:workspace`]: "lost",
    [`${PREFIX}setting:entry`]: "{{{",
    [`${PREFIX}setting:last-file`]: "{{{",
    [`${PREFIX}setting:stage-share`]: "{{{",
    "twig:v2:all": "newer",
  };
  const { storage } = openStudio(new MemoryStorage(damaged));
  expect(notices()).toMatch(/could not read 1 stored item.*newer Twig/);
  expect(Object.fromEntries(storage.items)).toEqual(damaged);
});

test("History brings back text that was replaced by mistake", () => {
  const { stored } = openStudio();
  open(MAIN);
  type('(print "main" "and more")');
  type("x");
  openHistory();
  expect(textsOf(".history pre")).toEqual(['(print "main" "and more")', '(print "main")']);
  find(".history button").click();
  expect([editor().value, stored(MAIN)]).toEqual(['(print "main" "and more")', '(print "main" "and more")']);
});

test("History brings back a deleted folder at one stroke, and shows names as text", () => {
  const { vfs } = openStudio(storageWith({ "lib/<b>": "<i>", "lib/c": "2" }));
  vfs.remove("/workspace/lib");
  openHistory();
  fill("dialog input", "<B");
  expect([textsOf(".history strong"), textsOf(".history pre")]).toEqual([["lib/<b>"], ["<i>"]]);
  click("Restore all 2 files");
  expect(contents(vfs)).toEqual({ "lib/": null, "lib/<b>": "<i>", "lib/c": "2" });
});

test("Restore all brings back the empty folders too, after a reload", () => {
  const storage = storageWith({ "lib/a": "1", "lib/b": "2" });
  const before = openFiles(storage);
  before.mkdir("/workspace/lib/art/empty");
  const whole = contents(before);
  before.remove("/workspace/lib");
  const { vfs } = openStudio(storage);
  openHistory();
  click("Restore all 2 files");
  expect([contents(openFiles(storage)), vfs.store.history.list()]).toEqual([whole, []]);
});

test("after the tab has cleared its storage, Save now stores the files and the settings again", () => {
  const { storage } = openStudio();
  open(MAIN);
  const before = new Map(storage.items);
  storage.items.clear();
  press("s", { ctrlKey: true });
  expect(storage.items).toEqual(before);
});

test("typing wins over a program that writes the open file in every frame, and nothing loops", () => {
  const program = '(gfx/on-frame (fn (t) (fs/write-text "notes.txt" (str t))))';
  const { stored, wait } = openStudio(storageWith({ "main.tw": program, "notes.txt": "" }));
  click("Run");
  open("/workspace/notes.txt");
  wait(500);
  expect(editor().value).not.toBe("");
  type("mine");
  wait(5000);
  expect([editor().value, stored("/workspace/notes.txt"), state()]).toEqual(["mine", "mine", "running"]);
  expect(find("#status").textContent).toContain("seed 100");
});
