import { expect, test } from "bun:test";
import { findNamed } from "../../src/studio/search/find.ts";
import { editor, MAIN, open, openPath, openStudio, output } from "./open-studio.ts";
import { click, fill, find, isShown, press, textsOf, useFreshPage } from "./page.ts";

useFreshPage();

const labels = () => textsOf("dialog .finder-label");

function search(query: string) {
  press("k", { ctrlKey: true });
  fill("[role=combobox]", query);
}

function choose(query: string) {
  search(query);
  press("Enter");
}

test("a whole name beats its start, then the starts of words, then any part of the name or its context", () => {
  const names = ["Auto-run", "Stop", "Dry run", "Run tests", "Run"];
  const items = names.map((name) => ({ name, context: name === "Stop" ? "Toolbar" : "" }));
  const found = (query: string) => findNamed(items, query).map(({ name }) => name);
  expect(found(" RUN ")).toEqual(["Run", "Run tests", "Dry run", "Auto-run"]);
  expect([found("toolbar st"), found("(*"), found("")]).toEqual([["Stop"], [], names]);
});

test("every menu item, tab, and button of a bar is listed, and only once", () => {
  openStudio();
  open(MAIN);
  click("Project");
  const items = textsOf("[role=menuitem]").filter((name) => name !== "Command palette");
  press("Escape");
  const buttons = textsOf(":is(.toolbar, .pane-bar, .time-travel, .editor-bar) .button-label");
  const names = [...items, ...buttons, ...textsOf(".stage > .tabs > .tab-strip button"), "Seed", "Trail"];
  expect([items.length > 30, buttons.length > 20]).toEqual([true, true]);
  search("");
  const listed = labels();
  expect(names.filter((name) => !listed.includes(name))).toEqual(["Project"]);
  expect(listed).toEqual([...new Set(listed)]);
  expect(listed).not.toContain("");
  expect(listed[0]).toBe(items[0]);
});

test("a button that is added to a bar shows up by itself", () => {
  openStudio();
  const added = Object.assign(document.createElement("button"), {
    textContent: "Juggle",
    title: "Juggle (J)",
  });
  added.addEventListener("click", () => (added.id = "pressed"));
  find(".time-travel").append(added);
  search("jug");
  expect(textsOf("[role=option]")).toEqual(["Juggle Game J"]);
  press("Enter");
  expect(added.id).toBe("pressed");
});

test("it runs commands of the toolbar and the editor, and shows their keys", () => {
  const { wait } = openStudio();
  open(MAIN);
  choose("run current");
  wait();
  expect(output()).toContain("main");
  search("comment");
  expect(textsOf("[role=option] kbd")).toEqual(["Ctrl+/"]);
  press("Enter");
  expect([editor().value, document.activeElement]).toEqual(['; (print "main")', editor()]);
});

test("it sets switches and lists, opens tabs, and leads to fields", () => {
  openStudio();
  choose("auto-run");
  search("auto-run");
  expect(textsOf(".finder-detail")[0]).toBe("Toolbar · off");
  choose("on edit continue");
  expect(find<HTMLSelectElement>("#on-edit").value).toBe("continue");
  choose("watch");
  expect([isShown(".why-bar"), document.activeElement]).toEqual([true, find(".why-bar input")]);
});

test("a command that is not available says what it needs, and does nothing", () => {
  openStudio();
  choose("new sprite");
  expect(find("[role=option]").getAttribute("aria-disabled")).toBe("true");
  expect(textsOf("dialog [role=status]")).toEqual(["Needs a .tw file to be open."]);
  choose("step over");
  expect(textsOf("dialog [role=status]")).toEqual(["Needs Inspect to be on."]);
});

test("it opens files, and headings of the manual", () => {
  const page = "/system/manual/boats.md";
  openStudio(undefined, { [page]: "# Boats\n\n```sh\n# Oars\n```\n\n## Mending `sails`\n" });
  choose("main");
  expect(openPath()).toBe(MAIN);
  search("oars");
  expect(textsOf("dialog [role=status]")).toEqual(["Nothing matches."]);
  search("sails");
  expect(textsOf("[role=option]")).toEqual(["Mending sails Manual · Boats"]);
  press("Enter");
  expect(openPath()).toBe(page);
});

test("closed, it leaves nothing in the page and gives the focus back, and it does not open over a question", () => {
  openStudio();
  open(MAIN);
  editor().focus();
  press("P", { ctrlKey: true, shiftKey: true });
  click("Close");
  expect([textsOf("[role=option]"), document.activeElement]).toEqual([[], editor()]);
  choose("new project");
  press("k", { ctrlKey: true });
  expect(textsOf("dialog h2")).toEqual(["New project"]);
});
