// Reads and writes twig.json, the manifest that makes a folder a project. Writing keeps the fields that Twig does not know.
// Never throws. Tests: tests/project/manifest.test.ts

import { compileError, type Diagnostic, hint, parseError } from "../lang/diagnostics.ts";
import type { Span } from "../lang/span.ts";
import { KEY_EXAMPLES, knownKey, likelyKey } from "../runtime/library/io/key-names.ts";
import { quote } from "../text/literals.ts";
import { shorten } from "../text/words.ts";
import { type Field, scanFields } from "./json-fields.ts";

export const MANIFEST = "twig.json";
const FORMAT = "twig-project";
const VERSION = 1;
const ID_LENGTH = 10;
/** A phone has room for this many keys beside the game. */
export const MAX_KEYS = 24;
/** A longer file is somebody's data, and scanning it at each compile would hold the page. */
const MAX_LENGTH = 200_000;

export interface Manifest {
  readonly name: string;
  /** Names the project's saves. It is safe in a path and in a storage key. */
  readonly id: string;
  /** The file that the program starts from, relative to the project's folder. */
  readonly entry: string;
  /** The path of the entry before it was made a project, which leads to the saves of earlier exports. */
  readonly was?: string;
  /** The keys for a touch screen's pad, in place of those that the program names. */
  readonly keys?: readonly string[];
}

export type ManifestReading =
  | { readonly manifest: Manifest; readonly problem: null }
  | { readonly manifest: null; readonly problem: Diagnostic };

interface Rule {
  readonly name: string;
  readonly accepts: (value: unknown) => boolean;
  readonly wanted: string;
  readonly example: string | number | readonly string[];
}

const RULES: readonly Rule[] = [
  {
    name: "version",
    accepts: (value) => value === VERSION,
    wanted: `the number ${VERSION}`,
    example: VERSION,
  },
  { name: "name", accepts: textLike(/\S/), wanted: "text that is not blank", example: "Ember Keep" },
  {
    name: "id",
    accepts: textLike(/^[\w-]{1,64}$/),
    wanted: "up to 64 letters and digits",
    example: "k3f9x2m7q1",
  },
  {
    name: "entry",
    accepts: isPathInProject,
    wanted: "the path of a file inside the project",
    example: "main.tw",
  },
  {
    name: "keys",
    accepts: (value) =>
      value === undefined ||
      (Array.isArray(value) && value.length <= MAX_KEYS && value.every((key) => typeof key === "string")),
    wanted: `a list of the names of up to ${MAX_KEYS} keys`,
    example: ["ArrowLeft", "ArrowRight", "Space"],
  },
];

/** Null when the text is not Twig's manifest but some other tool's file. `file` is the path for the diagnostic. */
export function readManifest(text: string, file: string): ManifestReading | null {
  if (text.length > MAX_LENGTH) return null;
  const fields = scanFields(text);
  if (!Array.isArray(fields)) {
    const message = `${MANIFEST} is damaged: expected ${fields.expected}`;
    return mayBeOurs(text) ? damaged(parseError(spanAt(text, file, fields.offset, 1), message)) : null;
  }
  const values = new Map(fields.map(({ name, json }): [string, unknown] => [name, JSON.parse(json)]));
  if (values.get("format") !== FORMAT) return null;

  const version = values.get("version");
  if (typeof version === "number" && version > VERSION) {
    const message = `this project comes from a newer Twig: its ${MANIFEST} is version ${version}`;
    return damaged(
      compileError(fieldSpan(text, file, "version"), message, hint("open it in the latest Twig")),
    );
  }
  const broken = RULES.find(({ name, accepts }) => !accepts(values.get(name)));
  if (broken) {
    const { name, wanted, example } = broken;
    const message = values.has(name) ? `"${name}" must be ${wanted}` : `${MANIFEST} has no "${name}"`;
    const advice = hint(`for example, "${name}": ${JSON.stringify(example)}`);
    return damaged(compileError(fieldSpan(text, file, name), message, advice));
  }
  const keys = values.get("keys") as string[] | undefined;
  const unknown = keys?.find((key) => knownKey(key) === undefined);
  if (unknown !== undefined) return damaged(unknownKey(shorten(unknown, 60), fieldSpan(text, file, "keys")));
  const [name, id, entry] = ["name", "id", "entry"].map((key) => String(values.get(key)));
  const was = values.get("was");
  return {
    manifest: { name, id, entry, ...(typeof was === "string" && { was }), ...(keys && { keys }) },
    problem: null,
  };
}

function unknownKey(name: string, span: Span): Diagnostic {
  const meant = likelyKey(name);
  const advice = meant ? `did you mean ${quote(meant)}?` : KEY_EXAMPLES;
  return compileError(span, `"keys" lists ${quote(name)}, but no key has that name`, hint(advice));
}

/** The text of a new manifest. */
export function writeManifest(manifest: Manifest): string {
  return updateManifest(JSON.stringify({ format: FORMAT, version: VERSION }), manifest);
}

/** Sets fields, and removes those given as undefined. Other fields keep their text. Text that is not JSON is returned as it is. */
export function updateManifest(text: string, changes: Partial<Manifest>): string {
  const fields = scanFields(text);
  if (!Array.isArray(fields)) return text;
  const written = new Map(fields.map(({ name, json }) => [name, json]));
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) written.delete(name);
    else written.set(name, JSON.stringify(value));
  }
  const lines = Array.from(written, ([name, json]) => `  ${JSON.stringify(name)}: ${json}`);
  return `{\n${lines.join(",\n")}\n}\n`;
}

/** The manifest for a copy of the project. It drops "was", so that the copy inherits nobody's saves. */
export function withNewId(text: string, id = newId()): string {
  return updateManifest(text, { id, was: undefined });
}

export function newId(random: () => number = Math.random): string {
  return Array.from({ length: ID_LENGTH }, () => Math.floor(random() * 36).toString(36)).join("");
}

/** Where a field's value stands, or the start of the text when there is no such field. */
export function fieldSpan(text: string, file: string, name: string): Span {
  const fields = scanFields(text);
  const field: Field | undefined = Array.isArray(fields)
    ? fields.findLast((other) => other.name === name)
    : undefined;
  return spanAt(text, file, field?.start ?? 0, field?.json.length ?? 1);
}

/** Broken JSON counts as a damaged manifest unless it is plainly something else: not an object, or of another format. */
function mayBeOurs(text: string): boolean {
  return text.includes(FORMAT) || (/^\s*\{/.test(text) && !/"format"\s*:\s*"[^"\n]*"/.test(text));
}

function isPathInProject(value: unknown): boolean {
  return typeof value === "string" && value.split("/").every((name) => name !== "" && name !== "..");
}

function textLike(pattern: RegExp): Rule["accepts"] {
  return (value) => typeof value === "string" && pattern.test(value);
}

function damaged(problem: Diagnostic): ManifestReading {
  return { manifest: null, problem };
}

function spanAt(text: string, file: string, offset: number, length: number): Span {
  // A file that ends too early is reported on its last line of text.
  const start = Math.min(offset, text.trimEnd().length);
  const lines = text.slice(0, start).split(/\r\n?|\n/);
  return {
    file,
    start,
    end: start + length,
    line: lines.length,
    column: [...lines[lines.length - 1]].length + 1,
  };
}
