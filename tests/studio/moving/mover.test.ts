import { describe, expect, test } from "bun:test";
import { projectAt } from "../../../src/project/project.ts";
import { manifest } from "../../project/manifests.ts";
import { contents } from "../../vfs/open-files.ts";
import { openController } from "../open-controller.ts";

const MAIN = "/workspace/main.tw";
const A = "/workspace/a.tw";
const FILES = { "main.tw": '(include "./a.tw")', "a.tw": "1" };
const MOVED = { "main.tw": '(include "./lib/b.tw")', "lib/": null, "lib/b.tw": "1" };

function afterMove() {
  const opened = openController(FILES);
  opened.controller.open(MAIN);
  opened.mover.rename(A, "lib/b.tw");
  return { ...opened, pressButton: () => opened.store.state.banner.actions[0].onClick() };
}

describe("moving", () => {
  test("a move says what it did, shows in the open file, and wakes no Auto-run", () => {
    const { vfs, store } = afterMove();
    expect(contents(vfs)).toEqual(MOVED);
    expect(store.state).toMatchObject({ text: MOVED["main.tw"], awaitingRun: null, saving: "saved" });
    expect(store.state.banner.text).toBe("Moved a.tw to /workspace/lib/b.tw. Updated 1 include in main.tw.");
  });

  test("the studio's entry file follows a move, and its undo", () => {
    const { store, mover } = openController(FILES);
    mover.moveInto("/workspace/game", [MAIN, A]);
    expect([store.state.entry, store.state.banner.text]).toEqual([
      "/workspace/game/main.tw",
      "Moved 2 items to /workspace/game.",
    ]);
    mover.travel("undo");
    expect(store.state.entry).toBe(MAIN);
  });

  test("a move out of a project names what it breaks", () => {
    const { store, mover } = openController({
      "p/twig.json": manifest({ entry: "a.tw" }),
      "p/main.tw": FILES["main.tw"],
      "p/a.tw": "",
    });
    mover.rename("/workspace/p/a.tw", "../");
    expect(store.state.banner.details).toEqual([
      "The include “./a.tw” in /workspace/p/main.tw is broken: that file is outside the project.",
      "The entry “a.tw” in /workspace/p/twig.json is broken: that file is outside the project.",
    ]);
  });

  test.each([
    ["", "empty"],
    ["..", "cannot be a name"],
    ["main.tw", "already exists"],
    ["main.tw/a.tw", "is a file"],
    ["../a.tw", "read-only"],
    ["/system/a.tw", "read-only"],
    ["x\\y/a.tw", "slash"],
  ])("renaming to %j is refused, and changes nothing", (typed, reason) => {
    const { vfs, mover } = openController(FILES);
    expect(mover.rename(A, typed).message).toContain(reason);
    expect(contents(vfs)).toEqual(FILES);
  });

  test.each([
    ["/workspace/new", ["main.tw", "a.tw", "lib/a.tw"], "Two of the items are named “a.tw”"],
    ["/workspace/lib", ["main.tw", "a.tw"], "already exists"],
    ["/workspace/lib/in", ["main.tw", "lib"], "into itself"],
  ])("if one item cannot go into %s, none does", (folder, names, reason) => {
    const { vfs, store, mover } = openController({ ...FILES, "lib/a.tw": "" });
    const before = contents(vfs);
    mover.moveInto(
      folder,
      names.map((name) => `/workspace/${name}`),
    );
    expect(contents(vfs)).toEqual(before);
    expect(store.state.banner.text).toContain(reason);
  });
});

describe("undoing a move", () => {
  test("the notice's button undoes all of it, with the folder that it made, and then redoes it", () => {
    const { vfs, pressButton } = afterMove();
    pressButton();
    expect(contents(vfs)).toEqual(FILES);
    pressButton();
    expect(contents(vfs)).toEqual(MOVED);
  });

  test("undo in a rewritten file undoes the move too, and then goes on to the typing before it", () => {
    const { vfs, controller, documents, mover } = openController(FILES);
    controller.open(MAIN);
    documents.edit([{ file: MAIN, start: 0, end: 0, text: "2" }]);
    mover.rename(A, "lib/b.tw");
    documents.travel("undo");
    expect(contents(vfs)).toEqual({ ...FILES, "main.tw": `2${FILES["main.tw"]}` });
    documents.travel("undo");
    expect(contents(vfs)).toEqual(FILES);
  });

  test("what was written since is kept, and its includes are rewritten as well", () => {
    const { vfs, documents, mover } = afterMove();
    documents.edit([{ file: MAIN, start: 0, end: 0, text: "2" }]);
    vfs.createFile("/workspace/lib/new.tw", '(include "b.tw")');
    mover.travel("undo");
    expect(contents(vfs)).toEqual({
      "a.tw": "1",
      "main.tw": '2(include "./a.tw")',
      "lib/": null,
      "lib/new.tw": '(include "../a.tw")',
    });
  });

  test("deleting the moved file does not block undo in the file that included it", () => {
    const { vfs, documents } = afterMove();
    vfs.remove("/workspace/lib/b.tw");
    documents.travel("undo");
    expect(contents(vfs)).toEqual({ "main.tw": FILES["main.tw"] });
  });

  test("redo in a rewritten file moves the files again, even after another move", () => {
    const { vfs, documents, mover } = afterMove();
    documents.travel("undo");
    vfs.createFile("/workspace/x", "");
    mover.rename("/workspace/x", "y");
    documents.travel("redo");
    expect(contents(vfs)).toEqual({ ...MOVED, y: "" });
  });

  test("an undo never replaces a file that has taken the old name", () => {
    const { vfs, store, documents } = afterMove();
    vfs.createFile(A, "other");
    documents.travel("undo");
    expect(contents(vfs)).toEqual({ ...MOVED, "a.tw": "other" });
    expect(store.state.banner.text).toStartWith("The move cannot be undone.");
  });
});

describe("duplicating", () => {
  test("a file's copy is exact, and takes the first free name", () => {
    const { vfs, mover } = openController({ ...FILES, "main-2.tw": "" });
    mover.duplicate([MAIN, A]);
    expect(contents(vfs)).toEqual({
      ...FILES,
      "main-2.tw": "",
      "main-3.tw": FILES["main.tw"],
      "a-2.tw": "1",
    });
  });

  test("a folder's copy includes its own files, and keeps empty files and folders", () => {
    const main = (folder: string) => `(include "/workspace/${folder}/b.tw") (include "../a.tw")`;
    const { vfs, mover } = openController({ "v1.5/main.tw": main("v1.5"), "v1.5/b.tw": "", "a.tw": "" });
    vfs.mkdir("/workspace/v1.5/empty");
    mover.duplicate(["/workspace/v1.5"]);
    expect(contents(vfs, "v1.5-2/")).toEqual({
      "v1.5-2/main.tw": main("v1.5-2"),
      "v1.5-2/b.tw": "",
      "v1.5-2/empty/": null,
    });
    expect(vfs.readText("/workspace/v1.5/main.tw")).toBe(main("v1.5"));
  });

  test("each project in a copy gets a new id, and no claim on earlier saves", () => {
    const { vfs, mover } = openController({
      "class/p/twig.json": manifest({ was: MAIN }),
      "class/q/twig.json": "{}",
    });
    mover.duplicate(["/workspace/class"]);
    const [original, copy] = ["class", "class-2"].map(
      (name) => projectAt(vfs, `/workspace/${name}/p`).manifest,
    );
    expect(copy).toEqual({
      name: original.name,
      entry: original.entry,
      id: expect.stringMatching(/^\w{10}$/),
    });
    expect(copy.id).not.toBe(original.id);
    expect(vfs.readText("/workspace/class-2/q/twig.json")).toBe("{}");
  });
});
