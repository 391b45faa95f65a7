import { expect, test } from "bun:test";
import fc from "fast-check";
import { loadFiles } from "../../../src/lang/includes.ts";
import { finish } from "../../../src/lang/steps.ts";
import { findProject } from "../../../src/project/project.ts";
import { Root } from "../../../src/project/root.ts";
import { manifest } from "../../project/manifests.ts";
import { contents } from "../../vfs/open-files.ts";
import { openController } from "../open-controller.ts";

const include = (path: string) => `(include "${path}")`;

function afterRename(files: Record<string, string>, path: string, typed: string) {
  const { vfs, mover } = openController(files);
  expect(mover.rename(`/workspace/${path}`, typed)).toEqual({ ok: true });
  return contents(vfs);
}

test.each([
  ["a.tw", "lib/b.tw"],
  ["./a.tw", "./lib/b.tw"],
  ["/workspace/a.tw", "/workspace/lib/b.tw"],
  ["x/../\\u{61}.tw", "lib/b.tw"],
])("an include of the moved file that reads %s comes to read %s", (before, after) => {
  expect(afterRename({ "main.tw": include(before), "a.tw": "" }, "a.tw", "lib/b.tw")["main.tw"]).toBe(
    include(after),
  );
});

test.each([
  ["a.tw", "../a.tw"],
  ["./a.tw", "../a.tw"],
  ["lib/b.tw", "b.tw"],
  ["../system/games/pong.tw", "../../system/games/pong.tw"],
  ["/workspace/a.tw", "/workspace/a.tw"],
  ["/system/games/pong.tw", "/system/games/pong.tw"],
  ["missing.tw", "missing.tw"],
])("an include inside the moved file that reads %s comes to read %s", (before, after) => {
  const files = { "main.tw": include(before), "a.tw": "", "lib/b.tw": "" };
  expect(afterRename(files, "main.tw", "lib/")["lib/main.tw"]).toBe(include(after));
});

test("only the path changes, even in a file with wrong brackets, and not in a comment or a string", () => {
  const text = (name: string) =>
    `; (include "a.tw")\r\n(print "(include \\"a.tw\\")" "a.tw"\r\n(  include ; why\r\n "${name}" ) ; (include "a.tw")`;
  expect(afterRename({ "main.tw": text("a.tw"), "a.tw": "" }, "a.tw", 'b".tw')["main.tw"]).toBe(
    text('b\\".tw'),
  );
});

test("a page's Twig blocks are rewritten, and so is an included file of any name", () => {
  const page = (name: string) => `${include("a.tw")}\n\n\`\`\`twig\n${include(name)}\n\`\`\`\n`;
  const files = { "a.md": page("a.tw"), "main.tw": include("part"), part: include("a.tw"), "a.tw": "" };
  expect(afterRename({ ...files, "notes.txt": include("a.tw") }, "a.tw", "b.tw")).toMatchObject({
    "a.md": page("b.tw"),
    part: include("b.tw"),
    "notes.txt": include("a.tw"),
  });
});

const PROJECT = {
  "game/twig.json": manifest().replace("{", '{ "mine":   1,'),
  "game/main.tw": include("/workspace/a.tw"),
  "game/a.tw": "",
  "a.tw": "",
};

test("inside a project, /workspace is the project's folder", () => {
  expect(afterRename(PROJECT, "game/a.tw", "lib/a.tw")["game/main.tw"]).toBe(include("/workspace/lib/a.tw"));
  expect(afterRename(PROJECT, "a.tw", "b.tw")["game/main.tw"]).toBe(include("/workspace/a.tw"));
  expect(afterRename(PROJECT, "game", "old/keep")["old/keep/main.tw"]).toBe(include("/workspace/a.tw"));
  expect(afterRename(PROJECT, "game/main.tw", "../")["main.tw"]).toBe(include("/workspace/game/a.tw"));
});

test("a project's entry follows its file, and the rest of twig.json stays as it is written", () => {
  expect(afterRename(PROJECT, "game/main.tw", "src/start.tw")["game/twig.json"]).toBe(
    PROJECT["game/twig.json"].replace("main.tw", "src/start.tw"),
  );
});

/** The first lines of the files that the compiler loads for a program, which here tell the files apart. */
function loadedBy(vfs, path: string) {
  const root = new Root(findProject(vfs, path)?.folder ?? "/workspace");
  const { sources } = finish(loadFiles(root.toProgram(path), root.view(vfs), []));
  return [...sources.values()].map((text) => text.split("\n")[0]);
}

test("after any move a program loads the same files, or the notice says what broke, and an undo restores every text", () => {
  const PATHS = ["a.tw", "b.tw", "lib/a.tw", "lib/deep/b.tw", "game/a.tw", "game/lib/b.tw"];
  const written = fc
    .tuple(
      fc.constantFrom("", "./", "../", "../../", "/workspace/"),
      fc.constantFrom(...PATHS.slice(0, 4), "lib/b.tw"),
    )
    .map((parts) => parts.join(""));
  const includes = fc.array(fc.array(written, { maxLength: 4 }), { minLength: 6, maxLength: 6 });
  const from = fc.constantFrom(...PATHS, "lib", "lib/deep", "game", "game/lib");
  const to = fc.constantFrom(
    "c.tw",
    "../c.tw",
    "new/er/",
    "../",
    "/workspace/game/c.tw",
    "/workspace/lib/deep/",
  );
  let rewrites = 0;
  const law = fc.property(includes, from, to, (lists, path, typed) => {
    const { vfs, store, mover } = openController({
      "game/twig.json": manifest({ entry: "a.tw" }),
      ...Object.fromEntries(
        PATHS.map((name, index) => [name, [`; ${name}`, ...lists[index].map(include)].join("\n")]),
      ),
    });
    const programs = () =>
      vfs.items().flatMap((item) => (item.text?.startsWith(";") ? [loadedBy(vfs, item.path)] : []));
    const [before, loaded] = [contents(vfs), programs()];
    if (!mover.rename(`/workspace/${path}`, typed).ok || !store.state.banner)
      return void expect(contents(vfs)).toEqual(before);
    const after = contents(vfs);
    if (store.state.banner.text.includes("Updated")) rewrites++;
    if (store.state.banner.details.length === 0)
      for (const files of programs())
        expect(files).toEqual(expect.arrayContaining(loaded.find(([entry]) => entry === files[0])));
    mover.travel("undo");
    expect(contents(vfs)).toEqual(before);
    mover.travel("redo");
    expect(contents(vfs)).toEqual(after);
  });
  fc.assert(law, { seed: 1, numRuns: 120 });
  expect(rewrites).toBeGreaterThan(20);
});

test("files that move into a project get relative includes if a program outside it includes them", () => {
  const files = {
    "p/twig.json": manifest(),
    "main.tw": include("lib/a.tw"),
    "lib/a.tw": include("/workspace/lib/b.tw"),
    "lib/b.tw": include("/workspace/lib/c.tw") + include("/system/games/pong.tw"),
    "lib/c.tw": "",
    "lib/unused.tw": include("/workspace/lib/c.tw"),
  };
  expect(afterRename(files, "lib", "p/")).toMatchObject({
    "main.tw": include("p/lib/a.tw"),
    "p/lib/a.tw": include("b.tw"),
    "p/lib/b.tw": include("c.tw") + include("/system/games/pong.tw"),
    "p/lib/unused.tw": include("/workspace/lib/c.tw"),
  });
});

test("a page is one whatever the case of its name", () => {
  const page = (name: string) => `${include("a.tw")}\n\n\`\`\`twig\n${include(name)}\n\`\`\`\n`;
  expect(afterRename({ "README.MD": page("a.tw"), "a.tw": "" }, "a.tw", "b.tw")["README.MD"]).toBe(
    page("b.tw"),
  );
});
