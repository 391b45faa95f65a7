import { expect, test } from "bun:test";
import { place, replaceWithImported } from "../../../src/studio/backup/import/place.ts";
import { restore } from "../../../src/studio/backup/restore.ts";
import { FAULTS, forEveryFault } from "../../vfs/faults.ts";
import { contents, openFiles } from "../../vfs/open-files.ts";

const incoming = (files: Record<string, string>) => ({
  items: Object.entries(files).map(([name, text]) => ({ path: `/workspace/${name}`, text })),
  refused: [],
});

test("an import goes beside a different file, skips an equal one, and replaces only the untouched starter", () => {
  const vfs = openFiles();
  place(vfs, incoming({ "a.tw": "mine", same: "1" }));
  const placed = place(vfs, incoming({ "a.tw": "theirs", same: "1", "main.tw": "game", "same/b": "" }));
  expect(contents(vfs)).toEqual({ "a.tw": "mine", "a-2.tw": "theirs", same: "1", "main.tw": "game" });
  expect(placed).toMatchObject({
    unchanged: ["/workspace/same"],
    replacedStarter: true,
    refused: [{ name: "/workspace/same/b" }],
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
