import { expect, test } from "bun:test";
import { RESERVE } from "../../src/vfs/stored/storage.ts";
import { GameFiles } from "../../src/web/player/game-files.ts";
import FROZEN from "../compat/game-storage-v1.json";
import { MemoryStorage } from "../vfs/memory-storage.ts";

const BEST = "/workspace/best.txt";

function visit(storage, { name = "main.tw", fingerprint = "first", address = "/games/main.html" } = {}) {
  const files = [[BEST, "0"]];
  return new GameFiles({ fingerprint, program: { entry: `/workspace/${name}` }, files }, storage, address);
}

function storageWithScore() {
  const storage = new MemoryStorage();
  expect(visit(storage).writeText(BEST, "12")).toBe(true);
  return storage;
}

test.each([
  ["opened again", {}, "12"],
  ["moved", { address: "/elsewhere.html" }, "12"],
  ["changed and exported to the same place", { fingerprint: "second" }, "12"],
  ["changed and downloaded again", { fingerprint: "second", address: "/games/main%20(1).html" }, "12"],
  ["another game of the same name", { fingerprint: "second", address: "/elsewhere.html" }, "0"],
  ["another game in the same place", { name: "other.tw" }, "0"],
])("the score, when the game is %s", (_, change, score) => {
  expect(visit(storageWithScore(), change).readText(BEST)).toBe(score);
});

test("a score follows its game through one change after another", () => {
  const storage = storageWithScore();
  visit(storage, { address: "/moved.html" });
  expect(visit(storage, { address: "/moved.html", fingerprint: "second" }).readText(BEST)).toBe("12");
});

test("version 1 is still read, and still written", () => {
  expect(visit(new MemoryStorage(FROZEN)).readText(BEST)).toBe("12");
  expect(Object.fromEntries(storageWithScore().items)).toEqual(FROZEN);
});

test("a game that saves nothing stores nothing", () => {
  const storage = new MemoryStorage();
  visit(storage).readText(BEST);
  expect(storage.length).toBe(0);
});

test.each([null, Object.assign(new MemoryStorage(), { failsOn: () => true })])(
  "where storage is denied, files work in memory",
  (storage) => {
    const files = visit(storage);
    expect(files.writeText("/workspace/saves/1.txt", "a")).toBe(true);
    expect(files.readText("/workspace/saves/1.txt")).toBe("a");
    expect(files.listDir("/workspace")).toEqual(["best.txt", "saves/"]);
  },
);

test("a write that would take a studio's last room is refused, and the old text stays", () => {
  const storage = storageWithScore();
  storage.room = RESERVE + 1000;
  const files = visit(storage);
  expect(files.writeText(BEST, "x".repeat(2000))).toBe(false);
  expect([files.readText(BEST), visit(storage).readText(BEST)]).toEqual(["12", "12"]);
});

test("a file and a folder cannot take each other's place", () => {
  const files = visit(null);
  files.writeText("/workspace/saves/1.txt", "");
  expect([files.writeText("/workspace/saves", ""), files.writeText(`${BEST}/a`, "")]).toEqual([false, false]);
});

test("damaged keys are passed over", () => {
  const storage = storageWithScore();
  const prefix = [...storage.items.keys()].find((key) => key.endsWith(BEST)).slice(0, -BEST.length);
  for (const path of ["", "junk", "/system/a", "/workspace/../a", `${BEST}/a`])
    storage.setItem(prefix + path, "?");
  const files = visit(storage);
  expect([files.listDir("/workspace"), files.listDir("/system"), files.readText(BEST)]).toEqual([
    ["best.txt"],
    [],
    "12",
  ]);
});
