import { expect, test } from "bun:test";
import { afterKey, rowsOf } from "../../../src/studio/explorer/outline.ts";
import type { TreeNode } from "../../../src/studio/model/model.ts";

const folder = (path: string, ...children: TreeNode[]) => ({ path, children });
const file = (path: string) => ({ path, children: null });
const TREE = [
  folder("/workspace", folder("/workspace/lib", file("/workspace/lib/a.tw")), file("/workspace/main.tw")),
  folder("/system", folder("/system/src", file("/system/src/a.ts"))),
];
const rows = rowsOf(TREE, new Map());

test("at first the workspace is unfolded and the studio's source is not", () => {
  expect(rows.map(({ path, level }) => `${level} ${path}`)).toEqual([
    "1 /workspace",
    "2 /workspace/lib",
    "3 /workspace/lib/a.tw",
    "2 /workspace/main.tw",
    "1 /system",
    "2 /system/src",
  ]);
});

test("a folded folder hides all that is below it", () => {
  expect(rowsOf(TREE, new Map([["/workspace", false]])).map(({ path }) => path)).toEqual([
    "/workspace",
    "/system",
    "/system/src",
  ]);
});

test.each([
  ["/workspace/main.tw", "ArrowDown", "/system"],
  ["/workspace", "ArrowUp", "/workspace"],
  ["/workspace", "End", "/system/src"],
  ["/system", "Home", "/workspace"],
  ["/workspace/lib", "ArrowRight", "/workspace/lib/a.tw"],
  ["/system/src", "ArrowRight", "choose"],
  ["/workspace/lib", "ArrowLeft", "choose"],
  ["/workspace/main.tw", "ArrowLeft", "/workspace"],
  ["/workspace/main.tw", "ArrowRight", undefined],
  ["/workspace/main.tw", "Enter", "choose"],
  ["/system", "M", "/workspace/main.tw"],
  ["/system", "Tab", undefined],
])("on %s, %s gives %p", (path, key, expected) => {
  const result = afterKey(
    rows,
    rows.findIndex((row) => row.path === path),
    key,
  );
  expect(result?.kind === "move" ? result.path : result?.kind).toBe(expected);
});
