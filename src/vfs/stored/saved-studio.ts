// Writes and reads the workspace that a saved studio carries inside its page, in the format of docs/storage.md, and
// names the keys that its edits are stored under. Never throws. Tests: tests/vfs/saved-studio.test.ts

import { fingerprint } from "../../text/hash.ts";
import { parseJson } from "../../text/lenient.ts";
import { isWorkspacePath } from "../failure.ts";
import { shortPath } from "../path.ts";
import type { Item } from "../tree.ts";

/** The id of the element that holds the workspace. */
export const SAVED_WORKSPACE_ID = "twig-workspace";
const VERSION = 2;
/** An item up to its text. No text can hold a match, because its quotes are escaped. */
const ITEM_START = /\{\s*"path"\s*:\s*("(?:[^"\\]|\\.){0,2000}")\s*,\s*"text"\s*:\s*(?=(")|null)/g;
const ITEMS_FIELD = /,\s*"entries"\s*:/;
const CLOSING_QUOTE = /(?<!\\)(?:\\\\)*"/;

export interface SavedWorkspace {
  /** Letters and digits, new with each save. */
  readonly id: string;
  readonly items: readonly Item[];
  readonly settings: ReadonlyMap<string, string>;
}

export interface ReadWorkspace extends SavedWorkspace {
  /** A sentence, if the workspace could not be read whole. */
  readonly problem: string | null;
  /** A sentence for each item that is known to be missing, or is there only in part. */
  readonly losses: readonly string[];
}

/** JSON with no `<`, so that no text can end the element. The texts come last, so that a cut leaves their paths. */
export function writeSavedWorkspace({ id, items, settings }: SavedWorkspace): string {
  return JSON.stringify({
    version: VERSION,
    id,
    settings: Object.fromEntries(settings),
    paths: items.map(({ path }) => path),
    entries: items.map(({ path, text }) => ({ path, text })),
  }).replaceAll("<", "\\u003c");
}

/** Reads all that it can, also from JSON that is cut off or damaged. */
export function readSavedWorkspace(json: string): ReadWorkspace {
  const whole = parseJson(json);
  const { version, id, settings, paths, entries } = fieldsOf(
    whole ?? parseJson(`${json.split(ITEMS_FIELD, 1)[0]}}`),
  );
  const found: unknown[] = Array.isArray(entries) ? entries : salvage(json);
  const items = found.filter(isItem).map(({ path, text }) => ({ path, text }));
  const present = new Set(items.map(({ path }) => path));
  // Version 1 lists no paths, so there only the items that were begun are known.
  const expected: unknown[] = Array.isArray(paths)
    ? paths
    : Array.from(json.matchAll(ITEM_START), ([, path]) => parseJson(path));
  const losses = expected
    .filter((path): path is string => typeof path === "string" && !present.has(path))
    .map(
      (path) =>
        `${shortPath(path)} ${present.has(partOf(path)) ? `is cut off. Its start is in ${shortPath(partOf(path))}` : "is missing"}.`,
    );

  const isNewer = typeof version === "number" && version > VERSION;
  const isWhole =
    losses.length === 0 &&
    (Array.isArray(paths) || (Array.isArray(entries) && items.length === entries.length));
  const fault = isNewer ? "come from a newer Twig" : "are cut off or damaged";
  const result = losses.length > 0 ? "some are missing" : "some may be missing";
  return {
    id: typeof id === "string" && /^\w+$/.test(id) ? id : fingerprint(json),
    items,
    settings: new Map(
      Object.entries(fieldsOf(settings)).filter(
        (pair): pair is [string, string] => typeof pair[1] === "string",
      ),
    ),
    problem: isWhole && !isNewer ? null : `The files saved inside the page ${fault}, so ${result}.`,
    losses,
  };
}

/** Picks the items one by one out of JSON that does not parse. */
function salvage(json: string): unknown[] {
  return Array.from(json.matchAll(ITEM_START), ({ 0: start, 1: quotedPath, 2: quote, index }) => {
    const path = parseJson(quotedPath);
    if (!quote) return { path, text: null };
    const rest = json.slice(index + start.length + 1);
    const end = CLOSING_QUOTE.exec(rest);
    if (end) return { path, text: parseJson(`"${rest.slice(0, end.index)}${end[0]}`) };
    // The cut may have split an escape or a character. What a broken download leaves after it is often zeros.
    const part = rest.slice(0, rest.includes("\0") ? rest.indexOf("\0") : undefined).trimEnd();
    const text = parseJson(`"${part}"`) ?? parseJson(`"${part.slice(0, part.lastIndexOf("\\"))}"`);
    return typeof text === "string" && text !== ""
      ? { path: partOf(String(path)), text: text.replace(/\ufffd+$/, "") }
      : null;
  });
}

/** The path for the start of a file that is cut off, so that nobody takes it for the whole: `a (cut off).tw`. */
function partOf(path: string): string {
  return path.replace(/(\.[^./]*)?$/, " (cut off)$1");
}

function isItem(value: unknown): value is Item {
  const { path, text } = fieldsOf(value);
  return typeof path === "string" && isWorkspacePath(path) && (typeof text === "string" || text === null);
}

/** The prefix of a saved studio's keys. It depends on the page's path, because two copies of one saved file have the same id. */
export function prefixOf({ id }: SavedWorkspace, place: string): string {
  return `twig:v1@${id}@${fingerprint(place)}:`;
}

/** The prefixes under which the same saved file was edited at other paths, such as before it was moved. */
export function prefixesElsewhere(own: string, keys: readonly string[]): string[] {
  const start = own.slice(0, own.lastIndexOf("@") + 1);
  const prefixes = keys
    .filter((key) => key.startsWith(start))
    .map((key) => key.slice(0, key.indexOf(":", start.length) + 1));
  return [...new Set(prefixes)].filter((prefix) => prefix !== own && prefix !== "");
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" ? { ...value } : {};
}
