// Turns Markdown tokens into elements. A page's text only ever becomes text nodes, so it can run nothing and fetch nothing.
// Tests: tests/studio/markdown/pages.test.ts

import type { MarkedToken, Tokens } from "marked";
import { element } from "../widgets/dom.ts";
import { codeOf, languageOf } from "./blocks.ts";
import { childrenOf, known } from "./parse.ts";

export type Content = Node | string;

/** Makes what stands for a link. It decides which addresses may be followed. */
export type LinkMaker = (href: string, label: Content[]) => HTMLElement;

const HEADINGS = ["h1", "h2", "h3", "h4", "h5", "h6"] as const;

export function render(tokens: readonly MarkedToken[], makeLink: LinkMaker): DocumentFragment {
  const fragment = document.createDocumentFragment();
  for (const token of tokens) fragment.append(renderToken(token, makeLink));
  return fragment;
}

function renderToken(token: MarkedToken, makeLink: LinkMaker): Content {
  const inside = (): DocumentFragment => render(childrenOf(token), makeLink);
  switch (token.type) {
    case "heading":
      return element(HEADINGS[token.depth - 1], {}, inside());
    case "paragraph":
      return element("p", {}, inside());
    case "list":
      return token.ordered
        ? element("ol", { start: String(token.start) }, inside())
        : element("ul", {}, inside());
    case "list_item":
      return element("li", {}, inside());
    case "checkbox":
      return token.checked ? "☑ " : "☐ ";
    case "blockquote":
    case "strong":
    case "em":
    case "del":
      return element(token.type, {}, inside());
    case "hr":
    case "br":
      return element(token.type);
    // A wide block or table must be able to take the focus, or the keyboard could not scroll it.
    case "code":
      return element(
        "pre",
        { tabindex: "0" },
        element("code", { class: `language-${languageOf(token)}` }, codeOf(token)),
      );
    case "table":
      return renderTable(token, makeLink);
    case "codespan":
      return element("code", {}, token.text);
    case "link":
    case "image":
      return renderLink(token, makeLink);
    case "text":
      return token.tokens ? inside() : withoutEntities(token.raw);
    case "escape":
    case "html":
      return token.text;
    case "space":
    case "def":
      return "";
  }
}

/** An image is not fetched. Its description stands for it, as a link to the picture. */
function renderLink(token: Tokens.Link | Tokens.Image, makeLink: LinkMaker): HTMLElement {
  if (token.type === "link" && token.autolink) return makeLink(token.href, [token.text]);
  // Links cannot nest, so an image inside one is only its description.
  const label = render(childrenOf(token), (_, words) => element("span", {}, ...words));
  const link = makeLink(withoutEntities(token.href), [token.text === "" ? token.href : label]);
  if (token.title) link.title = withoutEntities(token.title);
  return link;
}

function renderTable({ header, rows }: Tokens.Table, makeLink: LinkMaker): HTMLElement {
  function renderRow(cells: readonly Tokens.TableCell[]): HTMLElement {
    const row = element("tr");
    for (const { header: isHeader, align, tokens } of cells) {
      const cell = row.appendChild(element(isHeader ? "th" : "td", {}, render(known(tokens), makeLink)));
      if (align) cell.style.textAlign = align;
    }
    return row;
  }
  const body = element("tbody");
  for (const cells of rows) body.append(renderRow(cells));
  return element("table", { tabindex: "0" }, element("thead", {}, renderRow(header)), body);
}

/** `&copy;` → `©`. The browser knows the names, and is given nothing but one name at a time. */
function withoutEntities(text: string): string {
  return text.replace(/&#?[a-z\d]{1,32};/gi, (entity) => {
    const { textContent } = Object.assign(element("span"), { innerHTML: entity });
    // HTML also reads the start of an unknown name: `&notes;` would be `¬es;`.
    return textContent.length <= 2 ? textContent : entity;
  });
}
