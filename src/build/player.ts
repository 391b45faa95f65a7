// Builds the page that every exported game starts from: the runtime, minified and deflated, and a script that loads it.
// Assumes that the current folder is the project's. Tests: tests/build/player.test.ts

import { type AnyNode, parse } from "acorn";
import { fill } from "../export/page-text.ts";
import { bundle } from "./bundle.ts";
import { assemblePage, deflateText, hashOf } from "./page.ts";

/** The parts of a library function that only the compiler and the editor read. They are a fifth of the runtime. */
const UNREAD_FIELDS = new Set(["doc", "example", "twig"]);

/** The player's HTML, which still has the markers for a title, a game and its hash. */
export async function buildPlayer(): Promise<string> {
  const style = await bundle("src/web/player/player.css", { minify: true });
  const define = { TWIG_STYLE: JSON.stringify(style) };
  const bundled = await bundle("src/web/player/play.ts", { format: "iife", minify: true, define });
  const runtime = `"use strict";${withoutUnreadFields(bundled)}`;
  const page = assemblePage({
    template: (await Bun.file("src/web/player/player.html").text()).replaceAll(/\n +/g, "\n"),
    script: await bundle("src/web/player/load.ts", { minify: true }),
    // The loader adds these two scripts.
    alsoAllowed: [hashOf(runtime), "'sha256-<!-- twig:hash -->'"],
  });
  return fill(page, {
    licence: `<!-- This page holds Twig's runtime, which has this licence. The game is its author's.\n\n${await Bun.file("LICENSE").text()}-->`,
    runtime: deflateText(runtime),
  });
}

function withoutUnreadFields(script: string): string {
  let kept = "";
  let position = 0;
  for (const { start, end } of unreadFields(parse(script, { ecmaVersion: "latest" }))) {
    kept += script.slice(position, start);
    position = script[end] === "," ? end + 1 : end;
  }
  return kept + script.slice(position);
}

/** The fields to cut, in the order of the text. A library function is an object with an `example`. */
function* unreadFields(node: AnyNode): Generator<AnyNode> {
  const isLibraryFunction =
    node.type === "ObjectExpression" && node.properties.some((field) => nameOf(field) === "example");
  for (const child of childrenOf(node)) {
    if (isLibraryFunction && UNREAD_FIELDS.has(nameOf(child))) yield child;
    else yield* unreadFields(child);
  }
}

function childrenOf(node: AnyNode): AnyNode[] {
  return Object.values(node)
    .flat()
    .filter((part): part is AnyNode => typeof part?.type === "string")
    .toSorted((a, b) => a.start - b.start);
}

function nameOf(node: AnyNode): string {
  return node.type === "Property" && node.key.type === "Identifier" ? node.key.name : "";
}
