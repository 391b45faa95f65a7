import { expect, test } from "bun:test";
import { manifest } from "../../project/manifests.ts";
import { MAIN, open, openStudio, output, state, storageWith, type } from "../open-studio.ts";
import { click, find, isShown, textsOf, useFreshPage } from "../page.ts";
import { visit } from "../projects/steps.ts";

useFreshPage();

function studioWith(files) {
  const { wait } = openStudio(storageWith(files));
  const after = (act) => (act(), wait(400), output());
  const editIn = (name, text) => after(() => (visit(`/workspace/${name}`), type(text)));
  return { editIn, after };
}

const prints = (name, ...includes) =>
  `${includes.map((path) => `(include "${path}")`).join("")} (print "${name}")`;

test.each([
  ["the entry", { "a.tw": prints("a", "cfg.tw"), "main.tw": prints("main", "cfg.tw") }, "main"],
  ["the outermost", { "a.tw": prints("a", "cfg.tw", "b.tw"), "b.tw": '(include "cfg.tw")' }, "a"],
  ["not a file of tests", { "cfg_test.tw": prints("tests", "cfg.tw") }, null],
  ["not one that only mentions it", { "main.tw": '; (include "cfg.tw")\n(print "main")' }, null],
])("an include that is edited before anything has run starts %s", (_, files, ran) => {
  const { editIn } = studioWith({ "cfg.tw": "", ...files });
  expect(editIn("cfg.tw", prints("cfg"))).toBe(ran ? `cfg\n${ran}\n` : "cfg\n");
});

test("in a project it starts the project's entry", () => {
  const files = { "p/twig.json": manifest({ entry: "go.tw" }), "p/go.tw": prints("go", "/workspace/cfg.tw") };
  const { editIn } = studioWith({ ...files, "p/cfg.tw": "", "main.tw": prints("main", "p/cfg.tw") });
  expect(editIn("p/cfg.tw", "1")).toBe("go\n");
});

test("names that move into a new file one by one never leave it running alone", () => {
  const { editIn } = studioWith({ "main.tw": "(let a 1) (let b 2) (print a b)", "cfg.tw": "" });
  editIn("cfg.tw", "(let a 1)");
  editIn("main.tw", '(include "cfg.tw") (print a b)');
  editIn("cfg.tw", "(let a 10)");
  expect(state()).toBe("error");
  expect(editIn("cfg.tw", "(let a 10) (let b 2)")).toBe("10 2\n");
});

test("an include that the user ran by hand keeps running alone", () => {
  const { editIn, after } = studioWith({ "main.tw": prints("main", "cfg.tw"), "cfg.tw": "" });
  after(() => (open("/workspace/cfg.tw"), click("Run current file")));
  editIn("cfg.tw", "1");
  expect(editIn("cfg.tw", prints("cfg"))).toBe("cfg\n");
});

const RESET = () => click("Reset");
const SWITCH = () => find(".switch").click();
const RUN = () => click("Run current file");

test.each([
  ["Reset", RESET, ['(print "old")', "(oops)"]],
  ["Reset", RESET, ["(oops)"]],
  ["Reset", RESET, ['(print "old") (/ 1 0)']],
  ["switching on", SWITCH, ['(print "old")', "(oops)"]],
  ["switching on", SWITCH, ['(print "old")']],
])("with Auto-run off the run is shown to be out of date, and %s runs the new text (%#)", (_, act, texts) => {
  const { editIn, after } = studioWith({ "main.tw": "" });
  SWITCH();
  for (const text of texts) after(() => (editIn("main.tw", text), RUN()));
  expect(isShown(".status-outdated")).toBe(false);
  editIn("main.tw", '(print "new")');
  expect(find("#status").textContent).toContain("out of date");
  expect([after(act), textsOf(".diagnostic"), isShown(".status-outdated")]).toEqual(["new\n", [], false]);
});

test("the sign goes when the text is as it was, and another file does not bring it", () => {
  const { editIn, after } = studioWith({
    "main.tw": prints("main", "cfg.tw"),
    "cfg.tw": "1",
    "other.tw": "",
  });
  after(() => (SWITCH(), open(MAIN), RUN()));
  const signs = [
    ["other.tw", "2"],
    ["cfg.tw", "2"],
    ["cfg.tw", "1"],
  ].map(([name, text]) => (editIn(name, text), isShown(".status-outdated")));
  expect(signs).toEqual([false, true, false]);
});

test("an edit to a string of data runs at once, and its warnings follow, beside those of the run", () => {
  const source = (colour) =>
    `(let inks (list "${colour}")) (print (get inks 0))\n(list/each inks (fn (ink) (gfx/clear ink)))`;
  const { editIn, after } = studioWith({ "main.tw": "" });
  const problems = () => (after(() => {}), find("#diagnostics").textContent);
  editIn("main.tw", source("red"));
  expect(editIn("main.tw", source("rad"))).toBe("rad\n");
  expect(problems()).toMatch(/error[^]*warning/i);
  expect(editIn("main.tw", source("tan"))).toBe("tan\n");
  expect(problems()).not.toContain("rad");
});
