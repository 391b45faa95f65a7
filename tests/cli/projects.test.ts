import { expect, test } from "bun:test";
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../build/scratch-folder.ts";
import { gameIn } from "../export/exported.ts";
import { manifest } from "../project/manifests.ts";
import { builtCommand, success } from "./command.ts";

const { twig } = builtCommand();
const KEEP = {
  "secret.txt": "secret",
  "keep/twig.json": manifest({ entry: "src/main.tw" }),
  "keep/src/main.tw": `(include "/workspace/lib.tw")
    (print a (fs/read-text "level.txt") (fs/read-text "../secret.txt") (fs/write-text "saves/best.txt" "1"))
    (print (fs/write-text "lib.tw" "") (fs/write-text "twig.json" ""))`,
  "keep/lib.tw": '(let a "a")',
  "keep/level.txt": "#",
};

test.each([
  [".", "keep"],
  [".", "keep/src/main.tw"],
  ["keep", "."],
  ["keep/src", "main.tw"],
])("from %s, twig run %s has the project as its workspace", (from, given) => {
  const folder = scratchFolder(KEEP);
  expect(twig(join(folder, from), "run", given)).toEqual(success("a # nil true\nnil nil\n"));
  expect(readFileSync(join(folder, "keep/saves/best.txt"), "utf8")).toBe("1");
});

test.each([
  [{ "keep/lib.tw": "\n(let a oops)" }, "keep/lib.tw:2:8: compile error"],
  [{ "keep/twig.json": manifest().replace('"id"', "id") }, "keep/twig.json:5:3: parse error"],
  [{ "keep/twig.json": manifest() }, "keep/twig.json:6:12: compile error: the project has no file `main.tw`"],
])("an error names its place on disk", (change, place) => {
  const folder = scratchFolder({ ...KEEP, ...change });
  for (const command of ["run", "check"])
    expect(twig(folder, command, "keep")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(place),
    });
});

test("a twig.json of another format changes nothing", () => {
  const folder = scratchFolder({ "a/twig.json": "{}", "a/a.tw": '(print (fs/list "."))' });
  expect(twig(folder, "run", "a/a.tw")).toEqual(success('(list "a/")\n'));
  expect(twig(folder, "run", "a").status).toBe(2);
});

test("an export carries the folder's text, and no source, save, earlier export or file from outside", () => {
  const extra = {
    "keep/saves/best.txt": "9",
    "keep/.git/x": "",
    "keep/art/a.txt": "",
    "keep/a.png": Uint8Array.of(255, 0),
  };
  const folder = scratchFolder({ ...KEEP, ...extra });
  symlinkSync("../secret.txt", join(folder, "keep/link.txt"));
  symlinkSync(".", join(folder, "keep/loop"));
  twig(folder, "export", "keep", "-o", "keep/game.html");
  expect(twig(folder, "export", "keep", "-o", "keep/game.html")).toMatchObject({
    status: 0,
    stdout: "carried art/a.txt\ncarried level.txt\ncarried twig.json\n",
    stderr: expect.stringMatching(/missing: .*\/secret.txt[^]*Left out.*: a.png, link.txt and loop/),
  });
  expect(gameIn(readFileSync(join(folder, "keep/game.html"), "utf8")).files).toHaveLength(3);
  expect(twig(folder, "export", "keep", "-o", "keep/twig.json").status).toBe(2);
});

test("a loose program's export follows str, and can leave out its saves", () => {
  const source = '(fs/read-text (str "level-" 1 ".txt")) (fs/write-text "best.txt" "")';
  const folder = scratchFolder({ "a.tw": source, "level-1.txt": "", "best.txt": "9" });
  expect(twig(folder, "export", "a.tw", "-o", "a.html").stderr).toMatch(/writes best.txt[^]*--without-saves/);
  expect(twig(folder, "export", "a.tw", "-o", "a.html", "--without-saves")).toEqual(
    success("carried level-1.txt\n"),
  );
});

test("twig new makes a project that runs, is formatted and passes its tests", () => {
  const folder = scratchFolder();
  expect(twig(folder, "new", "games/Star Catch", "--template", "arcade").status).toBe(0);
  expect(JSON.parse(readFileSync(join(folder, "games/Star Catch/twig.json"), "utf8")).name).toBe(
    "Star Catch",
  );
  expect(twig(folder, "run", "games/Star Catch", "--frames", "60")).toEqual(success(""));
  expect(twig(folder, "fmt", "--check", "games/Star Catch")).toEqual(success(""));
  expect(twig(folder, "test", "games/Star Catch").stdout).toEndWith("2 passed, 0 failed\n");
});

test("twig new takes an empty folder, and refuses one that is not, and a file", () => {
  const folder = scratchFolder();
  expect(twig(folder, "new", ".").status).toBe(0);
  const before = readFileSync(join(folder, "twig.json"), "utf8");
  expect(twig(folder, "new", ".")).toMatchObject({ status: 2, stderr: expect.stringContaining("not empty") });
  expect(twig(folder, "new", "main.tw")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("a file"),
  });
  expect(readFileSync(join(folder, "twig.json"), "utf8")).toBe(before);
});

test("a project under /system saves in the current folder, under its id", () => {
  const folder = scratchFolder();
  expect(twig(folder, "run", "/system/templates/arcade", "--frames", "600", "--seed", "1")).toEqual(
    success(""),
  );
  expect(readdirSync(join(folder, "saves/p4t9b1z6hy/saves"))).toEqual(["best.txt"]);
});

test.each([[{}], [{ "twig.json": manifest() }]])(
  "an export says why it leaves out a file that is not UTF-8, with %j",
  (more) => {
    const folder = scratchFolder({
      ...more,
      "main.tw": '(fs/read-text "a.txt") (fs/read-text (str "level-" 1))',
      "level-1": "",
    });
    for (const name of ["a.txt", "level-2"])
      writeFileSync(join(folder, name), Buffer.from("größe", "latin1"));
    const { stderr } = twig(folder, "export", "main.tw", "-o", "game.html");
    expect(stderr).toMatch(
      /^twig: Left out.*a\.txt and level-2\.\n.*a\.txt: .*UTF-8.*\n.*level-2: .*UTF-8.*\n$/,
    );
  },
);
