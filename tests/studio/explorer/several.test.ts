import { expect, test } from "bun:test";
import { contents } from "../../vfs/open-files.ts";
import { editor, GAME, MAIN, open, openPath, openStudio, row, state, storageWith } from "../open-studio.ts";
import { click, fill, find, isShown, press, textsOf, useFreshPage } from "../page.ts";

useFreshPage();

const FILES = { "lib/x.tw": "", "a.tw": "1", "b.tw": "2", "main.tw": '(include "a.tw")' };
const start = () => openStudio(storageWith(FILES));
const at = (name: string) => `/workspace/${name}`;
const send = (path: string, type: string, more = {}) =>
  row(path).dispatchEvent(new MouseEvent(type, { bubbles: true, cancelable: true, ...more }));
const selected = () => textsOf("#explorer [aria-selected=true]");

test("Ctrl adds a row and Shift a range, and neither opens a file", () => {
  start();
  open(at("a.tw"));
  send(MAIN, "click", { ctrlKey: true });
  expect(selected()).toEqual(["a.tw", "main.tw"]);
  send(at("b.tw"), "click", { shiftKey: true });
  expect([selected(), openPath()]).toEqual([["b.tw", "main.tw"], at("a.tw")]);
  expect(find("#explorer .pane-title").textContent).toBe("2 selected");
});

test("the keys select several, and never a read-only row among them", () => {
  start();
  open(at("a.tw"));
  press("ArrowDown", { ctrlKey: true });
  press("ArrowDown", { ctrlKey: true });
  press(" ", { ctrlKey: true });
  expect(selected()).toEqual(["a.tw", "main.tw"]);
  press("ArrowUp", { shiftKey: true });
  expect(selected()).toEqual(["b.tw", "main.tw"]);
  press("End", { shiftKey: true });
  expect(selected()).toEqual(["main.tw"]);
  press("a", { ctrlKey: true });
  expect(selected()).toEqual(["lib", "x.tw", "a.tw", "b.tw", "main.tw"]);
  press("Escape");
  expect(selected()).toEqual(["lib"]);
});

test("several are deleted with one question, which counts a folder with its contents as one", () => {
  const { vfs } = start();
  send(at("lib"), "click", { ctrlKey: true });
  send(at("a.tw"), "click", { shiftKey: true });
  press("Delete");
  expect(find(".row-confirm p").textContent).toBe("Delete these 2 items?");
  click("Delete");
  expect([Object.keys(contents(vfs)), selected()]).toEqual([["b.tw", "main.tw"], ["b.tw"]]);
});

test("Move to… lists the folders that would do something, and offers a new one", () => {
  const { vfs, wait } = start();
  open(at("a.tw"));
  send(at("b.tw"), "click", { ctrlKey: true });
  click("Project");
  click("Move to…");
  expect(textsOf(".finder-detail")).toEqual([at("lib")]);
  fill("dialog input", "li");
  expect(textsOf(".finder-label")).toEqual(["lib", "New folder “li”"]);
  press("ArrowDown");
  press("Enter");
  wait(1000);
  expect(contents(vfs)).toMatchObject({ "li/a.tw": "1", "li/b.tw": "2", "main.tw": '(include "li/a.tw")' });
  expect([selected(), openPath(), state()]).toEqual([["a.tw", "b.tw"], at("li/a.tw"), "idle"]);
});

test.each([
  ["the notice", () => click("Undo")],
  ["the file list", () => press("z", { ctrlKey: true })],
  ["the editor", () => [editor().focus(), press("z", { ctrlKey: true })]],
])("a path typed into Rename moves the open file, and one undo in %s brings it back", (_, undo) => {
  const { vfs } = start();
  open(MAIN);
  press("F2");
  fill("#explorer input", "lib/start.tw");
  press("Enter");
  expect([openPath(), editor().value]).toEqual([at("lib/start.tw"), '(include "../a.tw")']);
  undo();
  expect([openPath(), editor().value, contents(vfs)]).toEqual([
    MAIN,
    FILES["main.tw"],
    { ...FILES, "lib/": null },
  ]);
});

test("the context menu acts on the row that it opened on, or on the selection that holds that row", () => {
  const { vfs } = start();
  open(MAIN);
  send(at("a.tw"), "contextmenu");
  click("Duplicate");
  expect([vfs.readText(at("a-2.tw")), selected(), openPath()]).toEqual(["1", ["a-2.tw"], MAIN]);
  expect(document.activeElement?.textContent).toBe("a-2.tw");
  send(at("b.tw"), "click", { ctrlKey: true });
  send(at("a-2.tw"), "contextmenu");
  expect(textsOf(".context-menu :disabled")).toEqual(["Rename", "Undo move"]);
  press("Escape");
  expect([isShown(".context-menu"), document.activeElement === row(at("a-2.tw"))]).toEqual([false, true]);
});

test("on a read-only file, the context menu changes nothing", () => {
  start();
  open(GAME);
  press("F10", { shiftKey: true });
  expect(textsOf(".context-menu button:not(:disabled)")).toEqual(["New file", "New folder"]);
});

test("after Select several, plain clicks add rows", () => {
  start();
  send(at("a.tw"), "contextmenu");
  click("Select several");
  open(MAIN);
  expect([selected(), isShown("#editor")]).toEqual([["a.tw", "main.tw"], false]);
});

test("a click elsewhere makes the file whose name was typed, and a name that will not do stays with its reason", () => {
  const { vfs } = start();
  click("New file");
  fill("#explorer input", "a.tw");
  open(at("b.tw"));
  expect(find<HTMLInputElement>("#explorer input").value).toBe("a.tw");
  expect(find("#explorer [role=alert]").textContent).toContain("already exists");
  fill("#explorer input", "c.tw");
  open(MAIN);
  expect([vfs.readText(at("c.tw")), openPath(), isShown("#explorer input")]).toEqual(["", MAIN, false]);
});

test("starting a second new file keeps the name typed for the first", () => {
  const { vfs } = start();
  click("New file");
  fill("#explorer input", "c.tw");
  click("New file");
  expect([vfs.readText(at("c.tw")), find<HTMLInputElement>("#explorer input").value]).toEqual(["", ""]);
});
