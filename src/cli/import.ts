// `twig import`: turns pictures, Tiled maps and palettes into Twig files, as the studio's Import does.
// Tests: tests/cli/import.test.ts

import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, resolve, sep } from "node:path";
import { type Conversion, convertFiles, twigPathFor } from "../convert/convert.ts";
import { baseName, type InputFile } from "../convert/files.ts";
import type { Size } from "../art/paint/grid.ts";
import { Names } from "../convert/twig-text.ts";
import { TOO_LARGE_AS_TWIG } from "../convert/unconvertible.ts";
import { finish } from "../lang/steps.ts";
import { isOversized } from "../text/limits.ts";
import { type Command, FAILED, OK, Refusal } from "./command.ts";
import { writeItem } from "./output.ts";
import { complain, print } from "./terminal.ts";

const MAX_FILE_BYTES = 50_000_000;
const NOT_ART = "it is not a PNG picture, a Tiled map, or a .hex or .gpl palette";

type Success = Extract<Conversion, { text: string }>;

export const IMPORT: Command = {
  name: "import",
  usage: "FILE… [-o OUT.tw] [--frame WxH] [--force]",
  summary: "Turns PNG pictures, Tiled maps and palettes into Twig, each in a new file beside it.",
  files: "many",
  options: { output: { type: "string", short: "o" }, frame: { type: "string" }, force: { type: "boolean" } },
  run({ files, flags }) {
    const output = flags.get("output");
    if (output !== undefined && !output.endsWith(".tw"))
      throw new Refusal(`-o needs a name that ends in .tw, but got ${JSON.stringify(output)}`);
    const frame = readFrameSize(flags.get("frame"));
    const disk = new Disk();
    const given = [...new Set(files.map((path) => disk.read(path) ?? noSuchFile(path)))];
    const conversions = finish(
      convertFiles(given, {
        frame,
        find: (written, from) => disk.find(written, from),
        names: output ? new Names() : undefined,
      }),
    );
    const isComplete = reportProblems(given, conversions);
    if (output && !isComplete) return FAILED;
    const outputs = groupByOutput(
      conversions.filter((conversion) => "text" in conversion),
      output,
    );
    const written = [...outputs].map(([path, sources]) => write(path, sources, flags.has("force")));
    return isComplete && written.every(Boolean) ? OK : FAILED;
  },
};

/** Reads each file once, so that a picture which is both given and named by a map is known to be the same. */
class Disk {
  private readonly files = new Map<string, InputFile>();

  read(path: string): InputFile | undefined {
    const key = resolve(path);
    if (!this.files.has(key) && existsSync(key))
      this.files.set(key, { path: path.replaceAll(sep, "/"), content: contentOf(key) });
    return this.files.get(key);
  }

  /** Looks where the map says, and then beside it, in case the files were moved into one folder. */
  find(written: string, from: InputFile): InputFile | undefined {
    const folder = dirname(from.path);
    return (
      this.read(resolve(folder, written.replaceAll("\\", "/"))) ??
      this.read(resolve(folder, baseName(written)))
    );
  }
}

function contentOf(path: string): InputFile["content"] {
  const stat = statSync(path);
  if (!stat.isFile()) return stat.isDirectory() ? "it is a folder" : "it is not a plain file";
  if (stat.size > MAX_FILE_BYTES) return `it is over the limit of ${MAX_FILE_BYTES / 1e6} MB for one file`;
  try {
    return readFileSync(path);
  } catch (error) {
    return `it cannot be read (${(error as NodeJS.ErrnoException).code})`;
  }
}

function noSuchFile(path: string): never {
  throw new Refusal(`there is no file ${path}`);
}

function readFrameSize(text: string | undefined): Size | undefined {
  if (text === undefined) return undefined;
  const [width, height = width] = /^([1-9]\d{0,8})(?:[x×]([1-9]\d{0,8}))?$/i.exec(text)?.slice(1) ?? [];
  if (!width) throw new Refusal(`--frame needs a size such as 16x16, but got ${JSON.stringify(text)}`);
  return { width: Number(width), height: Number(height) };
}

/** Says whether every file was converted, alone or as a part of a map. */
function reportProblems(given: readonly InputFile[], conversions: readonly Conversion[]): boolean {
  const handled = new Set(conversions.flatMap(({ file, parts }) => [file, ...parts]));
  const problems = [
    ...conversions.filter((conversion) => "problem" in conversion),
    ...given
      .filter((file) => !handled.has(file))
      .map((file) => ({ file, problem: typeof file.content === "string" ? file.content : NOT_ART })),
  ];
  for (const { file, problem } of problems) complain(`twig: cannot import ${file.path}: ${problem}`);
  return problems.length === 0;
}

function groupByOutput(conversions: Success[], output: string | undefined): Map<string, Success[]> {
  if (output) return new Map([[output, conversions]]);
  const outputs = new Map<string, Success[]>();
  for (const conversion of conversions)
    outputs.set(
      twigPathFor(conversion.file.path, (path) => outputs.has(path)),
      [conversion],
    );
  return outputs;
}

/** Says whether the file now holds the Twig. */
function write(path: string, sources: readonly Success[], mayReplace: boolean): boolean {
  const text = sources.map((source) => source.text).join("\n");
  const problem = isOversized(text)
    ? TOO_LARGE_AS_TWIG
    : !mayReplace &&
      holdsOtherText(path, text) &&
      "it already exists. Choose another name with -o, or replace it with --force";
  if (problem) {
    complain(`twig: will not write ${path}: ${problem}`);
    return false;
  }
  writeItem(path, text);
  print(`wrote ${path}`);
  for (const { file, notes } of sources) for (const note of notes) complain(`twig: ${file.path}: ${note}`);
  return true;
}

function holdsOtherText(path: string, text: string): boolean {
  if (!existsSync(path)) return false;
  const content = contentOf(path);
  return typeof content === "string" || !Buffer.from(text).equals(content);
}
