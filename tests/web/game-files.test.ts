import { expect, test } from "bun:test";
import { RESERVE } from "../../src/vfs/stored/storage.ts";
import { GameFiles } from "../../src/web/player/game-files.ts";
import FROZEN from "../compat/game-storage-v1.json";
import FROZEN_PROJECT from "../compat/game-storage-v2.json";
import { MemoryStorage } from "../vfs/memory-storage.ts";

const BEST = "/workspace/best.txt";
const KEEP = { id: "k3f9x2m7q1" };
const WAS_MAIN = { ...KEEP, was: "/workspace/main.tw" };

function visit(
  storage,
  { name = "main.tw", fingerprint = "first", address = "/games/main.html", project = null } = {},
) {
  const files = [[BEST, "0"]];
  return new GameFiles(
    { fingerprint, project, program: { entry: `/workspace/${name}` }, files },
    storage,
    address,
  );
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

test("a project's saves follow its id, whatever its code and its address", () => {
  const storage = new MemoryStorage();
  visit(storage, { project: KEEP }).writeText(BEST, "12");
  expect(Object.fromEntries(storage.items)).toEqual(FROZEN_PROJECT);
  const moved = { project: KEEP, name: "v2.tw", fingerprint: "second", address: "/v2/index.html" };
  expect(visit(new MemoryStorage(FROZEN_PROJECT), moved).readText(BEST)).toBe("12");
  expect(visit(storage, { project: { id: "other" } }).readText(BEST)).toBe("0");
});

test.each([
  ["takes the old page's place", { fingerprint: "second" }, "12"],
  ["has the old page's source", { address: "/elsewhere.html" }, "12"],
  ["has neither", { fingerprint: "second", address: "/elsewhere.html" }, "0"],
  ["was never that program", { project: KEEP }, "0"],
])("the score that release 0.1 saved, when a project %s", (_, change, score) => {
  expect(visit(new MemoryStorage(FROZEN), { project: WAS_MAIN, ...change }).readText(BEST)).toBe(score);
});

test("old saves are copied once, and stay where they were", () => {
  const storage = new MemoryStorage(FROZEN);
  visit(storage, { project: WAS_MAIN });
  expect(Object.fromEntries(storage.items)).toEqual({ ...FROZEN, ...FROZEN_PROJECT });
  visit(storage).writeText(BEST, "99");
  expect(visit(storage, { project: WAS_MAIN }).readText(BEST)).toBe("12");
});

test("old saves that do not all fit are read in place, and copied on a later visit", () => {
  const storage = storageWithScore();
  visit(storage).writeText("/workspace/long.txt", "x".repeat(1000));
  const { room, length } = storage;
  storage.room = storage.used + 500;
  expect(visit(storage, { project: WAS_MAIN }).readText("/workspace/long.txt")).toHaveLength(1000);
  expect(storage.length).toBe(length);
  storage.room = room;
  visit(storage, { project: WAS_MAIN });
  expect(storage.length).toBe(length + 2);
});

test("a project cannot write its manifest, as in the studio", () => {
  const write = (project) => visit(null, { project }).writeText("/workspace/twig.json", "");
  expect([write(KEEP), write(null)]).toEqual([false, true]);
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
