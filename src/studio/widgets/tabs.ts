// A strip of tabs over their panels.
// Tests: tests/studio/widgets.test.ts

import { indexAfter } from "./arrow-keys.ts";
import { element } from "./dom.ts";

export interface Tab {
  /** While the count is above 0 the tab shows it, and its panel stays in sight under whichever one is chosen. */
  setCount(count: number): void;
  choose(): void;
}

interface Entry {
  readonly tab: HTMLButtonElement;
  readonly panel: HTMLElement;
  readonly onChosen?: () => void;
  count: number;
}

export class Tabs {
  readonly element: HTMLElement;
  private readonly strip = element("div", { class: "tab-strip", role: "tablist" });
  private readonly entries: Entry[] = [];
  private chosen = 0;

  constructor(label: string) {
    this.element = element("section", { class: "pane tabs", "aria-label": label }, this.strip);
    this.strip.addEventListener("keydown", (event) => this.onKey(event));
  }

  /** Assumes that the panel has an id. One that is costly to fill can wait for `onChosen`. */
  add(label: string, panel: HTMLElement, onChosen?: () => void): Tab {
    const index = this.entries.length;
    const badge = element("span", { class: "tab-count", "aria-hidden": "true" });
    const id = `${panel.id}-tab`;
    const tab = element(
      "button",
      { type: "button", role: "tab", id, "aria-controls": panel.id },
      label,
      badge,
    );
    const entry = { tab, panel, onChosen, count: 0 };
    tab.addEventListener("click", () => this.choose(index));
    panel.setAttribute("role", "tabpanel");
    panel.setAttribute("aria-labelledby", id);
    this.entries.push(entry);
    this.strip.append(tab);
    this.element.append(panel);
    this.draw();
    return {
      choose: (): void => this.choose(index),
      setCount: (count): void => {
        entry.count = count;
        badge.textContent = count > 0 ? String(count) : "";
        this.draw();
      },
    };
  }

  /** `index` counts from 0, in the order that the tabs were added. */
  choose(index: number): void {
    this.chosen = index;
    this.draw();
    this.entries[index].onChosen?.();
  }

  private draw(): void {
    const { chosen } = this;
    for (const [index, { tab, panel, count }] of this.entries.entries()) {
      tab.setAttribute("aria-selected", String(index === chosen));
      tab.tabIndex = index === chosen ? 0 : -1;
      panel.hidden = index !== chosen && count === 0;
      panel.classList.toggle("docked", index !== chosen && count > 0);
    }
  }

  private onKey(event: KeyboardEvent): void {
    const target = indexAfter(event.key, { along: "row", index: this.chosen, length: this.entries.length });
    if (target === null) return;
    event.preventDefault();
    this.choose(target);
    this.entries[this.chosen].tab.focus();
  }
}
