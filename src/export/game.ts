// What an exported page holds of a program: its controls, the places that errors name, and the files that it reads.
// Only the player built with it ever reads a Game, so it has no version.
// Tests: tests/export/export-game.test.ts

import type { TouchControls } from "../host/host.ts";
import type { Program, Site } from "../lang/program.ts";
import type { Manifest } from "../project/manifest.ts";
import type { RunFunction } from "../runtime/runtime.ts";

/** The global function that the player defines, and that the game's script calls with a Game and its code. */
export const PLAY = "playTwigGame";

/** Plain JSON. */
export interface Game {
  /** A hash of the source text, which helps to find the game's saves. */
  readonly fingerprint: string;
  /** What names a project's saves. Null for a loose program. */
  readonly project: Pick<Manifest, "id" | "was"> | null;
  readonly program: PackedProgram;
  readonly controls: TouchControls;
  /** Whether the program can set a hud, and make a sound. */
  readonly uses: { readonly hud: boolean; readonly sound: boolean };
  /** The text is null for an empty folder. */
  readonly files: readonly (readonly [path: string, text: string | null])[];
}

/** A program without its code and source text. Offsets into the source are dropped too, because they compress badly. */
interface PackedProgram extends Omit<Program, "js" | "sites" | "sources"> {
  readonly paths: readonly string[];
  readonly sites: readonly Omit<Site, "span">[];
  readonly places: readonly (readonly [file: string, line: number, column: number])[];
}

export function packProgram({ js: _js, sites, sources, ...rest }: Program): PackedProgram {
  return {
    ...rest,
    paths: [...sources.keys()],
    sites: sites.map(({ span: _span, ...facts }) => facts),
    places: sites.map(({ span }) => [span.file, span.line, span.column]),
  };
}

export function unpackProgram({ paths, sites, places, ...rest }: PackedProgram, run: RunFunction): Program {
  return {
    ...rest,
    js: "",
    run,
    sites: places.map(([file, line, column], index) => ({
      ...sites[index],
      span: { file, line, column, start: 0, end: 0 },
    })),
    sources: new Map(paths.map((path) => [path, ""])),
  };
}
