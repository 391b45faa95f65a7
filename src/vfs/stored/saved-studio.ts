// The workspace that a saved studio carries inside its page, in the format of docs/storage.md, and where its edits go.
// Tests: tests/vfs/saved-studio.test.ts

import { fingerprint } from "../../text/hash.ts";
import { isWorkspacePath } from "../failure.ts";
import type { Item } from "../tree.ts";

/** The id of the element that holds the workspace. */
export const SAVED_WORKSPACE_ID = "twig-workspace";
const VERSION = 1;

export interface SavedWorkspace {
  /** Letters and digits, new with each save. */
  readonly id: string;
  readonly items: readonly Item[];
  readonly settings: ReadonlyMap<string, string>;
}

/** JSON with no `<`, so that no text in it can end the element. */
export function writeSavedWorkspace({ id, items, settings }: SavedWorkspace): string {
  const data = { version: VERSION, id, entries: items, settings: Object.fromEntries(settings) };
  return JSON.stringify(data).replaceAll("<", "\\u003c");
}

/** All that can be read of it. `problem` is a sentence about the rest. */
export function readSavedWorkspace(json: string): SavedWorkspace & { readonly problem: string | null } {
  const { version, id, entries, settings } = fieldsOf(parsed(json));
  const isNewer = typeof version === "number" && version > VERSION;
  const all: unknown[] | null = Array.isArray(entries) ? entries : null;
  const readable = (all ?? []).flatMap((item): Item[] => {
    const { path, text } = fieldsOf(item);
    const isGood =
      typeof path === "string" && isWorkspacePath(path) && (typeof text === "string" || text === null);
    return isGood ? [{ path, text }] : [];
  });
  const fault = isNewer ? "come from a newer Twig" : "are damaged";
  return {
    id: typeof id === "string" && /^\w+$/.test(id) ? id : fingerprint(json),
    items: readable,
    settings: new Map(
      Object.entries(fieldsOf(settings)).filter(
        (pair): pair is [string, string] => typeof pair[1] === "string",
      ),
    ),
    problem:
      version === VERSION && readable.length === all?.length
        ? null
        : `The files saved inside the page ${fault}, so some may be missing.`,
  };
}

/** The page's place is part of it, because two copies of one saved file have the same id. */
export function prefixOf({ id }: SavedWorkspace, place: string): string {
  return `twig:v1@${id}@${fingerprint(place)}:`;
}

/** Where the same saved file keeps the edits that it was given in other places, as before it was moved. */
export function prefixesElsewhere(own: string, keys: readonly string[]): string[] {
  const start = own.slice(0, own.lastIndexOf("@") + 1);
  const prefixes = keys
    .filter((key) => key.startsWith(start))
    .map((key) => key.slice(0, key.indexOf(":", start.length) + 1));
  return [...new Set(prefixes)].filter((prefix) => prefix !== own && prefix !== "");
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return null;
  }
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" ? { ...value } : {};
}
