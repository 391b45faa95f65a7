// Storage whose quota is in bytes, as WebKit's is. e2e/webkit checks that WebKit does count in this way.

import { expect, test } from "bun:test";
import { RESERVE } from "../../src/vfs/stored/storage.ts";
import { MemoryStorage } from "./memory-storage.ts";
import { openFiles } from "./open-files.ts";

function openInWebKit() {
  const storage = new MemoryStorage();
  storage.room = 1_000_000;
  storage.sizeOf = (text) => (/[\u0100-\uffff]/.test(text) ? 2 : 1) * text.length;
  return { storage, vfs: openFiles(storage, { countsBytes: true }) };
}

test("a program's text outside Latin-1 does not eat the reserve", () => {
  const { storage, vfs } = openInWebKit();
  const write = (text: string) => vfs.store.saveIfRoom("/workspace/a.txt", text, null, Symbol());
  expect(write("я".repeat(400_000))?.reason).toBe("storage-full");
  expect(write("é".repeat(400_000))).toBeNull();
  expect(storage.room - storage.used).toBeGreaterThan(RESERVE);
});

test("History gives up its room when one character doubles a file's size", () => {
  const { storage, vfs } = openInWebKit();
  vfs.writeText("/workspace/old.txt", "o".repeat(400_000));
  vfs.remove("/workspace/old.txt");
  vfs.writeText("/workspace/a.txt", "a".repeat(350_000));
  const text = "♥".padEnd(350_000, "a");
  vfs.store.save({ path: "/workspace/a.txt", text });
  expect(vfs.unsaved).toBeNull();
  expect(storage.getItem("twig:v1:file:/workspace/a.txt")).toBe(text);
});
