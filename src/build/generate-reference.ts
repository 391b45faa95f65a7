// `npm run docs`: rewrites the "Library" section of the language reference from the library's table.
// Assumes Bun. Tests: tests/docs/reference.test.ts

import { join } from "node:path";
import type { LibraryFunction } from "../runtime/define.ts";
import { GROUPS } from "../runtime/library.ts";
import SIGNATURES_IN_FIRST_RELEASE from "./library-v0.1.json";
import { ROOT } from "./locations.js";

export const REFERENCE = join(ROOT, "docs/language-v0.1.md");

/** The section's opening words are written by hand. All from its first group to its end is generated. */
const GENERATED = /(?<=^## Library\n[^]*?)^### [^]*?(?=^## )/m;

export function withLibrary(reference: string): string {
  if (!GENERATED.test(reference)) throw new Error("The reference has no Library section with a group in it.");
  const groups = [...GROUPS].map(
    ([name, functions]) => `### ${name}\n\n${functions.map(describe).join("")}\n`,
  );
  return reference.replace(GENERATED, () => groups.join(""));
}

// - **`(len xs)`**\
//   How many items a list has.\
//   `(len "twig")` → `4`
function describe({ name, usage, constant, doc, example: [source, value] }: LibraryFunction): string {
  const signature = constant === undefined ? usage : name;
  const example = `\`${source}\` → \`${value}\``;
  return `- ${[`**\`${signature}\`**${versionNote(name, signature)}`, doc, example].join("\\\n  ")}\n`;
}

/** Marks a function that version 0.1 lacks, or that took less there. */
function versionNote(name: string, signature: string): string {
  const earlier = SIGNATURES_IN_FIRST_RELEASE.find((old) => /[^( )]+/.exec(old)?.[0] === name);
  if (earlier === undefined) return " _Needs 0.2._";
  return earlier === signature ? "" : ` _In 0.1, only \`${earlier}\`._`;
}

if (import.meta.main) await Bun.write(REFERENCE, withLibrary(await Bun.file(REFERENCE).text()));
