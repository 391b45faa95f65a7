// The one rule for which files travel with a program, in an export and in a share link alike.
// All paths are the program's own. Tests: tests/project/travel.test.ts

import { isInside, isTwig, parentOf, resolvePath, WORKSPACE } from "../vfs/path.ts";
import type { Item } from "../vfs/tree.ts";
import { findMentions, type Mentions, type Pattern } from "./mentions.ts";
import { filesMatching, hasKnownStart, showPattern, unreadableMatching } from "./path-patterns.ts";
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
  /** Files that are not text, in a project's folder or among those that a loose program reads. */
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
  const named = namedFiles(mentions, files, sources, { isProject: project !== null });
  for (const path of lastRun.read) named.add(path);

  const folder = project ? walkProject(files) : { items: [], unreadable: [] };
  const texts = new Map<string, string | null>(sources);
  for (const { path, text } of folder.items) texts.set(path, text);
  for (const path of named) {
    const text = project && isInside(WORKSPACE, path) ? null : files.readText(path);
    if (text !== null) texts.set(path, text);
  }

  const items = Array.from(texts, ([path, text]) => ({ path, text }));
  const isCode = ({ path, text }: Item): boolean =>
    text !== null && (sources.has(path) || isTwig(path)) && !named.has(path);
  const data = items.filter((item) => !isCode(item));
  const written = new Set([...matching(mentions.writes, files), ...lastRun.written]);
  const isWritable = (path: string): boolean =>
    isInside(WORKSPACE, path) && !sources.has(path) && !(project && path === OWN_MANIFEST);
  const saves = new Set(data.map(({ path }) => path).filter((path) => written.has(path) && isWritable(path)));
  const unreadable = new Set(
    project ? folder.unreadable : mentions.reads.flatMap((pattern) => unreadableMatching(pattern, files)),
  );
  const missing = findMissing(mentions, lastRun, files, (path) => texts.has(path)).filter(
    (path) => !unreadable.has(path),
  );
  return {
    code: items.filter(isCode),
    data: withoutSaves ? data.filter(({ path }) => !saves.has(path)) : data,
    saves: withoutSaves ? [] : [...saves],
    missing: project ? missing.filter((path) => !`${path}/`.startsWith(`${SAVES}/`)) : missing,
    unreadable: [...unreadable],
    unfollowed: project ? [] : [...new Set(mentions.reads.filter(isUnfollowed).map(showPattern))],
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

/** The files that the program's text says it may read. */
function namedFiles(
  { strings, lists, reads }: Mentions,
  files: ReadableFiles,
  sources: ReadonlyMap<string, string>,
  { isProject }: { isProject: boolean },
): Set<string> {
  // A word that happens to be a folder's name must not give the folder away, so it takes a slash or `fs/list`.
  const isFolder = (pattern: Pattern): boolean => pattern[pattern.length - 1].endsWith("/");
  const folders = [...strings.filter(isFolder), ...lists];
  const names = strings.filter((pattern) => !isFolder(pattern));
  const contents = folders.map((folder) => [...folder.slice(0, -1), `${folder.at(-1)}/`, ""]);
  const others = matching([...names, ...contents], files).filter((path) => !sources.has(path));
  // Source goes as data, as a quine's must, only where a literal names it. In a project that must be to read it.
  const literals = isProject ? reads.filter(isExact) : [...names.filter(isExact), ...contents];
  return new Set([...matching(literals, files), ...others]);
}

/** A file that the game writes is not missing: a game expects to find no best score at first. */
function findMissing(
  { reads, lists, writes, includes }: Mentions,
  lastRun: FileUse,
  files: ReadableFiles,
  isCarried: (path: string) => boolean,
): string[] {
  const written = new Set([...writes.map(showPattern), ...lastRun.written]);
  const isFolder = (path: string): boolean => files.listDir(path) !== null;
  const isAnswered = (pattern: Pattern): boolean =>
    isUnfollowed(pattern) || filesMatching(pattern, files).some(isCarried);
  const asked = [
    ...includes.map(({ file, path }) => resolvePath(parentOf(file), path)),
    ...reads.filter((pattern) => !isAnswered(pattern)).map(showPattern),
    ...lists.filter(isExact).map(showPattern),
    ...lastRun.read,
  ];
  // Before a write, a run reads each folder on the way, to see that no file stands there.
  for (const path of written) if (path !== "/") written.add(parentOf(path));
  return [...new Set(asked)].filter((path) => !isCarried(path) && !written.has(path) && !isFolder(path));
}

function matching(patterns: readonly Pattern[], files: ReadableFiles): string[] {
  return patterns.flatMap((pattern) => filesMatching(pattern, files));
}

function isExact(pattern: Pattern): boolean {
  return pattern.length === 1;
}

function isUnfollowed(pattern: Pattern): boolean {
  return !isExact(pattern) && !hasKnownStart(pattern);
}
