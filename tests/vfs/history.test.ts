import { expect, test } from "bun:test";
import { MAX_VERSIONS_OF_A_FILE, POOL_SIZES } from "../../src/vfs/stored/history.ts";
import { MemoryStorage } from "./memory-storage.ts";
import { openFiles } from "./open-files.ts";

const A = "/workspace/a";

function withFile(text: string) {
  const storage = new MemoryStorage({ "twig:v1:started": "1", [`twig:v1:file:${A}`]: text });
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
  expect(storage.used).toBeLessThan(POOL_SIZES[0] + POOL_SIZES[1] + 101_000);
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
