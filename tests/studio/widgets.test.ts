import { expect, test } from "bun:test";
import { element, iconButton } from "../../src/studio/widgets/dom.ts";
import { CommandList } from "../../src/studio/widgets/command-list.ts";
import { Menu } from "../../src/studio/widgets/menu.ts";
import { createSplitter } from "../../src/studio/widgets/splitter.ts";
import { Tabs } from "../../src/studio/widgets/tabs.ts";
import { click, find, isShown, press, useFreshPage } from "./page.ts";

useFreshPage();

test("a button's label is its whole name, as text, and its icon is hidden from screen readers", () => {
  document.body.append(iconButton({ label: "<b>Close</b>", icon: "close", onClick() {} }));
  expect(find("button").textContent).toBe("<b>Close</b>");
  expect(find("svg").getAttribute("aria-hidden")).toBe("true");
});

test("arrow keys go round a menu's enabled items, Escape closes it, and a choice does too", () => {
  const chosen: string[] = [];
  const item = (label: string) => ({
    label,
    isEnabled: () => label !== "b",
    onChoose: () => chosen.push(label),
  });
  const commands = new CommandList();
  const menu = new Menu("Project", ["First", "Second"], commands);
  commands.add("Second", item("c"));
  commands.add("First", item("a"), item("b"));
  document.body.append(menu.element);

  click("Project");
  const visited = ["ArrowDown", "ArrowDown", "ArrowUp", "Escape"].map((key) => {
    press(key);
    return document.activeElement?.textContent;
  });
  expect(visited).toEqual(["c", "a", "c", "Project"]);
  expect(isShown("[role=menu]")).toBe(false);

  click("Project");
  click("c");
  expect([chosen, isShown("[role=menu]")]).toEqual([["c"], false]);
});

test("one tab's panel shows, along with any that has a count", () => {
  const tabs = new Tabs("Results");
  tabs.add("One", element("div", { id: "one" }));
  const two = tabs.add("Two", element("div", { id: "two" }));
  document.body.append(tabs.element);
  const shown = () => ["#one", "#two"].filter(isShown);

  expect(shown()).toEqual(["#one"]);
  two.setCount(2);
  expect(shown()).toEqual(["#one", "#two"]);
  find("#one-tab").focus();
  press("ArrowLeft");
  expect(shown()).toEqual(["#two"]);
});

test("arrow keys move a splitter the way they point, within its bounds", () => {
  const shares: number[] = [];
  const parent = document.body;
  const limits = { min: 20, max: 40, defaultShare: 30, remembered: 37 };
  parent.append(
    createSplitter({
      label: "",
      parent,
      variable: "--share",
      side: "right",
      ...limits,
      onMoved: (share) => shares.push(share),
    }),
  );
  find("[role=separator]").focus();
  for (const key of ["ArrowLeft", "ArrowLeft", "ArrowRight", "ArrowUp", "Home"]) press(key);
  expect(shares).toEqual([39, 40, 38, 20]);
  expect(parent.style.getPropertyValue("--share")).toBe("20%");
});
