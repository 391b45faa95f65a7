import { expect, test } from "bun:test";
import {
  editor,
  GAME,
  MAIN,
  open,
  openPath,
  openStudio,
  row,
  storageWith,
  typeUnsaved,
} from "../open-studio.ts";
import { click, fill, find, isShown, press, useFreshPage } from "../page.ts";

useFreshPage();

function answer(name: string) {
  fill("#explorer input", name);
  press("Enter");
}

const workspaceRows = () =>
  [...document.querySelectorAll<HTMLElement>('[data-path^="/workspace/"]')].map((found) =>
    found.dataset.path?.slice(11),
  );

test("lists folders first, opens a file and folds a folder", () => {
  openStudio(storageWith({ "a.tw": "1", "lib/b.tw": "2" }));
  expect(workspaceRows()).toEqual(["lib", "lib/b.tw", "a.tw"]);
  open("/workspace/lib/b.tw");
  expect(editor().value).toBe("2");
  open("/workspace/lib");
  expect([workspaceRows(), row("/workspace/lib").getAttribute("aria-expanded")]).toEqual([
    ["lib", "a.tw"],
    "false",
  ]);
});

test("works by keyboard, with one stop for Tab", () => {
  openStudio();
  find('[role=treeitem][tabindex="0"]').focus();
  for (const key of ["Home", "ArrowDown", "Enter"]) press(key);
  expect(openPath()).toBe(MAIN);
  expect(document.querySelectorAll('[role=treeitem][tabindex="0"]')).toHaveLength(1);
});

test("a new file goes into the selected folder, opens and takes the focus", () => {
  const { stored } = openStudio();
  click("New folder");
  answer("lib");
  click("New file");
  answer("<b>é.tw");
  expect([openPath(), stored("/workspace/lib/<b>é.tw")]).toEqual(["/workspace/lib/<b>é.tw", ""]);
  expect([document.activeElement?.id, document.querySelector("#explorer b")]).toEqual(["editor", null]);
});

test.each([
  [" ", "empty"],
  ["a/b.tw", "slash"],
  ["main.tw", "already exists"],
])("the name %j is refused in place, and Escape gives up", (name, reason) => {
  const { stored } = openStudio();
  click("New file");
  answer(name);
  expect(find("#explorer [role=alert]").textContent).toContain(reason);
  press("Escape");
  expect([isShown("#explorer input"), workspaceRows(), stored(MAIN)]).toEqual([
    false,
    ["main.tw"],
    '(print "main")',
  ]);
});

test("renaming the open entry file keeps it open, the entry, and its last typing", () => {
  const { stored, wait } = openStudio();
  open(MAIN);
  const typed = typeUnsaved("42");
  click("Rename");
  answer("new.tw");
  wait(1000);
  expect([openPath(), find<HTMLSelectElement>("#entry").value]).toEqual([
    "/workspace/new.tw",
    "/workspace/new.tw",
  ]);
  expect([stored(MAIN), stored("/workspace/new.tw")]).toEqual([null, typed]);
});

test("deleting asks first, and typing that was not saved does not bring the file back", () => {
  const { stored, wait } = openStudio();
  open(MAIN);
  press("Delete");
  click("Cancel");
  expect(workspaceRows()).toEqual(["main.tw"]);
  typeUnsaved("42");
  click("Delete");
  click("Delete");
  wait(1000);
  expect([workspaceRows(), stored(MAIN), isShown(".empty-state")]).toEqual([[], null, true]);
});

test("system files and the workspace itself cannot be renamed or deleted", () => {
  openStudio();
  for (const path of [GAME, "/workspace"]) {
    open(path);
    press("F2");
    press("Delete");
    expect(isShown(".asking")).toBe(false);
  }
});

test("a file that a program writes appears, and the other rows are left as they are", () => {
  const { vfs, wait } = openStudio();
  const before = row(MAIN);
  vfs.writeText("/workspace/a.txt", "");
  wait(200);
  expect([workspaceRows(), row(MAIN) === before]).toEqual([["a.txt", "main.tw"], true]);
});
