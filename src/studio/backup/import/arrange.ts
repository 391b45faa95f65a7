// The second step of an import: decides which batches get a folder of their own, makes projects of those, and gives a new
// id to a project whose id is in use. Changes nothing. Tests: tests/studio/backup/arrange.test.ts

import { MANIFEST, newId, readManifest, withNewId, writeManifest } from "../../../project/manifest.ts";
import { findMentions } from "../../../project/mentions.ts";
import { filesMatching, matchesPath } from "../../../project/path-patterns.ts";
import { fileNameFor, projectAt, projectsIn } from "../../../project/project.ts";
import {
  isInside,
  isTwig,
  isWithin,
  nameOf,
  parentOf,
  resolvePath,
  shortPath,
  SYSTEM,
  WORKSPACE,
} from "../../../vfs/path.ts";
import { STARTER } from "../../../vfs/system-files.ts";
import type { Item } from "../../../vfs/tree.ts";
import type { Vfs } from "../../../vfs/vfs.ts";
import { referencesIn } from "../../files/moving/references.ts";
import { freeFolder } from "../../files/new-folder.ts";
import { movedPath, stemLength } from "../../model/paths.ts";
import type { Batch } from "./incoming.ts";
import { namesIn } from "./to-items.ts";

export interface Arranged {
  readonly items: Item[];
  /** The folders that batches were given, each with the batch's name. */
  readonly folders: { readonly name: string; readonly path: string }[];
  /** The entry file of a workspace that is restored in place. */
  readonly entry?: string;
}

/** Art that comes with no program goes into `artFolder`. */
export function arrange(vfs: Vfs, batches: readonly Batch[], artFolder = WORKSPACE): Arranged {
  const hasSeveralArchives = batches.filter(({ kind }) => kind !== "files").length > 1;
  const needsFolder = (batch: Batch): boolean =>
    (hasSeveralArchives && batch.kind !== "files") ||
    holdsProject(batch) ||
    wouldMix(vfs, batch) ||
    readsFromWrapper(batch);
  const apart = batches.filter((batch) => batch.items.length > 0 && needsFolder(batch));
  const inPlace = batches.filter((batch) => !apart.includes(batch));
  let items = inPlace.flatMap((batch) =>
    batch.isArt ? moved(batch.items, WORKSPACE, artFolder) : itemsInPlace(batch),
  );

  const folders: Arranged["folders"] = [];
  for (const batch of apart) {
    const earlier = items;
    const isReserved = (folder: string): boolean => earlier.some((item) => isWithin(folder, item.path));
    const path = freeFolder(vfs, folderFor(batch), isReserved).folder;
    folders.push({ name: batch.name, path });
    items = items.concat(moved(asProject(batch, nameOf(path)), WORKSPACE, path));
  }
  return { items: withFreeIds(vfs, items), folders, entry: inPlace.find(({ entry }) => entry)?.entry };
}

/** A workspace is restored in place whatever it holds, and a twig.json that is picked alone is just a file. */
function holdsProject({ kind, name, items }: Batch): boolean {
  return kind !== "workspace" && (name !== "" || items.length > 1) && items.some(isManifest);
}

/** Whether a program in a zip or a folder, put in place, would include or read the user's file instead of its own. */
function wouldMix(vfs: Vfs, batch: Batch): boolean {
  if (batch.kind === "workspace" || batch.name === "" || batch.isArt) return false;
  const items = itemsInPlace(batch);
  const clashes = items.filter(({ path, text }) => ![null, text].includes(vfs.readText(path)));
  if (clashes.length === 0) return false;
  const programs = items.filter(({ path }) => isTwig(path));
  const { includes, strings } = findMentions(new Map(programs.map(({ path, text }) => [path, text ?? ""])));
  const used = new Set([
    ...includes.map(({ file, path }) => resolvePath(parentOf(file), path)),
    ...strings.flatMap((pattern) => filesMatching(pattern, vfs)),
  ]);
  return clashes.some(({ path }) => used.has(path));
}

/** Whether a zip's program names a file of the zip from its wrapping folder, and so would not find it in place. */
function readsFromWrapper(batch: Batch): boolean {
  if (batch.kind !== "zip") return false;
  const items = itemsInPlace(batch);
  const inside = unwrapped(items, ({ path }) => isTwig(path));
  if (inside === items) return false;
  const programs = inside.filter(({ path }) => isTwig(path));
  const { strings } = findMentions(new Map(programs.map(({ path, text }) => [path, text ?? ""])));
  const [before, after] = [items, inside].map((list) => list.filter(({ text }) => text !== null));
  const names = (files: readonly Item[]): boolean =>
    strings.some((pattern) => files.some(({ path }) => matchesPath(pattern, path)));
  return names(after) && !names(before);
}

function itemsInPlace({ kind, items }: Batch): readonly Item[] {
  return kind === "zip" ? unwrapped(items, isMainFile) : items;
}

/** `class/Ann Lee.zip` → `class/Ann Lee`. Single files take the name of their project. */
function folderFor({ kind, name, items }: Batch): string {
  const stem = kind === "files" ? name : name.slice(0, stemLength(name));
  const names = stem === "" ? [items.map(manifestOf).find(Boolean)?.manifest?.name ?? ""] : namesIn(stem);
  return names.map(fileNameFor).join("/");
}

/** The batch's items without wrapping folders, and with a manifest if some program in them has none. */
function asProject(batch: Batch, name: string): readonly Item[] {
  // A workspace's loose programs name their files from its top, so only a project inside it can be unwrapped.
  const marksTop = (item: Item): boolean =>
    isManifest(item) || (batch.kind !== "workspace" && isTwig(item.path));
  // The paths of a dropped folder start with its own name.
  const inside =
    batch.kind === "files"
      ? moved(batch.items, [WORKSPACE, ...namesIn(batch.name)].join("/"), WORKSPACE)
      : batch.items;
  const items = unwrapped(inside, marksTop);
  const projects = items.filter(isManifest).map(({ path }) => parentOf(path));
  const programs = items.filter(({ path, text }) => text !== null && isTwig(path));
  const hasLooseProgram = programs.some(({ path }) => !projects.some((folder) => isInside(folder, path)));
  const path = `${WORKSPACE}/${MANIFEST}`;
  if (!hasLooseProgram || items.some((item) => item.path === path)) return items;
  return [
    ...items,
    {
      path,
      text: writeManifest({ name, id: newId(), entry: shortPath(likeliestEntry(programs, batch.entry)) }),
    },
  ];
}

function likeliestEntry(programs: readonly Item[], recorded: string | undefined): string {
  const includes = programs.flatMap(({ path, text }) => referencesIn(path, text ?? ""));
  const included = new Set(includes.map(({ written }) => nameOf(written)));
  // Each test narrows the choice, unless no program passes it.
  const tests: ((program: Item) => boolean)[] = [
    ({ text }) => text !== STARTER.text,
    ({ path }) => path === recorded,
    ({ path }) => path === STARTER.path,
    ({ path }) => !included.has(nameOf(path)),
    isMainFile,
    ({ text }) => /gfx\/on-frame|\/games\/lib\//.test(text ?? ""),
    ({ path }) => parentOf(path) === WORKSPACE,
  ];
  return tests.reduce((left, test) => (left.some(test) ? left.filter(test) : left), programs)[0].path;
}

/** Drops the folders that wrap all the items, if the innermost directly holds a file that belongs at the top. */
function unwrapped(items: readonly Item[], belongsAtTop: (item: Item) => boolean): readonly Item[] {
  const top = parentOfAll(items);
  return items.some((item) => parentOf(item.path) === top && belongsAtTop(item))
    ? moved(items, top, WORKSPACE)
    : items;
}

/** The deepest folder that every item is in, or on the way to. */
function parentOfAll(items: readonly Item[]): string {
  let top = parentOf(items.find(({ text }) => text !== null)?.path ?? STARTER.path);
  for (const { path } of items) {
    while (!isInside(top, path) && !isWithin(path, top)) top = parentOf(top);
  }
  return top;
}

function moved(items: readonly Item[], from: string, to: string): Item[] {
  return items
    .filter(({ path }) => isInside(from, path))
    .map(({ path, text }) => ({ path: movedPath(path, { from, to }), text }));
}

/** An id names a game's saves, so two folders with one id would share them. */
function withFreeIds(vfs: Vfs, items: readonly Item[]): Item[] {
  const used = new Set(
    [WORKSPACE, SYSTEM].flatMap((top) => projectsIn(vfs, top)).map(({ manifest }) => manifest?.id),
  );
  return items.map((item) => {
    const id = manifestOf(item)?.manifest?.id;
    if (id === undefined || item.text === null) return item;
    const idHere = projectAt(vfs, parentOf(item.path))?.manifest?.id;
    const isFree = id === idHere || !used.has(id);
    used.add(id);
    return isFree ? item : { path: item.path, text: withNewId(item.text, idHere) };
  });
}

function manifestOf({ path, text }: Item): ReturnType<typeof readManifest> {
  return text !== null && nameOf(path) === MANIFEST ? readManifest(text, path) : null;
}

function isManifest(item: Item): boolean {
  return manifestOf(item) !== null;
}

function isMainFile({ path }: Item): boolean {
  return nameOf(path) === nameOf(STARTER.path);
}
