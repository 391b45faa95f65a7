import { expect, test } from "bun:test";
import { HELP_DELAY_MS } from "../../../src/studio/editor/help/assistant.ts";
import { CHECK_DELAY_MS } from "../../../src/studio/editor/help/underlines.ts";
import { editor, open, openPath, START, state } from "../open-studio.ts";
import { click, fill, find, isShown, press, textsOf, useFreshPage } from "../page.ts";
import { edit, select, shown, typeKeys, undo } from "./gestures.ts";

useFreshPage();

const options = () => textsOf(".completions [role=option]");

test("the bracket beside the caret is marked with its partner", () => {
  edit("(a\n  b)|");
  expect(textsOf(".mark-pair")).toEqual(["(", ")"]);
  select(4);
  expect(textsOf(".mark-pair")).toEqual([]);
});

test("completions open in a gap in the typing, and Enter is still a new line", () => {
  const { wait } = edit("|");
  typeKeys("(gfx/cir");
  expect(options()).toEqual([]);
  wait(HELP_DELAY_MS);
  expect(options()).toEqual(["gfx/circle"]);
  press("Enter");
  expect([shown(), options()]).toEqual(["(gfx/cir\n  |)", []]);
});

test("an arrow key chooses, however soon it comes, and then Enter accepts as one undo step", () => {
  edit("(let zebra 1) |");
  typeKeys("ze");
  press("ArrowDown");
  expect(find("[role=option][aria-selected=true]").id).toBe(editor().getAttribute("aria-activedescendant"));
  press("Enter");
  expect(shown()).toBe("(let zebra 1) zebra|");
  undo();
  expect(shown()).toBe("(let zebra 1) ze|");
});

test.each([
  ["(pr|int 1)", "(print| 1)"],
  ["(pr|x)", "(print|x)"],
])("completing within %s gives %s", (marked, completed) => {
  edit(marked);
  press(" ", { ctrlKey: true });
  press("ArrowDown");
  press("Enter");
  expect(shown()).toBe(completed);
});

test("typing on drops the choice", () => {
  edit("|");
  typeKeys("pr");
  press("ArrowDown");
  typeKeys("i");
  press("Enter");
  expect(shown()).toBe("pri\n|");
});

test.each([
  ["Escape", () => press("Escape")],
  ["moving the caret", () => select(0)],
  ["a space", () => typeKeys(" ")],
  ["finishing the word", () => typeKeys("nt")],
])("%s closes the list", (_, act) => {
  const { wait } = edit("|");
  typeKeys("pri");
  wait(HELP_DELAY_MS);
  expect(isShown("[role=listbox]")).toBe(true);
  act();
  wait(HELP_DELAY_MS);
  expect(isShown("[role=listbox]")).toBe(false);
});

test("the call at the caret is described, with its current parameter in bold", () => {
  const { wait } = edit("; Greets <b>.\n(let greet (fn (who how) 1))\n(greet 1 |");
  wait(HELP_DELAY_MS);
  expect(find("#editor-help").textContent).toBe("(greet who how) Greets <b>.");
  expect(textsOf("#editor-help b")).toEqual(["how"]);
});

test("a wrong call shows its description and its problem, each on a line", () => {
  const { wait } = edit("(math/floor |)");
  wait(CHECK_DELAY_MS);
  expect(textsOf("#editor-help .help-text > *")).toEqual([
    "(math/floor x) Rounds down.",
    expect.stringContaining("takes 1 argument"),
  ]);
});

test("errors are underlined with Auto-run off, follow the text, and go when mended", () => {
  const { wait } = edit("|");
  find(".switch").click();
  typeKeys("(pirnt 1)");
  select(2);
  wait(CHECK_DELAY_MS);
  expect([textsOf(".mark-error"), state()]).toEqual([["pirnt"], "idle"]);
  expect(find("#editor-help").textContent).toContain("`pirnt` is not defined");
  select(0);
  press("Enter");
  expect(textsOf(".mark-error")).toEqual(["pirnt"]);
  fill("#editor", "(print 1)");
  wait(CHECK_DELAY_MS);
  expect(textsOf(".mark-error")).toEqual([]);
});

test("a check that an edit overtakes underlines nothing", () => {
  const { wait, timers } = edit("|");
  find(".switch").click();
  // With this clock every slice ends after one step, and the next waits a millisecond.
  let time = 0;
  timers.clock = () => (time += 10);
  const after = timers.after.bind(timers);
  timers.after = (ms, callback) => after(Math.max(ms, 1), callback);
  fill("#editor", "(pirnt 1)");
  wait(CHECK_DELAY_MS + 1);
  fill("#editor", "(print oops)");
  wait(CHECK_DELAY_MS - 1);
  expect(textsOf(".mark-error")).toEqual([]);
  wait(100);
  expect(textsOf(".mark-error")).toEqual(["oops"]);
});

test("F12 selects the definition in an included CRLF file", () => {
  edit('(include "lib.tw")\n(hal|f', { "lib.tw": "1\r\n(let half 2)" });
  press("F12");
  expect([openPath(), shown()]).toEqual(["/workspace/lib.tw", "1\n(let «half» 2)"]);
});

test("Find starts from the selection, steps, replaces all in one step, and Escape returns", () => {
  edit("«ab» 1 ab 2 AB");
  press("f", { ctrlKey: true });
  press("Enter");
  expect([find(".find-tally").textContent, textsOf(".mark-found")]).toEqual(["2 of 3", ["ab", "ab", "AB"]]);
  fill('[aria-label="Replace with"]', "c");
  click("Replace all");
  press("Escape");
  expect(editor().value).toBe("c 1 c 2 c");
  undo();
  expect([shown(), textsOf(".mark-found")]).toEqual(["ab 1 «ab» 2 AB", []]);
});

test("on a rendered page, Ctrl+F is the browser's", () => {
  edit("|");
  open(START);
  expect(press("f", { ctrlKey: true })).toBe(false);
});

test.each([0, HELP_DELAY_MS])("Tab takes the first match, %d ms after the typing", (pause) => {
  const { wait } = edit("|");
  typeKeys("(gfx/cir");
  wait(pause);
  press("Tab");
  expect(shown()).toBe("(gfx/circle|)");
  press("Tab");
  expect(shown()).toBe("  (gfx/circle|)");
});

test("Ctrl+Z in the Replace field undoes the file's edit, until the field is typed in again", () => {
  edit("«ab» ab");
  press("f", { ctrlKey: true });
  fill('[aria-label="Replace with"]', "c");
  press("Enter");
  press("Enter");
  expect([undo(), editor().value, undo(), editor().value]).toEqual([true, "c ab", true, "ab ab"]);
  press("y", { ctrlKey: true });
  fill('[aria-label="Replace with"]', "cd");
  expect([undo(), editor().value]).toEqual([false, "c ab"]);
});

test("Find can ask for a whole name, which a dot ends and a hyphen does not", () => {
  edit("«ball» ball.x ball-speed my/ball ball? (Ball)");
  press("f", { ctrlKey: true });
  const tick = (name) =>
    [...document.querySelectorAll("label")]
      .find(({ textContent }) => textContent === name)
      .querySelector("input")
      .click();
  tick("Whole name");
  expect(find(".find-tally").textContent).toBe("1 of 3");
  tick("Match case");
  expect(find(".find-tally").textContent).toBe("1 of 2");
});

test("a field and a path are completed, and a folder leads on to its files", () => {
  const { wait } = edit('(let ball (rec/new "speed" 1))\n|', { "lib/tools.tw": "" });
  typeKeys("ball.");
  press("Tab");
  typeKeys(' (include "');
  wait(HELP_DELAY_MS);
  press("Tab");
  wait(HELP_DELAY_MS);
  expect(options()).toEqual(["tools.tw"]);
  press("Tab");
  typeKeys('"');
  wait(HELP_DELAY_MS);
  expect([shown().split("\n")[1], options()]).toEqual(['ball.speed (include "lib/tools.tw"|)', []]);
});
