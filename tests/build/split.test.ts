import { expect, test } from "bun:test";
import { join, relative } from "node:path";
import { createContext, runInContext } from "node:vm";
import { parse } from "acorn";
import { Window } from "happy-dom";
import { ROOT } from "../../src/build/locations.js";
import { assemblePage, hashOf } from "../../src/build/page.ts";
import { bundleInChunks, split } from "../../src/build/split.ts";
import { scratchFolder } from "./scratch-folder.ts";

const PROGRAM = {
  "main.ts": `import { count } from "./counter.ts";
    log("main " + count());
    globalThis.later = () => require("./late.ts").answer();`,
  "counter.ts": "let calls = 0; export function count() { return ++calls; }",
  "late.ts": `import { count } from "./counter.ts";
    log("late is loaded");
    export function answer() { return "late ✓ " + count() + " " + (function () { return this; })(); }`,
};

/** Runs the page's script. Like a browser, it runs an added script only if the page's policy has its hash. */
async function start(files: Record<string, string>) {
  const { script, chunks } = await bundleInChunks(join(scratchFolder(files), "main.ts"));
  const html = assemblePage({ template: "<!-- twig:head --><body><!-- twig:script -->", script, chunks });
  const parsed = new Window().document;
  parsed.write(html);
  const hashes = html.match(/'sha256-[^']+'/g);
  const logged: string[] = [];
  function append(element) {
    document.currentScript = element;
    if (hashes.includes(hashOf(element.text))) runInContext(element.text, page);
  }
  const document = {
    currentScript: null,
    querySelector: (selector: string) => parsed.querySelector(selector),
    createElement: () => ({ remove() {} }),
    head: { append },
  };
  const log = (line: string) => logged.push(line);
  const page = createContext({ document, log, TextDecoder }, { codeGeneration: { strings: false } });
  runInContext(script, page);
  return { html, hashes, logged, page };
}

test("a module that is named by `require` is packed, and runs once, when it is first asked for", async () => {
  const { html, logged, page } = await start(PROGRAM);
  expect(html).not.toContain("late is loaded");
  expect(logged).toEqual(["main 1"]);
  page.later();
  page.later();
  expect(logged).toEqual(["main 1", "late is loaded"]);
});

test("chunks share one copy of a module, and run in strict mode", async () => {
  const { page } = await start(PROGRAM);
  expect([page.later(), page.later()]).toEqual(["late ✓ 2 undefined", "late ✓ 3 undefined"]);
});

test("a chunk that the policy refuses gives an error that says so", async () => {
  const { page, hashes } = await start(PROGRAM);
  hashes.length = 0;
  expect(() => page.later()).toThrow("Content-Security-Policy");
});

test("the script carries the licence of a package that only a packed chunk uses", async () => {
  const { html } = await start({
    ...PROGRAM,
    "late.ts": 'export { leaf as answer } from "leaf";',
    "node_modules/leaf/package.json": '{ "name": "leaf", "version": "1.2.3" }',
    "node_modules/leaf/index.js": "export const leaf = () => Math.random();",
    "node_modules/leaf/LICENSE": "Keep this.",
  });
  expect(html).toContain("/*! leaf 1.2.3\n\nKeep this.\n*/");
});

test("a module of Node's is refused by name", async () => {
  const outcome = await start({ "main.ts": 'import { cpus } from "node:os"; cpus();' }).catch(String);
  expect(outcome).toMatch(/needs (node:)?os, which a browser does not have/);
});

test("the studio's chunks are plain ES2023, which asks nothing of Bun", async () => {
  const { chunks } = await split(join(ROOT, "src/web/app.ts"));
  for (const { body } of chunks) {
    expect(() => parse(body, { ecmaVersion: 2023, allowReturnOutsideFunction: true })).not.toThrow();
    expect(body).not.toMatch(/\bBun\.|\brequire\(/);
  }
});

test("no chunk of the studio needs the first, which is still running when it asks for others, or needs itself", async () => {
  const { chunks } = await split(join(ROOT, "src/web/app.ts"));
  for (const [index, { imports }] of chunks.entries()) {
    const needed = new Set(imports);
    for (const other of needed) for (const next of chunks[other].imports) needed.add(next);
    expect([needed.has(0), needed.has(index)]).toEqual([false, false]);
  }
});

test("the studio opens without the compiler, the library, the runner, the editors of art or a large package", async () => {
  const { metafile } = await Bun.build({ entrypoints: [join(ROOT, "src/web/app.ts")], metafile: true });
  const opening = new Set(Object.keys(metafile.inputs).filter((path) => path.endsWith("src/web/app.ts")));
  for (const path of opening)
    for (const { kind, path: other } of metafile.inputs[path]?.imports ?? [])
      if (kind === "import-statement") opening.add(other);
  const paths = [...opening].map((path) => relative(ROOT, path).replaceAll("\\", "/"));
  const heavy =
    /^src\/(lang\/(analyse|generate)|runtime\/library|runner\/run|host\/paint\/painter)\.ts|^src\/(convert|studio\/design\/\w+)\/|\/(marked|fflate)\//;
  expect(paths).toContain("src/studio/editor/editor.ts");
  expect(paths.filter((path) => heavy.test(path))).toEqual([]);
});
