// The State tab: the program's top-level refs, as they are now or at the frame that the timeline shows.
// It does no work while it is out of sight. Tests: tests/studio/results/state-view.test.ts

import { Ref } from "../../runtime/values.ts";
import { enterWorld } from "../../runtime/world.ts";
import { throttle } from "../widgets/debounce.ts";
import type { Parts } from "../parts.ts";
import { element } from "../widgets/dom.ts";
import { type Part, ValueList } from "./value-tree.ts";

/** Numbers that change faster than this cannot be read anyway. */
const REFRESH_MS = 100;
const OPEN_LEVELS = 2;
const MAX_REFS = 500;

export function addStateView({ results, runner: { runs }, platform }: Parts): void {
  const list = new ValueList();
  const empty = element("p", { class: "state-empty" }, "A program’s top-level refs appear here.");
  const panel = element("div", { id: "state", class: "state", tabindex: "0" }, empty, list.element);
  const drawSoon = throttle(platform.timers, REFRESH_MS, draw);

  function draw(): void {
    const player = runs.machine?.player;
    // A replay passes through states that nobody asked to see.
    if (panel.hidden || player?.host.isLive === false) return;
    const refs =
      player?.run.loaded.bindings().filter((pair): pair is [...Part] => pair[1] instanceof Ref) ?? [];
    // Functions find their names in the world.
    if (player) enterWorld(player.run.world);
    list.show(refs.slice(0, MAX_REFS), OPEN_LEVELS);
    empty.hidden = refs.length > 0;
    // Top-level code reports nothing until it ends.
    if (player && !player.isAtRest) drawSoon();
  }

  results.add("State", panel, draw);
  runs.watch(() => {
    if (runs.machine?.player.isAtRest) draw();
    else if (!panel.hidden) drawSoon();
  });
}
