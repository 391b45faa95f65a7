import { describe, expect, test } from "bun:test";
import { findFiles, findText } from "../../src/studio/search/find.ts";
import { editor, GAME, MAIN, open, openPath, openStudio, START, typeUnsaved } from "./open-studio.ts";
import { click, fill, find, press, textsOf, useFreshPage } from "./page.ts";

describe("finding files", () => {
  const PATHS = [
    "/system/src/run.ts",
    "/system/src/runner/step.ts",
    "/system/docs/01-how-to-run.md",
    "/workspace/Runs.tw",
  ];

  test("a whole name beats its start, which beats its middle, which beats a folder", () => {
    expect(findFiles(PATHS, "RUN")).toEqual([PATHS[0], PATHS[3], PATHS[2], PATHS[1]]);
  });

  test("letters may be left out, and every word must fit", () => {
    expect(findFiles(PATHS, "hwto")).toEqual([PATHS[2]]);
    expect(findFiles(PATHS, "run step")).toEqual([PATHS[1]]);
    expect(findFiles(PATHS, "(*")).toEqual([]);
  });
});

describe("finding text", () => {
  const search = (text: string, query: string, limit = 9) => findText(["/a"], () => text, { query, limit });

  test("the query is plain text in any case, and each line counts once", () => {
    expect(search("İ\r\n  (+ A.b) (+ a.b)\r(+ axb)\n(+ a.b", "(+ a.b")).toEqual([
      { path: "/a", line: 2, start: 5, end: 11, excerpt: ["", "(+ A.b", ") (+ a.b)"] },
      { path: "/a", line: 4, start: 29, end: 35, excerpt: ["", "(+ a.b", ""] },
    ]);
  });

  test("long lines and many hits are cut short", () => {
    expect(search(`${"x".repeat(9999)}y${"x".repeat(9999)}`, "y")[0].excerpt.join("").length).toBeLessThan(
      140,
    );
    expect(search("y\n".repeat(99), "y", 5)).toHaveLength(5);
  });
});

describe("the dialogs", () => {
  useFreshPage();

  test("Go to file lists every file, and the arrows and Enter choose one", () => {
    openStudio();
    press("p", { ctrlKey: true });
    expect(textsOf(".finder-detail")).toEqual([MAIN, START, GAME, "/system/src/lexer.ts"]);
    press("ArrowUp");
    press("ArrowUp");
    press("Enter");
    expect([openPath(), document.querySelector("dialog")]).toEqual([GAME, null]);
  });

  test("with no match it says so, and Enter does nothing", () => {
    openStudio();
    press("p", { ctrlKey: true });
    fill("dialog input", "zzz");
    press("ArrowDown");
    press("Enter");
    expect([openPath(), find(".finder-summary").textContent]).toEqual([START, "No file matches."]);
  });

  test("a search sees typing that is not saved yet, shows it as text, and selects it", () => {
    openStudio();
    open(MAIN);
    typeUnsaved("; a <b>needle</b>");
    click("Project");
    click("Search in files");
    fill("dialog input", "<b>nee");
    expect(textsOf("dialog [role=option]")).toEqual([`; a <b>needle</b> ${MAIN}:1`]);
    find("dialog [role=option]").click();
    expect([editor().selectionStart, editor().selectionEnd]).toEqual([4, 10]);
  });
});
