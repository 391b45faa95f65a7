import { describe, expect, test } from "bun:test";
import {
  editor,
  GAME,
  MAIN,
  open,
  openPath,
  openStudio,
  START,
  state,
  storageWith,
  type,
  typeUnsaved,
} from "./open-studio.ts";
import { click, fill, find, isShown, press, textsOf, useFreshPage } from "./page.ts";

useFreshPage();

describe("opening", () => {
  test("the first load shows the start page rendered, and runs nothing", () => {
    openStudio().wait(1000);
    expect([openPath(), state(), isShown("#editor")]).toEqual([START, "idle", false]);
    expect(find(".prose a").getAttribute("href")).toBe(`#open=${GAME}`);
  });

  test("a heading does not take a pane's id", () => {
    openStudio();
    expect(document.querySelectorAll("#output")).toHaveLength(1);
  });

  test("a page's source is a click away", () => {
    openStudio();
    click("Source");
    expect([isShown("#editor"), isShown(".prose")]).toEqual([true, false]);
    expect(editor().value).toStartWith("# Output");
  });

  test("a later load returns to the last file, with Auto-run and the panes as they were", () => {
    const { storage } = openStudio();
    open(GAME);
    find(".switch").click();
    find("[role=separator]").focus();
    press("End");
    history.replaceState(null, "", "#");
    openStudio(storage);
    expect([openPath(), find<HTMLInputElement>(".switch").checked]).toEqual([GAME, false]);
    expect(find("[role=separator]").getAttribute("aria-valuenow")).toBe("35");
  });

  test("the address opens a file, and follows the user to the next", () => {
    history.replaceState(null, "", `#open=${GAME}`);
    openStudio();
    expect(openPath()).toBe(GAME);
    open(MAIN);
    expect(location.hash).toBe(`#open=${MAIN}`);
  });

  test("an address with no file behind it says so", () => {
    history.replaceState(null, "", "#open=/workspace/gone.tw");
    openStudio();
    expect([openPath(), find(".banner p").textContent]).toEqual([
      START,
      "There is no file at /workspace/gone.tw.",
    ]);
  });

  test.each([
    ["/system/src/studio/keeping/zip.ts#L3", "/system/src/studio"],
    ["/system/src/gone.ts", "/system/src"],
    ["/system/src/lexer.ts/below.ts", "/system/src"],
  ])("the address of a source file that has moved, %s, lands in %s and says so", (target, folder) => {
    history.replaceState(null, "", `#open=${target}`);
    openStudio(undefined, { "/system/src/studio/studio.ts": "" });
    expect(find("#explorer [aria-selected=true][aria-expanded=true]").dataset.path).toBe(folder);
    expect(find(".banner p").textContent).toEndWith(
      `may have moved, so the file list shows the nearest folder, ${folder}.`,
    );
  });
});

describe("saving", () => {
  const moments: [string, (studio: ReturnType<typeof openStudio>) => unknown][] = [
    ["after a pause", (studio) => studio.wait(260)],
    ["on Ctrl+S", () => expect(press("s", { ctrlKey: true })).toBe(true)],
    ["on Cmd+S", () => press("s", { metaKey: true })],
    ["on Ctrl+S in a Cyrillic layout", () => press("ы", { ctrlKey: true, code: "KeyS" })],
    ["when the page closes", () => window.dispatchEvent(new Event("pagehide"))],
    ["when the page is hidden", () => document.dispatchEvent(new Event("visibilitychange"))],
    ["when another file opens", () => open(GAME)],
    ["before a run", () => click("Run")],
  ];

  test("a key is saved at once, with no event to wait for", () => {
    const { stored } = openStudio();
    open(MAIN);
    type("2");
    expect(stored(MAIN)).toBe("2");
  });

  test.each(moments)("typing in a very long file is saved %s", (_, act) => {
    const studio = openStudio(storageWith({ "main.tw": "1" }));
    open(MAIN);
    const long = typeUnsaved("2");
    expect([studio.stored(MAIN), textsOf(".status-saving")]).toEqual(["1", ["saving…"]]);
    act(studio);
    expect([studio.stored(MAIN), textsOf(".status-saving")]).toEqual([long, ["saved in this browser"]]);
  });

  test("AltGr with S is left to the keyboard", () => {
    openStudio();
    expect(press("ś", { ctrlKey: true, altKey: true, code: "KeyS" })).toBe(false);
  });

  test("full storage is reported, and Ctrl+S tries again", () => {
    const { storage, wait, stored } = openStudio();
    open(MAIN);
    storage.room = storage.used;
    type("; a longer text than before");
    wait(260);
    expect(find("#status").textContent).toContain("cannot save");
    storage.room = Infinity;
    press("s", { ctrlKey: true });
    expect([stored(MAIN), textsOf(".status-saving")]).toEqual([
      "; a longer text than before",
      ["saved in this browser"],
    ]);
  });

  test("a write from elsewhere shows in the editor and starts no run", () => {
    const { vfs, wait } = openStudio();
    open(MAIN);
    vfs.writeText(MAIN, "42");
    wait(1000);
    expect([editor().value, state()]).toEqual(["42", "idle"]);
  });
});

describe("forking", () => {
  test("typing in a system file changes nothing and offers a fork, which is an exact copy and opens", () => {
    const { stored } = openStudio();
    open(GAME);
    type("changed");
    expect(editor().value).toBe('(print "game")\n');
    click("Fork to workspace");
    expect([openPath(), stored("/workspace/game.tw")]).toEqual(["/workspace/game.tw", '(print "game")\n']);
    expect([document.activeElement?.id, find(".banner").textContent]).toEqual(["editor", ""]);
  });

  test("a fork never overwrites", () => {
    const { stored } = openStudio(storageWith({ "game.tw": "mine" }));
    open(GAME);
    click("Project");
    click("Fork to workspace");
    expect([openPath(), stored("/workspace/game.tw")]).toEqual(["/workspace/game-2.tw", "mine"]);
  });
});

test("a new file with no ending is said to be plain text, until the user types", () => {
  openStudio();
  click("New file");
  fill("#explorer input", "game");
  press("Enter");
  expect(find(".file-pane").textContent).toContain("rename it to game.tw");
  type("1");
  expect(find(".file-pane").textContent).not.toContain("rename it");
});
