import { expect, test } from "bun:test";
import { addressOf, targetIn } from "../../src/studio/address.ts";
import { firstLinkedProgram, linkTarget } from "../../src/studio/markdown/links.ts";

test("any path survives the trip through an address", () => {
  expect(addressOf("/system/a.tw")).toBe("#open=/system/a.tw");
  for (const path of ["/workspace/é 100%25 #1&.tw", "/workspace/<b>🌱"])
    expect(targetIn(addressOf(path, "hit?#"))).toEqual({ path, place: "hit?#" });
});

test("a stray percent sign stands for itself, and other fragments name no file", () => {
  expect(targetIn("#open=/workspace/100%.tw").path).toBe("/workspace/100%.tw");
  expect(targetIn("#other")).toBeNull();
});

test.each([
  ["b.md#part", "/system/docs/b.md#part"],
  ["../games/my%20game.tw", "/system/games/my game.tw#"],
  ["../../src/lang/lexer.ts#L3", "/system/src/lang/lexer.ts#L3"],
  ["../../docs/storage.md", "/system/manual/storage.md#"],
  ["/workspace/main.tw", "/workspace/main.tw#"],
  ["#open=/system/x.tw", "/system/x.tw#"],
  ["#part", "/system/docs/a.md#part"],
  ["../../tests/a.ts", null],
  ["https://example.com/a.tw", null],
])("a chapter's link %s leads to %p", (href, expected) => {
  const target = linkTarget("/system/docs/a.md", href);
  expect(target && `${target.path}#${target.place}`).toBe(expected);
});

test("the manual's links start from docs/, as in the repository", () => {
  expect(linkTarget("/system/manual/a.md", "../system/games/b.tw").path).toBe("/system/games/b.tw");
  expect(linkTarget("/system/manual/a.md", "b.md").path).toBe("/system/manual/b.md");
});

test("a page's first program is its first link to a .tw file", () => {
  expect(firstLinkedProgram("/d/a.md", "[x](b.md) [y](c.tw) [z](d.tw)")).toBe("/d/c.tw");
  expect(firstLinkedProgram("/d/a.ts", "[y](c.tw)")).toBeNull();
});
