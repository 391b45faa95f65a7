// The few helpers that every view builds its elements with. Strings always become text, never markup.
// Tests: tests/studio/widgets.test.ts

import { icon, type Icon } from "./icons.ts";

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>> = {},
  ...children: readonly (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export interface ButtonOptions {
  /** The accessible name. */
  readonly label: string;
  readonly icon?: Icon;
  /** Shortcuts go here, so that they stay out of the name. */
  readonly tooltip?: string;
  readonly look?: "primary" | "quiet" | "danger";
  readonly onClick: () => void;
}

export function button(options: ButtonOptions): HTMLButtonElement {
  const made = element("button", { type: "button", class: "button" });
  if (options.look) made.classList.add(options.look);
  if (options.tooltip) made.title = options.tooltip;
  if (options.icon) made.append(icon(options.icon));
  made.append(element("span", { class: "button-label" }, options.label));
  made.addEventListener("click", () => options.onClick());
  return made;
}

/** A button that shows only its icon. The label goes to screen readers and the tooltip. */
export function iconButton(options: ButtonOptions & { readonly icon: Icon }): HTMLButtonElement {
  const made = button({ tooltip: options.label, look: "quiet", ...options });
  made.classList.add("icon-only");
  return made;
}

/** A field of a form, which must hold a number in the range. */
export function numberInput(value: number, least: number, most?: number): HTMLInputElement {
  const input = element("input", { type: "number", class: "field", value: String(value), required: "" });
  input.min = String(least);
  if (most !== undefined) input.max = String(most);
  return input;
}

/** Whether a key belongs to an input method. Safari marks the Enter that confirms a composition only by key code 229. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** The key press is used up, because `act` may move the focus to an editor or a button, which would get the Enter too. */
export function onEnter(field: HTMLElement, act: () => void): void {
  field.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || isComposing(event)) return;
    event.preventDefault();
    act();
  });
}

/** Attributes for a field that holds code or names. They stop the browser from correcting what is typed. */
export const VERBATIM = {
  spellcheck: "false",
  autocorrect: "off",
  autocapitalize: "off",
  autocomplete: "off",
};
