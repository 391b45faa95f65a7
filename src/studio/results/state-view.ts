// The State tab: the program's top-level refs, as they are now or at the frame that the timeline shows.
// It does no work while it is out of sight. Tests: tests/studio/results/state-view.test.ts

import type { Ref, Value } from "../../runtime/values.ts";
import { throttle } from "../widgets/debounce.ts";
import type { Parts } from "../parts.ts";
import { element } from "../widgets/dom.ts";
import type { Tab } from "../widgets/tabs.ts";
import { ValueList } from "../widgets/value-tree.ts";

/** Numbers that change faster than this cannot be read anyway. */
const REFRESH_MS = 100;
const OPEN_LEVELS = 2;
const MAX_REFS = 500;

/** What another feature needs to add to the tab. */
export interface StateView {
  readonly panel: HTMLElement;
  readonly list: ValueList;
  readonly tab: Tab;
  /** Each is called when the values on show are brought up to date. */
  readonly drawers: (() => void)[];
}

export function addStateView({ results, runner, platform }: Parts): StateView {
  const drawers: StateView["drawers"] = [];
  const list = new ValueList();
  const empty = element("p", { class: "state-empty" }, "A program’s top-level refs appear here.");
  const panel = element("div", { id: "state", class: "state", tabindex: "0" }, empty, list.element);
  const drawSoon = throttle(platform.timers, REFRESH_MS, draw);

  function draw(): void {
    const view = runner.session?.view;
    if (panel.hidden) return;
    const refs = view ? view.readRefs() : [];
    if (refs === null) return;
    // While a game plays, the marks would only flicker.
    const before = (ref: Ref): Value | undefined => (view?.isAtRest ? view.valueBeforeFrame(ref) : undefined);
    list.show(
      refs.slice(0, MAX_REFS).map(([name, ref]) => [name, ref, before(ref)]),
      OPEN_LEVELS,
    );
    empty.hidden = refs.length > 0;
    for (const drawMore of drawers) drawMore();
    // Top-level code causes no call of the watcher until it ends, so this keeps looking.
    if (view && !view.isAtRest) drawSoon();
  }

  const tab = results.add("State", panel, draw);
  runner.watch(() => {
    if (runner.session?.view.isAtRest) draw();
    else if (!panel.hidden) drawSoon();
  });
  return { panel, list, tab, drawers };
}
