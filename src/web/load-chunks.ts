// Starts the studio from the chunks that build/split.ts made of it, and loads each other chunk when it is first asked for.
// Tests: tests/build/split.test.ts

type Chunk = (load: (index: number) => object) => object;

/** The build puts this before the script. A string is a deflated script that hands a Chunk to its own element. */
declare const TWIG_CHUNKS: readonly (Chunk | string)[];

const loaded: object[] = [];

function load(index: number): object {
  return (loaded[index] ??= compile(TWIG_CHUNKS[index])(load));
}

/** It uses a script element, because a site may forbid `eval`. Such a script runs as soon as it is added. */
function compile(chunk: Chunk | string): Chunk {
  if (typeof chunk !== "string") return chunk;
  const { inflateText }: typeof import("./inflate-text.ts") = require("./inflate-text.ts");
  const script: HTMLScriptElement & { chunk?: Chunk } = document.createElement("script");
  script.text = inflateText(chunk);
  document.head.append(script);
  script.remove();
  if (!script.chunk) throw new Error("This site's Content-Security-Policy forbids a part of Twig.");
  return script.chunk;
}

load(0);
