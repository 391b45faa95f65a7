// A button that opens a list of actions, by pointer or by keyboard.
// Tests: tests/studio/widgets.test.ts

import { indexAfter } from "./arrow-keys.ts";
import { button, element } from "./dom.ts";
import { icon } from "./icons.ts";

export interface MenuItem {
  readonly label: string;
  /** Called each time the menu opens. */
  readonly isEnabled?: () => boolean;
  readonly onChoose: () => void;
}

export class Menu<Section extends string> {
  readonly element = element("div", { class: "menu" });
  private readonly opener: HTMLButtonElement;
  private readonly list = element("div", { class: "menu-list", role: "menu", tabindex: "-1", hidden: "" });
  private readonly sections: ReadonlyMap<Section, MenuItem[]>;

  constructor(label: string, sections: readonly Section[]) {
    this.sections = new Map(sections.map((title) => [title, []]));
    this.opener = button({
      label,
      look: "quiet",
      onClick: () => (this.list.hidden ? this.open() : this.close()),
    });
    this.opener.append(icon("chevron-down"));
    this.opener.setAttribute("aria-haspopup", "menu");
    this.opener.setAttribute("aria-expanded", "false");
    this.list.setAttribute("aria-label", label);
    this.element.append(this.opener, this.list);
    this.element.addEventListener("keydown", (event) => this.onKey(event));
    // Safari gives a clicked button no focus, which would close the menu before the click arrives.
    this.element.addEventListener("mousedown", (event) => event.preventDefault());
    this.element.addEventListener("focusout", ({ relatedTarget }) => {
      if (!(relatedTarget instanceof Node && this.element.contains(relatedTarget))) this.hide();
    });
  }

  add(section: Section, ...items: readonly MenuItem[]): void {
    this.sections.get(section)?.push(...items);
  }

  private open(): void {
    const showSection = ([title, items]: [Section, MenuItem[]]): HTMLElement =>
      element(
        "div",
        { role: "group", "aria-label": title },
        element("div", { class: "menu-title", "aria-hidden": "true" }, title),
        ...items.map((item) => this.showItem(item)),
      );
    this.list.replaceChildren(...Array.from(this.sections, showSection));
    this.list.hidden = false;
    this.opener.setAttribute("aria-expanded", "true");
    // On a phone the menu hangs from a sticky bar, and scrolling to it would lose the reader's place.
    (this.enabledItems()[0] ?? this.list).focus({ preventScroll: true });
    this.list.scrollTop = 0;
  }

  private close(): void {
    this.opener.focus({ preventScroll: true });
    this.hide();
  }

  private hide(): void {
    this.list.hidden = true;
    this.opener.setAttribute("aria-expanded", "false");
  }

  private showItem({ label, isEnabled, onChoose }: MenuItem): HTMLElement {
    const item = element("button", { type: "button", role: "menuitem", tabindex: "-1" }, label);
    item.disabled = isEnabled?.() === false;
    item.addEventListener("click", () => {
      this.close();
      onChoose();
    });
    return item;
  }

  private enabledItems(): HTMLButtonElement[] {
    return [...this.list.querySelectorAll("button")].filter((item) => !item.disabled);
  }

  private onKey(event: KeyboardEvent): void {
    const items = this.enabledItems();
    const index = items.findIndex((item) => item === document.activeElement);
    const target = indexAfter(event.key, { along: "column", index, length: items.length });
    if (event.key === "Escape") this.close();
    if (target === null) return;
    event.preventDefault();
    if (this.list.hidden) this.open();
    else items.at(target)?.focus();
  }
}
