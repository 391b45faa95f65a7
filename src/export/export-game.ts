// Makes the one page that plays a program, for the studio and the command line alike.
// The same program and files give the same bytes. Tests: tests/export/export-game.test.ts

import { sha256 } from "@noble/hashes/sha2.js";
import { strToU8 } from "fflate";
import type { Program } from "../lang/program.ts";
import type { Steps } from "../lang/steps.ts";
import { findControls } from "../project/controls.ts";
import type { Manifest } from "../project/manifest.ts";
import { isolated } from "../runtime/runtime.ts";
import { fingerprint } from "../text/hash.ts";
import { nameOf } from "../vfs/path.ts";
import type { Item } from "../vfs/tree.ts";
import { toBase85 } from "./base85.ts";
import { deflate } from "./deflate.ts";
import { type Game, packProgram, PLAY } from "./game.ts";
import { fill, toBase64 } from "./page-text.ts";

/** The player's page, which lacks only a title, a game and its hash. The build defines it: see build/player.ts. */
declare const TWIG_PLAYER: string;

const HASHED_BYTES_PER_STEP = 131_072;

/** Returns the page's HTML. `data` comes from travellingFiles(), and `manifest` is null for a loose program. */
export function* exportGame(
  program: Program,
  data: readonly Item[],
  manifest: Manifest | null,
): Steps<string> {
  const names = (start: string): boolean => program.js.includes(`"${start}`);
  const game: Game = {
    fingerprint: fingerprint(JSON.stringify([...program.sources.values()])),
    project: manifest && { id: manifest.id, was: manifest.was },
    program: packProgram(program),
    controls: yield* findControls(program, manifest),
    uses: { hud: names("gfx/hud"), sound: names("sound/") },
    files: data.map(({ path, text }) => [path, text]),
  };
  const title = (manifest?.name ?? nameOf(program.entry)).replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  // Strips indentation. It cannot damage a string, because compiled code escapes every line end in one.
  const code = isolated(program.js.replaceAll(/\n[\n ]+/g, "\n"));
  const script = strToU8(`${PLAY}(${JSON.stringify(game)},\n${code})`);
  return fill(TWIG_PLAYER, { title, hash: yield* hashOf(script), game: toBase85(yield* deflate(script)) });
}

/** The browser's own SHA-256 is missing from a page that is served by plain HTTP. */
function* hashOf(script: Uint8Array): Steps<string> {
  const hash = sha256.create();
  for (let start = 0; start < script.length; start += HASHED_BYTES_PER_STEP) {
    hash.update(script.subarray(start, start + HASHED_BYTES_PER_STEP));
    yield;
  }
  return toBase64(hash.digest());
}

/** Whether the text is a page that some release of exportGame() made. */
export function isExportedPage(text: string): boolean {
  return text.startsWith("<!doctype html>") && text.includes('type="text/plain" id="game">');
}
