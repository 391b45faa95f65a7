import { expect, test } from "bun:test";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../src/build/locations.js";
import { scratchFolder } from "./scratch-folder.ts";

function build({ cwd = ROOT, sourceMap = "" } = {}) {
  const folder = scratchFolder();
  const report = execFileSync(process.execPath, [join(ROOT, "src/build/build-single-html.ts")], {
    cwd,
    env: { ...process.env, TWIG_DIST: folder, TWIG_SOURCE_MAP: sourceMap },
    encoding: "utf8",
  });
  const files = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]);
  return { folder, report, files: Object.fromEntries(files) };
}

test("the build gives the same two files from any folder, and reports their sizes", () => {
  const { files, report } = build();
  expect(Object.keys(files).toSorted()).toEqual(["index.html", "twig.js"]);
  expect(Bun.deepEquals(build({ cwd: scratchFolder() }).files, files)).toBe(true);
  expect(report).toMatch(/\d kB .*index\.html\n[^]*\d kB .*twig\.js\n/);
});

test("the page has a source map only on request", () => {
  const hasMap = (page: string) => /^\/\/# sourceMappingURL=data:/m.test(page);
  expect(hasMap(build().files["index.html"])).toBe(false);
  expect(hasMap(build({ sourceMap: "1" }).files["index.html"])).toBe(true);
});

test("the command runs alone, with the system files built in", () => {
  const alone = scratchFolder({
    "twig.js": build().files["twig.js"],
    "main.tw": '(print (list/contains? (fs/list "/system") "docs/"))',
  });
  expect(execFileSync("node", ["twig.js", "run", "main.tw"], { cwd: alone, encoding: "utf8" })).toBe(
    "true\n",
  );
});
