import { expect, test } from "bun:test";
import { MAIN, openStudio } from "../open-studio.ts";
import { find, textsOf, useFreshPage } from "../page.ts";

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
  expect(counts()).toEqual([201, 201]);
  wait(40);
  expect(textsOf('[data-path^="/workspace/"]')).toEqual([...names, "main.tw"]);
  expect(textsOf('option[value^="/workspace/"]')).toEqual([
    ...names.map((name) => `/workspace/${name}`),
    MAIN,
  ]);
  expect(find<HTMLSelectElement>("#entry").value).toBe(MAIN);
});
