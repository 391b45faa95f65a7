// Works out where the links in a Markdown file lead.
// Exports linkedPath() and firstLinkedProgram(). Tests: tests/studio/address.test.ts

import { parentOf, resolvePath } from "../../vfs/path.ts";
import { decoded, pathIn } from "../address.ts";
import { isTwig } from "../paths.ts";

/** The file that a link on `page` names. Null for a link to the web, or to a heading of the same page. */
export function linkedPath(page: string, href: string): string | null {
  if (href.startsWith("#")) return pathIn(href);
  if (/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(href)) return null;
  return resolvePath(parentOf(page), decoded(href.split("#")[0]));
}

export function firstLinkedProgram(page: string, text: string): string | null {
  if (!page.endsWith(".md")) return null;
  const paths = Array.from(text.matchAll(/\]\(([^()\s]+)\)/g), ([, href]) => linkedPath(page, href));
  return paths.find((path) => path !== null && isTwig(path)) ?? null;
}
