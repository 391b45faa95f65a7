// Reads back what an exported page holds, and stands in for the build's player where no browser is needed.

import { afterAll, beforeAll } from "bun:test";
import { inflateRawSync } from "node:zlib";

export function useBarePlayer() {
  const page =
    '<title><!-- twig:title --></title><script type="text/plain" id="game"><!-- twig:game --></script>';
  beforeAll(() => void (globalThis.TWIG_PLAYER = page));
  afterAll(() => void Reflect.deleteProperty(globalThis, "TWIG_PLAYER"));
}

export function heldIn(html: string, id: "game" | "runtime") {
  const base64 = new RegExp(`id="${id}">\\s*([\\w+/=]+)\\s*</script>`).exec(html)?.[1] ?? "";
  return inflateRawSync(Buffer.from(base64, "base64")).toString();
}
