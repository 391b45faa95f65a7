// Makes the one page that plays a program, for the studio and the command line alike.
// The same program and files give the same bytes. Tests: tests/export/export-game.test.ts

import { strToU8 } from "fflate";
import type { Program } from "../lang/program.ts";
import type { Steps } from "../lang/steps.ts";
import type { Manifest } from "../project/manifest.ts";
import { fingerprint } from "../text/hash.ts";
import { nameOf } from "../vfs/path.ts";
import type { Item } from "../vfs/tree.ts";
import { deflate } from "./deflate.ts";
import { type Game, packProgram } from "./game.ts";
import { fill, toBase64 } from "./page-text.ts";

/** The player's page, which lacks only a title and a game. The build defines it: see build/player.ts. */
declare const TWIG_PLAYER: string;

/** Returns the page's HTML. `data` comes from travellingFiles(), and `manifest` is null for a loose program. */
export function* exportGame(
  program: Program,
  data: readonly Item[],
  manifest: Manifest | null,
): Steps<string> {
  const game: Game = {
    fingerprint: fingerprint(JSON.stringify([...program.sources.values()])),
    project: manifest && { id: manifest.id, was: manifest.was },
    program: packProgram(program),
    files: data.map(({ path, text }) => [path, text]),
  };
  const title = (manifest?.name ?? nameOf(program.entry)).replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  const packed = yield* deflate(strToU8(JSON.stringify(game)));
  return fill(TWIG_PLAYER, { title, game: toBase64(packed) });
}

/** Whether the text is a page that some release of exportGame() made. */
export function isExportedPage(text: string): boolean {
  return text.startsWith("<!doctype html>") && text.includes('type="text/plain" id="game">');
}
