// Decides which file a run starts from: the one that Run runs, and the one that Auto-run runs for an edited include.
// Tests: tests/studio/projects/running.test.ts, tests/studio/running/auto-run.test.ts

import { finish } from "../../lang/steps.ts";
import { fieldSpan, MANIFEST } from "../../project/manifest.ts";
import { entryOf, findProject } from "../../project/project.ts";
import { Root } from "../../project/root.ts";
import { isTwig, shortPath } from "../../vfs/path.ts";
import type { Controller } from "../files/controller.ts";
import { includersOf } from "../files/includers.ts";
import { filesIn, isEditable, type State } from "../model/model.ts";
import type { Store } from "../model/store.ts";

/** Such as `pong_test.tw` or `tests/rules.tw`. It includes a program, and is not that program. */
const TEST_FILE = /(?<![a-z])tests?(?:\/[^/]+|\.tw|[_-][^/]+)$/i;

/** The entry of the open file's project, or else the one that the user chose. */
export function currentEntry({ path, entry }: State, files: Controller): string {
  const project = path === null ? null : findProject(files, path);
  return project ? entryOf(project) : entry;
}

/** Makes Run run this file. A file of the open project goes into its twig.json, and any other is opened in its place. */
export function chooseEntry(file: string, store: Store, controller: Controller): void {
  controller.save();
  const project = findProject(controller, store.state.path ?? "/");
  if (project?.manifest && findProject(controller, file)?.folder === project.folder) {
    const text = JSON.stringify(shortPath(new Root(project.folder).toProgram(file)));
    controller.documents.edit([
      { ...fieldSpan(project.text, `${project.folder}/${MANIFEST}`, "entry"), text },
    ]);
  } else {
    store.dispatch({ type: "entry-set", path: file });
    if (project) controller.open(file);
  }
}

/** The program that a file is part of: the one that last failed to compile, the entry, any other, or else the file itself. */
export function programAround(file: string, state: State, files: Controller): string {
  const project = findProject(files, file);
  const entry = project ? entryOf(project) : state.entry;
  if (file === entry) return file;
  const paths = filesIn(state.tree).filter((path) => isEditable(path) && isTwig(path));
  const includers = finish(includersOf(file, paths, files)).filter(
    (path) =>
      path === entry || (!TEST_FILE.test(path) && findProject(files, path)?.folder === project?.folder),
  );
  const isOutermost = (path: string): boolean => finish(includersOf(path, includers, files)).length === 0;
  const preferred = [state.run.failed?.entry ?? entry, entry].find((path) => includers.includes(path));
  return preferred ?? includers.find(isOutermost) ?? file;
}
