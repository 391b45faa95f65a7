import { expect, test } from "bun:test";
import { manifest } from "../../project/manifests.ts";
import { editor, GAME, openPath } from "../open-studio.ts";
import { click, fill, find, isShown, press, textsOf, useFreshPage } from "../page.ts";
import { banner, choose, visit } from "../projects/steps.ts";
import { edit, select, shown, undo } from "./gestures.ts";

useFreshPage();

function renameTo(name: string) {
  press("F2");
  fill('[aria-label="New name"]', name);
  press("Enter");
}

const reason = () => find("dialog [role=alert]").textContent;

const FILES = {
  "lib.tw": "; size\r\n(let size 1)\r\n(let twice (fn (size) (* size 2)))",
  "other.tw": '(include "middle.tw") size.x',
  "middle.tw": '(include "./lib.tw")',
  "own.tw": '(include "lib.tw") (let size 2) size',
  "stranger.tw": "(let size 3) size",
  "lesson.md": 'The size:\n\n```twig\n(include "lib.tw")\n(print size)\n```\n',
};

test("F2 renames in the defining file and in all that include it, as one undo step", () => {
  const { vfs } = edit('(include "lib.tw") (twice si|ze)', FILES);
  const texts = () =>
    Object.fromEntries(Object.keys(FILES).map((name) => [name, vfs.readText(`/workspace/${name}`)]));
  renameTo("width");
  expect([editor().value, document.activeElement.id]).toEqual(['(include "lib.tw") (twice width)', "editor"]);
  expect(texts()).toEqual({
    ...FILES,
    "lib.tw": FILES["lib.tw"].replace("let size", "let width"),
    "other.tw": '(include "middle.tw") width.x',
    "lesson.md": FILES["lesson.md"].replace("print size", "print width"),
  });
  expect(banner()).toContain("4 places in 4 files");
  undo();
  expect([shown(), texts()]).toEqual(['(include "lib.tw") (twice si|ze)', FILES]);
});

test("a capture in a file that includes this one is refused, and another name can be tried", () => {
  edit("(let |size 1)", { "user.tw": '(include "main.tw")\n(fn (width) size)' });
  renameTo("width");
  expect([reason(), editor().value]).toEqual([expect.stringContaining("line 2 of user.tw"), "(let size 1)"]);
  fill('[aria-label="New name"]', "breadth");
  click("Rename");
  expect([isShown("dialog"), editor().value]).toEqual([false, "(let breadth 1)"]);
});

test("inside a project, /workspace means the project", () => {
  const [user, lib] = ['(include "/workspace/lib.tw") size', "(let size 1)"];
  const { vfs } = edit(`|${user}`, {
    "lib.tw": lib,
    "p/twig.json": manifest({}),
    "p/main.tw": user,
    "p/lib.tw": lib,
  });
  visit("/workspace/p/lib.tw");
  editor().focus();
  select(6);
  renameTo("width");
  const changed = ["main.tw", "lib.tw", "p/main.tw", "p/lib.tw"].filter((name) =>
    vfs.readText(`/workspace/${name}`).includes("width"),
  );
  expect(changed).toEqual(["p/main.tw", "p/lib.tw"]);
});

test.each([
  ["(pr|int 1)", "built into Twig"],
  ['(include "/system/games/half.tw") ha|lf', "defined in /system/games/half.tw, which is read-only"],
  ["(oo|ps)", "“oops” is not defined"],
])("renaming %s is refused", (marked, why) => {
  edit(marked, {}, { "/system/games/half.tw": "(let half 0.5)" });
  renameTo("other");
  expect([reason(), editor().value]).toEqual([expect.stringContaining(why), marked.replace("|", "")]);
});

test.each([
  ["(l|et a 1)", "Put the caret on a name"],
  ['(let a 1) "a|"', "Put the caret on a name"],
  ["1|2", "Put the caret on a name"],
  ["(let a 1) a.b|", "A field is a string"],
])("F2 at %s opens nothing", (marked, why) => {
  edit(marked);
  press("F2");
  expect([isShown("dialog"), banner()]).toEqual([false, expect.stringContaining(why)]);
});

test("in a read-only file, F2 offers a fork", () => {
  edit("|");
  visit(GAME);
  editor().focus();
  select(2);
  press("F2");
  expect(banner()).toContain("read-only");
});

test("Find uses lists each place, and goes to the chosen one", () => {
  edit('(include "lib.tw")\n(twice size|)', FILES);
  choose("Find uses");
  expect(
    textsOf(".finder-detail")
      .map((place) => place.replace("/workspace/", ""))
      .toSorted(),
  ).toEqual(["lesson.md:5", "lib.tw:2", "main.tw:2", "other.tw:1"]);
  fill("dialog input", "other");
  press("Enter");
  expect([openPath(), shown()]).toEqual(["/workspace/other.tw", '(include "middle.tw") «size».x']);
});
