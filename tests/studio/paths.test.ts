import { expect, test } from "bun:test";
import { copyName, movedPath } from "../../src/studio/model/paths.ts";

test("a copy takes the first free number, before the extension", () => {
  const taken = new Set(["a.b.tw", "a.b-2.tw", "LICENSE"]);
  const names = ["new.tw", "a.b.tw", "LICENSE"].map((name) => copyName(name, (copy) => taken.has(copy)));
  expect(names).toEqual(["new.tw", "a.b-3.tw", "LICENSE-2"]);
});

test("a move carries what is below it, and not a neighbour with a longer name", () => {
  const move = { from: "/w/a", to: "/w/$&" };
  expect(["/w/a", "/w/a/b", "/w/ab"].map((path) => movedPath(path, move))).toEqual([
    "/w/$&",
    "/w/$&/b",
    "/w/ab",
  ]);
});
