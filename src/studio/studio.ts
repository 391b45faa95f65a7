// Wires the studio together: one store, one controller over three services, and a view per pane.
// Exports mountStudio(). A feature joins here, as a menu item, a tab or a shortcut. Tests: tests/studio/files.test.ts

import type { Host } from "../host/host.ts";
import type { Settings } from "../vfs/persist.ts";
import type { Seed } from "../vfs/seed.ts";
import type { Vfs } from "../vfs/vfs.ts";
import { followAddress } from "./address.ts";
import { CanvasView } from "./canvas/canvas.ts";
import { Controller } from "./controller.ts";
import type { Timers } from "./debounce.ts";
import { Explorer } from "./explorer/explorer.ts";
import { createFilePane } from "./file-pane/file-pane.ts";
import { layOutPanes } from "./layout.ts";
import { initialState, isEditable, START_PAGE } from "./model.ts";
import { isTwig } from "./paths.ts";
import { createDiagnostics } from "./results/diagnostics.ts";
import { OutputView } from "./results/output.ts";
import { CompileService } from "./services/compile.ts";
import { FileService } from "./services/files.ts";
import { Runs } from "./services/runs.ts";
import { listenForShortcuts } from "./shortcuts.ts";
import { Store } from "./store.ts";
import { createStatus } from "./toolbar/status.ts";
import { createToolbar } from "./toolbar/toolbar.ts";
import { Menu } from "./widgets/menu.ts";
import { Tabs } from "./widgets/tabs.ts";

/** Where the studio shows one run. */
export interface Outlets {
  readonly seed: number;
  readonly print: (text: string) => void;
  readonly showHud: (text: string) => void;
}

/** A canvas that is ready for programs to draw on and take input from. */
export interface Display {
  clear(): void;
  createHost(outlets: Outlets): Host;
}

/** All that the studio needs of the browser beyond the DOM, so that tests can stand in for it. */
export interface Platform {
  readonly vfs: Vfs;
  readonly settings: Settings;
  readonly pages: Seed["html"];
  readonly timers: Timers;
  readonly drawSeed: () => number;
  readonly openDisplay: (canvas: HTMLCanvasElement) => Display;
}

export function mountStudio(root: HTMLElement, platform: Platform): void {
  const { vfs, settings, timers } = platform;
  const store = new Store(
    initialState({ entry: settings.get("entry") ?? undefined, autoRun: settings.get("auto-run") !== "off" }),
  );
  const output = new OutputView(timers);
  const canvas = new CanvasView(store);
  const runs = createRuns(platform, output, canvas);
  const controller = new Controller(
    store,
    { files: new FileService(vfs), compiler: new CompileService(vfs), runs },
    timers,
  );

  const explorer = new Explorer(store, controller);
  const results = new Tabs("Results");
  results.add("Output", output.element);
  const diagnosticsTab = results.add("Diagnostics", createDiagnostics(store, controller));
  store.watch(
    ({ run }) => [run.problems],
    ({ run }) => diagnosticsTab.setCount(run.problems.length),
  );

  const project = new Menu("Project");
  project.add(
    { label: "New file", onChoose: () => explorer.startCreating("file") },
    { label: "New folder", onChoose: () => explorer.startCreating("folder") },
  );
  project.add(
    {
      label: "Fork to workspace",
      isEnabled: () => store.state.path !== null && !isEditable(store.state.path),
      onChoose: () => controller.fork(),
    },
    {
      label: "Use as entry file",
      isEnabled: () => isTwig(store.state.path ?? ""),
      onChoose: () => store.dispatch({ type: "entry-set", path: store.state.path ?? store.state.entry }),
    },
  );
  project.add({ label: "Start here", onChoose: () => controller.open(START_PAGE) });

  const file = createFilePane(store, controller, platform.pages);
  root.replaceChildren(
    createToolbar(store, controller, project.element),
    layOutPanes(
      { explorer: explorer.element, file, canvas: canvas.element, results: results.element },
      settings,
    ),
    createStatus(store),
  );

  listenForShortcuts(window, [
    { key: "Enter", act: () => controller.runCurrentFile() },
    { key: "s", act: () => controller.save() },
  ]);
  // A hidden tab can be discarded with no further event, so this is the last safe moment.
  document.addEventListener("visibilitychange", () => controller.save());
  window.addEventListener("pagehide", () => controller.save());

  const lastFile = settings.get("last-file");
  controller.open(lastFile !== null && vfs.readText(lastFile) !== null ? lastFile : START_PAGE);
  followAddress(window, store, controller);
  rememberChoices(store, settings);
}

function createRuns({ openDisplay, drawSeed }: Platform, output: OutputView, canvas: CanvasView): Runs {
  const display = openDisplay(canvas.canvas);
  return new Runs({
    clear: () => {
      output.clear();
      display.clear();
      canvas.showHud("");
    },
    flush: () => output.draw(),
    createHost: (seed) =>
      display.createHost({
        seed,
        print: (text) => output.print(text),
        showHud: (text) => canvas.showHud(text),
      }),
    drawSeed,
  });
}

function rememberChoices(store: Store, settings: Settings): void {
  store.watch(
    ({ path, entry, autoRun }) => [path, entry, autoRun],
    ({ path, entry, autoRun }) => {
      settings.set("last-file", path ?? START_PAGE);
      settings.set("entry", entry);
      settings.set("auto-run", autoRun ? "on" : "off");
    },
  );
}
