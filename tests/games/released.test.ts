// Users' forks are copies of the bundled programs, and include today's helper files by their absolute paths.

import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import NAMES from "../compat/bundled-v0.1/names.json";
import RESULTS from "../compat/bundled-v0.1/results.json";
import { namesAndIncludes, playReleased } from "./released.ts";

const read = (path) => readFileSync(join(import.meta.dir, path), "utf8");

test.each(Object.keys(RESULTS))("a 0.1 copy of %s shows the same hud for 600 frames", (path) => {
  expect(playReleased(read(`../compat/bundled-v0.1/${path}`))).toEqual(RESULTS[path]);
});

test.each(Object.keys(RESULTS).filter((path) => path.startsWith("games/")))(
  "today's %s plays as it did in 0.1",
  (path) => {
    expect(playReleased(read(`../../system/${path}`))).toEqual(RESULTS[path]);
  },
);

// A name that two includes bind is an error, so a new name here could break a program that includes the file.
test.each(Object.keys(NAMES))("%s has the top-level names and the includes that it had in 0.1", (path) => {
  expect(namesAndIncludes(path)).toEqual(NAMES[path]);
});
