// A strip of tabs over their panels.
// Tests: tests/studio/widgets.test.ts

import { indexAfter } from "./arrow-keys.ts";
import { element } from "./dom.ts";

export interface Tab {
  /** While the count is above 0 the tab shows it, and its panel stays in sight under whichever one is chosen. */
  setCount(count: number): void;
  choose(): void;
}

interface TabState {
  readonly tab: HTMLButtonElement;
  readonly panel: HTMLElement;
  readonly onChosen?: () => void;
  count: number;
}

export class Tabs {
  readonly element: HTMLElement;
  private readonly strip = element("div", { class: "tab-strip", role: "tablist" });
  private readonly tabs: TabState[] = [];
  private chosen = 0;

  constructor(label: string) {
    this.element = element("section", { class: "pane tabs", "aria-label": label }, this.strip);
    this.strip.addEventListener("keydown", (event) => this.onKey(event));
  }

  /** Assumes that the panel has an id. A panel that is costly to fill can wait for `onChosen`. */
  add(label: string, panel: HTMLElement, onChosen?: () => void): Tab {
    const index = this.tabs.length;
    const badge = element("span", { class: "tab-count", "aria-hidden": "true" });
    const id = `${panel.id}-tab`;
    const tab = element(
      "button",
      { type: "button", role: "tab", id, "aria-controls": panel.id },
      label,
      badge,
    );
    const state = { tab, panel, onChosen, count: 0 };
    tab.addEventListener("click", () => this.choose(index));
    panel.setAttribute("role", "tabpanel");
    panel.setAttribute("aria-labelledby", id);
    this.tabs.push(state);
    this.strip.append(tab);
    this.element.append(panel);
    this.draw();
    return {
      choose: (): void => this.choose(index),
      setCount: (count): void => {
        state.count = count;
        badge.textContent = count > 0 ? String(count) : "";
        this.draw();
      },
    };
  }

  /** `index` counts from 0, in the order that the tabs were added. */
  choose(index: number): void {
    this.chosen = index;
    this.draw();
    this.tabs[index].onChosen?.();
  }

  private draw(): void {
    const { chosen } = this;
    for (const [index, { tab, panel, count }] of this.tabs.entries()) {
      tab.setAttribute("aria-selected", String(index === chosen));
      tab.tabIndex = index === chosen ? 0 : -1;
      panel.hidden = index !== chosen && count === 0;
      panel.classList.toggle("docked", index !== chosen && count > 0);
    }
  }

  private onKey(event: KeyboardEvent): void {
    const target = indexAfter(event.key, { along: "row", index: this.chosen, length: this.tabs.length });
    if (target === null) return;
    event.preventDefault();
    this.choose(target);
    this.tabs[this.chosen].tab.focus();
  }
}
