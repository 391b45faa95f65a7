// Bundles the studio as chunks, so that a page opens without reading the code that its first screen does not need.
// A module that is named by `require(…)`, and not by `import`, starts a chunk. web/load-chunks.ts loads it at that call.
// Assumes that no module changes a variable that it exports, which the linter checks. Tests: tests/build/split.test.ts

import { basename } from "node:path";
import { type ImportSpecifier, parse } from "acorn";
import { bundle, licenceNotices } from "./bundle.ts";

export interface Chunk {
  /** The body of a function of `__load`, which returns the chunk's exports. `__load(n)` gives those of chunk n. */
  readonly body: string;
  /** The chunks that it needs at once. */
  readonly imports: readonly number[];
}

/** Bun splits at `require` only for the target "bun", where it would otherwise pick fflate's build for Node. */
const FFLATE_FOR_BROWSERS: Bun.BunPlugin = {
  name: "fflate for browsers",
  setup(build) {
    build.onResolve({ filter: /^fflate$/ }, () => ({
      path: Bun.resolveSync("fflate/browser", import.meta.dir),
    }));
  },
};

/** `script` holds the chunks that `main` needs at once. Each other chunk is a script of its own, for the page to pack. */
export async function bundleInChunks(
  main: string,
  define: Record<string, string> = {},
): Promise<{ script: string; chunks: string[] }> {
  const { chunks, notices } = await split(main, define);
  const needed = new Set([0]);
  for (const index of needed) for (const other of chunks[index].imports) needed.add(other);
  const packed: string[] = [];
  const entries = chunks.map(({ body }, index) => {
    // The brackets tell an engine that the function is about to be called, so it is parsed once and not twice.
    const code = `(function(__load){${body}})`;
    return needed.has(index) ? code : packed.push(`document.currentScript.chunk=${code}`) - 1;
  });
  const loader = await bundle("src/web/load-chunks.ts", { format: "iife", minify: true });
  return { script: `const TWIG_CHUNKS=[${entries.join(",\n")}];\n${loader}${notices}`, chunks: packed };
}

/** The first chunk is `main`'s own. */
export async function split(
  main: string,
  define: Record<string, string> = {},
): Promise<{ chunks: Chunk[]; notices: string }> {
  const { outputs, metafile } = await Bun.build({
    entrypoints: [main],
    target: "bun",
    splitting: true,
    plugins: [FFLATE_FOR_BROWSERS],
    minify: true,
    metafile: true,
    define,
  });
  const files = [
    ...outputs.filter(({ kind }) => kind === "entry-point"),
    ...outputs.filter(({ kind }) => kind === "chunk"),
  ];
  const numberOf = (path: string): number => {
    const index = files.findIndex((file) => basename(file.path) === basename(path));
    if (index < 0) throw new Error(`${main} needs ${path}, which a browser does not have.`);
    return index;
  };
  const chunks = await Promise.all(files.map(async (file) => toChunk(await file.text(), numberOf)));
  return { chunks, notices: licenceNotices(Object.keys(metafile?.inputs ?? {})) };
}

// import {a as b} from "./x.js"   →  const {a: b} = __load(1)
// import.meta.require("./y.js")   →  __load(2)
// export {c as d}                 →  return {d: c}
function toChunk(module: string, numberOf: (path: string) => number): Chunk {
  const imports: number[] = [];
  const [head, rest, exported]: string[][] = [[], [], []];
  const textOf = ({ start, end }: { start: number; end: number }): string => module.slice(start, end);
  for (const statement of parse(module, { ecmaVersion: "latest", sourceType: "module" }).body) {
    if (statement.type === "ImportDeclaration") {
      const number = numberOf(String(statement.source.value));
      const names = (statement.specifiers as ImportSpecifier[]).map(
        ({ imported, local }) => `${textOf(imported)}:${local.name}`,
      );
      imports.push(number);
      head.push(`const{${names.join()}}=__load(${number});`);
    } else if (statement.type === "ExportNamedDeclaration") {
      exported.push(...statement.specifiers.map((name) => `${textOf(name.exported)}:${textOf(name.local)}`));
    } else rest.push(textOf(statement));
  }
  const body = `"use strict";${head.join("")}${rest.join("")};return{${exported.join()}}`;
  return {
    body: body.replaceAll(
      /import\.meta\.require\("(.+?)"\)/g,
      (_, path: string) => `__load(${numberOf(path)})`,
    ),
    imports,
  };
}
