// The three ways to hand a program to someone who has no studio: Export game, Save picture and Record GIF.
// Tests: tests/studio/export/export.test.ts, e2e/export/export.spec.ts

import { download } from "../widgets/download.ts";
import { isAlive, type LastRun } from "../model/run-model.ts";
import type { Parts } from "../parts.ts";
import type { Recorder } from "./recorder.ts";

export function addExport(parts: Parts): void {
  let recorder: Recorder | undefined;
  parts.commands.add(
    "Share",
    { label: "Export game", onChoose: () => exportGame(parts) },
    { label: "Save picture", onChoose: () => savePicture(parts) },
    { label: "Record GIF", onChoose: () => recordGif(parts, (recorder ??= createRecorder(parts))) },
  );
  parts.store.watch(
    ({ run }) => [run.phase],
    ({ run }) => isAlive(run) || recorder?.end(),
  );
}

function exportGame(parts: Parts): void {
  const { exportOpenProgram }: typeof import("./export-page.ts") = require("./export-page.ts");
  exportOpenProgram(parts);
}

function savePicture({ store, controller, canvas, runner }: Parts): void {
  const { start, last } = store.state.run;
  if (start === null) return controller.say("There is no picture to save yet. Run a program that draws.");
  const { photograph }: typeof import("./photograph.ts") = require("./photograph.ts");
  photograph(canvas).toBlob((picture) => {
    if (picture) download(nameFor(runner, last, "png"), picture, "image/png");
    else controller.say("The browser could not make a picture of the canvas.");
  });
}

function createRecorder({ canvas, platform }: Parts): Recorder {
  const { Recorder }: typeof import("./recorder.ts") = require("./recorder.ts");
  return new Recorder(canvas, platform.timers);
}

function recordGif({ store, controller, runner }: Parts, recorder: Recorder): void {
  const { run } = store.state;
  if (recorder.isRecording) return recorder.end();
  if (!isAlive(run))
    return controller.say("Nothing is running, so there is nothing to record. Run a program that moves.");
  store.dispatch({ type: "pane-chosen", pane: "game" });
  recorder.start((gif) => download(nameFor(runner, run.last, "gif"), gif, "image/gif"));
}

/** `/workspace/snake.tw` → `snake.png`, or a project's name in place of `snake`. */
function nameFor({ compiler }: Parts["runner"], last: LastRun | null, extension: string): string {
  const entry = last?.entry ?? "/twig";
  return `${compiler.workspaceOf(entry).downloadName(entry)}.${extension}`;
}
