// Reads back what an exported page holds, and stands in for the build's player where no browser is needed.

import { afterAll, beforeAll } from "bun:test";
import { inflateRawSync } from "node:zlib";
import { fromBase85 } from "../../src/export/base85.ts";
import { PLAY } from "../../src/export/game.ts";

export function useBarePlayer() {
  const page =
    '<title><!-- twig:title --></title><!-- twig:hash --><script type="text/plain" id="game"><!-- twig:game --></script>';
  beforeAll(() => void (globalThis.TWIG_PLAYER = page));
  afterAll(() => void Reflect.deleteProperty(globalThis, "TWIG_PLAYER"));
}

export function heldIn(html: string, id: "game" | "runtime") {
  const text = new RegExp(`id="${id}">([^<]+)</script>`).exec(html)?.[1] ?? "";
  return inflateRawSync(fromBase85(text)).toString();
}

/** What the page's script hands to the player: the Game, with its code as `run`. */
export function gameIn(html: string) {
  // oxlint-disable-next-line no-implied-eval -- A browser would run this script.
  return new Function(PLAY, `return ${heldIn(html, "game")}`)((game, run) => ({ ...game, run }));
}
