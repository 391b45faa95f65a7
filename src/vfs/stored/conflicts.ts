// Keeps both texts when two tabs change one file: notices the clash, and names the conflict copy.
// Tests: tests/vfs/tabs.test.ts
// A save looks at the stored text first, but `localStorage` has no lock, and a tab sees another's write a moment late.
// So two saves can both find nothing changed. To catch that, each save first signals which text it is replacing.
// If that is not the text that this tab saved last, the other tab never saw this tab's text, which needs a copy.

import { fingerprint } from "../../text/hash.ts";
import { fail, type Failure } from "../failure.ts";
import { nameOf, parentOf, WORKSPACE } from "../path.ts";
import { storedName, type StorageArea } from "./storage.ts";
import type { Item } from "../tree.ts";

/** The name of the key through which a tab signals a save. */
export const SIGNAL = "replacing";
/** The most characters kept of a stem or an extension, so that “ (conflict 2)” fits within the limit on names. */
const MAX_PART_LENGTH = 110;
const TAKEN = fail("clash", "Another tab has a file of that name.");

/** The file system that uses the store. It says which paths are free, and is told of each conflict copy. */
export interface Owner {
  checkNew(path: string): Failure | null;
  onConflict(path: string, copy: Item): void;
}

/** Detects a save of this tab that another tab overwrote without having seen it. */
export class RaceDetector {
  /** By path: what this tab saved last, until another tab shows that it has seen it. */
  private readonly unseen = new Map<string, { text: string; isOverwritten: boolean }>();

  constructor(private readonly area: StorageArea) {}

  signal(path: string, replaced: string | null): void {
    this.area.flash(SIGNAL, `${fingerprint(replaced ?? "")}:${path}`);
  }

  /** Notes this tab's save. `text` is null when the path no longer holds a text that the user typed. */
  saved(path: string, text: string | null): void {
    if (text) this.unseen.set(path, { text, isOverwritten: false });
    else this.unseen.delete(path);
  }

  hear(signal: string): void {
    const [, replaced, path = ""] = /^(\w+):(.*)$/s.exec(signal) ?? [];
    const mine = this.unseen.get(path);
    if (!mine) return;
    if (fingerprint(mine.text) === replaced) this.unseen.delete(path);
    else mine.isOverwritten = true;
  }

  /** For a file that another tab has changed: the text that it overwrote unseen, if it did. */
  takeLost(path: string): string | null {
    const mine = this.unseen.get(path);
    this.unseen.delete(path);
    return mine?.isOverwritten ? mine.text : null;
  }
}

/** Saves the text that loses a conflict as a file of its own. */
export class ConflictCopies {
  owner: Owner = { checkNew: () => null, onConflict: () => {} };
  /** The last copy made of each file, by that file's path. */
  private readonly latest = new Map<string, { path: string; text: string }>();

  /** `isChanging` says whether this tab has a change waiting for a stored name. */
  constructor(
    private readonly area: StorageArea,
    private readonly isChanging: (name: string) => boolean,
  ) {}

  /** Saves `text` as a conflict copy of `path`, and tells the owner, unless `save` throws. */
  keep(path: string, text: string, save: (copy: Item) => void): void {
    const copy = { path: this.pathFor(path, text), text };
    save(copy);
    this.latest.set(path, copy);
    this.owner.onConflict(path, copy);
  }

  /** While two tabs go on typing in one file, the last copy is reused. Otherwise each key press would make one. */
  private pathFor(path: string, text: string): string {
    const storedAt = (copy: string): string | null => this.area.get(storedName({ path: copy, text }));
    const last = this.latest.get(path);
    const isUntouched = last && !this.isChanging(storedName(last)) && storedAt(last.path) === last.text;
    if (isUntouched && continues(last.text, text)) return last.path;
    return conflictPath(
      path,
      (copy) => this.owner.checkNew(copy) ?? (storedAt(copy) === null ? null : TAKEN),
    );
  }
}

/** The first of `a (conflict).tw`, `a (conflict 2).tw`… that `check` accepts. */
function conflictPath(path: string, check: (path: string) => Failure | null): string {
  const [, stem = "", extension = ""] = /^(.+?)(\.[^.]*)?$/s.exec(nameOf(path)) ?? [];
  let folder = parentOf(path);
  for (let number = 1; ; number++) {
    const mark = number === 1 ? "(conflict)" : `(conflict ${number})`;
    const copy = `${folder}/${stem.slice(0, MAX_PART_LENGTH)} ${mark}${extension.slice(0, MAX_PART_LENGTH)}`;
    const failure = check(copy);
    if (!failure) return copy;
    if (failure.reason !== "clash") folder = WORKSPACE;
  }
}

export function isConflictCopy(path: string): boolean {
  return / \(conflict( \d+)?\)/.test(nameOf(path));
}

/** Whether `later` is `earlier` with only insertions, so that it can take its place and nothing is lost. */
function continues(earlier: string, later: string): boolean {
  let matched = 0;
  for (let index = 0; index < later.length; index++) {
    if (later[index] === earlier[matched]) matched++;
  }
  return matched === earlier.length;
}
