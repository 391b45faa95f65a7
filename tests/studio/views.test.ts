import { afterAll, beforeAll, expect, test } from "bun:test";
import { VIEWS } from "../../src/studio/studio.ts";
import { button } from "../../src/studio/widgets/dom.ts";
import { edit, shown, typeKeys, undo } from "./editor/gestures.ts";
import { editor, MAIN } from "./open-studio.ts";
import { click, isShown, useFreshPage } from "./page.ts";

useFreshPage();

const DOUBLER = {
  name: "doubler",
  fits: (_, text) => text.includes("7"),
  toggle: { label: "Doubler" },
  create: ({ controller: { documents } }) => {
    const onClick = () => {
      const start = documents.open.text.indexOf("7");
      documents.edit([{ file: documents.open.path, start, end: start + 1, text: "77" }]);
    };
    return { element: button({ label: "Double", onClick }) };
  },
};

beforeAll(() => void VIEWS.push(DOUBLER));
afterAll(() => void VIEWS.pop());

test("a new row in the table is a view that edits by span, in the history that the code view uses", () => {
  const { stored } = edit("a\n|b", { "main.tw": "a\r\nb" });
  expect(() => click("Doubler")).toThrow("No button");
  typeKeys("7 ");
  click("Doubler");
  expect(isShown("#editor")).toBe(false);
  click("Double");
  click("Doubler");
  expect([isShown("#editor"), shown(), stored(MAIN)]).toEqual([true, "a\n77 |b", "a\r\n77 b"]);
  editor().focus();
  undo();
  expect(shown()).toBe("a\n7 |b");
  undo();
  expect(shown()).toBe("a\n|b");
});
