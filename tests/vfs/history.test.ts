import { expect, test } from "bun:test";
import { MAX_VERSIONS_OF_A_FILE, type Version } from "../../src/vfs/stored/history.ts";
import type { Vfs } from "../../src/vfs/vfs.ts";
import deletedFolder from "../compat/storage-v1-deleted-folder.json";
import { MemoryStorage } from "./memory-storage.ts";
import { openFiles } from "./open-files.ts";

const QUOTA = 5_242_880;
const A = "/workspace/a";

function withFile(text: string) {
  const storage = new MemoryStorage({ "twig:v1:started": "1", [`twig:v1:file:${A}`]: text });
  storage.room = QUOTA;
  const clock = { now: 1_800_000_000_000 };
  const vfs = openFiles(storage, { now: () => clock.now });
  const reloaded = () => openFiles(storage).store.history.list();
  return { storage, clock, vfs, reloaded, texts: () => reloaded().map((version) => version.text) };
}

test("typing leaves one version a minute", () => {
  const { vfs, clock, texts } = withFile("0");
  for (let second = 1; second <= 130; second++) {
    vfs.writeText(A, String(second));
    clock.now += 1000;
  }
  expect(texts()).toEqual(["120", "60", "0"]);
});

test("replacing all the text keeps it, even in the same minute", () => {
  const { vfs, texts } = withFile("(print 1)");
  for (const text of ["(print 12)", "(print 123)", "x", "xy"]) vfs.writeText(A, text);
  expect(texts()).toEqual(["(print 123)", "(print 1)"]);
});

test("each run leaves one version of a file, and none of a file that it made", () => {
  const { vfs, texts } = withFile("mine");
  for (const run of ["first", "second"]) {
    const by = Symbol(run);
    for (let turn = 0; turn < 100; turn++) {
      vfs.writeText(A, `${run} ${turn}`, { by });
      vfs.writeText(`/workspace/${run}`, String(turn), { by });
    }
  }
  expect(texts()).toEqual(["first 99", "mine"]);
});

test("a deleted folder's files are all kept, under one time, even past the usual size", () => {
  const { vfs, reloaded } = withFile("");
  for (let file = 0; file < 1000; file++) vfs.writeText(`/workspace/lib/${file}`, "x".repeat(1000));
  vfs.remove("/workspace/lib");
  expect([reloaded().length, new Set(reloaded().map(({ time }) => time)).size]).toEqual([1000, 1]);
});

function deleteAll(vfs: Vfs, sizes: Record<string, number>) {
  for (const [name, size] of Object.entries(sizes)) {
    vfs.writeText(`/workspace/${name}`, "x".repeat(size));
    vfs.remove(`/workspace/${name}`);
  }
}

const namesOf = (versions: Version[]) => versions.map(({ path }) => path.split("/")[2]).toSorted();

test("no deleted file is dropped while storage has plenty of room", () => {
  const { vfs, reloaded } = withFile("");
  deleteAll(vfs, { b: 10, c: 10, large: 800_000, d: 10, larger: 2_000_000, e: 10 });
  expect(namesOf(reloaded())).toEqual(["b", "c", "d", "e", "large", "larger"]);
});

test("when room is short, one large deleted file goes before many small ones", () => {
  const { vfs, reloaded } = withFile("");
  deleteAll(vfs, { b: 10, c: 10, large: 4_500_000, d: 200_000 });
  expect(namesOf(reloaded())).toEqual(["b", "c", "d"]);
  deleteAll(vfs, { large: 3_000_000 });
  vfs.writeText("/workspace/new", "x".repeat(3_000_000));
  expect([vfs.unsaved, namesOf(reloaded())]).toEqual([null, ["b", "c", "d"]]);
});

test("editing a large file does not push out the versions of a small one", () => {
  const { vfs, clock, texts } = withFile("small");
  vfs.writeText(A, "edited");
  for (let minute = 0; minute < 10; minute++) {
    clock.now += 60_000;
    vfs.writeText("/workspace/large", String(minute).repeat(800_000));
  }
  expect(texts().map((text) => text.slice(0, 5))).toEqual(expect.arrayContaining(["small", "88888"]));
});

test("a program can have the room that History holds beyond its own", () => {
  const { vfs } = withFile("");
  deleteAll(vfs, { large: 3_000_000 });
  expect(vfs.writeText("/workspace/log", "x".repeat(3_000_000), { by: Symbol("run") }).ok).toBe(true);
});

test("what is deleted together shares a time, even if one file has a version from that millisecond", () => {
  const { vfs, reloaded } = withFile("");
  for (const name of ["a", "b"]) vfs.writeText(`/workspace/lib/${name}`, "1");
  vfs.writeText("/workspace/lib/b", "2", { by: "import" });
  vfs.remove("/workspace/lib");
  const deleted = reloaded().filter(({ cause }) => cause === "delete");
  expect([deleted.length, new Set(deleted.map(({ time }) => time)).size]).toEqual([2, 1]);
});

test("several things that are deleted at once are one deletion, and none is kept twice", () => {
  const { vfs, reloaded } = withFile("");
  for (const name of ["lib/b", "lib/c"]) vfs.writeText(`/workspace/${name}`, "1");
  vfs.removeAll(["/workspace/lib", "/workspace/lib/b", A]);
  expect([vfs.items(), reloaded().length, new Set(reloaded().map(({ time }) => time)).size]).toEqual([
    [],
    3,
    1,
  ]);
});

test("a deleted empty folder is stored as in the frozen sample, and read back from it", () => {
  const { vfs, storage, reloaded } = withFile("");
  vfs.mkdir("/workspace/art/empty");
  vfs.remove("/workspace/art");
  expect(Object.fromEntries(storage.items)).toEqual(deletedFolder);
  expect(reloaded()).toMatchObject([{ path: "/workspace/art/empty", text: null, cause: "delete" }]);
});

test("versions follow a rename", () => {
  const { vfs, reloaded } = withFile("old");
  vfs.writeText(A, "new");
  vfs.rename(A, "/workspace/b");
  expect(reloaded()).toMatchObject([{ path: "/workspace/b", text: "old" }]);
});

test("it is bounded, and neither typing nor programs crowd out a deleted file or each other", () => {
  const { vfs, storage, clock, texts } = withFile("precious");
  vfs.remove(A);
  for (let turn = 0; turn < 200; turn++) {
    clock.now += 60_000;
    vfs.writeText("/workspace/typed", `${turn} ${"t".repeat(50_000)}`);
  }
  for (let turn = 0; turn < 200; turn++)
    vfs.writeText("/workspace/log", `${turn}`.padEnd(50_000), { by: Symbol("run") });
  expect(storage.used).toBeLessThan(QUOTA - 2_000_000);
  expect(texts().map((text) => text.slice(0, 5))).toEqual(
    expect.arrayContaining(["preci", "198 t", "198  "]),
  );
});

test("one file has a bounded number of versions, and a program's own go first", () => {
  const { vfs, texts } = withFile("mine");
  for (let run = 0; run < 200; run++) vfs.writeText(A, String(run), { by: Symbol("run") });
  expect([texts().length, texts().at(-1)]).toEqual([MAX_VERSIONS_OF_A_FILE, "mine"]);
});

test("it gives up its room before a save fails, deleted files last", () => {
  const { vfs, storage, reloaded } = withFile("d".repeat(1000));
  vfs.remove(A);
  vfs.writeText("/workspace/b", "v".repeat(1000));
  vfs.writeText("/workspace/b", "b");
  storage.room = storage.used;
  vfs.writeText("/workspace/c", "c".repeat(900));
  expect([vfs.unsaved, reloaded().map(({ cause }) => cause)]).toEqual([null, ["delete"]]);
  vfs.writeText("/workspace/d", "d".repeat(900));
  expect([vfs.unsaved, reloaded(), vfs.store.history.list().length]).toEqual([null, [], 2]);
});

test("it gives up nothing for a save that cannot fit anyway", () => {
  const { vfs, storage, texts } = withFile("precious");
  vfs.remove(A);
  storage.room = storage.used + 100;
  vfs.writeText("/workspace/huge", "x".repeat(10_000));
  expect([vfs.unsaved?.reason, texts()]).toEqual(["storage-full", ["precious"]]);
});

test("a file deleted from a nearly full storage is kept in the room that it leaves", () => {
  const { vfs, storage, texts } = withFile("x".repeat(1000));
  storage.room = storage.used + 100;
  vfs.remove(A);
  expect(texts()).toEqual(["x".repeat(1000)]);
});

test("with storage denied it works in memory", () => {
  const vfs = openFiles(null);
  vfs.writeText(A, "text");
  vfs.remove(A);
  expect(vfs.store.history.list()).toMatchObject([{ path: A, text: "text", cause: "delete" }]);
});
