// The templates for a new project. Each is a project in a folder of /system/templates, so adding one takes no code.
// Tests: tests/project/templates.test.ts

import { SYSTEM } from "../vfs/path.ts";
import type { Item } from "../vfs/tree.ts";
import { newId, updateManifest } from "./manifest.ts";
import { entryOf, projectAt } from "./project.ts";
import { OWN_MANIFEST, type ReadableFiles, Root } from "./root.ts";
import { walkProject } from "./travel.ts";

const TEMPLATES = `${SYSTEM}/templates`;
const DEFAULT_TEMPLATE = "empty";

export interface Template {
  /** Its folder's name, which `twig new --template` takes. */
  readonly key: string;
  /** The name in its manifest. */
  readonly title: string;
  /** The comment on the first line of its entry. */
  readonly summary: string;
}

/** The default comes first. */
export function listTemplates(files: ReadableFiles): Template[] {
  const keys = (files.listDir(TEMPLATES) ?? []).map((name) => name.replace(/\/$/, ""));
  return [...new Set([DEFAULT_TEMPLATE, ...keys])].flatMap((key) => {
    const project = projectAt(files, `${TEMPLATES}/${key}`);
    if (!project?.manifest) return [];
    const summary = /^;+ *(.*)/.exec(files.readText(entryOf(project)) ?? "")?.[1] ?? "";
    return [{ key, title: project.manifest.name, summary }];
  });
}

/** The files of a new project, by the paths that its program will see. */
export function filesOfNewProject(files: ReadableFiles, template: Template, name: string): Item[] {
  const { items } = walkProject(new Root(`${TEMPLATES}/${template.key}`).view(files));
  return items.map(({ path, text }) => ({
    path,
    text: path === OWN_MANIFEST ? updateManifest(text ?? "", { name, id: newId() }) : text,
  }));
}
