// Make this a project: gathers a loose program and what it uses into a folder with a twig.json.
// The files keep their layout, so no path in them changes. Tests: tests/studio/projects/projects.test.ts

import type { Steps } from "../../lang/steps.ts";
import { MANIFEST, newId, writeManifest } from "../../project/manifest.ts";
import { findProject, folderNameFor } from "../../project/project.ts";
import { OWN_MANIFEST, type Root } from "../../project/root.ts";
import { nameSome } from "../../project/travel-report.ts";
import { type TravellingFiles, travellingFiles } from "../../project/travel.ts";
import { ProgramWorkspace } from "../../project/workspace.ts";
import { isTwig, isWithin, nameOf, parentOf, shortPath, WORKSPACE } from "../../vfs/path.ts";
import type { Vfs } from "../../vfs/vfs.ts";
import { linksIn, linkTarget } from "../markdown/links.ts";
import { filesIn, isEditable } from "../model/model.ts";
import { isMarkdown, isShared } from "../model/paths.ts";
import type { Parts } from "../parts.ts";
import { runInSlices } from "../widgets/slices.ts";
import { freeFolder } from "./new-folder.ts";

export function canMakeProject(vfs: Vfs, path: string | null): boolean {
  return path !== null && isTwig(path) && !isShared(path) && findProject(vfs, path) === null;
}

/** A file that other loose files use is copied, and any other is moved. */
export function makeProject(parts: Parts, entry: string): void {
  const { controller, platform } = parts;
  const { vfs } = platform;
  controller.catchUp();
  const tests = entry.replace(/\.tw$/i, "_test.tw");
  const programs = isEditable(tests) && vfs.readText(tests) !== null ? [entry, tests] : [entry];
  const uses = programs.map((program) => filesUsedBy(parts, program));
  const own = new Set(uses.flatMap(pathsIn).filter(isEditable));
  if ([...own].some((path) => isWithin(OWN_MANIFEST, path)))
    return controller.say(
      `${nameOf(entry)} uses a ${MANIFEST} of its own, and a project needs that name. Rename it first.`,
    );

  runInSlices(platform.timers, usedByOthers(parts, own), (needed) => {
    if (vfs.readText(entry) === null || !canMakeProject(vfs, entry)) return;
    const name = new ProgramWorkspace(vfs, entry).downloadName(entry).trim() || "project";
    const root = freeFolder(vfs, folderNameFor(name));
    const ownEntry = isEditable(entry) ? entry : `${WORKSPACE}/${nameOf(entry)}`;
    const sourceOf = new Map([...Array.from(own, (path) => [path, path] as const), [ownEntry, entry]]);
    const failure = [...sourceOf.keys()].map((path) => vfs.checkNew(root.toReal(path))).find(Boolean);
    if (failure) return controller.say(failure.message);

    controller.batch(() => {
      const manifest = { name, id: newId(), entry: shortPath(ownEntry), was: entry };
      vfs.createFile(root.toReal(OWN_MANIFEST), writeManifest(manifest));
      for (const [path, source] of sourceOf) {
        if (needed.has(source) || !isEditable(source))
          vfs.createFile(root.toReal(path), vfs.readText(source) ?? "");
        else moveAndTidy(vfs, source, root.toReal(path));
      }
    });
    controller.open(root.toReal(ownEntry));
    report(
      parts,
      root,
      [...sourceOf.keys()],
      [...own].filter((path) => needed.has(path)),
      uses[0],
    );
  });
}

function report(
  { store }: Parts,
  root: Root,
  paths: string[],
  copied: string[],
  { unfollowed }: TravellingFiles,
): void {
  const details = [
    copied.length > 0 && `Other files use ${nameSome(copied)}, so the project has a copy.`,
    unfollowed.length > 0 &&
      `Twig cannot tell which files ${nameSome(unfollowed)} means. Move any that it lacks into the folder.`,
    `To give it another name, edit its ${MANIFEST}.`,
  ].filter((line) => line !== false);
  const text = `Made the project ${root.folder}, with ${nameSome(paths)}.`;
  store.dispatch({ type: "banner-set", banner: { kind: "message", text, details } });
}

function filesUsedBy({ platform: { vfs }, runner }: Parts, program: string): TravellingFiles {
  const workspace = new ProgramWorkspace(vfs, program);
  return travellingFiles(workspace, workspace.sourcesOf(program), { lastRun: runner.lastFileUse(program) });
}

function pathsIn({ code, data }: TravellingFiles): string[] {
  return [...code, ...data].map(({ path }) => path);
}

/** The paths that must stay: those of other projects, those that other programs use, and those that pages link to. */
function* usedByOthers(parts: Parts, own: ReadonlySet<string>): Steps<Set<string>> {
  const { vfs } = parts.platform;
  const isOthers = (path: string): boolean =>
    isEditable(path) && (!own.has(path) || findProject(vfs, path) !== null);
  // The set grows while it is walked, so a file that stays keeps what it uses in turn.
  const needed = new Set(filesIn(parts.store.state.tree).filter(isOthers));
  for (const path of needed) {
    if (!isEditable(path) || findProject(vfs, path)) continue;
    if (isTwig(path)) {
      const uses = filesUsedBy(parts, path);
      const mayRead = uses.unfollowed.length > 0 ? [...own].filter((other) => !isTwig(other)) : [];
      for (const used of [...pathsIn(uses), ...mayRead]) needed.add(used);
    } else if (isMarkdown(path)) {
      for (const href of linksIn(vfs.readText(path) ?? "")) needed.add(linkTarget(path, href)?.path ?? path);
    }
    yield;
  }
  return needed;
}

/** Removes the folders that the move leaves empty. */
function moveAndTidy(vfs: Vfs, from: string, to: string): void {
  vfs.rename(from, to);
  for (
    let folder = parentOf(from);
    isEditable(folder) && vfs.listDir(folder)?.length === 0;
    folder = parentOf(folder)
  )
    vfs.remove(folder, { isSpare: true });
}
