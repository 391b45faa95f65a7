// The only script that an exported page has as plain text: it inflates the runtime and the game, and plays the game.
// Tests: e2e/export/export.spec.ts

import type * as Player from "./play.ts";

async function inflate(id: string): Promise<string> {
  const binary = atob(document.getElementById(id)?.textContent ?? "");
  const bytes = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  return new Response(bytes.stream().pipeThrough(new DecompressionStream("deflate-raw"))).text();
}

try {
  const [runtime, game] = await Promise.all([inflate("runtime"), inflate("game")]);
  // oxlint-disable-next-line no-new-func, no-implied-eval -- The runtime is text until it is inflated.
  const load = new Function("module", `"use strict";${runtime}\nreturn module.exports;`);
  (load({}) as typeof Player).play(JSON.parse(game));
} catch (error) {
  document.body.textContent = `The game cannot start. Its file is damaged, or this browser is too old. (${String(error)})`;
}
