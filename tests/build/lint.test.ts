// The linter holds the import direction by patterns, and a pattern that matches nothing would pass in silence.

import { expect, test } from "bun:test";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../src/build/locations.js";
import { scratchFolder } from "./scratch-folder.ts";

type Case = [folder: string, code: string, allowed: boolean];

const LAYERS = [
  "text",
  "runtime",
  "lang",
  "runner",
  "replay",
  "project",
  "host",
  "export",
  "studio",
  "web",
  "cli",
];
const importing = (target: string) => `export * from "${target}";`;

/** Lints each case as a file of its own, in its folder under src. */
function expectVerdicts(cases: Case[]) {
  const sources = cases.map(([folder, code], index) => [`src/${folder}/${index}.ts`, code]);
  const config = readFileSync(join(ROOT, ".oxlintrc.json"));
  const cwd = scratchFolder({ ".oxlintrc.json": config, ...Object.fromEntries(sources) });
  const oxlint = join(ROOT, "node_modules/oxlint/bin/oxlint");
  const { stdout } = spawnSync("node", [oxlint, "--format=unix"], { cwd, encoding: "utf8" });
  expect(cases.map(([folder, code], index) => [folder, code, !stdout.includes(`/${index}.ts:`)])).toEqual(
    cases,
  );
}

test("an import may point down the layers, or at one of the two pure files, and nowhere else", () => {
  const cases: Case[] = [];
  for (const [index, from] of LAYERS.slice(0, -1).entries()) {
    const add = (target: string, allowed: boolean) => cases.push([`${from}/in`, importing(target), allowed]);
    for (const [other, to] of LAYERS.entries()) add(`../../${to}/deep/a.ts`, other <= index);
    add("../../host/host.ts", true);
    add("../../vfs/path.ts", true);
    if (from !== "host") add("node:fs/promises", false);
  }
  expectVerdicts([
    ...cases,
    ["vfs", importing("./path.ts"), true],
    ["vfs", importing("../text/a.ts"), true],
    ["vfs", importing("../runtime/a.ts"), false],
  ]);
});

test("a folder of the studio imports code only from the shared folders below it", () => {
  const tiers = [
    ["model", "widgets"],
    ["documents", "highlight", "markdown"],
    ["files"],
    ["editor", "brand-new"],
  ];
  const folders = tiers.flatMap((names, tier) => names.map((name) => ({ name, tier })));
  const cases: Case[] = [];
  for (const from of folders) {
    for (const to of folders.filter((other) => other !== from))
      cases.push([`studio/${from.name}`, importing(`../${to.name}/a.ts`), to.tier < from.tier]);
    cases.push([`studio/${from.name}`, importing("../../lang/a.ts"), true]);
    cases.push([`studio/${from.name}`, importing("../../web/a.ts"), false]);
  }
  expectVerdicts([
    ...cases,
    ["studio", importing("./editor/a.ts"), true],
    ["studio/search", 'export type { A } from "../editor/a.ts";', true],
    ["studio/editor/help", importing("../sheet/a.ts"), true],
    ["studio/editor/help", importing("../../model/a.ts"), true],
    ["studio/editor/help", importing("../../../lang/a.ts"), true],
    ["studio/editor/help", importing("../../search/a.ts"), false],
    ["studio/editor/help", importing("bun"), false],
  ]);
});

test("code that a replay runs reads no clock and draws no random number of its own", () => {
  expectVerdicts(
    ["Math.random", "Date.now", "performance.now"].flatMap((name) =>
      ["runtime/library", "runner", "replay", "host"].map((folder): Case => [
        folder,
        `export const value = ${name}();`,
        folder === "host",
      ]),
    ),
  );
});
