import { expect, test } from "bun:test";
import { zipSync } from "fflate";
import { Window } from "happy-dom";
import { assemblePage } from "../../../src/build/page.ts";
import { readIncoming } from "../../../src/studio/backup/import/incoming.ts";
import { Vfs } from "../../../src/vfs/vfs.ts";
import { askToKeepStorage, openHome } from "../../../src/web/home.ts";
import { MemoryStorage } from "../../vfs/memory-storage.ts";
import { contents } from "../../vfs/open-files.ts";

const PLAIN = assemblePage({
  template: await Bun.file("src/web/template.html").text(),
  rescue: "rescue()",
  script: "studio()",
  style: "p {}",
});
const A = "/workspace/a";
const ITEMS = [{ path: A, text: "</script></body><!-- $& $' 🌱\r\n" }];

function visit(html: string, storage = new MemoryStorage(), place = "/twig.html") {
  const { document } = new Window({ url: `file://${place}` });
  document.write(html);
  const { store, settings, home } = openHome(document as unknown as Document, storage);
  const vfs = new Vfs({ files: {} }, store);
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

test("a saved studio that has moved offers the edits that it left behind, until the user answers", () => {
  const [html, storage] = [saved(), new MemoryStorage()];
  visit(html, storage, "/old.html").vfs.writeText(A, "edited");
  visit(html, storage, "/new.html").vfs.writeText("/workspace/b", "typed before answering");
  const { home } = visit(html, storage, "/new.html");
  expect(home.editsElsewhere).toEqual([{ path: A, text: "edited" }]);
  home.markEditsAnswered();
  expect(visit(html, storage, "/new.html").home.editsElsewhere).toEqual([]);
});

test("the workspace stands after the rescue script, and before the studio's style and script", () => {
  expect(saved()).toMatch(/rescue\(\)[^]*id="twig-workspace"[^]*p \{\}[^]*studio\(\)/);
});

test("the longest file stands last, where a cut costs no other", () => {
  const html = visit(PLAIN).home.pageWith([...ITEMS, { path: "/workspace/b", text: "short" }], new Map());
  expect(html).toMatch(/short[^]*🌱/);
});

const importing = (content: string | Uint8Array, name = "old.html") =>
  readIncoming([{ name, file: new Blob([content]) }]);
const TAG = '<script type="application/json" id="twig-workspace">';

test.each<[string, (html: string) => string | Uint8Array, string?]>([
  ["as it was saved", (html) => html],
  ["under the name of an unfinished download", (html) => html, "old.html.part"],
  [
    "with its tags wrapped",
    (html) =>
      html
        .replace(/ (?=(type|id|content|name)=)/g, "\r\n    ")
        .replace('workspace">', 'workspace"\r\n  >\r\n  '),
  ],
  [
    "with its tag respelled",
    (html) => html.replace(TAG, "<SCRIPT ID=twig-workspace TYPE='application/json'>"),
  ],
  [
    "with its JSON laid out",
    (html) =>
      html.replace(/\{"version.*?\]\}/, (json) =>
        JSON.stringify(JSON.parse(json), null, 2).replaceAll("</", "<\\/"),
      ),
  ],
  ["as UTF-16", (html) => Buffer.from(`\ufeff${html}`, "utf16le")],
  ["inside a zip", (html) => zipSync({ "mail/old.html": Buffer.from(html) }), "old.zip"],
])("importing a saved studio %s brings its files and its entry", async (_, change, name = "old.html") => {
  expect(await importing(change(saved()), name)).toMatchObject({
    batches: [{ kind: "workspace", items: ITEMS, entry: A }],
    refused: [],
    warnings: [],
  });
});

test("a saved studio as large as storage is imported", async () => {
  const items = [{ path: A, text: "<草".repeat(2_500_000) }];
  const { batches } = await importing(visit(PLAIN).home.pageWith(items, new Map()));
  expect(batches[0].items[0].text === items[0].text).toBe(true);
});

test("wherever a saved studio is cut, importing it says so, and the page never becomes a file", async () => {
  const bytes = Buffer.from(saved());
  const workspaceEnd = bytes.indexOf("]}</script>");
  for (let length = bytes.indexOf("default-src"); length < bytes.lastIndexOf("</html>"); length++) {
    const { batches, refused, warnings } = await importing(bytes.subarray(0, length));
    const items = batches.flatMap((batch) => batch.items);
    expect(refused[0]?.reason ?? warnings[0]).toContain("cut off");
    if (length >= workspaceEnd) expect(items).toEqual(ITEMS);
    else expect(items.filter(({ text }) => !ITEMS[0].text.startsWith(text))).toEqual([]);
  }
});

test("a studio with no files in it is refused, and any other page is a text file", async () => {
  expect((await importing(PLAIN)).refused).toEqual([
    { name: "old.html", reason: expect.stringContaining("no saved files") },
  ]);
  expect((await importing("<!doctype html><p>")).batches[0].items).toEqual([
    { path: "/workspace/old.html", text: "<!doctype html><p>" },
  ]);
});

test.each([
  ["Apple Computer, Inc.", 1],
  ["Google Inc.", 1],
  ["", 0],
])("a browser whose vendor is %p is asked to keep the storage %d times", (vendor, times) => {
  let asked = 0;
  askToKeepStorage({ vendor, storage: { persist: () => (asked++, Promise.reject(new Error("Denied"))) } });
  askToKeepStorage({ vendor });
  expect(asked).toBe(times);
});
