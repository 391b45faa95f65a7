import { expect, test } from "bun:test";
import { travelWarnings } from "../../src/project/travel-report.ts";
import { travellingFiles } from "../../src/project/travel.ts";
import { ProgramWorkspace } from "../../src/project/workspace.ts";
import { shortPath } from "../../src/vfs/path.ts";
import { FakeHost } from "../support/fake-host.ts";
import { manifest } from "./manifests.ts";

const LEVELS = ["levels/1.txt", "levels/2.txt"];
const OTHERS = [
  "map.txt",
  "é.txt",
  "lib.tw",
  "level-1.txt",
  "level-1.bak",
  "best.txt",
  "saves/a.txt",
  ".secret",
];
const PATHS = [...LEVELS, ...OTHERS, "levels/.notes", "levels/old/3.txt", "/system/a.txt"];

function travel(source, options = {}, more = {}) {
  const files = { ...Object.fromEntries(PATHS.map((path) => [path, ""])), "deep/main.tw": source, ...more };
  const workspace = new ProgramWorkspace(new FakeHost({ files }), "/workspace/deep/main.tw");
  const sources = workspace.sourcesOf("/workspace/deep/main.tw");
  const travelling = travellingFiles(workspace, sources, options);
  const names = (list) => list.map((item) => shortPath(item.path ?? item));
  return Object.fromEntries(Object.entries(travelling).map(([kind, list]) => [kind, names(list)]));
}

const travelAsProject = (source, options = {}) =>
  travel(source, options, { "twig.json": manifest(), empty: null });

test.each([
  ['(let maps (list "map.txt" "./map.txt" "/workspace/map.txt" "none.txt"))', ["map.txt"]],
  ['"\\u{e9}.txt"', ["é.txt"]],
  ['"/system/a.txt"', ["/system/a.txt"]],
  ['(let folder "levels/")', LEVELS],
  ['(fs/list ; all of them\n "levels")', LEVELS],
  ['(fs/read-text "lib.tw")', ["lib.tw"]],
  ['(print "levels")', []],
  ['; "map.txt"', []],
  ['(include "../lib.tw")', []],
  ['(list "" "/" "./" "../" "/workspace/" "/system/" (fs/list "."))', []],
  ['(str "level-" n ".txt")', ["level-1.txt"]],
  ['(str "level-" (+ n 1))', ["level-1.bak", "level-1.txt"]],
  ['(str "./lev" "el-" (str n ".t") "xt")', ["level-1.txt"]],
  ['(str "levels/o" world "/" n ".txt")', ["levels/old/3.txt"]],
  ['(str "/workspace/le" a "-" b "." c "t")', ["level-1.txt"]],
  ['(str "map.txt" n "txt")', ["map.txt"]],
  ['(str "lev" n "/")', LEVELS],
  ['"m\\u{0}"', []],
  ['(str "deep/m" n)', []],
  ['(str name ".txt")', []],
  [
    '(list (str "" n ".txt") (str "./" n) (str "/workspace/" n) (str "/" a "/" b) (str "." n) (str "m" n "/../" n))',
    [],
  ],
  ['(fs/read-text (str "level-" n ".txt") oops', ["level-1.txt"]],
])("a loose program that says %s carries %j", (source, paths) => {
  expect(travel(source).data).toEqual(paths);
});

test("it carries its includes, and what its last run read", () => {
  const lastRun = { read: ["/workspace/map.txt", "/workspace/gone.txt"], written: [] };
  expect(travel('(include "../lib.tw")', { lastRun })).toMatchObject({
    code: ["deep/main.tw", "lib.tw"],
    data: ["map.txt"],
    missing: ["gone.txt"],
  });
});

test("a project carries its folder, but not saves/ or names that start with a dot, even when it names them", () => {
  const { code, data, missing } = travelAsProject(
    '(fs/read-text "saves/a.txt") (fs/read-text ".secret") "/system/a.txt"',
  );
  expect(code).toEqual(["deep/main.tw", "lib.tw"]);
  expect(data.toSorted()).toEqual([
    "/system/a.txt",
    "best.txt",
    "empty",
    "level-1.bak",
    "level-1.txt",
    ...LEVELS,
    "levels/old/3.txt",
    "map.txt",
    "twig.json",
    "é.txt",
  ]);
  expect(missing).toEqual([".secret"]);
});

test("a project's source counts as data only if the program reads it", () => {
  expect(travelAsProject('(fs/write-text "deep/main.tw" "") "deep/"').code).toContain("deep/main.tw");
  expect(travelAsProject('(fs/read-text "deep/main.tw")').data).toContain("deep/main.tw");
});

test.each([
  ['(fs/read-text "none.txt") (fs/read-text "map.txt") (print "other.txt")', ["none.txt"]],
  ['(let load (fn () (fs/read-text file))) (let file "none.txt")', ["none.txt"]],
  ['(fs/read-text (str "maps/" n ".txt")) (fs/list "art") (fs/list "levels")', ["maps/*.txt", "art"]],
  ['(include "none.tw")', ["deep/none.tw"]],
  ['(fs/read-text "new.txt") (fs/write-text "new.txt" "")', []],
])("%s is missing %j", (source, missing) => {
  expect(travel(source).missing).toEqual(missing);
});

test.each([
  ['(let file "best.txt") (fs/write-text file "1") "map.txt"', []],
  ['(save "best.txt") "map.txt"', ["/workspace/best.txt"]],
])("with %s, the saved file is named, and can be left out", (source, written) => {
  const lastRun = { read: [], written };
  expect(travel(source, { lastRun })).toMatchObject({ data: ["best.txt", "map.txt"], saves: ["best.txt"] });
  expect(travel(source, { lastRun, withoutSaves: true })).toMatchObject({
    data: ["map.txt"],
    saves: [],
    missing: [],
  });
});

test("a path that cannot be followed is told of, except in a project", () => {
  const source = '(fs/read-text (str name ".txt"))';
  expect(travelWarnings(travel(source))).toEqual([expect.stringContaining("which files *.txt means")]);
  expect(travelWarnings(travelAsProject(source))).toEqual([]);
});
