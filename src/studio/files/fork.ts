// Decides whether a fork becomes a project, and with which files. It does if it comes from a project, or from a link
// that has several files or that writes. It also finds a fork that exists. Changes nothing.
// Tests: tests/studio/sharing/sharing.test.ts, tests/studio/forking-again.test.ts

import type { Reader } from "../../lang/includes.ts";
import { MANIFEST, newId, readManifest, withNewId, writeManifest } from "../../project/manifest.ts";
import { writesFiles } from "../../project/mentions.ts";
import { folderNameFor } from "../../project/project.ts";
import { OWN_MANIFEST, Root } from "../../project/root.ts";
import { walkProject } from "../../project/travel.ts";
import { ProgramWorkspace } from "../../project/workspace.ts";
import { isTwig, isWithin, nameOf, SHARED, shortPath, WORKSPACE } from "../../vfs/path.ts";
import type { Item } from "../../vfs/tree.ts";
import type { Vfs } from "../../vfs/vfs.ts";
import { isEditable } from "../model/model.ts";
import { isShared, stemLength } from "../model/paths.ts";
import type { Link } from "../model/link.ts";

export interface ProjectFork {
  /** The folder that is copied. */
  readonly from: Root;
  readonly folderName: string;
  /** By the paths that the program sees. */
  readonly items: readonly Item[];
}

/** Null when a copy of the one file at `path` will do. */
export function planProjectFork(vfs: Vfs, path: string, link: Link | null): ProjectFork | null {
  if (link && isShared(path)) return planLinkFork(vfs, link);
  const workspace = new ProgramWorkspace(vfs, path);
  if (!workspace.project) return null;
  const items = walkProject(workspace.files).items.map(withOwnId);
  return { from: workspace.root, folderName: folderNameFor(workspace.downloadName(path)), items };
}

function planLinkFork(vfs: Vfs, link: Link): ProjectFork | null {
  const shared = link.files.map(({ path, text }) => ({ path: `${SHARED}/${path}`, text }));
  const opening = shared[0].path;
  const workspace = new ProgramWorkspace(vfs, opening);
  if (shared.length === 1 && !writesFiles(workspace.sourcesOf(opening))) return null;

  // A lesson's link may hold a project beside other files.
  const isOneFolder = shared.every(({ path }) => isWithin(workspace.root.folder, path));
  const from = isOneFolder ? workspace.root : new Root(SHARED);
  const items = shared.map(({ path, text }) => withOwnId({ path: from.toProgram(path), text }));
  const stem = nameOf(opening).slice(0, stemLength(nameOf(opening)));
  const name = (isOneFolder && workspace.project?.manifest?.name) || stem;
  const hasManifest = items.some(({ path }) => isWithin(OWN_MANIFEST, path));
  return { from, folderName: folderNameFor(name), items: hasManifest ? items : withManifest(items, name) };
}

/** The entry is the first program among the items, or else a new, empty one. */
function withManifest(items: readonly Item[], name: string): Item[] {
  const program = items.find(({ path, text }) => text !== null && isTwig(path));
  const entry = program ?? { path: `${WORKSPACE}/main.tw`, text: "" };
  const text = writeManifest({
    name: name.trim() || "project",
    id: newId(),
    entry: shortPath(entry.path),
  });
  return [{ path: OWN_MANIFEST, text }, ...items, ...(program ? [] : [entry])];
}

function withOwnId({ path, text }: Item): Item {
  const isManifest = nameOf(path) === MANIFEST && text !== null && readManifest(text, path) !== null;
  return { path, text: isManifest ? withNewId(text) : text };
}

/** A file in the workspace that has at least half of this text's lines. A fork may have any name by now. */
export function findFork(path: string, text: string, paths: readonly string[], files: Reader): string | null {
  const lines = new Set(text.match(/\S.*\S/g));
  const extension = nameOf(path).slice(stemLength(nameOf(path)));
  const forks = paths
    .filter((other) => isEditable(other) && other.endsWith(extension))
    .map((fork) => ({
      fork,
      kept: new Set(
        files
          .readText(fork)
          ?.match(/\S.*\S/g)
          ?.filter((line) => lines.has(line)),
      ).size,
    }))
    .filter(({ kept }) => kept > 0 && 2 * kept >= lines.size);
  // Among several, the first fork's own name wins, and then the most similar text.
  const first = forks.find(({ fork }) => fork === `${WORKSPACE}/${nameOf(path)}`);
  return (first ?? forks.toSorted((a, b) => b.kept - a.kept).at(0))?.fork ?? null;
}
