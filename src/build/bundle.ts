// Turns a module and all it imports into one text, with the licences of the packages in it.
// Paths in the output are relative to the current folder.
// Tests: tests/build/bundle.test.ts

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

type BundleOptions = Pick<Bun.BuildConfig, "target" | "format" | "sourcemap" | "define" | "minify">;

export async function bundle(main: string, options: BundleOptions = {}): Promise<string> {
  const { outputs, metafile } = await Bun.build({ ...options, entrypoints: [main], metafile: true });
  if (outputs.length !== 1) {
    const paths = outputs.map((output) => output.path).join(", ");
    throw new Error(`${main} must bundle to one file, but gives ${paths}.`);
  }
  return (await outputs[0].text()) + licenceNotices(Object.keys(metafile?.inputs ?? {}));
}

/**
 * A Node program that runs wherever it is copied. Node reads a .js file as a module or as CommonJS according to
 * the nearest package.json, and `import()` is the one way to load that both have.
 * The main module cannot use top-level `await`. Its `import.meta.url`, `filename` and `dirname` are the bundle's.
 */
export async function bundleCommand(main: string, define: Record<string, string> = {}): Promise<string> {
  const body = await bundle(main, {
    target: "node",
    format: "cjs",
    define: {
      ...define,
      "import.meta.url": "commandUrl",
      "import.meta.filename": "commandFile",
      "import.meta.dirname": "commandFolder",
    },
  });
  return `#!/usr/bin/env node
"use strict";
import("node:module").then(({ createRequire }) => {
const require = createRequire(process.argv[1]);
const module = { exports: {} }, exports = module.exports;
const commandFile = require.resolve(process.argv[1]);
const commandFolder = require("node:path").dirname(commandFile);
const commandUrl = require("node:url").pathToFileURL(commandFile).href;
${body.replace(/^#!.*\n/, "")}
});
`;
}

/** A comment with the licence of each npm package that one of the files belongs to. */
export function licenceNotices(files: readonly string[]): string {
  return packagesOf(files).map(noticeOf).join("");
}

/** The folder of each npm package that one of the files belongs to. */
function packagesOf(files: readonly string[]): string[] {
  const folders = files.flatMap(
    (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file.replaceAll("\\", "/"))?.[0] ?? [],
  );
  return [...new Set(folders)].toSorted();
}

function noticeOf(folder: string): string {
  const { name, version }: { name: string; version: string } = JSON.parse(
    readFileSync(join(folder, "package.json"), "utf8"),
  );
  const file = readdirSync(folder)
    .toSorted()
    .find((candidate) => /^(licen[cs]e|copying)/i.test(candidate));
  if (!file) throw new Error(`${name} has no licence file, so it cannot be bundled.`);
  const licence = readFileSync(join(folder, file), "utf8")
    .trim()
    .replaceAll("*/", "* /")
    .replaceAll(/[“”]/g, '"');
  return `\n/*! ${name} ${version}\n\n${licence}\n*/\n`;
}
