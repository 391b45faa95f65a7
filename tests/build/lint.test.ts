// The linter holds the import direction by patterns, and a pattern that matches nothing would pass in silence.

import { expect, test } from "bun:test";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../src/build/locations.js";
import { scratchFolder } from "./scratch-folder.ts";

const LAYERS = ["text", "runtime", "lang", "runner", "replay", "host", "export", "studio", "web", "cli"];

test("an import may point down the layers, or at one of the two pure files, and nowhere else", () => {
  const cases: [from: string, target: string, allowed: boolean][] = [];
  for (const [index, from] of LAYERS.slice(0, -1).entries()) {
    for (const [other, to] of LAYERS.entries()) cases.push([from, `../../${to}/deep/a.ts`, other <= index]);
    cases.push([from, "../../host/host.ts", true], [from, "../../vfs/path.ts", true]);
    if (from !== "host") cases.push([from, "node:fs/promises", false]);
  }
  cases.push(["vfs", "./path.ts", true], ["vfs", "../text/a.ts", true], ["vfs", "../runtime/a.ts", false]);

  const sources = cases.map(([from, target], index) => [
    `src/${from}/in/${index}.ts`,
    `export * from "${target}";`,
  ]);
  const config = readFileSync(join(ROOT, ".oxlintrc.json"));
  const cwd = scratchFolder({ ".oxlintrc.json": config, ...Object.fromEntries(sources) });
  const oxlint = join(ROOT, "node_modules/oxlint/bin/oxlint");
  const { stdout } = spawnSync("node", [oxlint, "--format=unix"], { cwd, encoding: "utf8" });
  expect(cases.map(([from, target], index) => [from, target, !stdout.includes(`/${index}.ts:`)])).toEqual(
    cases,
  );
});
