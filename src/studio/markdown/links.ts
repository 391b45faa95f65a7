// Works out where the links in a Markdown file lead. In a system page, relative links are written as the repository
// lays files out, so that they work there too, and are then carried over to /system.
// Tests: tests/studio/address.test.ts

import type { MarkedToken } from "marked";
import { isInside, isTwig, parentOf, resolvePath, WORKSPACE } from "../../vfs/path.ts";
import { MOUNTS } from "../../vfs/system-files.ts";
import { splitTarget, type Target, targetIn } from "../address.ts";
import { isMarkdown, movedPath } from "../model/paths.ts";
import { childrenOf, parseMarkdown } from "./parse.ts";

/** From each folder of /system to its folder in the repository. The innermost first, since /system holds the others. */
const TO_REPOSITORY = MOUNTS.map(({ folder, at }) => ({ from: at, to: `/${folder}` })).toReversed();

/** The only links that may leave the studio. */
export function isWebLink(href: string): boolean {
  return /^https?:\/\//i.test(href);
}

/** Whether a link names a scheme or a host, as `mailto:a` and `//a` do. A browser ignores spaces and tabs in a scheme. */
function isUrl(href: string): boolean {
  return /^(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i.test(href.replace(/^ +|\p{Cc}/gu, ""));
}

/**
 * Null for a link that is not to a file, or is to a part of the repository that the studio does not hold.
 * `workspace` is the folder that the page means by /workspace: its project's, if it is in one.
 */
export function linkTarget(page: string, href: string, workspace = WORKSPACE): Target | null {
  if (isUrl(href)) return null;
  const { path: written, place } = targetIn(href) ?? splitTarget(href);
  if (written === "") return { path: page, place };
  const path = movedPath(written, { from: WORKSPACE, to: workspace });
  const mount = TO_REPOSITORY.find(({ from }) => isInside(from, page));
  if (!mount || path.startsWith("/")) return { path: resolvePath(parentOf(page), path), place };
  const inRepository = resolvePath(parentOf(movedPath(page, mount)), path);
  const home = TO_REPOSITORY.find(({ to }) => isInside(to, inRepository));
  return home ? { path: movedPath(inRepository, { from: home.to, to: home.from }), place } : null;
}

/** The address of each link in a page, as it is written. Code, HTML and images hold none. */
export function linksIn(text: string): string[] {
  const hrefsIn = (token: MarkedToken): string[] =>
    token.type === "link" ? [token.href] : childrenOf(token).flatMap(hrefsIn);
  return (parseMarkdown(text) ?? []).flatMap(hrefsIn);
}

export function firstLinkedProgram(page: string, text: string, workspace = WORKSPACE): string | null {
  if (!isMarkdown(page)) return null;
  const targets = linksIn(text).map((href) => linkTarget(page, href, workspace));
  return targets.find((target) => target && isTwig(target.path))?.path ?? null;
}
