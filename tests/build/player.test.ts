import { expect, test } from "bun:test";
import { buildPlayer } from "../../src/build/player.ts";
import { LIBRARY } from "../../src/runtime/library.ts";
import { heldIn } from "../export/exported.ts";

const player = await buildPlayer();
const runtime = heldIn(player, "runtime");

test("the runtime has every library function, but not what only the compiler and the editor read", () => {
  const functions = [...LIBRARY.values()];
  expect(functions.filter(({ name }) => name.includes("/") && !runtime.includes(name.split("/")[1]))).toEqual(
    [],
  );
  expect(functions.filter(({ doc }) => runtime.includes(doc))).toEqual([]);
});

test("the player has no compiler and no studio in it", async () => {
  const { metafile } = await Bun.build({ entrypoints: ["src/web/player/play.ts"], metafile: true });
  const strays = Object.keys(metafile.inputs).filter((path) =>
    /src\/(lang|studio)\/|node_modules/.test(path),
  );
  expect(strays.filter((path) => !/diagnostic|color-name/.test(path))).toEqual([]);
});

test("the page allows no request, and carries Twig's licence", () => {
  expect(player).toContain(`content="default-src 'none';`);
  expect(player).toContain("Permission is hereby granted");
});
