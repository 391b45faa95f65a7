import { expect, test } from "bun:test";
import { MAX_ITEMS, MAX_TEXT } from "../../src/vfs/run-files.ts";
import { Scratch } from "../../src/vfs/scratch.ts";
import { FakeHost } from "../support/fake-host.ts";

function open() {
  const below = new FakeHost({ files: { "a.txt": "old", "saves/b.txt": "b" } });
  return { below, scratch: new Scratch(below) };
}

test("it shows its own writes over the files below, which stay as they were", () => {
  const { below, scratch } = open();
  expect(scratch.writeText("/workspace/a.txt", "new")).toBe(true);
  expect(scratch.writeText("/workspace/more/c.txt", "c")).toBe(true);
  expect(scratch.readText("/workspace/a.txt")).toBe("new");
  expect(scratch.listDir("/workspace")).toEqual(["a.txt", "more/", "saves/"]);
  expect(below.readText("/workspace/a.txt")).toBe("old");
  expect(below.listDir("/workspace")).toEqual(["a.txt", "saves/"]);
  scratch.forget("/workspace/a.txt");
  expect(scratch.readText("/workspace/a.txt")).toBe("old");
});

test("it refuses a file where a folder is, and below a file", () => {
  const { scratch } = open();
  scratch.writeText("/workspace/more/c.txt", "c");
  for (const path of ["saves", "more", "a.txt/x", "more/c.txt/x/y"])
    expect(scratch.writeText(`/workspace/${path}`, "")).toBe(false);
});

test("a program that writes without end runs out of room", () => {
  const { scratch } = open();
  expect(scratch.writeText("/workspace/big", "x".repeat(MAX_TEXT))).toBe(true);
  expect(scratch.writeText("/workspace/one-more", "x")).toBe(false);
  let files = 0;
  while (files <= MAX_ITEMS && scratch.writeText(`/workspace/${files}`, "")) files++;
  expect(files).toBeWithin(MAX_ITEMS - 10, MAX_ITEMS);
});
