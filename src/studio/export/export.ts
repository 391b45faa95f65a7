// The three ways to hand a program to someone who has no studio: Export game, Save picture and Record GIF.
// Tests: tests/studio/export/export.test.ts, e2e/export/export.spec.ts

import { download } from "../widgets/download.ts";
import { isAlive, type LastRun } from "../model/run-model.ts";
import type { Parts } from "../parts.ts";
import { exportOpenProgram } from "./export-page.ts";
import { photograph } from "./photograph.ts";
import { Recorder } from "./recorder.ts";

export function addExport(parts: Parts): void {
  const recorder = new Recorder(parts.canvas, parts.platform.timers);
  parts.commands.add(
    "Share",
    { label: "Export game", onChoose: () => exportOpenProgram(parts) },
    { label: "Save picture", onChoose: () => savePicture(parts) },
    { label: "Record GIF", onChoose: () => recordGif(parts, recorder) },
  );
  parts.store.watch(
    ({ run }) => [run.phase],
    ({ run }) => isAlive(run) || recorder.end(),
  );
}

function savePicture({ store, controller, canvas, runner }: Parts): void {
  const { start, last } = store.state.run;
  if (start === null) return controller.say("There is no picture to save yet. Run a program that draws.");
  photograph(canvas).toBlob((picture) => {
    if (picture) download(nameFor(runner, last, "png"), picture, "image/png");
    else controller.say("The browser could not make a picture of the canvas.");
  });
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
