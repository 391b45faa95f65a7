import { expect, test } from "bun:test";
import { Window } from "happy-dom";
import { readIncoming } from "../../../src/studio/backup/import/incoming.ts";
import { Vfs } from "../../../src/vfs/vfs.ts";
import { openHome } from "../../../src/web/home.ts";
import { MemoryStorage } from "../../vfs/memory-storage.ts";
import { contents } from "../../vfs/open-files.ts";

const PLAIN = "<!doctype html><html><head></head><body><div></div></body></html>";
const A = "/workspace/a";
const ITEMS = [{ path: A, text: "</script></body><!-- $& $' 🌱\r\n" }];

function visit(html: string, storage = new MemoryStorage(), place = "/twig.html") {
  const { document } = new Window({ url: `file://${place}` });
  document.write(html);
  const { store, settings, home } = openHome(document as unknown as Document, storage);
  const vfs = new Vfs({ files: {}, html: {} }, store);
  return { vfs, settings, home, save: () => home.pageWith(vfs.items(), new Map()) };
}

const saved = () => visit(PLAIN).home.pageWith(ITEMS, new Map([["entry", A]]));

test("a saved studio opens with its files and settings, and can save itself again", () => {
  const first = visit(saved());
  expect([first.vfs.items(), first.settings.get("entry")]).toEqual([ITEMS, A]);
  first.vfs.rename(A, "/workspace/b");
  expect(contents(visit(first.save()).vfs)).toEqual({ b: ITEMS[0].text });
  expect(first.save().match(/twig-workspace/g)).toHaveLength(1);
});

test("opened a second time it has its edits, and what was deleted stays deleted", () => {
  const [html, storage] = [saved(), new MemoryStorage()];
  const { vfs } = visit(html, storage);
  vfs.remove(A);
  vfs.writeText("/workspace/new", "1");
  expect(contents(visit(html, storage).vfs)).toEqual({ new: "1" });
});

test("in one storage, the plain studio, two saves and a copy of one of them all keep apart", () => {
  const storage = new MemoryStorage();
  const html = saved();
  const pages = [
    [PLAIN, "/a.html"],
    [html, "/a.html"],
    [saved(), "/a.html"],
    [html, "/b.html"],
  ];
  for (const [index, [page, place]] of pages.entries())
    visit(page, storage, place).vfs.writeText(A, String(index));
  const again = pages.map(([page, place]) => visit(page, storage, place).vfs);
  expect(again.map((vfs) => vfs.readText(A))).toEqual(["0", "1", "2", "3"]);
  expect(again[0].store.unread).toEqual({ damaged: 0, newer: 0 });
});

test("a saved studio that has moved finds the edits that it left behind", () => {
  const [html, storage] = [saved(), new MemoryStorage()];
  visit(html, storage, "/old.html").vfs.writeText(A, "edited");
  expect(visit(html, storage, "/new.html").home.editsElsewhere).toEqual([{ path: A, text: "edited" }]);
});

test("importing a saved studio brings its files", async () => {
  const { items } = await readIncoming([{ name: "old.html", file: new Blob([saved()]) }]);
  expect(items).toEqual(ITEMS);
});
