// The middle pane: the open file's name, and the file itself in one of the views that fit it.
// The table of views is in studio.ts. Tests: tests/studio/files.test.ts, tests/studio/views.test.ts

import { nameOf, parentOf } from "../../vfs/path.ts";
import { isEditable, START_PAGE, type State } from "../model/model.ts";
import type { Parts } from "../parts.ts";
import { isMarkdown, isShared } from "../model/paths.ts";
import { button, type ButtonOptions, element } from "../widgets/dom.ts";
import { icon } from "../widgets/icons.ts";
import { createBanner } from "./banner.ts";
import { createTabs } from "./view-tabs.ts";

/** A way to show a file. It watches the store for the text and for focus requests, and edits through Documents. */
export interface View {
  readonly element: HTMLElement;
  /** Called once the view is in sight with the open file, and again for each file that opens. */
  show?(path: string): void;
  /** Called before the view goes out of sight, or shows another file. */
  leave?(): void;
}

export interface ViewKind {
  readonly name: string;
  /** Asked at each edit, so it must be quick. */
  readonly fits: (path: string, text: string, parts: Parts) => boolean;
  readonly create: (parts: Parts) => View;
  /** The button that switches to this view and back, where an earlier view of the table fits too. */
  readonly toggle?: Omit<ButtonOptions, "onClick">;
  /** The label of this view's tab. The tabs are in sight while two views that have one fit the file. */
  readonly tab?: string;
}

/** A file opens in the first of `kinds` that fits it. */
export function createFilePane(parts: Parts, kinds: readonly ViewKind[]): HTMLElement {
  const { store, controller } = parts;
  const slots = kinds.map(() => element("div", { class: "file-body", hidden: "" }));
  const toggles = kinds.map(({ name, toggle }) => {
    const onClick = (): void =>
      store.dispatch({ type: "view-chosen", view: store.state.view === name ? null : name });
    return toggle && button({ look: "quiet", ...toggle, onClick });
  });
  const tabs = createTabs(store, kinds);
  const empty = element(
    "div",
    { class: "empty-state" },
    icon("twig"),
    element("p", {}, "No file is open. Choose one from the list, or make a new one."),
    button({ label: "Back to the start page", onClick: () => controller.open(START_PAGE) }),
  );

  const views: View[] = [];
  let shown: { readonly path: string | null; readonly kind?: ViewKind; readonly view?: View } | undefined;

  function choose({ path, text, view }: State): void {
    const fitting = kinds.filter(({ fits }) => path !== null && fits(path, text, parts));
    const kind = fitting.find(({ name }) => name === view) ?? fitting.at(0);
    for (const [index, toggle] of toggles.entries()) {
      toggle?.toggleAttribute("hidden", fitting.indexOf(kinds[index]) < 1);
      toggle?.setAttribute("aria-pressed", String(kinds[index] === kind));
    }
    tabs.show(fitting, kind);
    if (path === shown?.path && kind === shown.kind) return;
    shown?.view?.leave?.();
    for (const [index, slot] of slots.entries()) slot.hidden = kinds[index] !== kind;
    empty.hidden = path !== null;
    shown = { path, kind, view: kind && views[kinds.indexOf(kind)] };
    if (path !== null) shown.view?.show?.(path);
  }

  store.watch(({ path, text, view, assets }) => [path, text, view, assets], choose);
  // Made after the watch above, so that a view is in sight by the time its own watches measure it.
  views.push(...kinds.map(({ create }) => create(parts)));
  for (const [index, view] of views.entries()) slots[index].append(view.element);

  return element(
    "section",
    { class: "pane file-pane", "aria-label": "Open file" },
    createBar(parts, [tabs.element, ...toggles.filter((toggle) => toggle !== undefined)]),
    createBanner(store, controller),
    ...slots,
    empty,
  );
}

function createBar({ store, controller }: Parts, switches: readonly HTMLElement[]): HTMLElement {
  const folder = element("span", { class: "file-folder" });
  const name = element("span", { class: "file-name" });
  const readOnly = element("span", { class: "file-lock" }, icon("lock"), element("span", {}, "Read-only"));
  const fork = button({
    label: "Fork",
    icon: "fork",
    look: "quiet",
    tooltip: "Make a copy that you can change",
    onClick: () => controller.fork(),
  });

  store.watch(
    ({ path, banner }) => [path, banner?.kind],
    ({ path, banner }) => {
      const isPage = path !== null && isMarkdown(path);
      folder.textContent = path && `${parentOf(path)}/`;
      name.textContent = path && nameOf(path);
      document.title = path === null || path === START_PAGE ? "Twig" : `${nameOf(path)} · Twig`;
      readOnly.hidden = path === null || isEditable(path);
      fork.hidden = readOnly.hidden || isPage || isShared(path) || banner?.kind === "fork";
    },
  );
  return element(
    "div",
    { class: "pane-bar" },
    element("span", { class: "file-path" }, folder, name),
    readOnly,
    fork,
    ...switches,
  );
}
