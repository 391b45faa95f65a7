import { describe, expect, test } from "bun:test";
import { findAll, hitsAt } from "../../src/studio/documents/matches.ts";
import { findFiles, findText } from "../../src/studio/search/find.ts";
import { manifest } from "../project/manifests.ts";
import {
  editor,
  GAME,
  MAIN,
  open,
  openPath,
  openStudio,
  START,
  storageWith,
  typeUnsaved,
} from "./open-studio.ts";
import { click, fill, find, press, textsOf, useFreshPage } from "./page.ts";
import { visit } from "./projects/steps.ts";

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
  const search = (text: string, query: string) => hitsAt("/a", text, findAll(text, { text: query }));

  test("a query may be longer than an engine allows a regular expression to be", () => {
    const text = `😀${"(Ab) ".repeat(200_000)}end`;
    const nearMiss = `${text.slice(0, -1)}x`;
    expect(findAll(`${nearMiss} ${text.toUpperCase()}`, { text })).toEqual([
      { start: text.length + 1, end: 2 * text.length + 1 },
    ]);
    expect(findAll(`${text}s ${text}`, { text, wholeName: true })).toEqual([
      { start: text.length + 2, end: 2 * text.length + 2 },
    ]);
  });

  test("the query is plain text in any case, and each match has its line", () => {
    expect(search("İ\r\n  (+ A.b) c\r(+ axb)\n(+ a.b", "(+ a.b")).toEqual([
      { file: "/a", line: 2, start: 5, end: 11, excerpt: ["", "(+ A.b", ") c"] },
      { file: "/a", line: 4, start: 23, end: 29, excerpt: ["", "(+ a.b", ""] },
    ]);
  });

  test("long lines and many hits are cut short", () => {
    expect(search(`${"x".repeat(9999)}y${"x".repeat(9999)}`, "y")[0].excerpt.join("").length).toBeLessThan(
      140,
    );
    const found = findText(["/a", "/b", "/c"], { readText: () => "y y y" }, { text: "y" }, 5);
    expect(found.map(({ ranges }) => ranges.length)).toEqual([3, 2]);
  });
});

describe("replacing in files", () => {
  useFreshPage();

  function searchFor(query: string, ...ticked: string[]) {
    press("f", { ctrlKey: true, shiftKey: true });
    fill("dialog input", query);
    for (const label of document.querySelectorAll("dialog label"))
      if (ticked.includes(label.textContent)) label.querySelector("input").click();
    fill('dialog [aria-label="Replace with"]', "$&!");
    return find(".finder-summary").textContent;
  }

  test("it counts, changes what can be changed, and is one undo step", () => {
    const before = ["game game-over\r\nGame game.x", "(game)"];
    const { vfs } = openStudio(storageWith({ "main.tw": before[0], "b.tw": before[1] }));
    const texts = () => [MAIN, "/workspace/b.tw"].map((path) => vfs.readText(path));
    expect(searchFor("game", "Whole name", "Match case")).toBe("5 matches in 4 files");
    click("Replace all");
    expect(texts()).toEqual(["$&! game-over\r\nGame $&!.x", "($&!)"]);
    expect(find(".banner p").textContent).toBe(
      "Replaced 3 matches in 2 files. Read-only files were left as they are.",
    );
    click("Undo");
    expect([texts(), document.querySelector(".banner p")]).toEqual([before, null]);
  });

  test("in a project it keeps to that project, until told otherwise", () => {
    const files = { "main.tw": "ball", "p/main.tw": "ball ball", "p/twig.json": manifest({}) };
    const { vfs } = openStudio(storageWith(files));
    visit("/workspace/p/main.tw");
    expect([searchFor("ball"), textsOf(".finder-detail").length]).toEqual(["2 matches in 1 file", 1]);
    press("Enter");
    expect([vfs.readText(MAIN), editor().value]).toEqual(["ball", "$&! $&!"]);
    expect(searchFor("ball", "This project only")).toBe("1 match in 1 file");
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
