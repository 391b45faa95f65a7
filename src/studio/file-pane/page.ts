// Shows a Markdown file as a page: its links open files, its Twig blocks run, and it keeps the reader's place.
// The page may be the textbook's, the user's or a stranger's. Tests: tests/studio/markdown/pages.test.ts

import { findMentions } from "../../project/mentions.ts";
import { MANIFEST, writeManifest } from "../../project/manifest.ts";
import { findProject } from "../../project/project.ts";
import { isInside, parentOf, SYSTEM, WORKSPACE } from "../../vfs/path.ts";
import { addressOf } from "../address.ts";
import { coloured } from "../highlight/coloured.ts";
import { type Block, blocksIn } from "../markdown/blocks.ts";
import { isWebLink, linkTarget } from "../markdown/links.ts";
import { parseMarkdown } from "../markdown/parse.ts";
import { findPlace } from "../markdown/places.ts";
import { type Content, render } from "../markdown/render.ts";
import { isEditable, type TextRange } from "../model/model.ts";
import { copyName, isMarkdown, isShared } from "../model/paths.ts";
import type { Parts } from "../parts.ts";
import { copyText } from "../widgets/clipboard.ts";
import { button, element } from "../widgets/dom.ts";
import type { View, ViewKind } from "./file-pane.ts";
import { revealInPage } from "./page-place.ts";

const UNREADABLE = "This file is too long or too deeply nested to show as a page. Press Source to read it.";

export const PAGE_VIEW: ViewKind = {
  name: "page",
  fits: isMarkdown,
  create: (parts) => new PageView(parts),
};

class PageView implements View {
  readonly element = element("div", { class: "page", tabindex: "0" });
  private shown: { readonly path: string; readonly text: string; readonly article: HTMLElement } | null =
    null;
  /** How far down each page was left, in pixels. */
  private readonly scrolled = new Map<string, number>();

  constructor(private readonly parts: Parts) {
    // Another tab, an import or a running program can change the page while it is shown.
    parts.store.watch(
      ({ text }) => [text],
      ({ text }) =>
        this.shown && this.shown.text !== text && this.draw(this.shown.path, this.element.scrollTop),
    );
    parts.store.watch(
      ({ focusRequest }) => [focusRequest],
      ({ focusRequest }) => focusRequest && this.reveal(focusRequest.range),
    );
  }

  show(path: string): void {
    const { store } = this.parts;
    // A page with nothing to read is there to be written.
    if (isEditable(path) && store.state.text.trim() === "")
      store.dispatch({ type: "view-chosen", view: "code" });
    else this.draw(path, this.scrolled.get(path) ?? 0);
  }

  leave(): void {
    if (this.shown) this.scrolled.set(this.shown.path, this.element.scrollTop);
    this.shown = null;
    this.element.replaceChildren();
  }

  private draw(path: string, scrollTop: number): void {
    const { text } = this.parts.store.state;
    const workspace = findProject(this.parts.platform.vfs, path)?.folder;
    const tokens = parseMarkdown(text);
    const content = tokens && render(tokens, (href, label) => this.makeLink(path, workspace, href, label));
    const article = element("article", { class: "prose" }, content ?? element("p", {}, UNREADABLE));
    const listings = article.querySelectorAll("pre");
    for (const [index, block] of (tokens ? blocksIn(text) : []).entries()) {
      const buttons = this.buttonsFor(path, block, listings[index]);
      if (buttons.length > 0) frameListing(listings[index], block.code, buttons);
    }
    showQuickLinks(article);
    this.shown = { path, text, article };
    this.element.replaceChildren(article);
    this.element.scrollTop = scrollTop;
  }

  /** Takes the focus, and selects the range of the page's Markdown if there is one. */
  private reveal(range: TextRange | null): void {
    if (!this.shown) return;
    this.element.focus({ preventScroll: true });
    if (range) revealInPage(this.shown.article, this.parts.store.state.text, range);
  }

  private makeLink(page: string, workspace: string | undefined, href: string, label: Content[]): HTMLElement {
    if (isWebLink(href)) return element("a", { href, target: "_blank", rel: "noreferrer" }, ...label);
    const target = linkTarget(page, href, workspace);
    if (!target) return element("span", { title: `Twig cannot open ${href}` }, ...label);
    const link = element("a", { href: addressOf(target.path, target.place) }, ...label);
    link.addEventListener("click", (event) => {
      // The link is about to leave the page, and would take the focus with it.
      this.reveal(null);
      // A link opens a page at its top. Only Back returns to where the page was scrolled.
      if (target.path !== page) return void this.scrolled.delete(target.path);
      event.preventDefault();
      this.reveal(findPlace(page, this.parts.store.state.text, target.place) ?? { start: 0, end: 0 });
    });
    return link;
  }

  /** A `twig` block is a whole program. A `tw` block is a part of one, for the reader to paste. */
  private buttonsFor(page: string, block: Block, listing: HTMLElement): HTMLElement[] {
    if (block.language === "tw") {
      const onClick = (): void => void this.copy(block.code, listing);
      return [button({ label: "Copy code", tooltip: "Copy this block, to paste into your file", onClick })];
    }
    if (block.language !== "twig") return [];
    const edit = button({
      label: "Edit a copy",
      icon: "fork",
      tooltip: "Put this block in a new file of your own",
      onClick: () => this.editCopy(page, block.code),
    });
    const tryIt = button({
      label: "Try it",
      icon: "play",
      tooltip: "Run this block",
      onClick: () => this.parts.runner.tryBlock(block),
    });
    return [edit, tryIt];
  }

  private async copy(code: string, listing: HTMLElement): Promise<void> {
    const isCopied = await copyText(code);
    if (!isCopied) getSelection()?.selectAllChildren(listing);
    this.parts.controller.say(
      isCopied
        ? "Copied the code."
        : "The browser did not allow copying. The code is selected, so copy it by hand.",
    );
  }

  /** The copy goes beside the user's own page, where it finds the block's files. A page that brings files is forked first. */
  private editCopy(page: string, code: string): void {
    const { controller, platform, store } = this.parts;
    const wasInProject = findProject(platform.vfs, page) !== null;
    const bringsFiles = isShared(page) || wasInProject;
    if (!isEditable(page) && bringsFiles && usesFiles(page, code)) controller.makeFork();
    const own = store.state.path ?? page;
    const folder = isEditable(own) ? parentOf(own) : WORKSPACE;
    const name = copyName("sketch.tw", (taken) => platform.vfs.stat(`${folder}/${taken}`) !== null);
    const outcome = controller.create("file", folder, name);
    if (!outcome.ok) return controller.say(outcome.message);
    // A project that the fork has only just made has a guess for its entry, and the copy is what should run.
    const made = wasInProject ? null : findProject(platform.vfs, own);
    if (made?.manifest) {
      const entry = `${folder}/${name}`.slice(made.folder.length + 1);
      platform.vfs.writeText(`${made.folder}/${MANIFEST}`, writeManifest({ ...made.manifest, entry }));
    }
    controller.documents.edit([{ file: `${folder}/${name}`, start: 0, end: 0, text: code }], {
      selection: { start: 0, end: 0 },
    });
  }
}

function frameListing(listing: HTMLElement, code: string, buttons: readonly HTMLElement[]): void {
  const frame = element("div", { class: "try" });
  listing.firstElementChild?.replaceChildren(...coloured(code, "twig"));
  listing.replaceWith(frame);
  frame.append(listing, element("div", { class: "try-buttons" }, ...buttons));
}

/** Whether the code reads a file, or includes one from outside /system. */
function usesFiles(page: string, code: string): boolean {
  const { includes, reads, lists } = findMentions(new Map([[page, code]]));
  return reads.length > 0 || lists.length > 0 || includes.some(({ path }) => !isInside(SYSTEM, path));
}

function showQuickLinks(article: HTMLElement): void {
  const opening = article.querySelector("h1 + p + ul");
  const isQuickLinks = [...(opening?.children ?? [])].every((item) => item.firstChild?.nodeName === "A");
  opening?.classList.toggle("cards", isQuickLinks);
}
