import { expect, test } from "bun:test";
import { addressOf, pathIn } from "../../src/studio/address.ts";
import { firstLinkedProgram, linkedPath } from "../../src/studio/file-pane/links.ts";

test("any path survives the trip through an address", () => {
  expect(addressOf("/system/a.tw")).toBe("#open=/system/a.tw");
  for (const path of ["/workspace/é 100%25 #1&.tw", "/workspace/<b>🌱"])
    expect(pathIn(addressOf(path))).toBe(path);
});

test("a stray percent sign stands for itself, and other fragments name no file", () => {
  expect(pathIn("#open=/workspace/100%.tw")).toBe("/workspace/100%.tw");
  expect(pathIn("#other")).toBeNull();
});

test.each([
  ["b.md#part", "/system/docs/b.md"],
  ["../games/my%20game.tw", "/system/games/my game.tw"],
  ["/workspace/main.tw", "/workspace/main.tw"],
  ["#open=/system/x.tw", "/system/x.tw"],
  ["#part", null],
  ["https://example.com/a.tw", null],
])("the link %s leads to %p", (href, path) => {
  expect(linkedPath("/system/docs/a.md", href)).toBe(path);
});

test("a page's first program is its first link to a .tw file", () => {
  expect(firstLinkedProgram("/d/a.md", "[x](b.md) [y](c.tw) [z](d.tw)")).toBe("/d/c.tw");
  expect(firstLinkedProgram("/d/a.ts", "[y](c.tw)")).toBeNull();
});
