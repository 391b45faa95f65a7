// What Design gives an editor, and what it asks of one. A new kind of editor is a folder that exports an EditorKind,
// and a line in the table in editors.ts. Tests: tests/studio/design/design.test.ts

import type { Asset, AssetKind } from "../../art/assets.ts";
import type { Edit } from "../../art/edits.ts";
import type { Place } from "../../art/new-asset.ts";
import type { NotLiteral } from "../../art/source.ts";
import type { Parts } from "../parts.ts";

export interface EditorKind extends AssetKind {
  /** The `let` that its item in the menu, such as New sprite, adds, with LF line ends. Other forms may come before it. */
  readonly template: (name: string, place: Place) => string;
  /** Called once for each asset that is opened. */
  readonly create: (context: EditorContext) => AssetEditor;
}

export interface AssetEditor {
  /** Holds `#design-grid`, which takes the focus. Only the open asset's editor is in the page. */
  readonly element: HTMLElement;
  /**
   * Called when the editor comes into sight, and after each change to the text. It throws a NotLiteral if there is
   * nothing to edit, and returns one if only that part cannot be edited.
   */
  show(asset: Asset): NotLiteral | undefined;
  /** Called when the editor goes out of sight. */
  hide?(): void;
  /** Called after `show` when a map's tile opens one frame of a sprite. */
  showFrame?(frame: number): void;
}

export interface EditorContext {
  readonly parts: Parts;
  /** The place for buttons that act on the whole asset. It is beside the list of assets, with Undo and Redo. */
  readonly actions: HTMLElement;
  /**
   * Makes the edits as one undo step, which a running game takes at once. Edits with the same `gesture` share a step.
   * By the time it returns true, `show` has had the new asset. It returns false, and says why, for a file that is read-only
   * or would grow too large.
   */
  edit(edits: readonly Edit[], gesture?: string): boolean;
  /** Whether the file at this program path can be edited. If it cannot, the fork is offered. */
  mayEdit(file: string): boolean;
  /** Opens another asset, which may be in an included file. */
  open(asset: Asset, frame: number): void;
}
