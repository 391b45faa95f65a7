// The middle pane: the open file's name, and the file itself as a rendered page or in the editor.
// Tests: tests/studio/files.test.ts

import { nameOf, parentOf } from "../../vfs/path.ts";
import type { SystemFiles } from "../../vfs/system-files.ts";
import type { Controller } from "../files/controller.ts";
import { isEditable, START_PAGE } from "../model/model.ts";
import type { Parts } from "../parts.ts";
import { isShared } from "../model/paths.ts";
import type { Store } from "../model/store.ts";
import { button, element } from "../widgets/dom.ts";
import { icon } from "../widgets/icons.ts";
import { createBanner } from "./banner.ts";
import { PageView } from "./page.ts";

export function createFilePane(parts: Parts, createEditor: () => HTMLElement): HTMLElement {
  const { store, controller } = parts;
  const { pages } = parts.platform;
  const page = new PageView(parts);
  const editorSlot = element("div", { class: "file-body" });
  const pageSlot = element("div", { class: "file-body" }, page.element);
  const empty = element(
    "div",
    { class: "empty-state" },
    icon("twig"),
    element("p", {}, "No file is open. Choose one from the list, or make a new one."),
    button({ label: "Back to the start page", onClick: () => controller.open(START_PAGE) }),
  );

  store.watch(
    ({ path, showsSource }) => [path, showsSource],
    ({ path, showsSource }) => {
      const isPage = path !== null && path in pages && !showsSource;
      page.leave();
      pageSlot.hidden = !isPage;
      editorSlot.hidden = path === null || isPage;
      empty.hidden = path !== null;
      if (isPage) page.show(path, pages[path]);
    },
  );
  store.watch(
    ({ focusRequest }) => [focusRequest],
    ({ focusRequest }) => focusRequest && page.reveal(focusRequest.range),
  );
  // Made after the watches above, so that it is in sight by the time it measures itself.
  editorSlot.append(createEditor());

  const bar = createBar(store, controller, pages);
  const banner = createBanner(store, controller);
  return element(
    "section",
    { class: "pane file-pane", "aria-label": "Open file" },
    bar,
    banner,
    pageSlot,
    editorSlot,
    empty,
  );
}

function createBar(store: Store, controller: Controller, pages: SystemFiles["html"]): HTMLElement {
  const folder = element("span", { class: "file-folder" });
  const name = element("span", { class: "file-name" });
  const readOnly = element("span", { class: "file-lock" }, icon("lock"), element("span", {}, "Read-only"));
  const source = button({
    label: "Source",
    icon: "code",
    look: "quiet",
    tooltip: "Show this page’s Markdown",
    onClick: () => store.dispatch({ type: "source-toggled" }),
  });
  const fork = button({
    label: "Fork",
    icon: "fork",
    look: "quiet",
    tooltip: "Make a copy that you can change",
    onClick: () => controller.fork(),
  });

  store.watch(
    ({ path, showsSource, banner }) => [path, showsSource, banner?.kind],
    ({ path, showsSource, banner }) => {
      const isPage = path !== null && path in pages;
      folder.textContent = path && `${parentOf(path)}/`;
      name.textContent = path && nameOf(path);
      document.title = path === null || path === START_PAGE ? "Twig" : `${nameOf(path)} · Twig`;
      readOnly.hidden = path === null || isEditable(path);
      source.hidden = !isPage;
      source.setAttribute("aria-pressed", String(showsSource));
      fork.hidden = readOnly.hidden || isPage || isShared(path) || banner?.kind === "fork";
    },
  );
  return element(
    "div",
    { class: "pane-bar" },
    element("span", { class: "file-path" }, folder, name),
    readOnly,
    source,
    fork,
  );
}
