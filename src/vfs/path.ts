// Paths of the virtual file system: absolute, with `/` between names, and never above the root.
// Exports normalize(), resolvePath(), parentOf(), nameOf(), isInside(). Tests: tests/vfs/path.test.ts

export const WORKSPACE = "/workspace";
export const SYSTEM = "/system";

/** The one spelling of a path: no `.`, `..`, doubled or trailing slash. */
export function normalize(path: string): string {
  const names: string[] = [];
  for (const name of path.split("/")) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return `/${names.join("/")}`;
}

/** Where `path` leads from inside `folder`. */
export function resolvePath(folder: string, path: string): string {
  return normalize(path.startsWith("/") ? path : `${folder}/${path}`);
}

export function parentOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/")) || "/";
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** Whether `path` lies somewhere below `folder`. Both are normalised. */
export function isInside(folder: string, path: string): boolean {
  return path !== folder && path.startsWith(folder === "/" ? "/" : `${folder}/`);
}
