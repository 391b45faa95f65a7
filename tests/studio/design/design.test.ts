import { expect, test } from "bun:test";
import { LIMITS } from "../../../src/text/limits.ts";
import { editor, MAIN, open, openPath, openStudio, output, storageWith, type } from "../open-studio.ts";
import { click, fill, find, isShown, press, textsOf, useFreshPage } from "../page.ts";
import { manifest } from "../../project/manifests.ts";

useFreshPage();

const INK = '(let ink (rec/new "k" "black" "r" "red"))\n';
const hero = (...frames) =>
  `(let hero (sprite/new ink ${frames.map((rows) => `(list ${rows})`).join(" ")}))\n`;
const level = (legend = "", cells = '"..\\n.@"') =>
  `(let level (tiles/new 8 (rec/new "h" hero${legend}) ${cells}))\n`;
const HERO = hero('"..." "..."');

function design(text, others = {}, path = MAIN) {
  const studio = openStudio(storageWith({ "main.tw": text, ...others }));
  open(path);
  click("Design");
  return { ...studio, text: (file = path) => studio.vfs.readText(file) };
}

function keys(...names) {
  for (const key of names) {
    press(key);
    document.activeElement.dispatchEvent(new KeyboardEvent("keyup", { key, bubbles: true }));
  }
}
const undo = () => press("z", { ctrlKey: true });
const brushes = () => [...document.querySelectorAll("[data-brush]")].map(({ dataset }) => dataset.brush);
const chosenAsset = () => find('[data-asset][aria-pressed="true"]').dataset.asset;
const hasTabs = () => isShown('[aria-label="View"][role="tablist"]');

function choose(item) {
  click("Project");
  click(item);
}

test("the tabs and the thumbnails come and go with the file's assets, and opening Design runs and changes nothing", () => {
  const { wait, vfs } = openStudio(storageWith({ "main.tw": `${INK}${HERO}${level()}(print 1)` }));
  open(MAIN);
  const text = editor().value;
  find('[aria-label="Open level in Design"]').click();
  wait(1000);
  expect([textsOf("[data-asset]"), chosenAsset(), isShown("#editor")]).toEqual([
    ["hero", "level"],
    "level",
    false,
  ]);
  expect([output(), vfs.readText(MAIN)]).toEqual(["", text]);
  click("Code");
  type("; (let a (sprite/new ink))");
  wait(300);
  expect([hasTabs(), document.querySelector(".asset-mark")]).toEqual([false, null]);
});

test("Space paints at the cursor, which a screen reader hears, and Code and Design share text and history", () => {
  const { text } = design(INK + HERO);
  expect(find("#design-cell").textContent).toBe("Column 0, row 0: empty");
  find('[data-brush="r"]').click();
  keys("ArrowUp", "ArrowRight", " ", "ArrowDown", " ");
  expect([text(), find("#design-cell").textContent]).toEqual([
    INK + hero('".r." ".r."'),
    "Column 1, row 1: r, red",
  ]);
  click("Code");
  undo();
  expect(editor().value).toBe(INK + hero('".r." "..."'));
  type(INK + hero('".r." ".k."'));
  click("Design");
  expect(find("#design-cell").textContent).toBe("Column 1, row 1: k, black");
  undo();
  undo();
  expect(text()).toBe(INK + HERO);
});

test("a shape takes a Space at each end, and a held Space draws one undo step", () => {
  const { text } = design(INK + HERO);
  keys("l", " ", "End", "Escape", " ", "Home");
  expect(text()).toBe(INK + HERO);
  keys(" ", "b", "ArrowDown", "]");
  press(" ");
  keys("ArrowRight", "ArrowRight");
  expect(text()).toBe(INK + hero('"kkk" "rrr"'));
  undo();
  expect(text()).toBe(INK + hero('"kkk" "..."'));
});

test("a running game takes a stroke in the next animation frame", () => {
  const { wait } = design(`${INK}${HERO}(print hero.frames)`);
  keys(" ");
  wait(40);
  expect(output()).toContain('"k.."');
});

test("frames are added, copied, moved and deleted", () => {
  const { text } = design(INK + hero('"k"'));
  click("Add frame");
  expect(text()).toBe(INK + hero('"k"', '"."'));
  keys(",", "d");
  click("Move frame right");
  expect(text()).toBe(INK + hero('"k"', '"."', '"k"'));
  keys(",", ",");
  click("Delete frame");
  expect(text()).toBe(INK + hero('"."', '"k"'));
});

test("in a project, a shared palette is changed and added to where it is written, and undone from here", () => {
  const files = {
    "g/twig.json": manifest({}),
    "g/main.tw": `(include "/workspace/ink.tw")\n${HERO}`,
    "g/ink.tw": INK,
  };
  const { text } = design("", files, "/workspace/g/main.tw");
  fill('[aria-label="Change colour"]', "#112233");
  click("Add colour");
  expect(text("/workspace/g/ink.tw")).toBe('(let ink (rec/new "k" "#112233" "r" "red" "a" "#1b1a2b"))\n');
  click("Undo");
  click("Undo");
  expect([text("/workspace/g/ink.tw"), brushes()]).toEqual([INK, ["k", "r"]]);
});

test("a map gains a frame, a colour and a letter, and a tile opens its sprite in another file", () => {
  const head = '(include "art.tw")\n';
  const { text } = design(head + level(), { "art.tw": INK + hero('"k"', '"r"') });
  expect(brushes()).toEqual(["h", "@", "."]);
  click("Add tile");
  find('[aria-label="#dc4446"]').click();
  click("Add tile");
  fill('[aria-label="Character"]', "D");
  click("Add as a letter");
  find("#design-grid").focus();
  keys(" ");
  click("Add tile");
  find('[aria-label="hero, frame 1"]').click();
  expect(text()).toBe(head + level(' "r" "#dc4446" "e" (sprite/frames hero 1)', '"D.\\n.@"'));
  click("Open sprite");
  expect([openPath(), chosenAsset(), find("#design-cell").textContent]).toEqual([
    "/workspace/art.tw",
    "hero",
    "Column 0, row 0: r, red",
  ]);
});

test("Resize grows the sides away from where the picture is held", () => {
  const { text } = design(INK + hero('"k"', '"r"'));
  click("Resize");
  fill(".paint-resize label:nth-child(1) input", "3");
  fill(".paint-resize label:nth-child(2) input", "2");
  find('[aria-label="Bottom"]').click();
  find(".paint-resize").dispatchEvent(new Event("submit"));
  expect(text()).toBe(INK + hero('"..." ".k."', '"..." ".r."'));
});

test("a computed value says so, and its button selects the part in Code", () => {
  design(INK + hero('"k" (str "k" "r")'));
  expect(find(".design-notice p").textContent).toBe(
    'This row is computed, so it can be edited only in Code. (str "k" "r")',
  );
  expect(document.querySelector("#design-grid")).toBeNull();
  click("Show line 2");
  const { value, selectionStart, selectionEnd } = editor();
  expect([isShown("#editor"), value.slice(selectionStart, selectionEnd)]).toEqual([true, '(str "k" "r")']);
});

test("a read-only file shows its art and offers the fork, which opens in Design", () => {
  const { vfs } = openStudio(undefined, { "/system/games/art.tw": INK + HERO });
  open("/system/games/art.tw");
  click("Design");
  keys(" ");
  expect(find("#design-cell").textContent).toBe("Column 0, row 0: empty");
  find(".banner .button").click();
  keys(" ");
  expect(vfs.readText(openPath())).toBe(INK + hero('"k.." "..."'));
});

test("New sprite and New map add a value and open it, and undoing the last one goes back to Code", () => {
  const { vfs } = openStudio();
  open(MAIN);
  choose("New map");
  choose("New sprite");
  expect([textsOf("[data-asset]"), chosenAsset(), brushes().length]).toEqual([
    ["new-sprite", "new-map"],
    "new-sprite",
    16,
  ]);
  undo();
  undo();
  expect([vfs.readText(MAIN), hasTabs(), isShown("#editor")]).toEqual(['(print "main")', false, true]);
});

test("Change name renames the chosen value in every file, stays on it, and is one undo step", () => {
  const art = INK + HERO + level();
  const user = '(include "main.tw") (print level.width)';
  const { text, wait } = design(art, { "user.tw": user });
  find('[data-asset="level"]').click();
  press("F2");
  fill('[aria-label="New name"]', "hero");
  press("Enter");
  wait(100);
  expect([find(".rename-problem").textContent, text()]).toEqual([expect.stringContaining("clash"), art]);
  fill('[aria-label="New name"]', "cave");
  press("Enter");
  wait(100);
  expect([chosenAsset(), document.activeElement.id]).toEqual(["cave", "design-grid"]);
  expect([text(), text("/workspace/user.tw")]).toEqual(
    [art, user].map((old) => old.replace("level", "cave")),
  );
  undo();
  expect([text(), text("/workspace/user.tw")]).toEqual([art, user]);
  click("Change name");
  expect(isShown('[aria-label="New name"]')).toBe(true);
});

test("Change name with the name left as it is closes the dialog, and changes nothing", () => {
  const art = INK + HERO + level();
  const { text, wait } = design(art);
  const errors: string[] = [];
  window.addEventListener("error", ({ message }) => errors.push(message));
  find('[data-asset="level"]').click();
  press("F2");
  press("Enter");
  wait(100);
  expect(errors).toEqual([]);
  expect([document.querySelector("dialog"), text(), chosenAsset()]).toEqual([null, art, "level"]);
  expect(document.activeElement.id).toBe("design-grid");
});

test("a file opens again in the view that it was left in, unless its assets have gone", () => {
  const { vfs } = design(INK + HERO + level(), { "other.tw": INK + HERO });
  const visitOther = () => {
    open("/workspace/other.tw");
    expect(isShown("#editor")).toBe(true);
  };
  find('[data-asset="level"]').click();
  visitOther();
  open(MAIN);
  expect([isShown("#editor"), chosenAsset()]).toEqual([false, "level"]);
  click("Code");
  visitOther();
  open(MAIN);
  expect(isShown("#editor")).toBe(true);
  click("Design");
  visitOther();
  vfs.writeText(MAIN, "(print 1)");
  open(MAIN);
  expect([isShown("#editor"), hasTabs()]).toEqual([true, false]);
});

test("an edit that would take the file past the source limit is refused", () => {
  const padding = `;${"-".repeat(LIMITS.textBytes - INK.length - HERO.length - 10)}\n`;
  design(INK + HERO + padding);
  click("Add frame");
  expect([editor().value.length, isShown("#design-grid")]).toEqual([LIMITS.textBytes - 8, true]);
  expect(document.body.textContent.includes("main.tw would pass the limit of 2 MB")).toBe(true);
  find("#design-grid").focus();
  keys(" ");
  expect(editor().value.startsWith(INK + hero('"k.." "..."'))).toBe(true);
});
