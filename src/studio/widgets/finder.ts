// A dialog with a field, and a list of choices that is updated at each keystroke.
// Tests: tests/studio/search.test.ts

import { indexAfter } from "./arrow-keys.ts";
import { type Dialog, openDialog } from "./dialog.ts";
import { element, isComposing, VERBATIM } from "./dom.ts";

export const MAX_CHOICES = 200;

export interface Choice {
  readonly label: readonly (Node | string)[];
  readonly detail: string;
  /** The key that does the same. */
  readonly key?: string;
  /** A choice without it is listed, but cannot be chosen. Its detail says why. */
  readonly onChoose?: () => void;
}

export interface FinderOptions {
  readonly title: string;
  readonly placeholder: string;
  readonly query: string;
  /** Shown under the field. A change to a checkbox among them finds again. */
  readonly controls?: readonly HTMLElement[];
  /** The choices for a query, and a summary such as "3 files". */
  readonly find: (query: string) => { readonly choices: readonly Choice[]; readonly summary: string };
}

/** A choice that shows a match within its line. */
export function hitChoice(
  { file, line, excerpt }: { file: string; line: number; excerpt: readonly [string, string, string] },
  onChoose: () => void,
): Choice {
  const label = element("code", {}, excerpt[0], element("mark", {}, excerpt[1]), excerpt[2]);
  return { label: [label], detail: `${file}:${line}`, onChoose };
}

export function openFinder({ title, placeholder, query, controls = [], find }: FinderOptions): Dialog {
  const list = element("div", {
    id: "finder-list",
    class: "finder-list",
    role: "listbox",
    "aria-label": "Matches",
  });
  const status = element("p", { class: "finder-summary", role: "status" });
  const field = element("input", {
    class: "field",
    role: "combobox",
    placeholder,
    autofocus: "",
    "aria-label": title,
    "aria-autocomplete": "list",
    "aria-controls": list.id,
    ...VERBATIM,
  });
  const dialog = openDialog({ title, content: [field, ...controls, list, status] });
  let choices: readonly Choice[] = [];
  let current = 0;

  function refresh(): void {
    const found = find(field.value);
    choices = found.choices;
    status.textContent = found.summary;
    list.replaceChildren(...choices.map(showChoice));
    list.hidden = choices.length === 0;
    field.setAttribute("aria-expanded", String(!list.hidden));
    moveTo(0);
  }

  function showChoice({ label, detail, key, onChoose }: Choice, index: number): HTMLElement {
    const option = element(
      "div",
      { id: `finder-${index}`, role: "option", "aria-selected": "false" },
      element("span", { class: "finder-label" }, ...label),
      " ",
      element("span", { class: "finder-detail" }, detail),
    );
    if (key) option.append(" ", element("kbd", {}, key));
    if (!onChoose) option.setAttribute("aria-disabled", "true");
    option.addEventListener("click", () => choose(index));
    return option;
  }

  function moveTo(index: number): void {
    list.children[current]?.setAttribute("aria-selected", "false");
    current = index;
    const option = list.children[current];
    if (!option) return field.removeAttribute("aria-activedescendant");
    field.setAttribute("aria-activedescendant", option.id);
    option.setAttribute("aria-selected", "true");
    option.scrollIntoView({ block: "nearest" });
  }

  function choose(index: number): void {
    const choice = choices.at(index);
    if (choice && !choice.onChoose) status.textContent = `${choice.detail}.`;
    if (!choice?.onChoose) return;
    dialog.close();
    choice.onChoose();
  }

  function onKey(event: KeyboardEvent): void {
    // Home and End are left to move the caret.
    if (isComposing(event) || !["ArrowUp", "ArrowDown", "Enter"].includes(event.key)) return;
    event.preventDefault();
    if (event.key === "Enter") choose(current);
    else moveTo(indexAfter(event.key, { along: "column", index: current, length: choices.length }) || 0);
  }

  // A press on a choice that cannot be chosen must leave the keys working.
  list.addEventListener("mousedown", (event) => event.target !== list && event.preventDefault());
  field.addEventListener("input", refresh);
  dialog.element.addEventListener(
    "change",
    ({ target }) => (target as HTMLInputElement).type === "checkbox" && refresh(),
  );
  field.addEventListener("keydown", onKey);
  field.value = query;
  field.focus();
  field.select();
  refresh();
  return dialog;
}
