// Export game: downloads one page that plays the open program or project, and says what went into it.
// Tests: tests/studio/export/export.test.ts, e2e/export/export.spec.ts

import { exportGame } from "../../export/export-game.ts";
import { writesFiles } from "../../project/mentions.ts";
import { nameSome } from "../../project/travel-report.ts";
import { type TravellingFiles, travellingFiles } from "../../project/travel.ts";
import { commas } from "../../text/words.ts";
import { isTwig, nameOf } from "../../vfs/path.ts";
import { canMakeProject, makeProject } from "../files/make-project.ts";
import { filePaths, travelDetails } from "../files/travel-notice.ts";
import type { Parts } from "../parts.ts";
import type { Runnable } from "../running/compile.ts";
import { download } from "../widgets/download.ts";
import { runStoppably } from "../widgets/slices.ts";

const WHY_A_PROJECT =
  "This game saves files. As a project it would keep its players’ saves apart from other games’, and from one version to the next.";

export function exportOpenProgram(parts: Parts): void {
  const { store, controller, runner } = parts;
  const { path } = store.state;
  controller.catchUp();
  if (path !== null && runner.compiler.workspaceOf(path).project) exportEntry(parts, runner.entry);
  else if (path !== null && isTwig(path)) exportEntry(parts, path);
  else controller.say("Open a .tw file to export it as a game.");
}

function exportEntry(parts: Parts, entry: string, { withoutSaves = false } = {}): void {
  const { controller, runner } = parts;
  runner.compileFile(entry, (runnable) => {
    if (runnable) return exportProgram(parts, entry, runnable, withoutSaves);
    const name = runner.compiler.workspaceOf(entry).project ? "The project" : nameOf(entry);
    controller.say(`${name} was not exported, because it does not compile. See Diagnostics.`);
  });
}

function exportProgram(
  parts: Parts,
  entry: string,
  { program, workspace }: Runnable,
  withoutSaves: boolean,
): void {
  const { store, controller, runner, platform } = parts;
  // The workspace holds only what a run could read, so a stranger's program cannot carry off the user's files.
  const travelling = travellingFiles(workspace, program.sources, {
    lastRun: runner.lastFileUse(entry),
    withoutSaves,
  });
  const name = `${workspace.downloadName(entry)}.html`;
  runStoppably(platform.timers, exportGame(program, travelling.data, workspace.project?.manifest ?? null), {
    done(html) {
      const page = new Blob([html]);
      download(name, page, "text/html");
      report(parts, { entry, program, travelling, name, bytes: page.size });
    },
    offerCancel(drop) {
      function cancel(): void {
        drop();
        controller.say("Nothing was exported.");
      }
      const actions = [{ label: "Cancel", onClick: cancel }];
      store.dispatch({
        type: "banner-set",
        banner: { kind: "message", text: `Exporting ${name}…`, actions },
      });
    },
  });
}

interface Exported {
  readonly entry: string;
  readonly program: Runnable["program"];
  readonly travelling: TravellingFiles;
  /** The page's name and size. */
  readonly name: string;
  readonly bytes: number;
}

function report(parts: Parts, { entry, program, travelling, name, bytes }: Exported): void {
  const { store, platform } = parts;
  const carried = filePaths(travelling.data);
  const inside = carried.length > 0 ? `, with ${nameSome(carried)} inside` : "";
  const details = travelDetails(carried, travelling);
  const actions = [];
  if (travelling.saves.length > 0)
    actions.push({
      label: "Export without my saves",
      onClick: () => exportEntry(parts, entry, { withoutSaves: true }),
    });
  if (canMakeProject(platform.vfs, entry) && writesFiles(program.sources)) {
    details.push(WHY_A_PROJECT);
    actions.push({ label: "Make this a project", onClick: () => makeProject(parts, entry) });
  }
  const text = `Exported ${name} (${commas(Math.ceil(bytes / 1000))} kB)${inside}.`;
  store.dispatch({ type: "banner-set", banner: { kind: "message", text, details, actions } });
}
