// Starts the studio from the chunks that build/split.ts made of it, and loads each other chunk when it is first asked for.
// Tests: tests/build/split.test.ts

type Chunk = (load: (index: number) => object) => object;

/** The build puts this before the script. A string is the deflated body of a Chunk. */
declare const TWIG_CHUNKS: readonly (Chunk | string)[];

const loaded: object[] = [];

function load(index: number): object {
  return (loaded[index] ??= compile(TWIG_CHUNKS[index])(load));
}

function compile(chunk: Chunk | string): Chunk {
  if (typeof chunk !== "string") return chunk;
  const { inflateText }: typeof import("./inflate-text.ts") = require("./inflate-text.ts");
  // oxlint-disable-next-line typescript/no-implied-eval -- The text is part of this script, which the page's policy checks.
  return new Function("__load", inflateText(chunk)) as Chunk;
}

load(0);
