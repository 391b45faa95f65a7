// Shows a Markdown file of /system as a page: its links open files, its Twig blocks run, and it keeps the reader's place.
// Assumes HTML that the build rendered, never a user's. Tests: tests/studio/markdown/pages.test.ts

import { WORKSPACE } from "../../vfs/path.ts";
import { addressOf } from "../address.ts";
import type { TextRange } from "../model/model.ts";
import type { Parts } from "../parts.ts";
import { copyName } from "../model/paths.ts";
import { coloured } from "../highlight/coloured.ts";
import { blocksIn } from "../markdown/blocks.ts";
import { findPlace } from "../markdown/places.ts";
import { button, element } from "../widgets/dom.ts";
import { isWebLink, linkTarget } from "../markdown/links.ts";
import type { View, ViewKind } from "./file-pane.ts";
import { revealInPage } from "./page-place.ts";

export const PAGE_VIEW: ViewKind = {
  name: "page",
  fits: (path, _, { platform }) => path in platform.pages,
  create: (parts) => new PageView(parts),
};

class PageView implements View {
  readonly element = element("div", { class: "page", tabindex: "0" });
  private shown: { readonly path: string; readonly article: HTMLElement } | null = null;
  /** How far down each page was left, in pixels. */
  private readonly scrolled = new Map<string, number>();

  constructor(private readonly parts: Parts) {
    parts.store.watch(
      ({ focusRequest }) => [focusRequest],
      ({ focusRequest }) => focusRequest && this.reveal(focusRequest.range),
    );
  }

  show(path: string): void {
    const article = element("article", { class: "prose" });
    article.innerHTML = this.parts.platform.pages[path];
    // A heading such as "Output" must not take the id of a pane.
    for (const heading of article.querySelectorAll("[id]")) heading.removeAttribute("id");
    for (const link of article.querySelectorAll("a")) this.connectLink(path, link);
    // A wide block must be able to take the focus, or the keyboard could not scroll it.
    for (const wide of article.querySelectorAll("pre, table")) wide.setAttribute("tabindex", "0");
    this.connectBlocks(article);
    showQuickLinks(article);
    this.shown = { path, article };
    this.element.replaceChildren(article);
    this.element.scrollTop = this.scrolled.get(path) ?? 0;
  }

  leave(): void {
    if (this.shown) this.scrolled.set(this.shown.path, this.element.scrollTop);
    this.shown = null;
    this.element.replaceChildren();
  }

  /** Takes the focus, and selects the range of the page's Markdown if there is one. */
  private reveal(range: TextRange | null): void {
    if (!this.shown) return;
    this.element.focus({ preventScroll: true });
    if (range) revealInPage(this.shown.article, this.parts.store.state.text, range);
  }

  private connectLink(page: string, link: HTMLAnchorElement): void {
    const href = link.getAttribute("href") ?? "";
    const target = linkTarget(page, href);
    if (isWebLink(href)) {
      link.target = "_blank";
      link.rel = "noreferrer";
    } else if (!target) {
      link.replaceWith(element("span", { title: "In Twig’s repository" }, ...link.childNodes));
    } else {
      link.setAttribute("href", addressOf(target.path, target.place));
      link.addEventListener("click", (event) => {
        // The link is about to leave the page, and would take the focus with it.
        this.reveal(null);
        // A link opens a page at its top. Only Back returns to where the page was scrolled.
        if (target.path !== page) return void this.scrolled.delete(target.path);
        event.preventDefault();
        this.reveal(findPlace(page, this.parts.store.state.text, target.place) ?? { start: 0, end: 0 });
      });
    }
  }

  private connectBlocks(article: HTMLElement): void {
    const { store, runner } = this.parts;
    const blocks = blocksIn(store.state.text).filter(({ language }) => language === "twig");
    for (const [index, code] of article.querySelectorAll("pre > .language-twig").entries()) {
      const listing = code.parentElement ?? code;
      const frame = element("div", { class: "try" });
      const source = code.textContent;
      const edit = button({
        label: "Edit a copy",
        icon: "fork",
        tooltip: "Put this block in a new file of your own",
        onClick: () => this.copyToWorkspace(source),
      });
      const tryIt = button({
        label: "Try it",
        icon: "play",
        tooltip: "Run this block",
        onClick: () => runner.tryBlock(blocks[index]),
      });
      code.replaceChildren(...coloured(source, "twig"));
      listing.replaceWith(frame);
      frame.append(listing, element("div", { class: "try-buttons" }, edit, tryIt));
    }
  }

  private copyToWorkspace(source: string): void {
    const { controller, platform } = this.parts;
    const name = copyName("sketch.tw", (taken) => platform.vfs.stat(`${WORKSPACE}/${taken}`) !== null);
    const outcome = controller.create("file", WORKSPACE, name);
    if (outcome.ok)
      controller.documents.edit([{ file: `${WORKSPACE}/${name}`, start: 0, end: 0, text: source }], {
        selection: { start: 0, end: 0 },
      });
    else controller.say(outcome.message);
  }
}

function showQuickLinks(article: HTMLElement): void {
  const opening = article.querySelector("h1 + p + ul");
  const isQuickLinks = [...(opening?.children ?? [])].every((item) => item.firstChild?.nodeName === "A");
  opening?.classList.toggle("cards", isQuickLinks);
}
