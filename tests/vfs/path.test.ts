import { expect, test } from "bun:test";
import { isInside, nameOf, normalize, parentOf, resolvePath } from "../../src/vfs/path.ts";

test.each([
  ["", "/"],
  ["a/b/", "/a/b"],
  ["//a/./b//c", "/a/b/c"],
  ["/a/b/../c", "/a/c"],
  ["/../../a", "/a"],
  ["/a/.../..b", "/a/.../..b"],
])("%p is spelled %p", (path, spelling) => {
  expect(normalize(path)).toBe(spelling);
});

test("a relative path starts at the folder, and an absolute one at the root", () => {
  expect(resolvePath("/workspace/lib", "../a.tw")).toBe("/workspace/a.tw");
  expect(resolvePath("/workspace/lib", "/system/a.tw")).toBe("/system/a.tw");
});

test("a path splits into its parent and its name", () => {
  expect([parentOf("/a/b.tw"), nameOf("/a/b.tw")]).toEqual(["/a", "b.tw"]);
  expect([parentOf("/a"), parentOf("/")]).toEqual(["/", "/"]);
});

test("a folder holds neither itself nor a neighbour whose name starts the same", () => {
  expect(isInside("/workspace", "/workspace/a/b")).toBe(true);
  expect(isInside("/", "/a")).toBe(true);
  expect(isInside("/workspace", "/workspace")).toBe(false);
  expect(isInside("/workspace", "/workspace2/a")).toBe(false);
});

test("from a shared file, the workspace is the shared files", () => {
  const fromShared = ["/workspace/a", "../../workspace/a", "../a", "/system/a"].map((path) =>
    resolvePath("/shared/lib", path),
  );
  expect(fromShared).toEqual(["/shared/a", "/shared/a", "/shared/a", "/system/a"]);
  expect(resolvePath("/workspace/shared", "/workspace/a")).toBe("/workspace/a");
});
