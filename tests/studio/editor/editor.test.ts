import { expect, test } from "bun:test";
import { editor, GAME, MAIN, open, openStudio, storageWith, type } from "../open-studio.ts";
import { find, press, textsOf, useFreshPage } from "../page.ts";

useFreshPage();

test("typing is coloured and numbered, and markup in it stays text", () => {
  openStudio();
  open(MAIN);
  type('(let a\n  "<b>")');
  expect([textsOf(".token-form"), textsOf(".token-string")]).toEqual([["let"], ['"<b>"']]);
  expect(find(".editor-numbers").textContent).toBe("1\n2");
});

test("of 5,000 lines, only those near the view are drawn", () => {
  openStudio(storageWith({ "main.tw": Array.from({ length: 5000 }, (_, index) => index + 1).join("\n") }));
  open(MAIN);
  find(".editor").scrollTop = 2999 * 20;
  find(".editor").dispatchEvent(new Event("scroll"));
  const drawn = textsOf(".token-constant");
  expect(drawn).toContain("3000");
  expect(drawn.length).toBeLessThan(100);
  expect(find(".editor-numbers").textContent).toBe(drawn.join("\n"));
});

test("a keystroke redraws its own line, and those below only if it opens a string", () => {
  openStudio(storageWith({ "main.tw": "1\n2" }));
  open(MAIN);
  const second = find(".editor-colours > :last-child");
  type("11\n2");
  expect(second.isConnected).toBe(true);
  type('"11\n2');
  expect(textsOf(".token-string")).toEqual(['"11', "2"]);
});

test("a CRLF file stays CRLF when edited", () => {
  const { stored } = openStudio(storageWith({ "main.tw": "1\r\n2\r\n" }));
  open(MAIN);
  type(`${editor().value}3\n`);
  press("s", { ctrlKey: true });
  expect(stored(MAIN)).toBe("1\r\n2\r\n3\r\n");
});

test("composed text in a system file, which cannot be refused beforehand, is taken back", () => {
  openStudio();
  open(GAME);
  editor().value = "你";
  editor().dispatchEvent(new Event("input"));
  expect(editor().value).toBe('(print "game")\n');
  expect(find(".banner").textContent).toContain("Fork to workspace");
});
