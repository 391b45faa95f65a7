// Keeps a Document for each file that has been opened or edited. Every view edits, undoes and redoes through here.
// A document follows its file through a rename, and goes when it is deleted. Tests: tests/studio/documents/documents.test.ts

import { isWithin, nameOf } from "../../vfs/path.ts";
import type { Vfs } from "../../vfs/vfs.ts";
import { isEditable } from "../model/model.ts";
import { movedPath } from "../model/paths.ts";
import type { Store } from "../model/store.ts";
import { changeBetween, followEdit } from "./changes.ts";
import { type Direction, Document, type EditOptions, type Group, type TextEdit } from "./document.ts";

export interface FileEdit extends TextEdit {
  readonly file: string;
}

export class Documents {
  private readonly byPath = new Map<string, Document>();

  constructor(
    private readonly store: Store,
    private readonly vfs: Vfs,
    private readonly save: (path: string, text: string) => void,
  ) {
    vfs.subscribe((change) => {
      if (change.kind !== "renamed" && change.kind !== "removed") return;
      const from = change.kind === "renamed" ? change.from : change.path;
      for (const doc of [...this.byPath.values()].filter(({ path }) => isWithin(from, path))) {
        this.byPath.delete(doc.path);
        doc.path = movedPath(doc.path, { from, to: change.path });
        if (change.kind === "renamed") this.byPath.set(doc.path, doc);
      }
    });
  }

  /** The document of the open file. */
  get open(): Document | null {
    const { path } = this.store.state;
    return path === null ? null : this.get(path);
  }

  /** Null if there is no such file. What a program or another tab has written there becomes one more undo step. */
  get(path: string): Document | null {
    const { state } = this.store;
    const text = path === state.path ? state.text : this.vfs.readText(path);
    if (text === null) return null;
    const doc = this.byPath.get(path) ?? new Document(path, text);
    this.byPath.set(path, doc);
    if (doc.text !== text)
      doc.edit([editBetween(doc.text, text)], { selection: followEdit(doc.selection, doc.text, text) });
    return doc;
  }

  /** Whether the file can be edited. If it cannot, the user is told, and is offered a fork of the open file. */
  mayEdit(path: string): boolean {
    const isAllowed = isEditable(path) && this.get(path) !== null;
    if (!isAllowed) this.store.dispatch({ type: "edit-refused", path });
    return isAllowed;
  }

  /**
   * Makes all the edits as one undo step, or none if a file cannot be edited, and says which. The step is in the history
   * of each edited file and of the open one. `options.selection` is for the open one.
   */
  edit(edits: readonly FileEdit[], options: Omit<EditOptions, "group"> = {}): boolean {
    const files = [...new Set(edits.map(({ file }) => file))];
    if (!files.every((file) => this.mayEdit(file))) return false;
    const { open } = this;
    // The open file comes last, so that it is the one that Auto-run acts on.
    const docs = [...files.map((file) => this.get(file)).filter((doc) => doc !== open), open].filter(
      (doc) => doc !== null,
    );
    const group = docs.length > 1 ? groupFor(docs, options.gesture) : undefined;
    for (const doc of docs) {
      const own = edits.filter(({ file }) => file === doc.path);
      this.change(doc, () =>
        doc.edit(own, { ...(doc === open && options), gesture: options.gesture, group }),
      );
    }
    return true;
  }

  /** Undoes or redoes the open file's next step, in every file that it belongs to. Says whether there was one. */
  travel(direction: Direction): boolean {
    const { open } = this;
    if (!open) return false;
    const group = open.nextGroup(direction);
    if (group?.travel) return group.travel(direction);
    const others = group ? this.membersOf(group).filter((doc) => doc !== open) : [];
    const editedSince = others.filter((doc) => doc.nextGroup(direction) !== group);
    for (const doc of others) if (!editedSince.includes(doc)) this.change(doc, () => doc.travel(direction));
    const hadStep = this.change(open, () => open.travel(direction));
    if (editedSince.length > 0) {
      const names = editedSince.map(({ path }) => nameOf(path)).join(", ");
      const text = `This ${direction} left out ${names}, where there have been other edits since.`;
      this.store.dispatch({ type: "banner-set", banner: { kind: "message", text } });
    }
    return hadStep;
  }

  /** The group's documents, up to date, without those whose files have been deleted. */
  membersOf({ docs }: Group): Document[] {
    return docs.filter((doc) => this.get(doc.path) === doc);
  }

  private change<Result>(doc: Document, act: () => Result): Result {
    const before = doc.text;
    const result = act();
    if (doc.text !== before) this.save(doc.path, doc.text);
    return result;
  }
}

/** The group that the gesture has already begun in just these documents, or else a new one. */
function groupFor(docs: readonly Document[], gesture: string | undefined): Group {
  const begun = docs[0].openGroup(gesture);
  const isShared =
    begun?.docs.length === docs.length && docs.every((doc) => doc.openGroup(gesture) === begun);
  return isShared ? begun : { docs };
}

/** One edit that turns `before` into `after`. `caret` is as for changeBetween(). */
export function editBetween(before: string, after: string, caret = 0): TextEdit {
  const { start, removed, inserted } = changeBetween(before, after, caret);
  return { start, end: start + removed.length, text: inserted };
}
