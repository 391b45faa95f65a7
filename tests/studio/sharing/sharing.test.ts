import { expect, test } from "bun:test";
import { type Link, readLink, writeLink } from "../../../src/studio/sharing/link.ts";
import { contents } from "../../vfs/open-files.ts";
import {
  editor,
  GAME,
  MAIN,
  open,
  openPath,
  openStudio,
  output,
  state,
  storageWith,
  type,
} from "../open-studio.ts";
import { click, fill, find, isShown, press, useFreshPage } from "../page.ts";

useFreshPage();

const MINE = { "main.tw": '(print "mine")', "lib/a.tw": '(let a "my a")', "secret.txt": "secret" };
const THEIRS = {
  "main.tw": '(include "lib/b.tw")\n(include "/workspace/lib/a.tw") ; "/workspace/lib/a.tw"\n(print a b)',
  "lib/b.tw": '(include "../../workspace/lib/a.tw") (include "a.tw") (let b "b")',
  "lib/a.tw": '(print "once") (let a "their a")',
};

const fragmentOf = (files: Record<string, string>) =>
  (writeLink(Object.entries(files).map(([path, text]) => ({ path, text }))) as Link).fragment;

function paste(link: string) {
  click("Project");
  click("Open share link");
  fill("dialog input", link);
  press("Enter");
}

function openShared(theirs: Record<string, string>, mine: Record<string, string> = MINE) {
  const studio = openStudio(storageWith(mine));
  paste(`index.html${fragmentOf(theirs)}`);
  function run() {
    click("Run current file");
    studio.wait();
    return output();
  }
  return { ...studio, run };
}

async function copyLink() {
  click("Project");
  click("Copy share link");
  return navigator.clipboard.readText();
}

async function copiedFiles() {
  const { files } = readLink(await copyLink()) as Link;
  return Object.fromEntries(files.map(({ path, text }) => [path, text]));
}

test("a link holds the program and its workspace includes, and no other file and no local path", async () => {
  const files = {
    ...THEIRS,
    "main.tw": `(include "${GAME}") (fs/read-text "secret.txt") ${THEIRS["main.tw"]} (`,
  };
  openStudio(storageWith({ ...MINE, ...files }));
  open(MAIN);
  expect(await copiedFiles()).toEqual(files);
  expect(await copyLink()).toStartWith("index.html#share=1.");
});

test("a system program is shared as a fork of it would be", async () => {
  openStudio();
  open(GAME);
  expect(await copiedFiles()).toEqual({ "game.tw": '(print "game")\n' });
});

test("while a page is open the entry file is shared", async () => {
  openStudio(storageWith(MINE));
  expect(await copiedFiles()).toEqual({ "main.tw": MINE["main.tw"] });
});

test("a shared program can be passed on", async () => {
  openShared(THEIRS);
  expect(await copiedFiles()).toEqual(THEIRS);
});

test("a shared program opens for reading, does not run, and leaves no trace in storage", () => {
  const { storage, wait } = openStudio(storageWith(MINE));
  open(MAIN);
  const before = new Map(storage.items);
  paste(fragmentOf(THEIRS));
  type("x");
  wait(2000);
  expect([openPath(), editor().value, state()]).toEqual(["/shared/main.tw", THEIRS["main.tw"], "idle"]);
  expect(find(".shared-banner").textContent).toMatch(/read-only.*Fork to workspace/);
  expect(storage.items).toEqual(before);
});

test("however its includes are spelled, they are its own files, and each runs once", () => {
  expect(openShared(THEIRS).run()).toMatch(/^once\s*their a b\s*$/);
});

test("it cannot include a file of the user's", () => {
  openShared({ "main.tw": '(include "/workspace/lib/a.tw") (print a)' }).run();
  expect(find("#diagnostics").textContent).toContain("there is no file /shared/lib/a.tw");
});

test("each run, Reset too, has /system, the shared files and an empty workspace that goes nowhere", () => {
  const { run, vfs, wait } = openShared({
    "main.tw": `(print (fs/list "/workspace") (fs/list "lib") (fs/read-text "secret.txt") (fs/list "/shared")
      (fs/list "/system/games") (fs/write-text "main.tw" "new") (fs/read-text "main.tw"))`,
  });
  const expected = '(list) nil nil (list "main.tw") (list "game.tw") true new';
  expect(run()).toContain(expected);
  click("Reset");
  wait();
  expect(output()).toContain(expected);
  expect(contents(vfs)).toEqual({ ...MINE, "lib/": null });
});

test.each(["(let a nope)", "(let a (+ 1 nil))"])(
  "the error in %s opens the shared file, not the user's",
  (text) => {
    openShared({ ...THEIRS, "lib/a.tw": text }).run();
    find(".diagnostic").click();
    expect([openPath(), editor().value]).toEqual(["/shared/lib/a.tw", text]);
  },
);

test("a fork is an exact copy where no include is in the way", () => {
  const { run, vfs } = openShared(THEIRS, { "main.tw": "1", "lib/b.tw": THEIRS["lib/b.tw"] });
  click("Fork to workspace");
  expect(contents(vfs)).toEqual({ ...THEIRS, "lib/": null, "main.tw": "1", "main-2.tw": THEIRS["main.tw"] });
  expect([openPath(), state(), isShown('[data-path="/shared"]')]).toEqual([
    "/workspace/main-2.tw",
    "idle",
    false,
  ]);
  expect(run()).toMatch(/^once\s*their a b\s*$/);
});

test.each<Record<string, string>>([MINE, { lib: "a file", main: "another" }])(
  "beside %j a fork takes a new folder, and its includes follow",
  (mine) => {
    const { run, vfs } = openShared(THEIRS, mine);
    click("Fork to workspace");
    const folder = "main" in mine ? "/workspace/main-2" : "/workspace/main";
    expect(contents(vfs)).toMatchObject(mine);
    expect([openPath(), editor().value]).toEqual([
      `${folder}/main.tw`,
      THEIRS["main.tw"].replace("/workspace", folder),
    ]);
    expect(run()).toMatch(/^once\s*their a b\s*$/);
  },
);

test("a forked program does not take the name of one of its includes", () => {
  const { run } = openShared({ "main.tw": '(include "main-2.tw") (print a)', "main-2.tw": "(let a 42)" });
  click("Fork to workspace");
  expect([openPath(), run()]).toEqual(["/workspace/main-3.tw", expect.stringContaining("42")]);
});

test("a fork that cannot bring every file brings none, and says why", () => {
  const longest = `${`${"x".repeat(250)}/`.repeat(4)}aaaaaa.tw`;
  const { vfs } = openShared({ ...THEIRS, [longest]: "" });
  click("Fork to workspace");
  expect(contents(vfs)).toEqual({ ...MINE, "lib/": null });
  expect(find(".file-pane").textContent).toContain("1024 characters at most");
});

test("another link takes the place of the last, and ends its run", () => {
  const { run, wait } = openShared({ "main.tw": "(gfx/on-frame (fn (t) t))", "old.tw": "" });
  run();
  paste(fragmentOf({ "main.tw": '(print "next")' }));
  click("Reset");
  wait();
  expect([editor().value, state(), isShown('[data-path="/shared/old.tw"]')]).toEqual([
    '(print "next")',
    "stopped",
    false,
  ]);
  click("Close the shared program");
  expect([openPath(), find(".shared-banner").textContent]).toEqual([undefined, ""]);
});

test("a bad link gets its message in the dialog, which stays", () => {
  openStudio();
  paste(fragmentOf(THEIRS).slice(0, 40));
  expect(find("dialog [role=alert]").textContent).toContain("cut off");
});
