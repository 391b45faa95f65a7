// `twig check`: diagnostics, for people or as JSON, without running anything.
// Tests: tests/cli/check.test.ts

import { checkFromVfs } from "../lang/compiler.ts";
import { type Diagnostic, mapPaths } from "../lang/diagnostics.ts";
import { type Command, FAILED, OK } from "./command.ts";
import { Target } from "./target.ts";
import { print } from "./terminal.ts";

export const CHECK: Command = {
  name: "check",
  usage: "FILE… [--json]",
  summary: "Reports errors without running anything.",
  files: "many",
  options: { json: { type: "boolean" } },
  run({ files, flags }) {
    /** Keyed by their JSON, so that an error in a shared include is reported once. */
    const found = new Map<string, Diagnostic>();
    for (const target of files.map((file) => new Target(file))) {
      const { diagnostics, sources } = target.checkManifest() ?? checkFromVfs(target.entry, target.source);
      for (const diagnostic of diagnostics) {
        const shown = mapPaths(diagnostic, (path) => target.showPath(path));
        const key = JSON.stringify(shown);
        if (!found.has(key) && !flags.has("json")) target.report(diagnostic, sources);
        found.set(key, shown);
      }
    }
    if (flags.has("json")) print(JSON.stringify([...found.values()], null, 2));
    return [...found.values()].some(({ severity }) => severity === "error") ? FAILED : OK;
  },
};
