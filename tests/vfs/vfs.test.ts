import { expect, test } from "bun:test";
import { checkName } from "../../src/vfs/failure.ts";
import type { FileChange, Vfs } from "../../src/vfs/vfs.ts";
import { MemoryStorage } from "./memory-storage.ts";
import { contents, openFiles } from "./open-files.ts";

test("the system and the workspace are two folders of one tree", () => {
  const vfs = openFiles();
  expect(vfs.listDir("/")).toEqual(["system/", "workspace/"]);
  expect(vfs.readText("/workspace/../../system//games/./pong.tw")).toBe("pong");
  expect(vfs.stat("/system/games/")).toEqual({ path: "/system/games", kind: "folder", readOnly: true });
  expect(vfs.stat("/workspace/main.tw")).toMatchObject({ kind: "file", readOnly: false });
  expect(vfs.stat("/workspace")).toMatchObject({ readOnly: false });
});

test("what is absent, or of the other kind, reads as null", () => {
  const vfs = openFiles();
  expect([vfs.stat("/nowhere"), vfs.readText("/system"), vfs.listDir("/system/a.md")]).toEqual([
    null,
    null,
    null,
  ]);
});

test("writing makes the folders on the way, and listings are sorted", () => {
  const vfs = openFiles();
  for (const path of ["z.tw", "lib/deep/a.tw", "a.tw"]) vfs.writeText(`/workspace/${path}`, "");
  expect(vfs.listDir("/workspace")).toEqual(["a.tw", "lib/", "main.tw", "z.tw"]);
  expect(vfs.readText("/workspace/lib/deep/a.tw")).toBe("");
});

test("a folder is renamed and removed with all that is in it, and nothing beside it", () => {
  const vfs = openFiles();
  vfs.remove("/workspace/main.tw");
  vfs.writeText("/workspace/lib/deep/a.tw", "a");
  vfs.writeText("/workspace/library.tw", "b");
  vfs.rename("/workspace/lib", "/workspace/$&");
  expect(contents(vfs)).toEqual({ "$&/": null, "$&/deep/": null, "$&/deep/a.tw": "a", "library.tw": "b" });
  vfs.remove("/workspace/$&");
  expect(contents(vfs)).toEqual({ "library.tw": "b" });
});

test("renaming to the same name succeeds and keeps the file", () => {
  const storage = new MemoryStorage();
  expect(openFiles(storage).rename("/workspace/main.tw", "/workspace/./main.tw").ok).toBe(true);
  expect(openFiles(storage).listDir("/workspace")).toEqual(["main.tw"]);
});

const REFUSALS: [string, string, (vfs: Vfs) => unknown][] = [
  ["writing a system file", "read-only", (vfs) => vfs.writeText("/system/a.md", "")],
  ["climbing out", "read-only", (vfs) => vfs.writeText("/workspace/../a", "")],
  ["a system folder", "read-only", (vfs) => vfs.mkdir("/system/new")],
  ["removing a system file", "read-only", (vfs) => vfs.remove("/system/a.md")],
  ["removing the workspace", "read-only", (vfs) => vfs.remove("/workspace")],
  ["moving out of the system", "read-only", (vfs) => vfs.rename("/system/a.md", "/workspace/a.md")],
  ["moving into the system", "read-only", (vfs) => vfs.rename("/workspace/lib", "/system/lib")],
  ["creating a file twice", "clash", (vfs) => vfs.createFile("/workspace/main.tw", "")],
  ["creating a folder twice", "clash", (vfs) => vfs.mkdir("/workspace/lib")],
  ["writing over a folder", "clash", (vfs) => vfs.writeText("/workspace/lib", "")],
  ["renaming over a file", "clash", (vfs) => vfs.rename("/workspace/lib/a.tw", "/workspace/main.tw")],
  ["writing below a file", "not-a-folder", (vfs) => vfs.writeText("/workspace/main.tw/a/b", "")],
  [
    "moving a file below itself",
    "not-a-folder",
    (vfs) => vfs.rename("/workspace/main.tw", "/workspace/main.tw/a"),
  ],
  ["moving a folder into itself", "into-itself", (vfs) => vfs.rename("/workspace/lib", "/workspace/lib/in")],
  ["removing what is absent", "missing", (vfs) => vfs.remove("/workspace/none")],
  ["renaming what is absent", "missing", (vfs) => vfs.rename("/workspace/none", "/workspace/some")],
  ["a line end in a name", "bad-name", (vfs) => vfs.writeText("/workspace/a\nb/c", "")],
  ["a very long path", "bad-name", (vfs) => vfs.mkdir(`/workspace${"/a".repeat(600)}`)],
  [
    "a move that makes an inner path too long",
    "bad-name",
    (vfs) => vfs.rename("/workspace/lib", `/workspace${"/a".repeat(506)}`),
  ],
];

test.each(REFUSALS)("%s is refused as %s, and changes nothing", (_, reason, change) => {
  const storage = new MemoryStorage();
  const vfs = openFiles(storage);
  vfs.writeText("/workspace/lib/a.tw", "a");
  const before = [contents(vfs), storage.changes];
  expect(change(vfs)).toEqual({ ok: false, reason, message: expect.stringMatching(/\w+ .*\.$/) });
  expect([contents(vfs), storage.changes]).toEqual(before);
});

test.each(["", "  ", ".", "..", "a/b", "a\\b", "a\0", "x".repeat(256)])("%j is no name", (name) => {
  expect(checkName(name)?.reason).toBe("bad-name");
});

test.each(["__proto__", "constructor", "<b>", "crème brûlée.tw", "a:b", ".hidden", "a\u2028b"])(
  "%j is a name like any other, also after a reload",
  (name) => {
    const storage = new MemoryStorage();
    expect(openFiles(storage).createFile(`/workspace/${name}/${name}`, "text").ok).toBe(true);
    const vfs = openFiles(storage);
    expect(vfs.listDir(`/workspace/${name}`)).toEqual([name]);
    expect(vfs.readText(`/workspace/${name}/${name}`)).toBe("text");
  },
);

test("a subscriber hears of each change until it leaves, and of no refusal", () => {
  const vfs = openFiles();
  const changes: FileChange[] = [];
  const unsubscribe = vfs.subscribe((change) => changes.push(change));
  vfs.writeText("/workspace/a", "1");
  vfs.writeText("/workspace/a", "2");
  vfs.mkdir("/workspace/a");
  vfs.rename("/workspace/a", "/workspace/b");
  vfs.remove("/workspace/b");
  unsubscribe();
  vfs.mkdir("/workspace/c");
  expect(changes).toEqual([
    { kind: "created", path: "/workspace/a" },
    { kind: "written", path: "/workspace/a" },
    { kind: "renamed", path: "/workspace/b", from: "/workspace/a" },
    { kind: "removed", path: "/workspace/b" },
  ]);
});
