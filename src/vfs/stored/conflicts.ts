// What it takes to lose no text when two tabs change one file.
// Tests: tests/vfs/tabs.test.ts
// A save looks at the stored text first, but `localStorage` has no lock, and a tab sees another's write a moment late.
// So two saves can both find nothing changed. To catch that, each save first signals which text it is replacing.
// A tab that hears of another text than the one it saved knows that it was overwritten unseen, and still has its own.

import { fingerprint } from "../../text/hash.ts";
import { fail, type Failure } from "../failure.ts";
import { nameOf, parentOf, WORKSPACE } from "../path.ts";
import { nameOf as storedName, type StorageArea } from "./storage.ts";
import type { Item } from "../tree.ts";

export const SIGNAL = "replacing";
/** Leaves room for the mark within the limit on names. */
const LONGEST_PART = 110;
const TAKEN = fail("clash", "Another tab has a file of that name.");

/** The file system above, which has a say in where a conflict copy goes. */
export interface Owner {
  checkNew(path: string): Failure | null;
  onConflict(path: string, copy: Item): void;
}

export class RaceWatch {
  /** By path: what this tab saved last, until another tab shows that it has seen it. */
  private readonly unseen = new Map<string, { text: string; isOverruled: boolean }>();

  constructor(private readonly area: StorageArea) {}

  signal(path: string, replaced: string | null): void {
    this.area.flash(SIGNAL, `${fingerprint(replaced ?? "")}:${path}`);
  }

  /** Null when there is nothing of the user's at the path any more. */
  saved(path: string, text: string | null): void {
    if (text) this.unseen.set(path, { text, isOverruled: false });
    else this.unseen.delete(path);
  }

  hear(signal: string): void {
    const [, replaced, path = ""] = /^(\w+):(.*)$/s.exec(signal) ?? [];
    const mine = this.unseen.get(path);
    if (!mine) return;
    if (fingerprint(mine.text) === replaced) this.unseen.delete(path);
    else mine.isOverruled = true;
  }

  /** For a file that another tab has changed: the text that it overwrote unseen, if it did. */
  takeLost(path: string): string | null {
    const mine = this.unseen.get(path);
    this.unseen.delete(path);
    return mine?.isOverruled ? mine.text : null;
  }
}

export class ConflictCopies {
  owner: Owner = { checkNew: () => null, onConflict: () => {} };
  /** By the path of the file that each is a copy of. */
  private readonly latest = new Map<string, { path: string; text: string }>();

  /** `isChanging` says whether this tab has a change waiting for a stored name. */
  constructor(
    private readonly area: StorageArea,
    private readonly isChanging: (name: string) => boolean,
  ) {}

  /** Finds a path for a text that is losing its file, and tells the owner, unless `save` throws. */
  keep(path: string, text: string, save: (copy: Item) => void): void {
    const copy = { path: this.pathFor(path, text), text };
    save(copy);
    this.latest.set(path, copy);
    this.owner.onConflict(path, copy);
  }

  /** While two tabs go on typing in one file, one copy follows the other text, instead of a new copy for each key. */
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

/** The first of `a (conflict).tw`, `a (conflict 2).tw`… that `check` has nothing against. */
function conflictPath(path: string, check: (path: string) => Failure | null): string {
  const [, stem = "", extension = ""] = /^(.+?)(\.[^.]*)?$/s.exec(nameOf(path)) ?? [];
  let folder = parentOf(path);
  for (let number = 1; ; number++) {
    const mark = number === 1 ? "(conflict)" : `(conflict ${number})`;
    const copy = `${folder}/${stem.slice(0, LONGEST_PART)} ${mark}${extension.slice(0, LONGEST_PART)}`;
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
