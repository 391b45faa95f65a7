// Makes the one page that plays a program, for the studio and the command line alike.
// The same program and files give the same bytes. Tests: tests/export/export-game.test.ts

import type { Program } from "../lang/program.ts";
import { fingerprint } from "../text/hash.ts";
import { nameOf } from "../vfs/path.ts";
import { type Game, packProgram } from "./game.ts";
import { namedFiles, type Readable } from "./named-files.ts";
import { deflateText, fill } from "./page-text.ts";

/** The player's page, which lacks only a title and a game. The build defines it: see build/player.ts. */
declare const TWIG_PLAYER: string;

export interface Exported {
  readonly html: string;
  /** The paths of the files that went in beside the code. */
  readonly carried: readonly string[];
}

export function exportGame(program: Program, files: Readable): Exported {
  const named = namedFiles(program.sources, files);
  const game: Game = {
    fingerprint: fingerprint(JSON.stringify([...program.sources.values()])),
    program: packProgram(program),
    files: [...named],
  };
  const title = nameOf(program.entry).replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  const html = fill(TWIG_PLAYER, { title, game: deflateText(JSON.stringify(game)) });
  return { html, carried: [...named.keys()] };
}
