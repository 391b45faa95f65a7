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
import type { Shortcut } from "./widgets/shortcuts.ts";
import type { Store } from "./model/store.ts";
import type { Menu } from "./widgets/menu.ts";
import type { Tabs } from "./widgets/tabs.ts";

export const PROJECT_SECTIONS = [
  "Files",
  "Projects",
  "Design",
  "Code",
  "Help",
  "Copies",
  "Sharing",
  "Recordings",
] as const;

export interface Parts {
  readonly root: HTMLElement;
  readonly platform: Platform;
  readonly store: Store;
  readonly controller: Controller;
  readonly runner: RunController;
  readonly inspection: Inspection;
  readonly project: Menu<(typeof PROJECT_SECTIONS)[number]>;
  readonly canvas: CanvasView;
  /** The tabs under the canvas. */
  readonly results: Tabs;
  /** The keys that work anywhere on the page. A feature adds its own. */
  readonly shortcuts: Shortcut[];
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
  readonly setMuted: (muted: boolean) => void;
  readonly audition: Pick<Audition, "isMuted" | "position" | "play" | "loop" | "follow" | "stop">;
}
