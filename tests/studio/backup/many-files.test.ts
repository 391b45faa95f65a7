import { expect, test } from "bun:test";
import { editor, MAIN, open, openStudio, storageWith } from "../open-studio.ts";
import { click, find, textsOf, useFreshPage } from "../page.ts";

useFreshPage();

test("a program's many files reach the explorer and the entry list over several frames, in order", () => {
  const { vfs, wait } = openStudio();
  const names = Array.from({ length: 350 }, (_, index) => `${1000 + index}.tw`);
  const counts = () => [
    textsOf('[data-path^="/workspace/"]').length,
    textsOf('option[value^="/workspace/"]').length,
  ];
  for (const name of names.toReversed()) vfs.writeText(`/workspace/${name}`, "", { by: Symbol("run") });
  wait(200);
  expect(counts()).toEqual([201, 101]);
  wait(100);
  expect(textsOf('[data-path^="/workspace/"]')).toEqual([...names, "main.tw"]);
  expect(textsOf('option[value^="/workspace/"]')).toEqual([
    ...names.map((name) => `/workspace/${name}`),
    MAIN,
  ]);
  expect(find<HTMLSelectElement>("#entry").value).toBe(MAIN);
});

test("the editor does not follow a long text that a program keeps writing, until the run ends", () => {
  const program = '(gfx/on-frame (fn (t) (fs/write-text "log.txt" (str t (str/repeat "\\n" 5000)))))';
  const { vfs, wait } = openStudio(storageWith({ "main.tw": program, "log.txt": "first" }));
  open("/workspace/log.txt");
  click("Run");
  wait(1000);
  expect([editor().value, find(".banner").textContent]).toEqual([
    "first",
    expect.stringContaining("too long"),
  ]);
  click("Stop");
  wait(200);
  expect([editor().value, find(".banner").textContent]).toEqual([
    vfs.readText("/workspace/log.txt") ?? "missing",
    "",
  ]);
  expect(editor().value).toEndWith("\n".repeat(5000));
});
