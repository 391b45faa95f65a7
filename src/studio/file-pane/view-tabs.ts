// The tabs in the file pane's bar, Code and Design, which switch between the views that fit the open file.
// Tests: tests/studio/design/design.test.ts

import type { Store } from "../model/store.ts";
import { indexAfter } from "../widgets/arrow-keys.ts";
import { element } from "../widgets/dom.ts";

interface TabbedView {
  readonly name: string;
  readonly tab?: string;
}

interface ViewTabs {
  readonly element: HTMLElement;
  show(fitting: readonly TabbedView[], chosen: TabbedView | undefined): void;
}

export function createTabs(store: Store, kinds: readonly TabbedView[]): ViewTabs {
  const tabbed = kinds.filter(({ tab }) => tab !== undefined);
  const tabs = tabbed.map(({ tab = "" }) => element("button", { type: "button", role: "tab" }, tab));
  const strip = element("div", { class: "tab-strip", role: "tablist", "aria-label": "View" }, ...tabs);
  const choose = (index: number): void => store.dispatch({ type: "view-chosen", view: tabbed[index].name });

  for (const [index, tab] of tabs.entries()) {
    tab.addEventListener("click", (event) => {
      choose(index);
      // After a tap, the focus would bring up a phone's keyboard.
      if (event.pointerType !== "touch") store.dispatch({ type: "focus-requested", range: null });
    });
    tab.addEventListener("keydown", (event) => {
      const next = indexAfter(event.key, { along: "row", index, length: tabs.length });
      if (next === null) return;
      event.preventDefault();
      choose(next);
      tabs[next].focus();
    });
  }

  return {
    element: strip,
    show(fitting, chosen): void {
      strip.hidden = tabbed.filter((kind) => fitting.includes(kind)).length < 2;
      for (const [index, tab] of tabs.entries()) {
        tab.hidden = !fitting.includes(tabbed[index]);
        tab.tabIndex = tabbed[index] === chosen ? 0 : -1;
        tab.setAttribute("aria-selected", String(tabbed[index] === chosen));
      }
    },
  };
}
