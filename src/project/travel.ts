// The one rule for which files travel with a program, in an export and in a share link alike.
// All paths are the program's own. Tests: tests/project/travel.test.ts

import { isInside, isTwig, parentOf, resolvePath, WORKSPACE } from "../vfs/path.ts";
import type { Item } from "../vfs/tree.ts";
import { findMentions, type Mentions, type Pattern } from "./mentions.ts";
import { filesMatching, hasKnownStart, showPattern } from "./path-patterns.ts";
import { OWN_MANIFEST, type ReadableFiles } from "./root.ts";
import { type ProgramWorkspace, SAVES } from "./workspace.ts";

/** The paths that a run asked to read, and those that it wrote. */
export interface FileUse {
  readonly read: Iterable<string>;
  readonly written: Iterable<string>;
}

export interface TravelOptions {
  readonly lastRun?: FileUse;
  /** Leaves out the files that the game itself writes. */
  readonly withoutSaves?: boolean;
}

export interface TravellingFiles {
  /** Source, which a link carries and an export leaves out. */
  readonly code: readonly Item[];
  /** What the program may read, with a project's empty folders. */
  readonly data: readonly Item[];
  /** The paths among `data` that the game itself writes. */
  readonly saves: readonly string[];
  /** Paths and patterns that the program asks for, and that nothing carried answers to. */
  readonly missing: readonly string[];
  /** Files in a project's folder that are not text. */
  readonly unreadable: readonly string[];
  /** Patterns that a loose program reads, which start with no literal and so carry nothing. */
  readonly unfollowed: readonly string[];
}

const NO_USE: FileUse = { read: [], written: [] };

/** `sources` holds the entry and its includes. */
export function travellingFiles(
  { project, files }: Pick<ProgramWorkspace, "project" | "files">,
  sources: ReadonlyMap<string, string>,
  { lastRun = NO_USE, withoutSaves = false }: TravelOptions = {},
): TravellingFiles {
  const mentions = findMentions(sources);
  const matching = (patterns: readonly Pattern[]): string[] =>
    patterns.flatMap((pattern) => filesMatching(pattern, files));
  const read = new Set([...matching(mentions.reads.filter(isExact)), ...lastRun.read]);
  const written = new Set([...matching(mentions.writes), ...lastRun.written]);
  // A loose program's source goes as data whenever a literal names it, as a quine needs. A pattern alone never takes it.
  const named = new Set([
    ...matching(literalPatterns(mentions)).filter((path) => !project || !sources.has(path)),
    ...matching(mentions.strings).filter((path) => !sources.has(path)),
    ...read,
  ]);

  const folder = project ? walkProject(files) : { items: [], unreadable: [] };
  const outsideFolder = [...named].filter((path) => !project || !isInside(WORKSPACE, path));
  const items = new Map<string, string | null>(sources);
  for (const { path, text } of folder.items) items.set(path, text);
  for (const path of outsideFolder) {
    const text = files.readText(path);
    if (text !== null) items.set(path, text);
  }

  const all = Array.from(items, ([path, text]) => ({ path, text }));
  const isCode = ({ path, text }: Item): boolean =>
    text !== null && (sources.has(path) || isTwig(path)) && !named.has(path);
  const isSave = (item: Item): boolean =>
    written.has(item.path) &&
    isInside(WORKSPACE, item.path) &&
    !isCode(item) &&
    !sources.has(item.path) &&
    !(project && item.path === OWN_MANIFEST);
  const unfollowed = project
    ? []
    : mentions.reads.filter((pattern) => !isExact(pattern) && !hasKnownStart(pattern));
  return {
    code: all.filter(isCode),
    data: all.filter((item) => !isCode(item) && !(withoutSaves && isSave(item))),
    saves: withoutSaves ? [] : all.filter(isSave).map(({ path }) => path),
    missing: findMissing(mentions, lastRun, files, (path) => items.has(path)).filter(
      (path) => !project || !isInside(SAVES, path),
    ),
    unreadable: folder.unreadable,
    unfollowed: [...new Set(unfollowed.map(showPattern))],
  };
}

/** Everything in a project's folder but `saves/` and names that start with a dot. A folder is an item only if it would be empty. */
export function walkProject(files: ReadableFiles): { items: Item[]; unreadable: string[] } {
  const items: Item[] = [];
  const unreadable: string[] = [];
  function visit(folder: string): void {
    const listing = files.listDir(folder);
    if (listing === null) return void unreadable.push(folder);
    const paths = listing.map((name) => `${folder}/${name}`).filter((path) => path !== `${SAVES}/`);
    const shown = paths.filter((path) => !path.startsWith(`${folder}/.`));
    if (shown.length === 0) items.push({ path: folder, text: null });
    for (const path of shown) {
      const text = files.readText(path);
      if (path.endsWith("/")) visit(path.slice(0, -1));
      else if (text === null) unreadable.push(path);
      else items.push({ path, text });
    }
  }
  visit(WORKSPACE);
  return { items, unreadable };
}

/**
 * A literal names the file of that path. It names a folder's files only if it ends in a slash or is given to
 * `fs/list`, since a word that happens to be a folder's name must not give the folder away.
 */
function literalPatterns({ strings, lists }: Mentions): Pattern[] {
  const literals = strings.filter(isExact);
  const folders = [
    ...literals.filter(([text]) => text.endsWith("/")),
    ...lists.filter(([text]) => text !== ""),
  ];
  return [...literals, ...folders.map((folder) => [...folder.slice(0, -1), `${folder.at(-1)}/`, ""])];
}

/** A file that the game writes is not missing: a game expects to find no best score at first. */
function findMissing(
  { reads, lists, writes, includes }: Mentions,
  lastRun: FileUse,
  files: ReadableFiles,
  isCarried: (path: string) => boolean,
): string[] {
  const written = new Set([...writes.map(showPattern), ...lastRun.written]);
  const isAnswered = (pattern: Pattern): boolean =>
    (!isExact(pattern) && !hasKnownStart(pattern)) || filesMatching(pattern, files).some(isCarried);
  const asked = [
    ...includes.map(({ file, path }) => resolvePath(parentOf(file), path)).filter((path) => !isCarried(path)),
    ...reads.filter((pattern) => !isAnswered(pattern)).map(showPattern),
    ...lists
      .filter(isExact)
      .map(showPattern)
      .filter((folder) => files.listDir(folder) === null),
    ...[...lastRun.read].filter((path) => !isCarried(path)),
  ];
  return [...new Set(asked)].filter((path) => !written.has(path));
}

function isExact(pattern: Pattern): boolean {
  return pattern.length === 1;
}
