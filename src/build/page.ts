// Puts script, style and any system files into an HTML template, under a policy that allows nothing else.
// Any text survives the trip. Tests: tests/build/page.test.ts

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { toBase85 } from "../export/base85.ts";
import { fill } from "../export/page-text.ts";
import type { SystemFiles } from "../vfs/system-files.ts";
import { CHUNKS_ID, PACKS_ID } from "../web/packed-text.ts";
import { type PackedSystemFiles, SYSTEM_FILES_ID } from "../web/read-system-files.ts";
import { ROOT } from "./locations.js";

/** Without its comments and indentation. */
const OLD_BROWSER_SCRIPT = readFileSync(join(ROOT, "src/web/old-browser.js"), "utf8").replaceAll(
  /^ *(\/\/.*)?\s*/gm,
  "",
);

export interface PageParts {
  /** Holds `<!-- twig:head -->` and `<!-- twig:script -->`, once each. */
  readonly template: string;
  readonly script: string;
  /** More scripts, which are deflated, and which `script` runs when it needs them. */
  readonly chunks?: readonly string[];
  /** A small script that goes before all else, so that it is there even if the page is cut off. */
  readonly rescue?: string;
  readonly style?: string;
  /** What else the policy lets scripts come from, such as `'unsafe-eval'` or a hash. */
  readonly alsoAllowed?: readonly string[];
  readonly system?: SystemFiles;
}

export function assemblePage(parts: PageParts): string {
  const { chunks = [] } = parts;
  const script = escapeScript(parts.script);
  const rescue = parts.rescue === undefined ? [] : [escapeScript(parts.rescue)];
  const style = parts.style
    ?.replaceAll(/<\/(?=style)/gi, "<\\/")
    .replaceAll(/[\u0100-\u{10ffff}]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `);
  const sources = [
    ...[OLD_BROWSER_SCRIPT, ...rescue, script, ...chunks].map(hashOf),
    ...(parts.alsoAllowed ?? []),
  ];
  return fill(parts.template, {
    head: [
      `<meta http-equiv="Content-Security-Policy" content="${policy(sources, style)}">`,
      `<script>${OLD_BROWSER_SCRIPT}</script>`,
      ...rescue.map(scriptElement),
      ...(style === undefined ? [] : [`<style>${style}</style>`]),
    ].join("\n"),
    script: [
      parts.system ? systemFilesElements(parts.system) : "",
      packedElement(CHUNKS_ID, chunks),
      scriptElement(script),
    ].join(""),
  });
}

function scriptElement(script: string): string {
  return `<script type="module">${script}</script>`;
}

function systemFilesElements({ files }: SystemFiles): string {
  const pathsIn = (pack: string): string[] => Object.keys(files).filter((path) => packOf(path) === pack);
  const unpacked = pathsIn("");
  const packs = [...new Set(Object.keys(files).map(packOf))].filter((pack) => pack !== "").map(pathsIn);
  const list: PackedSystemFiles = {
    files: Object.fromEntries(unpacked.map((path) => [path, files[path]])),
    packs,
  };
  const json = escapeWide(JSON.stringify(list)).replaceAll(/<(?=\/script|!--)/gi, "\\u003c");
  const texts = packs.map((paths) => JSON.stringify(paths.map((path) => files[path])));
  return `<script type="application/json" id="${SYSTEM_FILES_ID}">${json}</script>\n${packedElement(PACKS_ID, texts)}`;
}

/** As web/packed-text.ts reads it. */
function packedElement(id: string, texts: readonly string[]): string {
  return texts.length === 0 ? "" : `<template id="${id}">${texts.map(deflateText).join("\n")}</template>\n`;
}

/** The manual is one pack, and each folder of the source another. What the first screen needs is in none. */
function packOf(path: string): string {
  return /^\/system\/(manual|src(\/[^/]+(?=\/))?)(?=\/)/.exec(path)?.[0] ?? "";
}

// A closing script tag would end the element early, and an opening HTML comment can make the parser miss the real
// end. Both escapes mean the same in a string, a template and a regular expression.
function escapeScript(script: string): string {
  return escapeWide(script)
    .replaceAll(/<\/(?=script)/gi, "<\\/")
    .replaceAll(/(?<=<!-)-/g, "\\x2d");
}

/** One character past Latin-1 makes a browser hold the whole page at two bytes a character, and read it more slowly. */
function escapeWide(code: string): string {
  return code.replaceAll(
    /[\u0100-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function policy(scriptSources: readonly string[], style: string | undefined): string {
  return [
    "default-src 'none'",
    `script-src ${scriptSources.join(" ")}`,
    ...(style === undefined ? [] : [`style-src ${hashOf(style)}`]),
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

export function hashOf(text: string): string {
  // The browser hashes what its parser gives it, and the parser makes every line end LF.
  return `'sha256-${createHash("sha256").update(text.replaceAll(/\r\n?/g, "\n")).digest("base64")}'`;
}

/** Raw Deflate in Base85, from a compressor that only Bun has. It packs 6% tighter than the one that exports use. */
export function deflateText(text: string): string {
  return toBase85(Bun.deflateSync(text, { library: "libdeflate", level: 12 }));
}
