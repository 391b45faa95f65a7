import { expect, test } from "bun:test";
import { place, replaceWithImported } from "../../../src/studio/backup/import/place.ts";
import { restore } from "../../../src/studio/backup/restore.ts";
import type { Vfs } from "../../../src/vfs/vfs.ts";
import { MemoryStorage } from "../../vfs/memory-storage.ts";
import { FAULTS, forEveryFault } from "../../vfs/faults.ts";
import { contents, openFiles } from "../../vfs/open-files.ts";

const incoming = (files: Record<string, string>) =>
  Object.entries(files).map(([name, text]) => ({ path: `/workspace/${name}`, text }));

test("an import goes beside a different file, skips an equal one, and replaces only the untouched starter", () => {
  const vfs = openFiles();
  place(vfs, incoming({ "a.tw": "mine", same: "1" }));
  const placed = place(vfs, incoming({ "a.tw": "theirs", same: "1", "main.tw": "game", "same/b": "" }));
  expect(contents(vfs)).toEqual({ "a.tw": "mine", "a-2.tw": "theirs", same: "1", "main.tw": "game" });
  expect(placed).toMatchObject({
    unchanged: ["/workspace/same"],
    replacedStarter: true,
    refused: [{ name: "same/b" }],
  });
});

test.each(FAULTS)("an import and its replacing lose no text when %s, for every N", (_, fault) => {
  forEveryFault(fault, (storage, arm) => {
    const vfs = openFiles(storage);
    place(vfs, incoming({ a: "mine", other: "untouched" }));
    const disarm = arm();
    replaceWithImported(vfs, place(vfs, incoming({ a: "theirs", "lib/b": "new" })).clashes);
    disarm();
    const reloaded = openFiles(storage);
    const texts = [
      ...Object.values(contents(reloaded)),
      ...reloaded.store.history.list().map(({ text }) => text),
    ];
    expect(texts).toEqual(expect.arrayContaining(["mine", "untouched"]));
    expect(["mine", "theirs"]).toContain(contents(reloaded).a ?? "");
    expect(contents(vfs)).toMatchObject({ a: "theirs", "lib/b": "new" });
    if (!vfs.unsaved) expect(contents(reloaded)).toEqual(contents(vfs));
  });
});

const [X, COPY] = ["/workspace/x.tw", "/workspace/x-2.tw"];

test.each<[string, (vfs: Vfs) => unknown, object, number]>([
  ["the copy was deleted", (vfs) => vfs.remove(COPY), { "x.tw": "theirs" }, 0],
  ["the copy was renamed", (vfs) => vfs.rename(COPY, "/workspace/y"), { "x.tw": "theirs", y: "theirs" }, 0],
  ["the copy was edited", (vfs) => vfs.writeText(COPY, "edited"), { "x.tw": "edited" }, 0],
  ["mine was deleted", (vfs) => vfs.remove(X), { "x.tw": "theirs" }, 0],
  [
    "a folder has its name",
    (vfs) => vfs.remove(X).ok && vfs.mkdir(X),
    { "x.tw/": null, "x-2.tw": "theirs" },
    1,
  ],
])("Replace mine does what it reports after %s", (_, change, expected, failures) => {
  const vfs = openFiles(undefined, { firstItems: incoming({ "x.tw": "mine" }) });
  const { clashes } = place(vfs, incoming({ "x.tw": "theirs" }));
  change(vfs);
  expect([replaceWithImported(vfs, clashes).length, contents(vfs)]).toEqual([failures, expected]);
  expect(vfs.store.history.list().map(({ text }) => text)).toContain("mine");
});

test.each<[string, (storage: MemoryStorage) => unknown]>([
  ["was cleared", (storage) => storage.items.clear()],
  ["has lost one key", (storage) => storage.items.delete(`twig:v1:file:${X}`)],
])("importing files that memory still has stores them, when storage %s", (_, lose) => {
  const storage = new MemoryStorage();
  const vfs = openFiles(storage);
  place(vfs, incoming({ "x.tw": "mine", other: "1" }));
  lose(storage);
  place(vfs, incoming({ "x.tw": "mine" }));
  expect(contents(openFiles(storage))).toEqual(contents(vfs));
});

test("restoring a version keeps the text that it replaces", () => {
  const vfs = openFiles();
  for (const text of ["first", "second"]) vfs.writeText("/workspace/a", text, { by: "import" });
  restore(vfs, vfs.store.history.list()[0]);
  expect([contents(vfs).a, vfs.store.history.list()[0].text]).toEqual(["first", "second"]);
});

test.each([
  ["lib/a", "/workspace/lib/a-2"],
  ["lib", "/workspace/a"],
])("a deleted file comes back although %s has taken its place", (taken, expected) => {
  const vfs = openFiles();
  place(vfs, incoming({ "lib/a": "old" }));
  vfs.remove("/workspace/lib");
  place(vfs, incoming({ [taken]: "new" }));
  expect(restore(vfs, vfs.store.history.list()[0])).toBe(expected);
  expect([vfs.readText(expected), contents(vfs)[taken], vfs.store.history.list()]).toEqual([
    "old",
    "new",
    [],
  ]);
});
