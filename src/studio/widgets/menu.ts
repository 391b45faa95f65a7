// Lists of actions, worked by pointer or by keyboard: one that a button opens, and a context menu.
// Tests: tests/studio/widgets.test.ts

import { clamp } from "../../text/clamp.ts";
import { indexAfter } from "./arrow-keys.ts";
import type { Command, CommandList } from "./command-list.ts";
import { button, element } from "./dom.ts";
import { icon } from "./icons.ts";
import { chordLabel } from "./shortcuts.ts";

/** Shows the commands of some groups, each group under its name. */
export class Menu {
  readonly element = element("div", { class: "menu" });
  private readonly opener: HTMLButtonElement;
  private readonly list = element("div", { class: "menu-list", role: "menu", tabindex: "-1", hidden: "" });

  constructor(
    label: string,
    private readonly sections: readonly string[],
    private readonly commands: CommandList,
  ) {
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

  private open(): void {
    const showSection = (title: string): HTMLElement =>
      element(
        "div",
        { role: "group", "aria-label": title },
        element("div", { class: "menu-title", "aria-hidden": "true" }, title),
        ...this.commands.all
          .filter(({ group }) => group === title)
          .map((item) => showItem(item, () => this.close())),
      );
    this.list.replaceChildren(...this.sections.map(showSection));
    this.list.hidden = false;
    this.opener.setAttribute("aria-expanded", "true");
    (enabledItems(this.list)[0] ?? this.list).focus({ preventScroll: true });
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

  private onKey(event: KeyboardEvent): void {
    const next = itemAfterKey(this.list, event);
    if (event.key === "Escape") this.close();
    if (next === null) return;
    if (this.list.hidden) this.open();
    else next?.focus();
  }
}

/** Opens a menu at a point of the window. Closing it gives the focus back to where it was. */
export function openContextMenu(
  label: string,
  items: readonly Command[],
  { x, y }: { x: number; y: number },
): void {
  const opener = document.activeElement;
  const listening = new AbortController();
  const { signal } = listening;
  const list = element(
    "div",
    { class: "menu-list context-menu", role: "menu", tabindex: "-1", "aria-label": label },
    ...items.map((item) => showItem(item, close)),
  );

  function close(): void {
    listening.abort();
    if (opener instanceof HTMLElement && list.contains(document.activeElement))
      opener.focus({ preventScroll: true });
    list.remove();
  }

  function closeUnlessInside(target: EventTarget | null): void {
    if (!(target instanceof Node && list.contains(target))) close();
  }

  list.addEventListener("keydown", (event) => {
    if (event.key === "Escape" || event.key === "Tab") close();
    else itemAfterKey(list, event)?.focus();
  });
  for (const type of ["mousedown", "contextmenu"])
    list.addEventListener(type, (event) => event.preventDefault());
  list.addEventListener("focusout", ({ relatedTarget }) => closeUnlessInside(relatedTarget), { signal });
  // On a touch screen, a tap elsewhere need not move the focus.
  window.addEventListener("pointerdown", ({ target }) => closeUnlessInside(target), { signal });
  document.body.append(list);
  const { clientWidth, clientHeight } = document.documentElement;
  list.style.left = `${clamp(x, 0, clientWidth - list.offsetWidth)}px`;
  list.style.top = `${clamp(y, 0, clientHeight - list.offsetHeight)}px`;
  (enabledItems(list)[0] ?? list).focus({ preventScroll: true });
}

function showItem({ label, chords, isEnabled, needs, onChoose }: Command, close: () => void): HTMLElement {
  const item = element("button", { type: "button", role: "menuitem", tabindex: "-1" }, label);
  item.disabled = isEnabled?.() === false;
  if (item.disabled && needs) item.title = `Needs ${needs}`;
  else if (chords) item.title = chordLabel(chords[0]);
  item.addEventListener("click", () => {
    close();
    onChoose();
  });
  return item;
}

function enabledItems(list: HTMLElement): HTMLButtonElement[] {
  return [...list.querySelectorAll("button")].filter((item) => !item.disabled);
}

/** The item that an arrow key, Home or End leads to, if the list has any. Null for any other key. */
function itemAfterKey(list: HTMLElement, event: KeyboardEvent): HTMLElement | undefined | null {
  const items = enabledItems(list);
  const index = items.findIndex((item) => item === document.activeElement);
  const target = indexAfter(event.key, { along: "column", index, length: items.length });
  if (target === null) return null;
  event.preventDefault();
  return items.at(target);
}
