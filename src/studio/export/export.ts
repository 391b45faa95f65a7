// The three ways to hand a program to someone who has no studio: Export game, Save picture and Record GIF.
// Tests: tests/studio/export/export.test.ts, e2e/export/export.spec.ts

import { exportGame } from "../../export/export-game.ts";
import type { Program } from "../../lang/program.ts";
import { travellingFiles } from "../../project/travel.ts";
import { commas, count } from "../../text/words.ts";
import { nameOf } from "../../vfs/path.ts";
import { download } from "../widgets/download.ts";
import type { Parts } from "../parts.ts";
import { isTwig, stemLength } from "../model/paths.ts";
import { isAlive } from "../model/run-model.ts";
import { Recorder } from "./recorder.ts";

const MAX_NAMES_SHOWN = 5;

export function addExport(parts: Parts): void {
  const recorder = new Recorder(parts.canvas, parts.platform.timers);
  parts.project.add(
    "Sharing",
    { label: "Export game", onChoose: () => exportCurrentFile(parts) },
    { label: "Save picture", onChoose: () => savePicture(parts) },
    { label: "Record GIF", onChoose: () => recordGif(parts, recorder) },
  );
  parts.store.watch(
    ({ run }) => [run.phase],
    ({ run }) => isAlive(run) || recorder.end(),
  );
}

function exportCurrentFile(parts: Parts): void {
  const { store, controller, runner } = parts;
  const entry = store.state.path;
  if (entry === null || !isTwig(entry)) return controller.say("Open a .tw file to export it as a game.");
  runner.compileFile(entry, (program) => {
    if (program) exportProgram(parts, program);
    else controller.say(`${nameOf(entry)} was not exported, because it does not compile. See Diagnostics.`);
  });
}

function exportProgram({ controller, runner }: Parts, program: Program): void {
  const { entry } = program;
  // It takes only what a run could read, so a stranger's program cannot carry off the user's files.
  const { data } = travellingFiles(
    { project: null, files: runner.compiler.filesFor(entry) },
    program.sources,
  );
  const carried = data.map(({ path }) => path);
  const html = exportGame(program, data, null);
  const name = nameFor(entry, "html");
  const page = new Blob([html]);
  download(name, page, "text/html");
  controller.say(`Exported ${name} (${commas(Math.ceil(page.size / 1000))} kB)${describe(carried)}.`);
}

/** The author should know which files are about to be published. */
function describe(carried: readonly string[]): string {
  if (carried.length === 0) return "";
  const names = carried.slice(0, MAX_NAMES_SHOWN).map(nameOf).join(", ");
  const more = carried.length - MAX_NAMES_SHOWN;
  return `, with ${names}${more > 0 ? ` and ${count(more, "more file")}` : ""} inside, for every player to start from`;
}

function savePicture({ store, controller, canvas }: Parts): void {
  const { start, last } = store.state.run;
  if (start === null) return controller.say("There is no picture to save yet. Run a program that draws.");
  canvas.canvas.toBlob((picture) => {
    if (picture) download(nameFor(last?.entry, "png"), picture, "image/png");
    else controller.say("The browser could not make a picture of the canvas.");
  });
}

function recordGif({ store, controller }: Parts, recorder: Recorder): void {
  const { run } = store.state;
  if (recorder.isRecording) return recorder.end();
  if (!isAlive(run))
    return controller.say("Nothing is running, so there is nothing to record. Run a program that moves.");
  recorder.start((gif) => download(nameFor(run.last?.entry, "gif"), gif, "image/gif"));
}

/** `/workspace/snake.tw` → `snake.png` */
function nameFor(entry: string | undefined, extension: string): string {
  const name = nameOf(entry ?? "twig");
  return `${name.slice(0, stemLength(name))}.${extension}`;
}
