// Parts is what the studio gives each feature. Platform is what the page gives the studio.
// Tests: tests/studio/files.test.ts

import type { Audition } from "../host/sound/audition.ts";
import type { Settings } from "../vfs/stored/settings.ts";
import type { Item } from "../vfs/tree.ts";
import type { Vfs } from "../vfs/vfs.ts";
import type { CanvasView } from "./canvas/canvas.ts";
import type { Editor } from "./editor/editor.ts";
import type { Controller } from "./files/controller.ts";
import type { Inspection } from "./inspect/inspection.ts";
import type { Timers } from "./widgets/debounce.ts";
import type { RunController } from "./running/run-controller.ts";
import type { Display } from "./running/stage.ts";
import type { Store } from "./model/store.ts";
import type { CommandList } from "./widgets/command-list.ts";
import type { Tabs } from "./widgets/tabs.ts";

/** The groups of commands that the Project menu shows, in its order. */
export const PROJECT_SECTIONS = [
  "New",
  "File",
  "Find",
  "Share",
  "Download",
  "Open",
  "Code",
  "Check",
  "Help",
] as const;

/** The other groups are reached by their keys and buttons, and by the palette. */
export type CommandGroup = (typeof PROJECT_SECTIONS)[number] | "Studio" | "Editor" | "Inspect";

export interface Parts {
  readonly root: HTMLElement;
  readonly platform: Platform;
  readonly store: Store;
  readonly controller: Controller;
  readonly runner: RunController;
  readonly inspection: Inspection;
  /** A feature adds its own, which gives each its place in the menu, its keys and its line in the palette. */
  readonly commands: CommandList<CommandGroup>;
  readonly canvas: CanvasView;
  /** The tabs under the canvas. */
  readonly results: Tabs;
  /** What features add to the code editor. Each is called once, when the file pane makes the editor. */
  readonly editorExtensions: ((editor: Editor) => void)[];
}

/** The page that the studio lives in. */
export interface Home {
  /** The HTML of this whole studio, with these files inside. */
  pageWith(items: readonly Item[], settings: ReadonlyMap<string, string>): string;
  /** A sentence, if the page carries files that could not all be read. */
  readonly problem: string | null;
  /** A sentence for each file that the page has lost. */
  readonly losses: readonly string[];
  /** The files that were edited in this saved studio while it had another name or place. */
  readonly editsElsewhere: readonly Item[];
  /** Call it once the user has taken or declined those edits, so that they are not offered again. */
  markEditsAnswered(): void;
}

/** All that the studio needs of the browser beyond the DOM, so that tests can stand in for it. */
export interface Platform {
  readonly vfs: Vfs;
  readonly settings: Settings;
  readonly home: Home;
  readonly timers: Timers;
  readonly drawSeed: () => number;
  readonly openDisplay: (canvas: HTMLCanvasElement) => Display;
  /** A hint that much has just become garbage. */
  readonly collectGarbage: () => void;
  readonly setMuted: (muted: boolean) => void;
  readonly audition: Pick<Audition, "isMuted" | "position" | "play" | "loop" | "follow" | "stop">;
}
