import { expect, test } from "bun:test";
import { CHECK_DELAY_MS } from "../../../src/studio/editor/help/underlines.ts";
import { manifest } from "../../project/manifests.ts";
import { editor, openPath, openStudio, output, state, storageWith, type } from "../open-studio.ts";
import { click, fill, find, isShown, press, textsOf, useFreshPage } from "../page.ts";
import { choose, visit } from "./steps.ts";

useFreshPage();

const MINE = { "main.tw": '(print "loose")', "lib.tw": '(let a "loose a")', "level.txt": "loose level" };
const GAME =
  '(gfx/on-frame (fn (t) (gfx/hud (str (fs/read-text "level.txt"))) (fs/write-text "t.txt" (str t))))';
const hud = () => find("#hud").textContent;

function openKeep(files = {}, opened = "main.tw") {
  const own = {
    "twig.json": manifest(),
    "main.tw": '(include "/workspace/lib.tw") (print a (fs/read-text "level.txt"))',
    "lib.tw": '(let a "a")',
    "level.txt": "level",
    ...files,
  };
  const inFolder = Object.entries(own).map(([path, text]) => [`keep/${path}`, text]);
  const studio = openStudio(storageWith({ ...MINE, ...Object.fromEntries(inFolder) }));
  visit(`/workspace/keep/${opened}`);
  function run(button = "Run") {
    click(button);
    studio.wait(100);
    return output().trim();
  }
  return { ...studio, run };
}

test.each([
  ["lib.tw", "Run"],
  ["level.txt", "Run"],
  ["level.txt", "Run current file"],
  ["main.tw", "Run current file"],
])("with %s open, %s runs the entry with the project as its workspace", (opened, button) => {
  const { run } = openKeep({}, opened);
  expect([find("#entry").value, run(button)]).toEqual(["/workspace/keep/main.tw", "a level"]);
  visit("/workspace/level.txt");
  expect([find("#entry").value, run()]).toEqual(["/workspace/main.tw", "loose"]);
});

test("choosing another entry writes it into twig.json", () => {
  const { run, vfs } = openKeep({ "b.tw": '(print "b")' }, "b.tw");
  choose("Use as entry file");
  expect([vfs.readText("/workspace/keep/twig.json"), run()]).toEqual([manifest({ entry: "b.tw" }), "b"]);
});

test("a program writes in its project, and not over its source or its manifest", () => {
  const writes = ["level.txt", "lib.tw", "twig.json", "../x.txt", "keep/main.tw"].map(
    (path) => `(fs/write-text "${path}" "new")`,
  );
  const { run, vfs } = openKeep({ "main.tw": `(include "lib.tw") (print ${writes.join(" ")})` });
  expect(run()).toBe("true nil nil nil true");
  expect(["keep/level.txt", "level.txt"].map((path) => vfs.readText(`/workspace/${path}`))).toEqual([
    "new",
    "loose level",
  ]);
});

test.each([
  ["lib.tw", "(let a\n  nope)", "/workspace/keep/lib.tw:2:3: compile error"],
  ["lib.tw", "(let a\n  (+ 1 nil))", "/workspace/keep/lib.tw:2:3: runtime error"],
  ["lib.tw", '(include "b.tw")', "there is no file /workspace/keep/b.tw"],
  ["twig.json", manifest().replace('"id"', "id"), "/workspace/keep/twig.json:5:3: parse error"],
  ["twig.json", manifest({ entry: "gone.tw" }), "/workspace/keep/twig.json:6:12: compile error"],
])("an error in %s shows its real path, and leads there", (file, text, words) => {
  openKeep({ [file]: text }).run();
  expect([state(), find("#diagnostics").textContent]).toEqual(["error", expect.stringContaining(words)]);
  find(".diagnostic").click();
  expect([openPath(), editor().value]).toEqual([`/workspace/keep/${file}`, text]);
});

test("tests run in the project, and link to their real files", () => {
  const { wait } = openKeep(
    { "a_test.tw": '(include "/workspace/lib.tw") (test "a" (fn () (assert (= a "a"))))' },
    "a_test.tw",
  );
  choose("Run tests");
  wait();
  expect(find(".test-list .passed a").getAttribute("href")).toBe("#open=/workspace/keep/a_test.tw#L1");
});

test("Try it and the prompt have the project's files", () => {
  const { run, wait } = openKeep(
    { "notes.md": '```twig\n(include "/workspace/lib.tw") (print a)\n```\n' },
    "notes.md",
  );
  fill("#repl", '(fs/read-text "level.txt")');
  press("Enter");
  wait();
  expect(output()).toEndWith('"level"\n');
  expect(run("Try it")).toBe("a");
});

test.each(["restart", "replay"])(
  "under %s, Auto-run follows the project's data file and not its namesake",
  (onEdit) => {
    const { run, wait } = openKeep({ "main.tw": GAME });
    fill("#on-edit", onEdit);
    find("#on-edit").dispatchEvent(new Event("change"));
    run();
    click("Pause");
    for (const [path, text, shown] of [
      ["level.txt", "other", "level"],
      ["keep/level.txt", "edited", "edited"],
    ]) {
      visit(`/workspace/${path}`);
      type(text);
      wait(600);
      expect(hud()).toBe(shown);
    }
  },
);

test("a running game follows its folder when that is renamed", () => {
  const { run, vfs, wait } = openKeep({ "main.tw": GAME });
  run();
  vfs.rename("/workspace/keep", "/workspace/moved");
  const before = vfs.readText("/workspace/moved/t.txt");
  wait(100);
  expect([hud(), vfs.stat("/workspace/keep")]).toEqual(["level", null]);
  expect(vfs.readText("/workspace/moved/t.txt")).not.toBe(before);
});

test("a recording holds the program's own paths, and takes the project's name", async () => {
  openKeep({ "main.tw": GAME }).run();
  const [{ name, blob }] = choose("Save recording");
  const text = await blob.text();
  expect([name, JSON.parse(text).program]).toEqual(["Ember Keep.recording.json", "/workspace/main.tw"]);
  expect(text).not.toContain("/keep/");
});

test("the editor checks a file, and finds a definition, in its project", () => {
  const { wait } = openKeep({ "main.tw": '(include "/workspace/lib.tw")\nown', "lib.tw": "(let own 1)" });
  wait(CHECK_DELAY_MS + 100);
  expect(isShown(".mark-error")).toBe(false);
  editor().focus();
  editor().setSelectionRange(32, 32);
  press("F12");
  expect([openPath(), textsOf(".banner").join("")]).toEqual(["/workspace/keep/lib.tw", ""]);
  type("(let own a)");
  wait(CHECK_DELAY_MS + 100);
  expect(isShown(".mark-error")).toBe(true);
});
