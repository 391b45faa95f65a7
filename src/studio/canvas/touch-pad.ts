// Gives a touch screen the pad for the program that is on the stage.
// Tests: e2e/export/touch.spec.ts

import type { TouchControls } from "../../host/host.ts";
import type { KeyState } from "../../host/input/key-state.ts";
import { TouchPad, whenTouchIsUsed } from "../../host/pad/touch-pad.ts";
import { isolate } from "../markdown/blocks.ts";
import { isMarkdown } from "../model/paths.ts";
import type { Parts } from "../parts.ts";
import { LatestWork } from "../widgets/slices.ts";

/** A new game cannot be played until it has its pad, so finding its keys comes before its frames. */
const URGENT_SLICE_MS = 150;

export function addTouchPad({ store, runner, canvas, platform }: Parts, keys: KeyState): void {
  const pad = new TouchPad(keys, canvas.canvas);
  const work = new LatestWork(platform.timers);
  /** The entry of the program whose keys are on the pad. */
  let shownFor: string | undefined;

  function update(): void {
    const { start, last } = store.state.run;
    const program = runner.session?.view.program;
    work.drop();
    if (!program || !last || !start?.animated) return show({ keys: [], readsText: false });
    const { entry } = program;
    const sources = new Map(program.sources);
    if (isMarkdown(entry) && runner.tried)
      sources.set(entry, isolate(sources.get(entry) ?? "", runner.tried.block));
    const manifest = runner.compiler.workspaceOf(last.entry).project?.manifest ?? null;
    const { findControls }: typeof import("../../project/controls.ts") = require("../../project/controls.ts");
    work.start(
      findControls({ entry, sources }, manifest),
      (controls) => show(controls, entry),
      entry === shownFor ? undefined : URGENT_SLICE_MS,
    );
  }

  function show(controls: TouchControls, entry?: string): void {
    shownFor = entry;
    pad.show(controls);
  }

  canvas.game.append(pad.element);
  whenTouchIsUsed(() => store.watch(({ run }) => [run.start], update));
}
