// Adds the Twig that the pictures, maps and palettes of an import become, beside the files that they came from.
// Tests: tests/studio/backup/art.test.ts

import { type Conversion, convertFiles, headingFor, twigPathFor } from "../../../convert/convert.ts";
import { splitExtension } from "../../../convert/files.ts";
import type { Steps } from "../../../lang/steps.ts";
import { isTwig } from "../../../vfs/path.ts";
import { MAX_FILE_LENGTH, type RawFile, type Report } from "./to-items.ts";

type ArtFile = RawFile & { readonly path: string };

export interface WithArt {
  readonly files: RawFile[];
  /** Whether art was converted, and no Twig came with it. */
  readonly isArt: boolean;
}

/**
 * Text that is converted is kept too, and pictures are not. Art that is refused brings in nothing if it was picked by
 * hand. In a zip or a folder its text is kept, because a program there may read it.
 */
export function* convertArt(
  raw: readonly RawFile[],
  report: Report,
  origin: "picked" | "packed",
): Steps<WithArt> {
  const files = raw.map((file): ArtFile => ({ ...file, path: file.name.replaceAll("\\", "/") }));
  const byPath = new Map(files.map((file) => [file.path, file]));
  const fresh = files.filter((file) => !isConvertedAlready(file, byPath));
  const conversions = yield* convertFiles(fresh, { maxLength: MAX_FILE_LENGTH });
  const sourcesOf = ({ file, parts }: Conversion): object[] => [file, ...parts];
  const converted = new Set(conversions.filter((conversion) => "text" in conversion).flatMap(sourcesOf));
  const art = new Set(conversions.flatMap(sourcesOf));
  const isKept = (file: ArtFile): boolean =>
    !art.has(file) || (!isPicture(file) && (origin === "packed" || converted.has(file)));
  const result = files.filter(isKept);

  for (const conversion of conversions) {
    const source = conversion.file as ArtFile;
    if ("problem" in conversion) {
      if (isKept(source))
        report.warnings.push(`${source.label} came in only as text: ${conversion.problem}.`);
      else report.refused.push({ name: source.label, reason: conversion.problem });
      continue;
    }
    const path = twigPathFor(source.path, (taken) => byPath.has(taken));
    const twig = {
      path,
      name: path,
      label: source.label,
      content: new TextEncoder().encode(conversion.text),
    };
    byPath.set(path, twig);
    result.push(twig);
    for (const note of conversion.notes) report.warnings.push(`${source.label}: ${note}`);
  }
  return { files: result, isArt: converted.size > 0 && !files.some(({ path }) => isTwig(path)) };
}

/** A project that was downloaded holds a map and the Twig that it became, but not the map's pictures. */
function isConvertedAlready(file: ArtFile, byPath: ReadonlyMap<string, ArtFile>): boolean {
  const twig = isPicture(file) ? undefined : byPath.get(twigPathFor(file.path, () => false))?.content;
  return (
    twig instanceof Uint8Array &&
    new TextDecoder().decode(twig.subarray(0, 1000)).startsWith(headingFor(file.path))
  );
}

function isPicture({ path }: ArtFile): boolean {
  return splitExtension(path)[1] === "png";
}
