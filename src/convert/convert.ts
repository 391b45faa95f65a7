// Turns pictures, Tiled maps and palettes into Twig. The studio's Import and `twig import` both come through here.
// It writes nothing, and knows no DOM or disk. Tests: tests/convert/convert.test.ts

import type { Size } from "../art/paint/grid.ts";
import type { Steps } from "../lang/steps.ts";
import { isOversized } from "../text/limits.ts";
import { firstFree } from "../text/words.ts";
import {
  baseName,
  bytesOf,
  type FileFinder,
  finderAmong,
  type InputFile,
  splitExtension,
  textOf,
} from "./files.ts";
import { convertGimp, convertHex } from "./palette.ts";
import { convertPng } from "./pictures/sprite.ts";
import { convertMap, isTiledJson } from "./tiled/map.ts";
import { comment, type Converted, Names } from "./twig-text.ts";
import { refuseAsTooLarge, Unconvertible } from "./unconvertible.ts";

export interface ConvertOptions {
  /** Cuts each picture into sprite frames of this size. */
  readonly frame?: Size;
  /** Tried before the files that were given, when a map names a tileset or a picture. */
  readonly find?: FileFinder;
  /** Set when all the results go into one file, and so must not share a name. */
  readonly names?: Names;
  /** Once the results have so many characters in all, the remaining files are refused. */
  readonly maxLength?: number;
}

export type Conversion = {
  readonly file: InputFile;
  /** The tilesets and pictures that a map named. They are not converted on their own. */
  readonly parts: ReadonlySet<InputFile>;
} & ({ readonly text: string; readonly notes: readonly string[] } | { readonly problem: string });

const NO_ROOM = "the art before it is all that one import can take";

type Kind = "map" | "png" | "hex" | "gpl";

/** Gives a conversion for each file that is art, and none for the rest. */
export function* convertFiles(
  files: readonly InputFile[],
  options: ConvertOptions = {},
): Steps<Conversion[]> {
  const among = finderAmong(files);
  const find: FileFinder = (written, from) => options.find?.(written, from) ?? among(written, from);
  const conversions: Conversion[] = [];
  let room = options.maxLength ?? Infinity;
  function* add(file: InputFile, kind: Kind): Steps {
    const conversion =
      room > 0
        ? yield* convertFile(file, kind, { ...options, find })
        : { file, parts: new Set<InputFile>(), problem: NO_ROOM };
    if ("text" in conversion) room -= conversion.text.length;
    conversions.push(conversion);
  }

  // Maps go first, to learn which pictures are theirs.
  const others: [InputFile, Kind][] = [];
  for (const file of files) {
    const kind = kindOf(file);
    if (kind === "map") yield* add(file, kind);
    else if (kind) others.push([file, kind]);
    yield;
  }
  const parts = new Set(conversions.flatMap((map) => [...map.parts]));
  for (const [file, kind] of others) if (!parts.has(file)) yield* add(file, kind);
  return conversions;
}

/** The first line of the Twig that a file becomes. */
export function headingFor(path: string): string {
  return comment(`Imported from ${baseName(path)}.`);
}

/** "art/hero.png" → "art/hero.tw", or the first of "art/hero-2.tw" and so on that is not taken. */
export function twigPathFor(path: string, isTaken: (path: string) => boolean): string {
  const [stem] = splitExtension(path);
  return firstFree(stem, ".tw", isTaken);
}

function kindOf(file: InputFile): Kind | null {
  const [, extension] = splitExtension(file.path);
  if (extension === "png" || extension === "hex" || extension === "gpl") return extension;
  return extension === "tmx" || extension === "tmj" || (extension === "json" && isTiledJson(file))
    ? "map"
    : null;
}

function* convertFile(file: InputFile, kind: Kind, options: ConvertOptions): Steps<Conversion> {
  const parts = new Set<InputFile>();
  const find: FileFinder = (written, from) => {
    const found = options.find?.(written, from);
    if (found) parts.add(found);
    return found;
  };
  try {
    const { values, notes } = yield* startConverter(file, kind, { ...options, find });
    const paragraphs = [[headingFor(file.path), ...notes.map(comment)].join("\n"), ...values];
    const text = `${paragraphs.join("\n\n")}\n`;
    if (isOversized(text)) refuseAsTooLarge();
    return { file, parts, text, notes };
  } catch (error) {
    if (!(error instanceof Unconvertible)) throw error;
    // A map may be refused before it has named its parts, which are still not wanted on their own.
    if (kind === "map") for (const written of pathsIn(file)) find(written, file);
    for (const part of parts) for (const written of pathsIn(part)) find(written, part);
    return { file, parts, problem: error.message };
  }
}

/** The tilesets and pictures that a file seems to name, however damaged it is. */
function pathsIn({ path, content }: InputFile): Set<string> {
  const text = typeof content === "string" || /\.png$/i.test(path) ? "" : new TextDecoder().decode(content);
  return new Set(text.match(/(?<=")[^"\n]{1,300}\.(png|ts[xj]|t[xj]|json)(?=")/gi));
}

function startConverter(
  file: InputFile,
  kind: Kind,
  { frame, find, names = new Names() }: ConvertOptions & { find: FileFinder },
): Steps<Converted> {
  const [stem] = splitExtension(baseName(file.path));
  if (kind === "map") return convertMap(file, { stem, find, names });
  if (kind === "png") return convertPng(bytesOf(file), names.take(stem, "sprite"), frame);
  return (kind === "hex" ? convertHex : convertGimp)(textOf(file), names.take(stem, "palette"));
}
