// What an exported page holds of a program: its code, the places that errors name, and the files that it reads.
// Only the player built with it ever reads a Game, so it has no version.
// Tests: tests/export/export-game.test.ts

import type { Program, Site } from "../lang/program.ts";
import type { Manifest } from "../project/manifest.ts";

/** Plain JSON. */
export interface Game {
  /** A hash of the source text, which helps to find the game's saves. */
  readonly fingerprint: string;
  /** What names a project's saves. Null for a loose program. */
  readonly project: Pick<Manifest, "id" | "was"> | null;
  readonly program: PackedProgram;
  /** The text is null for an empty folder. */
  readonly files: readonly (readonly [path: string, text: string | null])[];
}

/** A program without its source text. Offsets into the source are dropped too, because they compress badly. */
interface PackedProgram extends Omit<Program, "sites" | "sources"> {
  readonly paths: readonly string[];
  readonly sites: readonly Omit<Site, "span">[];
  readonly places: readonly (readonly [file: string, line: number, column: number])[];
}

export function packProgram({ js, sites, sources, ...rest }: Program): PackedProgram {
  return {
    ...rest,
    // Strips indentation. It cannot damage a string, because compiled code escapes every line end in one.
    js: js.replaceAll(/\n[\n ]+/g, "\n"),
    paths: [...sources.keys()],
    sites: sites.map(({ span: _span, ...facts }) => facts),
    places: sites.map(({ span }) => [span.file, span.line, span.column]),
  };
}

export function unpackProgram({ paths, sites, places, ...rest }: PackedProgram): Program {
  return {
    ...rest,
    sites: places.map(([file, line, column], index) => ({
      ...sites[index],
      span: { file, line, column, start: 0, end: 0 },
    })),
    sources: new Map(paths.map((path) => [path, ""])),
  };
}
