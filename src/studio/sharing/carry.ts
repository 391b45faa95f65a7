// Chooses the files that a share link carries, for a program or for a lesson. Every studio has /system, so that stays behind.
// Changes nothing. Tests: tests/studio/sharing/sharing.test.ts

import { loadFiles, withText } from "../../lang/includes.ts";
import { finish } from "../../lang/steps.ts";
import { MANIFEST } from "../../project/manifest.ts";
import { entryOf } from "../../project/project.ts";
import { Root } from "../../project/root.ts";
import type { TravelNotes } from "../../project/travel-report.ts";
import { type FileUse, type TravellingFiles, travellingFiles } from "../../project/travel.ts";
import { ProgramWorkspace } from "../../project/workspace.ts";
import { isInside, isTwig, nameOf, SHARED, shortPath, SYSTEM, WORKSPACE } from "../../vfs/path.ts";
import type { Item } from "../../vfs/tree.ts";
import type { Vfs } from "../../vfs/vfs.ts";
import { blocksIn } from "../markdown/blocks.ts";
import { linksIn, linkTarget } from "../markdown/links.ts";
import { isMarkdown, isShared } from "../model/paths.ts";
import type { LinkContents } from "../model/link.ts";

export interface CarryOptions {
  readonly lastRunOf: (entry: string) => FileUse | undefined;
  readonly withoutSaves: boolean;
}

export interface Carried extends LinkContents {
  readonly notes: TravelNotes;
  /** The real paths of the programs in it. */
  readonly entries: readonly string[];
}

/** `entry` is a real path. The link opens on it, or on the manifest of a project that lacks it. */
export function carryProgram(vfs: Vfs, entry: string, options: CarryOptions): Carried {
  const workspace = new ProgramWorkspace(vfs, entry);
  const travelling = travelWith(workspace, entry, options);
  const own = workspace.root.toProgram(entry);
  const texts = new Map(ownItems(travelling).map(({ path, text }) => [shortPath(path), text]));
  const text = vfs.readText(entry);
  const name = isInside(SYSTEM, own) ? nameOf(own) : shortPath(own);
  if (text !== null) texts.set(name, text);
  const files = startingWith(text === null ? MANIFEST : name, texts);
  const hasData = workspace.project !== null || travelling.data.some(({ path }) => isInside(WORKSPACE, path));
  return { version: hasData ? 2 : 1, files, notes: travelling, entries: [entry] };
}

/** The page, the files that it links to, and what those and its code blocks need to run. A linked page brings its own. */
export function carryLesson(vfs: Vfs, page: string, options: CarryOptions): Carried {
  const top = new Root(isShared(page) ? SHARED : WORKSPACE);
  const items = new Map<string, string | null>();
  const notes = {
    missing: new Set<string>(),
    unreadable: new Set<string>(),
    unfollowed: new Set<string>(),
    saves: new Set<string>(),
  };
  const entries = new Set<string>();
  const linked = new Set([page]);

  function add({ root }: ProgramWorkspace, travelling: TravellingFiles): void {
    for (const { path, text } of ownItems(travelling))
      items.set(root.toReal(path), text === null ? null : vfs.readText(root.toReal(path)));
    for (const kind of ["missing", "unreadable", "unfollowed", "saves"] as const)
      for (const path of travelling[kind]) notes[kind].add(top.toProgram(root.toReal(path)));
  }

  function addProgram(workspace: ProgramWorkspace, entry: string): void {
    if (!entries.has(entry)) add(workspace, travelWith(workspace, entry, options));
    entries.add(entry);
  }

  function addPage(workspace: ProgramWorkspace, path: string, text: string): void {
    const own = workspace.root.toProgram(path);
    // Read as one program, the blocks name all that any of them needs.
    const code = blocksIn(text).flatMap(({ language, code }) => (language === "twig" ? [code] : []));
    const { sources } = finish(loadFiles(own, withText(own, code.join(""), workspace.files), []));
    add(workspace, travellingFiles(workspace, sources, { ...options, lastRun: options.lastRunOf(path) }));
    for (const href of linksIn(text)) {
      const target = linkTarget(path, href, workspace.root.folder)?.path;
      if (target !== undefined && !isInside(SYSTEM, target)) linked.add(target);
    }
  }

  // The set grows while it is walked, and holds each path once, so pages may link in a circle.
  for (const path of linked) {
    const text = isInside(top.folder, path) ? vfs.readText(path) : null;
    const workspace = new ProgramWorkspace(vfs, path);
    if (workspace.project && top.sees(path)) addProgram(workspace, entryOf(workspace.project));
    if (text === null) {
      if (workspace.project?.folder !== path) notes.missing.add(top.toProgram(path));
      continue;
    }
    items.set(path, text);
    if (isMarkdown(path)) addPage(workspace, path, text);
    else if (isTwig(path)) addProgram(workspace, path);
  }
  const texts = new Map(Array.from(items, ([path, text]) => [shortPath(top.toProgram(path)), text]));
  return {
    version: 2,
    files: startingWith(shortPath(top.toProgram(page)), texts),
    notes: {
      missing: [...notes.missing],
      unreadable: [...notes.unreadable],
      unfollowed: [...notes.unfollowed],
      saves: [...notes.saves],
    },
    entries: [...entries],
  };
}

function travelWith(
  workspace: ProgramWorkspace,
  entry: string,
  { lastRunOf, withoutSaves }: CarryOptions,
): TravellingFiles {
  return travellingFiles(workspace, workspace.sourcesOf(entry), { lastRun: lastRunOf(entry), withoutSaves });
}

function startingWith(first: string, texts: ReadonlyMap<string, string | null>): Item[] {
  return Array.from(new Set([first, ...texts.keys()]), (path) => ({ path, text: texts.get(path) ?? null }));
}

function ownItems({ code, data }: TravellingFiles): Item[] {
  return [...code, ...data].filter(({ path }) => isInside(WORKSPACE, path));
}
