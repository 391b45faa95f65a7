// All that the studio knows, as one immutable value, and the reducer that makes the next value from an action.
// Reads no clock, file or DOM. Tests: tests/studio/model.test.ts

import type { Asset } from "../../art/assets.ts";
import { isInside, isTwig, isWithin, WORKSPACE } from "../../vfs/path.ts";
import { isShared, movedPath, type Move } from "./paths.ts";
import { NO_RUN, reduceRun, type RunAction, type RunState } from "./run-model.ts";
import { type Pane, paneAfter } from "./panes.ts";
import type { Link } from "./link.ts";

const MAIN_FILE = `${WORKSPACE}/main.tw`;
export const SOURCE_FOLDER = "/system/src";
export const START_PAGE = "/system/docs/00-start-here.md";
/** The name of the view that edits a file's assets. */
export const DESIGN = "design";

/** A file or a folder. */
export interface TreeNode {
  readonly path: string;
  /** Null for a file. */
  readonly children: readonly TreeNode[] | null;
}

/** Offsets into the open file's text, in UTF-16 units from 0. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

/** The strip above the open file: a sentence, or the offer to fork. */
export type Banner = Message | { readonly kind: "fork" };

export interface Message {
  readonly kind: "message";
  readonly text: string;
  /** Lines to list under the sentence. */
  readonly details?: readonly string[];
  readonly actions?: readonly { readonly label: string; readonly onClick: () => void }[];
}

export interface State {
  readonly tree: readonly TreeNode[];
  /** The open file. */
  readonly path: string | null;
  /** Its text, with the typing that is not saved yet, and with its own line ends. */
  readonly text: string;
  /** How many edits there have been. */
  readonly edits: number;
  /** The file of the last edit, which need not be the open one. */
  readonly editedPath: string | null;
  /** The name of the view that the user chose for the open file. Null for the first view that fits it. */
  readonly view: string | null;
  /** The open file's sprites, maps and tunes. While the user types in Code, they are a moment behind the text. */
  readonly assets: readonly Asset[];
  /** The name of the asset that the user chose. Null for the first. */
  readonly asset: string | null;
  /** Each new object here asks the view of the open file to take the focus, and to select the range if there is one. */
  readonly focusRequest: { readonly range: TextRange | null } | null;
  /** Each new object here asks the file list to unfold and select the folder. */
  readonly folderRequest: { readonly path: string } | null;
  readonly saving: "saved" | "pending" | "failed";
  /** A sentence that says why some changes could not be stored. Null when all are. */
  readonly unsaved: string | null;
  readonly banner: Banner | null;
  /** The link whose files are in /shared. */
  readonly shared: Link | null;
  /** The file that Run runs. */
  readonly entry: string;
  readonly autoRun: boolean;
  /** The edited file that Auto-run has yet to act on. */
  readonly awaitingRun: string | null;
  /** The Seed field, as typed. */
  readonly seedText: string;
  /** The pane in front, where only one is shown. */
  readonly pane: Pane;
  readonly run: RunState;
}

export type Action =
  | { readonly type: "listed"; readonly tree: readonly TreeNode[] }
  | { readonly type: "opened"; readonly path: string; readonly text: string }
  | { readonly type: "focus-requested"; readonly range: TextRange | null }
  | { readonly type: "folder-requested"; readonly path: string }
  | { readonly type: "view-chosen"; readonly view: string | null }
  | { readonly type: "assets-found"; readonly assets: readonly Asset[] }
  | { readonly type: "asset-chosen"; readonly name: string }
  | { readonly type: "edited"; readonly path: string; readonly text: string }
  | { readonly type: "edit-refused"; readonly path: string }
  | { readonly type: "saved"; readonly problem: string | null }
  | { readonly type: "changed-elsewhere"; readonly text: string }
  | { readonly type: "banner-set"; readonly banner: Banner | null }
  | { readonly type: "shared-set"; readonly link: Link | null }
  | { readonly type: "entry-set"; readonly path: string }
  | { readonly type: "auto-run-set"; readonly on: boolean }
  | { readonly type: "seed-set"; readonly text: string }
  | { readonly type: "pane-chosen"; readonly pane: Pane }
  | RunAction;

export function initialState(remembered: Partial<Pick<State, "entry" | "autoRun">> = {}): State {
  return {
    tree: [],
    path: null,
    text: "",
    edits: 0,
    editedPath: null,
    view: null,
    assets: [],
    asset: null,
    focusRequest: null,
    folderRequest: null,
    saving: "saved",
    unsaved: null,
    banner: null,
    shared: null,
    entry: remembered.entry ?? MAIN_FILE,
    autoRun: remembered.autoRun ?? true,
    awaitingRun: null,
    seedText: "",
    pane: "code",
    run: NO_RUN,
  };
}

export function reduce(state: State, action: Action): State {
  const next = apply(state, action);
  const pane = paneAfter(state, action);
  return pane === next.pane ? next : { ...next, pane };
}

function apply(state: State, action: Action): State {
  switch (action.type) {
    case "pane-chosen":
      return state;
    case "listed":
      return { ...state, tree: action.tree };
    case "opened":
      return { ...closed(state), path: action.path, text: action.text };
    case "focus-requested":
      return { ...(action.range ? outOfDesign(state) : state), focusRequest: { range: action.range } };
    case "folder-requested":
      return { ...state, folderRequest: { path: action.path } };
    case "view-chosen":
      return { ...state, view: action.view, banner: null };
    case "assets-found":
      return { ...(action.assets.length > 0 ? state : outOfDesign(state)), assets: action.assets };
    case "asset-chosen":
      return { ...state, view: DESIGN, asset: action.name };
    case "edited":
      return edited(state, action);
    case "edit-refused":
      return { ...state, banner: refusal(state, action.path) };
    case "saved":
      return { ...state, saving: action.problem === null ? "saved" : "failed", unsaved: action.problem };
    case "changed-elsewhere":
      // Typing that is not saved yet wins over a program that writes the open file.
      return state.saving === "pending" ? state : { ...state, text: action.text };
    case "banner-set":
      return { ...state, banner: action.banner };
    case "shared-set":
      return { ...state, shared: action.link };
    case "entry-set":
      return { ...state, entry: action.path };
    case "auto-run-set":
      return { ...state, autoRun: action.on, awaitingRun: null };
    case "seed-set":
      return { ...state, seedText: action.text, banner: null };
    case "moved":
      return { ...moved(state, action), run: reduceRun(state.run, action) };
    case "removed":
      return { ...removed(state, action.path), run: reduceRun(state.run, action) };
    // A run or a Stop cancels any Auto-run that is still waiting.
    case "compiling":
    case "started":
    case "stopped":
      return { ...state, awaitingRun: null, run: reduceRun(state.run, action) };
    default:
      return { ...state, run: reduceRun(state.run, action) };
  }
}

export function isEditable(path: string | null): boolean {
  return path !== null && isInside(WORKSPACE, path);
}

/** The settings that a later visit starts with, by name. Shared files are left out, as they will be gone by then. */
export function choicesIn({ path, entry, autoRun }: State): Map<string, string> {
  const choices: [string, string][] = [
    ["last-file", path ?? START_PAGE],
    ["entry", entry],
    ["auto-run", autoRun ? "on" : "off"],
  ];
  return new Map(choices.filter(([, value]) => !isShared(value)));
}

/** The paths of all the files in a tree, in its order. */
export function filesIn(tree: readonly TreeNode[], found: string[] = []): string[] {
  for (const { path, children } of tree) {
    if (children) filesIn(children, found);
    else found.push(path);
  }
  return found;
}

function closed(state: State): State {
  return {
    ...state,
    path: null,
    text: "",
    view: null,
    assets: [],
    asset: null,
    focusRequest: null,
    banner: null,
  };
}

function outOfDesign(state: State): State {
  return state.view === DESIGN ? { ...state, view: null } : state;
}

function edited(state: State, { path, text }: { path: string; text: string }): State {
  return {
    ...state,
    ...(path === state.path && { text, saving: "pending" }),
    edits: state.edits + 1,
    editedPath: path,
    // The banner was about the text before this edit.
    banner: null,
    awaitingRun: state.autoRun ? path : null,
  };
}

function refusal(state: State, path: string): Banner {
  // A shared file already has the offer to fork above it.
  if (isShared(path)) return { kind: "message", text: "Fork this program to change it." };
  return path === state.path ? { kind: "fork" } : { kind: "message", text: `${path} cannot be changed.` };
}

function moved(state: State, move: Move): State {
  return {
    ...state,
    path: state.path && movedPath(state.path, move),
    entry: movedPath(state.entry, move),
    awaitingRun: state.awaitingRun && movedPath(state.awaitingRun, move),
  };
}

function removed(state: State, path: string): State {
  const isGone = (other: string | null): boolean => other !== null && isWithin(path, other);
  const workspace = isGone(state.entry)
    ? filesIn(state.tree).filter((file) => isEditable(file) && !isGone(file))
    : [];
  const nextEntry = workspace.includes(MAIN_FILE) ? MAIN_FILE : workspace.find(isTwig);
  return {
    ...(isGone(state.path) ? closed(state) : state),
    entry: isGone(state.entry) ? (nextEntry ?? MAIN_FILE) : state.entry,
    awaitingRun: isGone(state.awaitingRun) ? null : state.awaitingRun,
  };
}
