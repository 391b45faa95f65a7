// Shows a Markdown file of /system as a page whose links open files in the studio.
// Exports createPage(). Assumes HTML that the build rendered, never a user's. Tests: tests/studio/files.test.ts

import { addressOf, decoded } from "../address.ts";
import { element } from "../widgets/dom.ts";
import { linkedPath } from "./links.ts";

export function createPage(path: string, html: string): HTMLElement {
  const article = element("article", { class: "prose" });
  article.innerHTML = html;

  // A heading such as "Output" must not take the id of a pane.
  const headings = new Map<string, Element>();
  for (const heading of article.querySelectorAll("[id]")) {
    headings.set(heading.id, heading);
    heading.removeAttribute("id");
  }

  for (const link of article.querySelectorAll("a")) {
    const href = link.getAttribute("href") ?? "";
    const target = linkedPath(path, href);
    if (target !== null) {
      link.setAttribute("href", addressOf(target));
    } else if (href.startsWith("#")) {
      link.addEventListener("click", (event) => {
        event.preventDefault();
        headings.get(decoded(href.slice(1)))?.scrollIntoView();
      });
    } else {
      link.target = "_blank";
      link.rel = "noreferrer";
    }
  }

  const opening = article.querySelector("h1 + p + ul");
  const isQuickLinks = [...(opening?.children ?? [])].every((item) => item.firstChild?.nodeName === "A");
  opening?.classList.toggle("cards", isQuickLinks);
  return element("div", { class: "page", tabindex: "0" }, article);
}
