// Starts the studio from the chunks that build/split.ts made of it, and loads each other chunk when it is first asked for.
// Tests: tests/build/split.test.ts

import { CHUNKS_ID, packedTexts } from "./packed-text.ts";

type Chunk = (load: (index: number) => object) => object;

/** The build puts this before the script. A number is that of a packed script, which hands a Chunk to its own element. */
declare const TWIG_CHUNKS: readonly (Chunk | number)[];

const unpack = packedTexts(document, CHUNKS_ID);
const loaded: object[] = [];

function load(index: number): object {
  return (loaded[index] ??= compile(TWIG_CHUNKS[index])(load));
}

/** It uses a script element, because a site may forbid `eval`. Such a script runs as soon as it is added. */
function compile(chunk: Chunk | number): Chunk {
  if (typeof chunk !== "number") return chunk;
  const script: HTMLScriptElement & { chunk?: Chunk } = document.createElement("script");
  script.text = unpack(chunk);
  document.head.append(script);
  script.remove();
  if (!script.chunk)
    throw new Error("A part of this page is damaged, or the site's Content-Security-Policy forbids it.");
  return script.chunk;
}

load(0);
