// Finds the project that a file belongs to: the nearest folder above it that holds a manifest.
// Assumes normalised paths. Tests: tests/project/project.test.ts

import type { Reader } from "../lang/includes.ts";
import { parentOf, resolvePath } from "../vfs/path.ts";
import { MANIFEST, type ManifestReading, readManifest } from "./manifest.ts";
import type { ReadableFiles } from "./root.ts";

/** A folder with a damaged manifest is still a project. It has a `problem`, and does not run. */
export type Project = ManifestReading & {
  readonly folder: string;
  /** The text of its twig.json. */
  readonly text: string;
};

/** The project whose manifest is directly in `folder`. */
export function projectAt(files: Reader, folder: string): Project | null {
  const path = `${folder}/${MANIFEST}`;
  const text = files.readText(path);
  const reading = text === null ? null : readManifest(text, path);
  return text !== null && reading ? { ...reading, folder, text } : null;
}

/** The nearest project at or above `path`, which is a file or a folder. Null for a loose file. */
export function findProject(files: Reader, path: string): Project | null {
  for (let folder = path; folder.length > 1; folder = parentOf(folder)) {
    const project = projectAt(files, folder);
    if (project) return project;
  }
  return null;
}

/** Every project at or below `folder`. */
export function projectsIn(files: ReadableFiles, folder: string): Project[] {
  const project = projectAt(files, folder);
  const subfolders = (files.listDir(folder) ?? []).filter((name) => name.endsWith("/"));
  const below = subfolders.flatMap((name) => projectsIn(files, resolvePath(folder, name)));
  return project ? [project, ...below] : below;
}

/** The path of the project's entry. With a damaged manifest it is the manifest's, so that a run reports the damage. */
export function entryOf({ folder, manifest }: Project): string {
  return resolvePath(folder, manifest?.entry ?? MANIFEST);
}

/** A project's name as a file's: without the characters that Windows or macOS refuse. */
export function fileNameFor(name: string): string {
  const safe = [...name.replace(/[\p{Cc}\p{Cs}<>:"/\\|?*\s]+/gu, " ")].slice(0, 60).join("");
  return safe.replace(/^[. ]+|[. ]+$/g, "") || "project";
}

/** `Ember Keep!` → `ember-keep` */
export function folderNameFor(name: string): string {
  const words = fileNameFor(name)
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}_]+/gu);
  return words?.join("-") ?? "project";
}
