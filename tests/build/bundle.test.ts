import { expect, test } from "bun:test";
import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { bundle, bundleCommand } from "../../src/build/bundle.ts";
import { scratchFolder } from "./scratch-folder.ts";

const PACKAGE = {
  "main.ts": 'import { leaf } from "@tree/leaf"; console.log(leaf);',
  "node_modules/@tree/leaf/package.json": '{ "name": "@tree/leaf", "version": "1.2.3" }',
  "node_modules/@tree/leaf/index.js": "export const leaf = Math.random();",
};

test("a bundle carries the licence of each package in it", async () => {
  const folder = scratchFolder({ ...PACKAGE, "node_modules/@tree/leaf/LICENSE.md": "Keep */ this." });
  expect(await bundle(join(folder, "main.ts"))).toContain("/*! @tree/leaf 1.2.3\n\nKeep * / this.\n*/");
});

test("a package without a licence is refused", async () => {
  const outcome = await bundle(join(scratchFolder(PACKAGE), "main.ts")).catch(String);
  expect(outcome).toContain("@tree/leaf has no licence");
});

const COMMAND = `#!/usr/bin/env node
import { basename } from "node:path";
export const name = basename(import.meta.url);
console.log(import.meta.dirname, name, process.argv[2]);`;

test.each([
  ["no package.json", {}],
  ["an ES module package", { "package.json": '{ "type": "module" }' }],
  ["a CommonJS package", { "package.json": '{ "type": "commonjs" }' }],
])(
  "a command runs under Node and Bun beside %s, and finds its own folder through a link",
  async (_, files) => {
    const command = await bundleCommand(join(scratchFolder({ "main.ts": COMMAND }), "main.ts"));
    const folder = scratchFolder({ ...files, "twig.js": command });
    const link = join(scratchFolder(), "twig");
    symlinkSync(join(folder, "twig.js"), link);
    for (const engine of ["node", process.execPath]) {
      expect(execFileSync(engine, [link, "run"], { encoding: "utf8" })).toBe(`${folder} twig.js run\n`);
    }
  },
);
