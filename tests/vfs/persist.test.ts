import { describe, expect, test } from "bun:test";
import fc from "fast-check";
import { openStorage, Settings } from "../../src/vfs/persist.ts";
import { STARTER } from "../../src/vfs/seed.ts";
import version1 from "../compat/storage-v1.json";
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
    expect(contents(openFiles(storage))).toEqual({ ...files, "lib/": null, "levels/": null });
    expect(new Settings(storage).get("entry")).toBe("/workspace/main.tw");
    expect(storage.changes).toBe(0);
  });

  test("the same work is stored as the frozen sample", () => {
    const storage = new MemoryStorage();
    const vfs = openFiles(storage);
    for (const [path, text] of Object.entries(files)) vfs.writeText(`/workspace/${path}`, text);
    vfs.mkdir("/workspace/levels");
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
    };
    const storage = new MemoryStorage({ ...others, "twig:v1:file:/workspace/a": "good" });
    const vfs = openFiles(storage);
    expect(contents(vfs)).toEqual({ a: "good" });
    expect(vfs.readText("/system/a.md")).toBe("# A");
    vfs.remove("/workspace/a");
    expect(Object.fromEntries(storage.items)).toEqual({ ...others, "twig:v1:started": "1" });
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

  test("refuses a write that asks to be refused", () => {
    const { storage, vfs } = emptyWorkspace();
    storage.room = storage.used;
    expect(vfs.writeText("/workspace/a/b", "", { whenFull: "refuse" })).toMatchObject({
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
  vfs.writeText("/workspace/a", "text", { whenFull: "refuse" });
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

test.each([0, 1, 2, 3, 4, 5, 6, 7])("a rename that is cut off after %d changes loses no file", (changes) => {
  const { storage, vfs, reload } = emptyWorkspace();
  for (const name of ["a", "deep/b"]) vfs.writeText(`/workspace/old/${name}`, name);
  storage.changes = 0;
  storage.failsOn = (change) => change >= changes;
  vfs.rename("/workspace/old", "/workspace/new");
  expect(vfs.unsaved).not.toBeNull();
  const found = reload();
  for (const name of ["a", "deep/b"]) expect(found[`new/${name}`] ?? found[`old/${name}`]).toBe(name);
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
