import { describe, expect, test } from "bun:test";
import fc from "fast-check";
import { Settings } from "../../src/vfs/stored/settings.ts";
import { openStorage } from "../../src/vfs/stored/storage.ts";
import { STARTER } from "../../src/vfs/system-files.ts";
import version1 from "../compat/storage-v1.json";
import { openController } from "../studio/open-controller.ts";
import { FAULTS, forEveryFault } from "./faults.ts";
import { MemoryStorage } from "./memory-storage.ts";
import { contents, openFiles } from "./open-files.ts";

function emptyWorkspace() {
  const storage = new MemoryStorage({ "twig:v1:started": "1" });
  return { storage, vfs: openFiles(storage), reload: () => contents(openFiles(storage)) };
}

describe("format 1", () => {
  const files = {
    "main.tw": '(include "lib/crème brûlée.tw")\n',
    "lib/crème brûlée.tw": '(print "🌱 </script>")\r\n',
    ["__proto__"]: "",
  };

  test("the frozen sample loads, and loading writes nothing", () => {
    const storage = new MemoryStorage(version1);
    const vfs = openFiles(storage);
    expect(contents(vfs)).toEqual({ ...files, "lib/": null, "levels/": null });
    expect(vfs.store.history.list().map(({ path, cause, text }) => [path, cause, text])).toEqual([
      ["/workspace/old: 1.tw", "delete", "gone"],
      ["/workspace/main.tw", "typing", "first"],
    ]);
    expect(vfs.store.unread).toEqual({ damaged: 0, newer: 0 });
    expect(new Settings(storage).get("entry")).toBe("/workspace/main.tw");
    expect(storage.changes).toBe(0);
  });

  test("the same work is stored as the frozen sample", () => {
    const storage = new MemoryStorage();
    let now = 1_800_000_000_000;
    const vfs = openFiles(storage, { now: () => now, firstItems: [{ path: STARTER.path, text: "first" }] });
    for (const [path, text] of Object.entries(files)) vfs.writeText(`/workspace/${path}`, text);
    vfs.mkdir("/workspace/levels");
    vfs.writeText("/workspace/old: 1.tw", "gone");
    now += 1000;
    vfs.remove("/workspace/old: 1.tw");
    new Settings(storage).set("entry", "/workspace/main.tw");
    expect(Object.fromEntries(storage.items)).toEqual(version1);
  });

  test("foreign, newer and damaged keys are skipped and left as they are", () => {
    const others = {
      theme: "dark",
      "twig:v2:file:/workspace/a": "newer",
      "twig:v1:link:/workspace/a": "unknown",
      "twig:v1:file:/system/a.md": "outside",
      "twig:v1:file:/workspace/../system/a.md": "climbs",
      "twig:v1:file:/workspace//a": "misspelled",
      "twig:v1:file:/workspace/a/b": "below a file",
      "twig:v1:history:soon:typing:/workspace/a": "no time",
    };
    const storage = new MemoryStorage({ ...others, "twig:v1:file:/workspace/a": "good" });
    const vfs = openFiles(storage);
    expect(contents(vfs)).toEqual({ a: "good" });
    expect(vfs.readText("/system/a.md")).toBe("# A");
    expect(vfs.store.unread).toEqual({ damaged: 6, newer: 1 });
    vfs.remove("/workspace/a");
    storage.room = storage.used;
    vfs.writeText("/workspace/large", "x".repeat(1000));
    expect(vfs.unsaved?.reason).toBe("storage-full");
    expect(Object.fromEntries(storage.items)).toMatchObject(others);
  });

  test("a text that had no place in the tree is kept when its path comes into use", () => {
    const vfs = openFiles(
      new MemoryStorage({ "twig:v1:file:/workspace/a": "", "twig:v1:file:/workspace/a/b": "hidden" }),
    );
    vfs.remove("/workspace/a");
    vfs.writeText("/workspace/a/b", "new");
    expect(contents(vfs)).toEqual({ "a/": null, "a/b": "new", "a/b (conflict)": "hidden" });
  });

  test("one key that cannot be read is never overwritten, and the others work", () => {
    const storage = new MemoryStorage(version1);
    storage.getItem = (key) => {
      if (key.endsWith(`file:${STARTER.path}`)) throw new Error("Corrupt");
      return storage.items.get(key) ?? null;
    };
    const vfs = openFiles(storage);
    vfs.writeText(STARTER.path, "new");
    vfs.writeText("/workspace/__proto__", "saved");
    expect(storage.items.get(`twig:v1:file:${STARTER.path}`)).toBe(files["main.tw"]);
    expect([storage.items.get("twig:v1:file:/workspace/__proto__"), vfs.unsaved?.reason]).toEqual([
      "saved",
      "storage-denied",
    ]);
  });
});

test("the starter program appears on first use, and stays away once deleted", () => {
  const storage = new MemoryStorage();
  const vfs = openFiles(storage);
  expect(contents(vfs)).toEqual({ "main.tw": STARTER.text });
  vfs.remove(STARTER.path);
  expect(contents(openFiles(storage))).toEqual({});
});

test("a folder outlives its last file", () => {
  const { vfs, reload } = emptyWorkspace();
  vfs.writeText("/workspace/a/one", "");
  vfs.writeText("/workspace/b/two", "");
  vfs.remove("/workspace/a/one");
  vfs.rename("/workspace/b/two", "/workspace/two");
  expect(reload()).toEqual({ "a/": null, "b/": null, two: "" });
});

describe("a full storage", () => {
  test("keeps the older save, and takes the newer text once there is room", () => {
    const { storage, vfs, reload } = emptyWorkspace();
    vfs.writeText("/workspace/a", "old");
    vfs.writeText("/workspace/junk", "junk");
    storage.room = storage.used;
    expect(vfs.writeText("/workspace/a", "newer").ok).toBe(true);
    expect([vfs.readText("/workspace/a"), vfs.unsaved?.reason]).toEqual(["newer", "storage-full"]);
    expect(reload().a).toBe("old");
    vfs.remove("/workspace/junk");
    expect([reload(), vfs.unsaved]).toEqual([{ a: "newer" }, null]);
  });

  test("refuses a program's write", () => {
    const { storage, vfs } = emptyWorkspace();
    storage.room = storage.used;
    expect(vfs.writeText("/workspace/a/b", "", { by: Symbol("run") })).toMatchObject({
      reason: "storage-full",
    });
    expect([contents(vfs), vfs.unsaved]).toEqual([{}, null]);
  });

  test("keeps a renamed file under its old name until the new one is stored", () => {
    const { storage, vfs, reload } = emptyWorkspace();
    vfs.writeText("/workspace/a", "text");
    storage.room = storage.used;
    vfs.rename("/workspace/a", "/workspace/b");
    vfs.rename("/workspace/b", "/workspace/c");
    expect([contents(vfs), reload()]).toEqual([{ c: "text" }, { a: "text" }]);
    storage.room = Infinity;
    vfs.retrySaving();
    expect([reload(), vfs.unsaved]).toEqual([{ c: "text" }, null]);
  });
});

test("with storage denied, files and settings work in memory", () => {
  const storage = openStorage(() => {
    throw new DOMException("Denied", "SecurityError");
  });
  const vfs = openFiles(storage);
  vfs.writeText("/workspace/a", "text", { by: Symbol("run") });
  vfs.rename("/workspace/a", "/workspace/b");
  expect(contents(vfs)).toEqual({ b: "text", "main.tw": STARTER.text });
  expect(vfs.unsaved?.reason).toBe("storage-denied");
  const settings = new Settings(storage);
  settings.set("entry", "b");
  expect([settings.get("entry"), settings.get("other")]).toEqual(["b", null]);
});

test("a storage that cannot be read is never written", () => {
  const storage = new MemoryStorage(version1);
  storage.getItem = () => {
    throw new Error("Corrupt");
  };
  const vfs = openFiles(storage);
  vfs.writeText(STARTER.path, "new");
  expect([storage.changes, vfs.unsaved?.reason]).toEqual([0, "storage-denied"]);
  expect(new Settings(storage).get("entry")).toBeNull();
});

test.each(FAULTS)("a rename loses no file when %s, for every N", (_, breakAt) => {
  forEveryFault(breakAt, (storage, arm) => {
    const vfs = openFiles(storage);
    for (const name of ["a", "deep/b"]) {
      vfs.writeText(`/workspace/old/${name}`, "earlier");
      vfs.writeText(`/workspace/old/${name}`, name);
    }
    const disarm = arm();
    vfs.rename("/workspace/old", "/workspace/new");
    disarm();
    const found = contents(openFiles(storage));
    for (const name of ["a", "deep/b"]) {
      expect(found[`new/${name}`] ?? found[`old/${name}`]).toBe(name);
      expect(vfs.readText(`/workspace/new/${name}`)).toBe(name);
    }
    if (!vfs.unsaved) expect(found).toEqual(contents(vfs));
  });
});

test.each(FAULTS)(
  "a move that rewrites includes, and its undo, lose no file when %s, for every N",
  (_, breakAt) => {
    const before = {
      "main.tw": '(include "old/a.tw") 1',
      "old/a.tw": '(include "../b.tw") 2',
      "b.tw": "3",
      "c.tw": "4",
    };
    const after = {
      "main.tw": '(include "new/old/a.tw") 1',
      "new/old/a.tw": '(include "../../b.tw") 2',
      "b.tw": "3",
      "new/c.tw": "4",
    };
    for (const isUndone of [false, true])
      forEveryFault(breakAt, (storage, arm) => {
        const { vfs, mover } = openController(before, storage);
        const disarm = arm();
        mover.moveInto("/workspace/new", ["/workspace/old", "/workspace/c.tw"]);
        if (isUndone) mover.travel("undo");
        disarm();
        expect(contents(vfs)).toMatchObject(isUndone ? before : after);
        const found = contents(openFiles(storage));
        for (const [index, [oldPath, oldText]] of Object.entries(before).entries()) {
          const [newPath, newText] = Object.entries(after)[index];
          expect([oldText, newText]).toContain(found[newPath] ?? found[oldPath]);
        }
        if (!vfs.unsaved) expect(found).toEqual(contents(vfs));
        vfs.retrySaving();
        expect(contents(openFiles(storage))).toEqual(contents(vfs));
      });
  },
);

test.each(FAULTS)("a deleted file is still there or in History when %s, for every N", (_, breakAt) => {
  forEveryFault(breakAt, (storage, arm) => {
    const vfs = openFiles(storage);
    vfs.writeText("/workspace/a", "text");
    const disarm = arm();
    vfs.remove("/workspace/a");
    disarm();
    const hasIt = (files: typeof vfs) =>
      files.readText("/workspace/a") ?? files.store.history.list()[0]?.text;
    // A storage that stays full can take no version, and then the open page has the only one.
    expect(hasIt(breakAt.name === "staysFull" ? vfs : openFiles(storage))).toBe("text");
  });
});

test("first items that did not all fit come in on the next visit, and only until they have", () => {
  const firstItems = ["a", "b"].map((name) => ({ path: `/workspace/${name}`, text: name.repeat(100) }));
  const storage = new MemoryStorage();
  storage.room = 200;
  openFiles(storage, { firstItems }).writeText("/workspace/a", "edited");
  storage.room = Infinity;
  const second = openFiles(storage, { firstItems });
  expect(contents(second)).toEqual({ a: "edited", b: "b".repeat(100) });
  second.remove("/workspace/b");
  expect(contents(openFiles(storage, { firstItems }))).toEqual({ a: "edited" });
});

test("a throwaway copy starts with the same files, and its changes go nowhere", () => {
  const { vfs, reload } = emptyWorkspace();
  vfs.writeText("/workspace/lib/a", "text");
  const copy = openFiles(null, { firstItems: vfs.items() });
  expect(contents(copy)).toEqual(contents(vfs));
  copy.writeText("/workspace/lib/a", "other", { by: Symbol("run") });
  expect([copy.readText("/workspace/lib/a"), reload()["lib/a"]]).toEqual(["other", "text"]);
  expect(contents(openFiles(null, { firstItems: [] }))).toEqual({});
});

test("after any changes and failures, a retry leaves in storage just what is in memory", () => {
  const path = fc.array(fc.constantFrom("a", "b"), { minLength: 1, maxLength: 2 });
  const step = fc.tuple(fc.constantFrom("writeText", "mkdir", "remove", "rename"), path, path);
  const failures = fc.array(fc.boolean(), { size: "large" });
  const law = fc.property(fc.array(step, { size: "medium" }), failures, (steps, fails) => {
    const { storage, vfs, reload } = emptyWorkspace();
    storage.failsOn = (change) => fails[change] ?? false;
    for (const [method, first, second] of steps) {
      vfs[method](`/workspace/${first.join("/")}`, `/workspace/${second.join("/")}`);
    }
    storage.failsOn = () => false;
    vfs.retrySaving();
    expect([reload(), vfs.unsaved]).toEqual([contents(vfs), null]);
  });
  fc.assert(law, { seed: 1, numRuns: 1000 });
});
