import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../src/build/locations.js";

const scan = (pattern: string) =>
  Array.from(new Bun.Glob(pattern).scanSync({ cwd: ROOT }), (path) => path.replaceAll("\\", "/"));

const ALL = scan("{src,system,tests,e2e,docs}/**/*").filter((path) => !path.includes("node_modules"));
/** A template becomes the user's own code, so it does not name Twig's tests. */
const SOURCES = scan("{src,system}/**/*.{ts,js,tw,css}").filter(
  (path) => !path.startsWith("system/templates/"),
);

/** What the build writes, or a command, and so is not in the repository. */
const PRODUCTS = new Set(["twig.js", "dist/twig.js", "OUT.js", "main.tw"]);

function headerOf(path: string) {
  const text = readFileSync(join(ROOT, path), "utf8").replace(/^#!.*\n/, "");
  return /^(?:(?:\/\/|;).*\n)+|^\/\*[^]*?\*\//.exec(text)?.[0] ?? "";
}

/** A header may shorten a path from the left, as `runtime/machine.ts`. */
function exists(path: string) {
  return PRODUCTS.has(path) || ALL.some((file) => `/${file}`.endsWith(`/${path}`));
}

test("every source file opens with a header that says what it does and where its test is", () => {
  const complete = /\w+ \w+[^]*Tests:[\s/;]+(?:tests|e2e|system)\//;
  expect(SOURCES.filter((path) => !complete.test(headerOf(path)))).toEqual([]);
});

test("no header lists the exports, which would only repeat the code", () => {
  expect(SOURCES.filter((path) => /\bExports\b/.test(headerOf(path)))).toEqual([]);
});

test("every path that a header names exists", () => {
  const missing = SOURCES.flatMap((source) =>
    Array.from(headerOf(source).matchAll(/\w[\w./-]*\.(?:ts|js|tw|css|md|cases)\b/g), ([path]) => path)
      .filter((path) => !exists(path))
      .map((path) => `${source} names ${path}`),
  );
  expect(missing).toEqual([]);
});
