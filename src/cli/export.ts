// `twig export`: one page that plays a program, the same as the studio's Export game makes.
// Tests: tests/cli/export.test.ts, tests/cli/projects.test.ts

import { exportGame, isExportedPage } from "../export/export-game.ts";
import { finish } from "../lang/steps.ts";
import type { ReadableFiles } from "../project/root.ts";
import { travelWarnings } from "../project/travel-report.ts";
import { travellingFiles } from "../project/travel.ts";
import { shortPath } from "../vfs/path.ts";
import { type Command, FAILED, OK, Refusal } from "./command.ts";
import { writeOutput } from "./output.ts";
import { Target } from "./target.ts";
import { complain, print } from "./terminal.ts";

export const EXPORT: Command = {
  name: "export",
  usage: "FILE|FOLDER -o GAME.html [--without-saves]",
  summary: "Writes one page that plays the program, and lists the files that went into it.",
  files: "one",
  options: { output: { type: "string", short: "o" }, "without-saves": { type: "boolean" } },
  run({ files, flags }) {
    const output = flags.get("output");
    if (!output)
      throw new Refusal(`-o is needed, to say where the page goes. Usage: twig export ${this.usage}`);
    const target = new Target(files[0]);
    const { program } = target.compile();
    if (!program) return FAILED;
    const { project } = target.workspace;
    const workspace = { project, files: withoutExportedPages(target.workspace.files) };
    const travelling = travellingFiles(workspace, program.sources, {
      withoutSaves: flags.has("without-saves"),
    });
    const carried = travelling.data.filter(({ text }) => text !== null).map(({ path }) => path);
    target.protect(carried);
    target.checkOutput(output);
    writeOutput(output, finish(exportGame(program, travelling.data, project?.manifest ?? null)));
    for (const path of carried) print(`carried ${shortPath(path)}`);
    for (const warning of travelWarnings(travelling)) complain(`twig: ${warning}`);
    for (const path of travelling.unreadable)
      complain(`twig: cannot read ${shortPath(path)}: ${target.source.whyUnreadable?.(path)}`);
    if (travelling.saves.length > 0) complain("twig: To leave such files out, add --without-saves.");
    return OK;
  },
};

/** An earlier export often lies in the project's folder, and each new one would otherwise swallow the last. */
function withoutExportedPages(files: ReadableFiles): ReadableFiles {
  const isPage = (path: string): boolean => isExportedPage(files.readText(path) ?? "");
  return {
    readText: (path) => files.readText(path),
    listDir: (folder) => files.listDir(folder)?.filter((name) => !isPage(`${folder}/${name}`)) ?? null,
  };
}
