// Works out where the links in a Markdown file lead. Relative links are written as the repository lays files out,
// so that they work there too, and are then carried over to /system.
// Tests: tests/studio/address.test.ts

import { isInside, parentOf, resolvePath } from "../../vfs/path.ts";
import { MOUNTS } from "../../vfs/system-files.ts";
import { splitTarget, type Target, targetIn } from "../address.ts";
import { isTwig, movedPath } from "../model/paths.ts";

/** From each folder of /system to its folder in the repository. The innermost first, since /system holds the others. */
const TO_REPOSITORY = MOUNTS.map(({ folder, at }) => ({ from: at, to: `/${folder}` })).toReversed();

export function isWebLink(href: string): boolean {
  return /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(href);
}

/** Null for a link to the web, or to a part of the repository that the studio does not hold. */
export function linkTarget(page: string, href: string): Target | null {
  if (isWebLink(href)) return null;
  const { path, place } = splitTarget(href);
  if (path === "") return targetIn(href) ?? { path: page, place };
  const mount = TO_REPOSITORY.find(({ from }) => isInside(from, page));
  if (!mount || path.startsWith("/")) return { path: resolvePath(parentOf(page), path), place };
  const inRepository = resolvePath(parentOf(movedPath(page, mount)), path);
  const home = TO_REPOSITORY.find(({ to }) => isInside(to, inRepository));
  return home ? { path: movedPath(inRepository, { from: home.to, to: home.from }), place } : null;
}

export function firstLinkedProgram(page: string, text: string): string | null {
  if (!page.endsWith(".md")) return null;
  const targets = Array.from(text.matchAll(/\]\(([^()\s]+)\)/g), ([, href]) => linkTarget(page, href));
  return targets.find((target) => target && isTwig(target.path))?.path ?? null;
}
