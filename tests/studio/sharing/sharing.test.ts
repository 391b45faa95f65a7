import { expect, test } from "bun:test";
import { unzipSync } from "fflate";
import { seededRandom } from "../../../src/runtime/random.ts";
import type { Link } from "../../../src/studio/model/link.ts";
import { readLink, writeLink } from "../../../src/studio/sharing/link.ts";
import { manifest } from "../../project/manifests.ts";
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
import { accept, banner, visit } from "../projects/steps.ts";

useFreshPage();

const MINE = { "main.tw": '(print "mine")', "lib/a.tw": '(let a "my a")', "secret.txt": "secret" };
const THEIRS = {
  "main.tw": '(include "lib/b.tw")\n(include "/workspace/lib/a.tw") ; "/workspace/lib/a.tw"\n(print a b)',
  "lib/b.tw": '(include "../../workspace/lib/a.tw") (include "a.tw") (let b "b")',
  "lib/a.tw": '(print "once") (let a "their a")',
};

const fragmentOf = (files: Record<string, string>, version = 1) =>
  (writeLink({ version, files: Object.entries(files).map(([path, text]) => ({ path, text })) }) as Link)
    .fragment;

function paste(link: string) {
  click("Project");
  click("Open share link");
  fill("dialog input", link);
  press("Enter");
}

function openShared(theirs: Record<string, string>, mine: Record<string, string> = MINE, version = 1) {
  const studio = openStudio(storageWith(mine));
  paste(`index.html${fragmentOf(theirs, version)}`);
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
  await new Promise((resolve) => setImmediate(resolve));
  return navigator.clipboard.readText();
}

async function copiedFiles() {
  const { files } = readLink(await copyLink()) as Link;
  return Object.fromEntries(files.map(({ path, text }) => [path, text]));
}

test("a link holds the program and its workspace includes, and no other file and no local path", async () => {
  const files = {
    ...THEIRS,
    "main.tw": `(include "${GAME}") ${THEIRS["main.tw"]} (`,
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

test("in a version 1 link each run, Reset too, has /system, the shared files and an empty workspace that goes nowhere", () => {
  const { run, vfs, wait } = openShared({
    "main.tw": `(print (fs/list "/workspace") (fs/list "lib") (fs/read-text "secret.txt") (fs/list "/shared")
      (fs/list "/system/games") (fs/write-text "a.txt" "new") (fs/read-text "a.txt"))`,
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

test("a program's data goes along, and the receiver's run writes to a copy of it", async () => {
  const source =
    '(print (fs/read-text "level.txt") (fs/write-text (str "lev" "el.txt") "won") (fs/read-text "gone.txt"))';
  const { vfs, wait } = openStudio(storageWith({ ...MINE, "main.tw": source, "level.txt": "theirs" }));
  open(MAIN);
  const link = await copyLink();
  expect(banner()).toContain(`a link of ${link.length} characters that holds main.tw and level.txt.`);
  expect([link, banner()]).toEqual([
    expect.stringContaining("#share=2."),
    expect.stringMatching(/missing: gone.txt.*writes level.txt/),
  ]);
  vfs.writeText("/workspace/level.txt", "mine");
  paste(link);
  for (const button of ["Run current file", "Reset"]) {
    click(button);
    wait();
    expect(output().trim()).toBe("theirs true nil");
  }
  expect(vfs.readText("/workspace/level.txt")).toBe("mine");
});

test("a project's link holds its folder, and opens on its entry", async () => {
  const own = { "main.tw": "1", "art/a.txt": "", "lib.tw": "", "twig.json": manifest() };
  const all = Object.entries({ ...own, "saves/best": "", ".notes": "" }).map(([path, text]) => [
    `k/${path}`,
    text,
  ]);
  openStudio(storageWith({ ...MINE, ...Object.fromEntries(all) })).vfs.mkdir("/workspace/k/empty");
  visit("/workspace/k/lib.tw");
  const files = await copiedFiles();
  expect([Object.keys(files)[0], files]).toEqual(["main.tw", { ...own, empty: null }]);
});

test("a program that does not compile is shared, with a warning", async () => {
  openStudio(storageWith({ "main.tw": "\n(pirnt 1)" }));
  expect(await copiedFiles()).toEqual({ "main.tw": "\n(pirnt 1)" });
  expect(banner()).toMatch(/does not compile.*line 2: `pirnt`/);
});

test.each([
  [1000, []],
  [4000, ["main/main.tw"]],
  [400_000, ["main/main.tw"]],
])("a program of %i random digits is offered as a zip of %j", async (length, names) => {
  const random = seededRandom(1);
  openStudio(
    storageWith({
      "main.tw": `; ${Array.from({ length }, () => Math.floor(random() * 36).toString(36)).join("")}`,
    }),
  );
  await copyLink();
  const [zip] = banner().includes("zip") ? accept("Download as a zip") : [];
  expect(zip ? Object.keys(unzipSync(new Uint8Array(await zip.blob.arrayBuffer()))) : []).toEqual(names);
});

const LESSON = {
  "class/one.md":
    '[Play](play.tw), [a game][game], [more](two.md#top), [gone](gone.tw), [Pong](/system/games/game.tw)\n\n[game]: /workspace/k/lib.tw\n\n```twig\n(include "b.tw") (print b (fs/read-text "b.txt"))\n```\n',
  "class/two.md": "[back](one.md) [notes](<my notes.txt>)",
  "class/my notes.txt": "",
  "class/play.tw": '(include "../lib/a.tw") (print a (fs/read-text "a.txt"))',
  "class/b.tw": '(let b "b")',
  "lib/a.tw": '(let a "a")',
  "a.txt": "A",
  "b.txt": "B",
  "k/twig.json": manifest(),
  "k/main.tw": '(print (fs/read-text "a.txt"))',
  "k/lib.tw": "",
  "k/a.txt": "keep",
};

test("a lesson's link holds the page, the files that it links to and what they need, and opens on the page", async () => {
  openStudio(storageWith({ ...MINE, ...LESSON, "class/answers.md": "" }));
  visit("/workspace/class/one.md");
  const files = await copiedFiles();
  expect([Object.keys(files)[0], files]).toEqual(["class/one.md", LESSON]);
  expect(banner()).toContain("missing: class/gone.tw.");
});

test("a lesson's blocks, programs and projects each run on their own files, in the link and in its fork", () => {
  const { wait, vfs } = openShared(LESSON, MINE, 2);
  const runAll = (folder) =>
    [
      ["class/one.md", "Try it"],
      ["class/play.tw", "Run current file"],
      ["k/lib.tw", "Run"],
    ].map(([path, button]) => {
      visit(`${folder}/${path}`);
      click(button);
      wait();
      return output().trim();
    });
  expect([openPath(), ...runAll("/shared")]).toEqual(["/shared/class/one.md", "b B", "a A", "keep"]);
  click("Fork to workspace");
  expect(runAll("/workspace/one")).toEqual(["b B", "a A", "keep"]);
  expect(vfs.readText("/workspace/one/k/twig.json")).not.toContain("k3f9x2m7q1");
});

test("Edit a copy forks a shared lesson if the block needs its files, and the copy runs on them", () => {
  const { wait } = openShared(LESSON, MINE, 2);
  click("Edit a copy");
  click("Run current file");
  wait();
  expect([openPath(), output().trim()]).toEqual(["/workspace/one/class/sketch.tw", "b B"]);
});

test("after Edit a copy has made a project of a lesson, Run runs the copy", () => {
  const page = '```twig\n(include "h.tw")\n(print hi)\n```\n';
  const { wait } = openShared({ "a.md": page, "h.tw": "(let hi 42)" }, MINE, 2);
  click("Edit a copy");
  click("Run");
  wait();
  expect(output().trim()).toBe("42");
});

test("Edit a copy forks nothing for a block that stands alone", () => {
  openShared({ "a.md": "```twig\n(print 1)\n```\n", "b.txt": "" }, MINE, 2);
  click("Edit a copy");
  expect([openPath(), isShown('[data-path="/shared"]')]).toEqual(["/workspace/sketch.tw", true]);
});

test("the fork of one file that writes nothing is a loose file", () => {
  const { vfs } = openShared({ "main.tw": "1 ; fs/write-text" });
  click("Fork to workspace");
  expect(contents(vfs)).toEqual({ ...MINE, "lib/": null, "main-2.tw": "1 ; fs/write-text" });
  expect([openPath(), state(), isShown('[data-path="/shared"]')]).toEqual([
    "/workspace/main-2.tw",
    "idle",
    false,
  ]);
});

test.each([
  [THEIRS, /^once\s*their a b\s*$/],
  [{ "main.tw": '(print (fs/write-text "secret.txt" "theirs"))' }, /^true\s*$/],
])("the fork of %j is a project of exact copies, which leaves the user's files alone", (theirs, printed) => {
  const { run, vfs } = openShared(theirs);
  click("Fork to workspace");
  expect([openPath(), editor().value, run()]).toEqual([
    "/workspace/main/main.tw",
    theirs["main.tw"],
    expect.stringMatching(printed),
  ]);
  expect(contents(vfs)).toMatchObject({
    ...MINE,
    "main/twig.json": expect.stringContaining('"entry": "main.tw"'),
  });
});

test("the fork of a project keeps its name and unknown fields, and gets a new id", () => {
  const text = manifest({ was: "/workspace/main.tw", author: "me" });
  const { vfs } = openShared({ "main.tw": "", "twig.json": text }, MINE, 2);
  click("Fork to workspace");
  const { id, ...fields } = JSON.parse(vfs.readText("/workspace/ember-keep/twig.json"));
  expect(fields).toEqual({
    format: "twig-project",
    version: 1,
    name: "Ember Keep",
    entry: "main.tw",
    author: "me",
  });
  expect(id).toMatch(/^(?!k3f9x2m7q1)\w{10}$/);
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
