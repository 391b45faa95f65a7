import { expect, test } from "bun:test";
import { openController } from "../open-controller.ts";

const MAIN = "/workspace/main.tw";
const GAME = "/system/games/pong.tw";
const LIB = "/workspace/lib.tw";
const append = (file: string, text: string) => ({ file, start: 1, end: 1, text });

function openMain() {
  const opened = openController({ "main.tw": "m", "lib.tw": "l" });
  opened.controller.open(MAIN);
  return { ...opened, texts: () => [MAIN, LIB].map((path) => opened.vfs.readText(path)) };
}

test("an edit of several files is one step, which any of them undoes and redoes", () => {
  const { controller, documents, texts } = openMain();
  documents.edit([append(MAIN, "1"), append(LIB, "2")]);
  expect(texts()).toEqual(["m1", "l2"]);
  documents.travel("undo");
  expect(texts()).toEqual(["m", "l"]);
  controller.open(LIB);
  documents.travel("redo");
  expect(texts()).toEqual(["m1", "l2"]);
});

test("an edit of another file alone is saved, wakes Auto-run, and is undone from the open file", () => {
  const { store, documents, texts } = openMain();
  documents.edit([append(LIB, "2")]);
  expect(texts()).toEqual(["m", "l2"]);
  expect(store.state).toMatchObject({ text: "m", editedPath: LIB, awaitingRun: LIB, saving: "saved" });
  documents.travel("undo");
  expect(texts()).toEqual(["m", "l"]);
});

test("an undo leaves out a file that has changed since, and says so", () => {
  const { vfs, store, documents, texts } = openMain();
  documents.edit([append(MAIN, "1"), append(LIB, "2")]);
  vfs.writeText(LIB, "theirs");
  documents.travel("undo");
  expect(texts()).toEqual(["m", "theirs"]);
  expect(store.state.banner.text).toContain("left out lib.tw");
});

test("an undo follows a renamed file, and does not bring back a deleted one", () => {
  const { vfs, documents } = openMain();
  documents.edit([append(MAIN, "1"), append(LIB, "2")]);
  vfs.rename(LIB, "/workspace/new.tw");
  documents.travel("undo");
  expect(vfs.readText("/workspace/new.tw")).toBe("l");
  vfs.remove("/workspace/new.tw");
  documents.travel("redo");
  expect(vfs.listDir("/workspace")).toEqual(["main.tw"]);
});

test.each([GAME, "/workspace/gone.tw"])(
  "an edit that reaches %s changes no file, and names that one",
  (file) => {
    const { store, documents, texts } = openMain();
    expect(documents.edit([append(MAIN, "1"), append(file, "2")])).toBe(false);
    expect([texts(), store.state.banner.text]).toEqual([["m", "l"], `${file} cannot be changed.`]);
  },
);
