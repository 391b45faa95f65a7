import { expect, test } from "bun:test";
import fc from "fast-check";
import type { FileChange, Notice, Vfs } from "../../src/vfs/vfs.ts";
import { MemoryStorage } from "./memory-storage.ts";
import { contents, openFiles } from "./open-files.ts";

const A = "/workspace/a.tw";
const COPY = "/workspace/a (conflict).tw";

/**
 * Tabs as Chromium has them: each reads its own cache, writes go to the disk in one order, and a tab learns of
 * them late. Until its own write to a key comes back, it ignores what others wrote there.
 */
function openTabs() {
  const disk = new MemoryStorage({ "twig:v1:started": "1", [`twig:v1:file:${A}`]: "base" });
  const log: { by: unknown; key: string; value: string | null }[] = [];

  function openTab() {
    const cache = new MemoryStorage(Object.fromEntries(disk.items));
    let position = 0;
    const apply = (to: MemoryStorage, key: string, value: string | null) =>
      value === null ? to.items.delete(key) : to.items.set(key, value);
    function write(key: string, value: string | null) {
      apply(cache, key, value);
      apply(disk, key, value);
      log.push({ by: cache, key, value });
    }
    cache.setItem = write;
    cache.removeItem = (key) => write(key, null);
    const vfs = openFiles(cache);
    const notices: Notice[] = [];
    const changes: FileChange[] = [];
    vfs.notify = (notice) => notices.push(notice);
    vfs.subscribe((change) => changes.push(change));

    function receive() {
      while (position < log.length) {
        const { by, key, value } = log[position++];
        if (by === cache) continue;
        if (!log.slice(position).some((later) => later.by === cache && later.key === key))
          apply(cache, key, value);
        vfs.store.hear(key, value);
      }
    }
    return { vfs, cache, notices, changes, receive, catchUp: () => (receive(), vfs.catchUp()) };
  }

  const [one, two] = [openTab(), openTab()];
  function settle() {
    for (let length = -1; length < log.length;) {
      length = log.length;
      one.catchUp();
      two.catchUp();
    }
    const stored = contents(openFiles(disk));
    expect([contents(one.vfs), contents(two.vfs)]).toEqual([stored, stored]);
    return stored;
  }
  return { one, two, settle };
}

test("edits to different files both survive, and each tab has the other's", () => {
  const { one, two, settle } = openTabs();
  one.vfs.writeText(A, "one");
  two.vfs.writeText("/workspace/lib/b.tw", "two");
  expect(settle()).toEqual({ "a.tw": "one", "lib/": null, "lib/b.tw": "two" });
});

test("taking turns at one file makes no conflict", () => {
  const { one, two, settle } = openTabs();
  for (const [turn, tab] of [one, two, one, two].entries()) {
    tab.catchUp();
    for (const key of ["", "!"]) tab.vfs.writeText(A, `turn ${turn}${key}`);
  }
  expect([settle(), one.notices, two.notices]).toEqual([{ "a.tw": "turn 3!" }, [], []]);
});

test.each([
  ["the save finds the stored text changed", true],
  ["neither save could see the other", false],
])("both texts are kept, and both tabs are told, when %s", (_, isSeen) => {
  const { one, two, settle } = openTabs();
  one.vfs.writeText(A, "one");
  if (isSeen) two.receive();
  two.vfs.writeText(A, "two");
  expect(settle()).toEqual({ "a.tw": "two", "a (conflict).tw": "one" });
  expect(one.notices).toEqual([{ kind: "conflict", path: A, copy: COPY }]);
  if (isSeen) expect(two.notices).toEqual(one.notices);
});

test("a conflict copy follows typing that goes on, and never replaces a different text", () => {
  const { one, two, settle } = openTabs();
  for (const text of ["x", "xy", "other"]) {
    one.receive();
    one.vfs.writeText(A, text);
    two.receive();
    two.vfs.writeText(A, "two");
  }
  expect(Object.values<string>(settle()).toSorted()).toEqual(["other", "two", "two", "xy"]);
});

test("with no room for the conflict copy, the other tab's text stays stored", () => {
  const storage = new MemoryStorage();
  const [one, two] = [openFiles(storage), openFiles(storage)];
  one.writeText(A, "one".repeat(100));
  storage.room = storage.used;
  two.writeText(A, "two");
  expect([openFiles(storage).readText(A), two.unsaved?.reason]).toEqual(["one".repeat(100), "storage-full"]);
});

test("a rename in another tab is heard as a rename, and a deleted folder goes with its files", () => {
  const { one, two, settle } = openTabs();
  one.vfs.rename(A, "/workspace/lib/b.tw");
  settle();
  expect(two.changes.at(-1)).toEqual({ kind: "renamed", from: A, path: "/workspace/lib/b.tw" });
  one.vfs.remove("/workspace/lib");
  expect([settle(), two.vfs.store.history.list()[0].text]).toEqual([{}, "base"]);
});

test.each(["remove", "rename"] as const)("typing survives another tab's %s, in whichever order", (method) => {
  for (const order of ["typing first", "typing last", "typing seen"]) {
    const { one, two, settle } = openTabs();
    if (order !== "typing last") one.vfs.writeText(A, "typed");
    if (order === "typing seen") two.receive();
    if (method === "remove") two.vfs.remove(A);
    else two.vfs.rename(A, "/workspace/b.tw");
    if (order === "typing last") one.vfs.writeText(A, "typed");
    expect(Object.values(settle())).toContain("typed");
  }
});

test("an open tab puts its files back when another page clears the storage", () => {
  const storage = new MemoryStorage();
  const vfs = openFiles(storage);
  vfs.writeText(A, "mine");
  storage.items.clear();
  vfs.store.hear(null, null);
  vfs.catchUp();
  expect(contents(openFiles(storage))).toEqual(contents(vfs));
  expect(vfs.readText(A)).toBe("mine");
});

test.each<[string, (vfs: Vfs) => unknown]>([
  ["a rename", (vfs) => vfs.rename(A, "/workspace/b.tw")],
  ["a deletion", (vfs) => vfs.remove(A)],
  ["a new folder", (vfs) => vfs.mkdir("/workspace/lib")],
  ["a program's write", (vfs) => vfs.writeText("/workspace/log", "1", { by: Symbol("run") })],
])(
  "after this tab has cleared the storage, which sends it no event, %s stores files and History again",
  (_, change) => {
    const storage = new MemoryStorage();
    const vfs = openFiles(storage);
    for (const text of ["earlier", "mine"]) vfs.writeText(A, text, { by: "import" });
    storage.items.clear();
    change(vfs);
    const reloaded = openFiles(storage);
    expect([contents(reloaded), reloaded.store.history.list()]).toEqual([
      contents(vfs),
      vfs.store.history.list(),
    ]);
    expect(reloaded.store.history.list().at(-1)?.text).toBe("earlier");
  },
);

test("however saves and news interleave, a text is lost only to a tab that was showing it", () => {
  const step = fc.tuple(fc.nat(1), fc.constantFrom("type", "type", "receive", "catchUp"));
  const law = fc.property(fc.array(step, { maxLength: 14, size: "max" }), (steps) => {
    const { one, two, settle } = openTabs();
    const owed = new Set<string | null>();
    for (const [index, [which, act]] of steps.entries()) {
      const tab = [one, two][which];
      if (act !== "type") tab[act]();
      else {
        owed.delete(tab.vfs.readText(A));
        owed.add(`<${String.fromCharCode(97 + index)}>`);
        tab.vfs.writeText(A, `<${String.fromCharCode(97 + index)}>`);
      }
    }
    expect(Object.values(settle())).toEqual(expect.arrayContaining([...owed]));
  });
  fc.assert(law, { seed: 1, numRuns: 2000 });
});
