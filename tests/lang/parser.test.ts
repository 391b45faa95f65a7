import { expect, test } from "bun:test";
import { parse } from "../../src/lang/parser.ts";
import { printTree } from "../../src/lang/printer.ts";
import { LIMITS } from "../../src/text/limits.ts";

const read = (text) => parse(text, "/a.tw");
const reprint = (text) => read(text).trees.map(printTree).join(" ");

test("brackets group literals and names, and a group's span holds both its brackets", () => {
  expect(read(' (f 007 "a" nil r.x.y) ; note').trees).toMatchObject([
    {
      span: { start: 1, end: 22 },
      items: [
        { name: "f" },
        { value: 7 },
        { value: "a" },
        { value: null },
        { name: "r", fields: ["x", "y"] },
      ],
    },
  ]);
});

test("names and fields are read in NFC", () => {
  expect(reprint("cafe\u0301.e\u0301")).toBe("caf\u00e9.\u00e9");
});

test("a name with an absurd pile of accents is kept as written", () => {
  const name = `a${"\u0301\u0323".repeat(50)}`;
  expect(reprint(name)).toBe(name);
});

test("a bad token spoils only itself, and a quote takes its brackets along", () => {
  expect(reprint("(f 12px '(a b) 2)")).toBe("(f … … 2)");
});

test("a form with wrong brackets spoils only itself", () => {
  expect(reprint("(a 1)\n(b (c 2)\n(d 3)")).toBe("(a 1) … (d 3)");
});

test("brackets nest up to the limit, and no further", () => {
  const nested = (depth) => read("(".repeat(depth) + ")".repeat(depth)).diagnostics;
  expect(nested(256)).toEqual([]);
  expect(nested(257)).toMatchObject([{ message: expect.stringContaining("256"), span: { column: 257 } }]);
});

test("a file may have 2 MB of UTF-8, and no more", () => {
  const full = `; ${"é".repeat(LIMITS.textBytes / 2 - 1)}`;
  expect(read(full).diagnostics).toEqual([]);
  expect(read(`${full}.`).diagnostics).toMatchObject([{ message: expect.stringContaining("2 MB") }]);
});
