// Finds the files that include a given one, which that file's own text does not show.
// Takes and gives real paths. Tests: tests/studio/editor/rename.test.ts, tests/studio/running/auto-run.test.ts

import type { Reader } from "../../lang/includes.ts";
import { eachInSteps, type Steps } from "../../lang/steps.ts";
import { nameOf } from "../../vfs/path.ts";
import { viewFrom } from "./moving/plan.ts";
import { referencesIn } from "./moving/references.ts";

/** Those of `paths` that include `target`, directly or through each other. The nearest come first. */
export function* includersOf(target: string, paths: readonly string[], files: Reader): Steps<string[]> {
  const found = new Set([target]);
  for (const included of found) {
    const name = nameOf(included);
    yield* eachInSteps(paths, (path) => {
      const text = found.has(path) ? null : files.readText(path);
      if (!text?.includes(name)) return;
      const view = viewFrom(files, path);
      if (referencesIn(path, text).some(({ written }) => view.resolve(written) === included)) found.add(path);
    });
  }
  return [...found].slice(1);
}
