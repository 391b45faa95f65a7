// Paths of the virtual file system: absolute, with `/` between names, and never above the root.
// Tests: tests/vfs/path.test.ts

export const WORKSPACE = "/workspace";
export const SYSTEM = "/system";
/** The bundled files that games include, and the game loop among them. */
export const HELPERS_FOLDER = "/system/games/lib/";
export const GAME_LOOP = "/system/games/lib/loop.tw";
/** The files of the share link that is open, laid out as they were in their author's workspace. */
export const SHARED = "/shared";

/** The one spelling of a path: no `.`, `..`, doubled or trailing slash. */
export function normalize(path: string): string {
  const names: string[] = [];
  for (const name of path.split("/")) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return `/${names.join("/")}`;
}

/** Where `path` leads from inside `folder`. From a shared file, /workspace means /shared, so a link cannot reach the reader's files. */
export function resolvePath(folder: string, path: string): string {
  const target = normalize(path.startsWith("/") ? path : `${folder}/${path}`);
  const meansShared = isWithin(SHARED, folder) && isInside(WORKSPACE, target);
  return meansShared ? SHARED + target.slice(WORKSPACE.length) : target;
}

export function parentOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/")) || "/";
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** A path as messages show it, and as a program would write it: `lib/a.tw`. One outside the workspace stays whole. */
export function shortPath(path: string): string {
  return isInside(WORKSPACE, path) ? path.slice(WORKSPACE.length + 1) : path;
}

export function isTwig(path: string): boolean {
  return path.toLowerCase().endsWith(".tw");
}

/** Whether `path` lies somewhere below `folder`. Both are normalised. */
export function isInside(folder: string, path: string): boolean {
  return path !== folder && path.startsWith(folder === "/" ? "/" : `${folder}/`);
}

/** Whether `path` is `folder` or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  return path === folder || isInside(folder, path);
}
