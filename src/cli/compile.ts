// `twig compile`: a program's JavaScript, with a source map that leads back to its Twig.
// Tests: tests/cli/compile.test.ts

import { addMapping, GenMapping, setSourceContent, toEncodedMap } from "@jridgewell/gen-mapping";
import { basename, dirname, sep } from "node:path";
import type { Mapping } from "../lang/emit/writer.ts";
import { type Command, FAILED, OK, Refusal } from "./command.ts";
import { writeOutput } from "./output.ts";
import { Target } from "./target.ts";

export const COMPILE: Command = {
  name: "compile",
  usage: "FILE -o OUT.js",
  summary: "Writes the JavaScript, and its source map as OUT.js.map.",
  files: "one",
  options: { output: { type: "string", short: "o" } },
  run({ files, flags }) {
    const output = flags.get("output");
    if (!output)
      throw new Refusal(`-o is needed, to say where the JavaScript goes. Usage: twig compile ${this.usage}`);
    const target = new Target(files[0]);
    const compiled = target.compile();
    if (!compiled.ok) return FAILED;
    target.checkOutput(output);
    // A source is a URL, in which a space, `#`, `?`, `%` or `:` would not mean itself.
    const pathInMap = (path: string): string =>
      target
        .showPath(path, dirname(output))
        .replaceAll(sep, "/")
        .split("/")
        .map(encodeURIComponent)
        .join("/");
    const name = basename(output);
    writeOutput(output, `${compiled.program.js}\n//# sourceMappingURL=${encodeURIComponent(name)}.map\n`);
    writeOutput(`${output}.map`, sourceMap(name, compiled.mappings, compiled.sources, pathInMap));
    return OK;
  },
};

function sourceMap(
  file: string,
  mappings: readonly Mapping[],
  sources: ReadonlyMap<string, string>,
  pathInMap: (path: string) => string,
): string {
  const map = new GenMapping({ file });
  const originals = new Map<string, { source: string; lineStarts: number[] }>();
  for (const [path, text] of sources) {
    const source = pathInMap(path);
    setSourceContent(map, source, text);
    originals.set(path, {
      source,
      lineStarts: [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)],
    });
  }
  for (const [index, { line, column, span, label }] of mappings.entries()) {
    // A call and its callee start at the same place. Keep only the first mapping, the call's, so the map is not ambiguous.
    if (mappings[index - 1]?.line === line && mappings[index - 1].column === column) continue;
    // Library functions written in Twig have no source file to map to.
    const from = originals.get(span.file);
    if (!from) continue;
    // A source map's columns are UTF-16 units from 0, unlike a span's.
    const original = { line: span.line, column: span.start - from.lineStarts[span.line - 1] };
    const mapping = { generated: { line, column }, source: from.source, original };
    if (label === undefined) addMapping(map, mapping);
    else addMapping(map, { ...mapping, name: label });
  }
  return JSON.stringify(toEncodedMap(map));
}
