// The command lines and programs of release 0.1, which every later one must run with the same results.

import { expect, test } from "bun:test";
import { copyFileSync, cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../build/scratch-folder.ts";
import COMMANDS from "../compat/commands-v0.1.json";
import { builtCommand } from "./command.ts";

const { twig } = builtCommand();
const COMPAT = join(import.meta.dir, "../compat");

test.each(COMMANDS)("twig $line", ({ line, status, stdout, stderrHas = "", writes = [] }) => {
  const folder = scratchFolder();
  cpSync(join(COMPAT, "programs"), folder, { recursive: true });
  copyFileSync(join(COMPAT, "recording-v1.json"), join(folder, "recording-v1.json"));
  const result = twig(folder, ...line.split(" "));
  expect(result).toMatchObject({ status, stderr: expect.stringContaining(stderrHas) });
  if (stdout) expect(result.stdout.split("\n").slice(0, -1)).toEqual(stdout);
  expect(writes.filter((name) => !existsSync(join(folder, name)))).toEqual([]);
});
