import { expect, test } from "bun:test";
import { entryOf, findProject, projectAt } from "../../../src/project/project.ts";
import { STARTER } from "../../../src/vfs/system-files.ts";
import { manifest } from "../../project/manifests.ts";
import { emptyWorkspace, importFiles, workspaceZip, zip } from "./import-files.ts";

const GAME = { "twig.json": manifest({ id: "first", was: "/workspace/old.tw", mine: 1 }), "main.tw": "game" };
const under = (folder: string, files: Record<string, string>) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

test.each([
  ["a zip", { "Ann Lee.zip": zip(GAME) }],
  [
    "a zip with a wrapping folder",
    { "Ann Lee.zip": zip({ "Ember Keep/": "", ...under("Ember Keep", GAME) }) },
  ],
  ["a zip with two", { "Ann Lee.ZIP": zip(under("Desktop/game", GAME)) }],
  ["a dropped folder", under("Ann Lee", GAME)],
])("%s that holds a project lands in a folder of its own name", async (_, picked) => {
  expect((await importFiles(picked)).files).toEqual(under("Ann Lee", GAME));
});

test("a project's files, picked one by one, land in a folder with the project's name", async () => {
  const files = { ...GAME, "twig.json": manifest({ name: "What? Now" }) };
  expect((await importFiles(files)).files).toEqual(under("What Now", files));
});

test("a second import gets a folder and an id of its own, drops `was`, and keeps unknown fields", async () => {
  const vfs = emptyWorkspace();
  await importFiles({ "a.zip": zip(GAME) }, vfs);
  const { files } = await importFiles({ "a.zip": zip(GAME) }, vfs);
  const { id, was, mine } = JSON.parse(files["a-2/twig.json"]);
  expect([files["a/twig.json"], id, was, mine]).toEqual([
    GAME["twig.json"],
    expect.stringMatching(/^\w{10}$/),
    undefined,
    1,
  ]);
});

const pupils = Array.from({ length: 30 }, (_, index) => `pupil ${index}`);
const work = (pupil: string) => ({ "game.tw": `(include "a-lib.tw") ; ${pupil}`, "a-lib.tw": pupil });
const WAYS = [
  (pupil: string) => zip(work(pupil)),
  (pupil: string) => zip(under("homework", work(pupil))),
  (pupil: string) => zip({ ...work(pupil), "twig.json": manifest({ id: "handout", entry: "game.tw" }) }),
  (pupil: string) => workspaceZip({ ...work(pupil), "main.tw": "; notes" }, "/workspace/game.tw"),
  (pupil: string) => workspaceZip({ ...work(pupil), "main.tw": STARTER.text }),
];
const ZIPS = Object.fromEntries(
  pupils.map((pupil, index) => [`${pupil}.zip`, WAYS[index % WAYS.length](pupil)]),
);

test.each([
  ["picked together", ZIPS, ""],
  ["in a dropped folder", under("class", ZIPS), "class/"],
  ["inside one zip", { "all.zip": zip({ "class/": "", ...under("class", ZIPS) }) }, "class/"],
])(
  "thirty pupils' zips, %s, give thirty projects, each with its own code and id",
  async (_, picked, folder) => {
    const vfs = emptyWorkspace();
    await importFiles(picked, vfs);
    const projects = pupils.map((pupil) => projectAt(vfs, `/workspace/${folder}${pupil}`));
    expect(
      projects.map((project) => [vfs.readText(entryOf(project)), vfs.readText(`${project.folder}/a-lib.tw`)]),
    ).toEqual(pupils.map((pupil) => Object.values(work(pupil))));
    expect(new Set(projects.map((project) => project.manifest.id)).size).toBe(30);
  },
);

test("a zip gets its own folder even if the one that came with it is refused, or has its name", async () => {
  const { files, refused } = await importFiles({ "a.zip": zip({ "main.tw": "1" }), "b.zip": "broken" });
  expect([Object.keys(files), refused.length]).toEqual([["a/main.tw", "a/twig.json"], 1]);
  const twins = await importFiles({ "a.zip": zip({ "main.tw": "1" }), "a.ZIP": zip({ "main.tw": "2" }) });
  expect(twins.files).toMatchObject({ "a/main.tw": "1", "a-2/main.tw": "2" });
});

test.each([[{ "levels/1.txt": "1", "levels/2.tw": "2" }], [{ "levels/twig.json": '{ "format": "other" }' }]])(
  "a lone zip of %j keeps its folder",
  async (members) => {
    expect((await importFiles({ "levels.zip": zip(members) })).files).toEqual(members);
  },
);

test("a workspace download that holds a project restores in place, and again changes nothing", async () => {
  const vfs = emptyWorkspace();
  const picked = { "w.zip": workspaceZip(under("game", GAME), "/workspace/game/main.tw") };
  const expected = { files: under("game", GAME), refused: [], entry: "/workspace/game/main.tw" };
  expect([await importFiles(picked, vfs), await importFiles(picked, vfs)]).toEqual([expected, expected]);
});

test("a restored project gets a new id, once, when the original has moved to another folder", async () => {
  const vfs = emptyWorkspace();
  const picked = { "w.zip": workspaceZip(under("game", GAME)) };
  await importFiles(picked, vfs);
  vfs.rename("/workspace/game", "/workspace/moved");
  const { files } = await importFiles(picked, vfs);
  expect(findProject(vfs, "/workspace/game/main.tw").manifest.id).not.toBe("first");
  expect((await importFiles(picked, vfs)).files).toEqual(files);
});

const homework = (lib: string, level: string) => ({
  "main.tw": '(include "lib.tw") (fs/read-text (str "levels/" 1 ".txt"))',
  "lib.tw": lib,
  "levels/1.txt": level,
});

test.each([
  ["an include", homework("bob", "ann")],
  ["a data file", homework("ann", "bob")],
])("a lone zip gets a folder of its own if its program would get %s of somebody else's", async (_, bob) => {
  const vfs = emptyWorkspace();
  await importFiles({ "ann.zip": zip(under("game", homework("ann", "ann"))) }, vfs);
  const { files } = await importFiles({ "bob.zip": zip(under("game", bob)) }, vfs);
  expect(files).toEqual({
    ...homework("ann", "ann"),
    ...under("bob", { ...bob, "twig.json": expect.any(String) }),
  });
});

test("a lone zip that differs only in a file that its programs do not use lands in place", async () => {
  const vfs = emptyWorkspace();
  await importFiles({ "a.zip": zip(homework("ann", "ann")) }, vfs);
  const newer = { ...homework("ann", "ann"), "main.tw": '(include "lib.tw")' };
  expect((await importFiles({ "a.zip": zip(newer) }, vfs)).files["main-2.tw"]).toBe(newer["main.tw"]);
});

test("a project never takes the folder where the system's games save", async () => {
  expect((await importFiles({ "saves.zip": zip(GAME) })).files).toEqual(under("saves-2", GAME));
});

test.each([
  ['"map-1.txt"', ["z/map-1.txt", "z/snake.tw", "z/twig.json"]],
  ['(str "map-" 1 ".txt")', ["z/map-1.txt", "z/snake.tw", "z/twig.json"]],
  ['"g/map-1.txt"', ["g/map-1.txt", "g/snake.tw"]],
])("a lone wrapped zip whose program reads %s lands where it can", async (path, expected) => {
  const game = { "snake.tw": `(fs/read-text ${path})`, "map-1.txt": "M" };
  const { files } = await importFiles({ "z.zip": zip(under("g", game)) });
  expect(Object.keys(files).toSorted()).toEqual(expected);
});
