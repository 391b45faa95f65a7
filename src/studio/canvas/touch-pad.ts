// Gives a touch screen the pad for the program that is on the stage.
// Tests: e2e/export/touch.spec.ts

import type { KeyState } from "../../host/input/key-state.ts";
import { TouchPad, whenTouchIsUsed } from "../../host/pad/touch-pad.ts";
import { findControls } from "../../project/controls.ts";
import { isolate } from "../markdown/blocks.ts";
import { isMarkdown } from "../model/paths.ts";
import type { Parts } from "../parts.ts";
import { LatestWork } from "../widgets/slices.ts";

export function addTouchPad({ store, runner, canvas, platform }: Parts, keys: KeyState): void {
  const pad = new TouchPad(keys, canvas.canvas);
  const work = new LatestWork(platform.timers);

  function update(): void {
    const { start, last } = store.state.run;
    const program = runner.session?.view.program;
    work.drop();
    if (!program || !last || !start?.animated) return pad.show({ keys: [], readsText: false });
    const { entry } = program;
    const sources = new Map(program.sources);
    if (isMarkdown(entry) && runner.tried)
      sources.set(entry, isolate(sources.get(entry) ?? "", runner.tried.block));
    const manifest = runner.compiler.workspaceOf(last.entry).project?.manifest ?? null;
    work.start(findControls({ entry, sources }, manifest), (controls) => pad.show(controls));
  }

  canvas.game.append(pad.element);
  whenTouchIsUsed(() => store.watch(({ run }) => [run.start], update));
}
