// Wires the studio together: one store, the controllers of files and of runs, a view per pane, and then the features.
// Tests: tests/studio/files.test.ts

import { Trail } from "../host/trail/trail.ts";
import { isTwig } from "../vfs/path.ts";
import type { Settings } from "../vfs/stored/settings.ts";
import { targetIn } from "./address.ts";
import { CanvasView } from "./canvas/canvas.ts";
import { addFocusKey } from "./canvas/focus-key.ts";
import { addMuteSwitch } from "./canvas/mute-switch.ts";
import { addTouchPad } from "./canvas/touch-pad.ts";
import { addCompiledView } from "./compiled/compiled.ts";
import { Controller } from "./files/controller.ts";
import { DESIGN_VIEW } from "./design/design.ts";
import { CODE_VIEW } from "./editor/code-view.ts";
import { Explorer } from "./explorer/explorer.ts";
import { createFilePane } from "./file-pane/file-pane.ts";
import { followAddress } from "./follow-address.ts";
import { PAGE_VIEW } from "./file-pane/page.ts";
import { addBackup } from "./backup/backup.ts";
import { makeRoomForKeyboard } from "./layout/keyboard-room.ts";
import { layOutPanes } from "./layout/layout.ts";
import { addOnePane, followPane } from "./layout/one-pane.ts";
import { addInspect } from "./inspect/inspect.ts";
import { Inspection } from "./inspect/inspection.ts";
import { choicesIn, initialState, isEditable, START_PAGE } from "./model/model.ts";
import { type CommandGroup, type Parts, type Platform, PROJECT_SECTIONS } from "./parts.ts";
import { TWIG_FILE } from "./model/paths.ts";
import { addProjects } from "./projects/projects.ts";
import { addSearch } from "./search/search.ts";
import { OutputView } from "./results/output.ts";
import { addResults } from "./results/results.ts";
import { freeMemoryAfterCompiles } from "./running/free-memory.ts";
import { RunController } from "./running/run-controller.ts";
import { StudioCompiler } from "./running/compile.ts";
import { FileService } from "./files/file-service.ts";
import { addSharing } from "./sharing/sharing.ts";
import { addExport } from "./export/export.ts";
import { CommandList } from "./widgets/command-list.ts";
import { Stage } from "./running/stage.ts";
import { Store } from "./model/store.ts";
import { addTimeTravel } from "./time-travel/time-travel.ts";
import { createStatus } from "./toolbar/status.ts";
import { createToolbar } from "./toolbar/toolbar.ts";
import { Menu } from "./widgets/menu.ts";
import { Tabs } from "./widgets/tabs.ts";
import { addWhy } from "./why/why.ts";

/** The ways that the file pane can show a file. A file opens in the first that fits it. */
export const VIEWS = [PAGE_VIEW, CODE_VIEW, DESIGN_VIEW];

export function mountStudio(root: HTMLElement, platform: Platform): void {
  const { vfs, settings, timers } = platform;
  const entry = settings.get("entry");
  const store = new Store(
    initialState({
      entry: entry !== null && vfs.readText(entry) !== null ? entry : undefined,
      autoRun: settings.get("auto-run") !== "off",
    }),
  );
  followPane(root, store);
  const output = new OutputView(timers);
  const canvas = new CanvasView(store);
  const trail = new Trail(canvas.canvas);
  const display = platform.openDisplay(canvas.canvas);
  const stage = new Stage(output, display, trail, (text) => canvas.showHud(text));
  const controller = new Controller(store, new FileService(vfs), timers);
  const runner = new RunController(
    store,
    controller,
    new StudioCompiler(store, vfs, timers),
    stage,
    platform,
  );
  const commands = new CommandList<CommandGroup>();
  const results = new Tabs("Results");
  const parts: Parts = {
    root,
    platform,
    store,
    controller,
    runner,
    inspection: new Inspection(runner, timers),
    commands,
    canvas,
    results,
    editorExtensions: [],
  };

  // The menu lists each group's commands in the order that they are added.
  addFileItems(parts);
  addProjects(parts);
  addSearch(parts);
  const explorer = new Explorer(parts);
  addWhy(parts, addResults(parts, output));
  const inspectSwitch = addInspect(parts);
  const file = createFilePane(parts, VIEWS);
  root.replaceChildren(
    createToolbar(parts, new Menu("Project", PROJECT_SECTIONS, commands).element),
    layOutPanes(
      { explorer: explorer.element, file, canvas: canvas.element, results: results.element },
      settings,
    ),
    createStatus(parts),
  );
  addBackup(parts);
  addCompiledView(parts);
  addSharing(parts);
  addExport(parts);
  addTimeTravel(parts, trail, inspectSwitch);
  addMuteSwitch(parts);
  addTouchPad(parts, display.keys);
  addFocusKey(parts);
  addOnePane(parts, file);
  freeMemoryAfterCompiles(parts);
  makeRoomForKeyboard(root, window);
  commands.listenForKeys(window);

  const linked = targetIn(location.hash)?.path;
  const firstFile = [linked, settings.get("last-file")].find((path) => path && vfs.readText(path) !== null);
  controller.open(firstFile ?? START_PAGE);
  if (firstFile && firstFile === linked) settings.set("last-file", store.state.path ?? firstFile);
  rememberChoices(store, settings);
  followAddress(window, store, controller);
}

function addFileItems({ commands, store, controller, runner }: Parts): void {
  commands.add(
    "File",
    {
      label: "Fork to workspace",
      isEnabled: () => store.state.path !== null && !isEditable(store.state.path),
      needs: "a read-only file to be open",
      onChoose: () => controller.fork(),
    },
    {
      label: "Use as entry file",
      isEnabled: () => isTwig(store.state.path ?? ""),
      needs: TWIG_FILE,
      onChoose: () => runner.chooseEntry(store.state.path ?? runner.entry),
    },
  );
}

/** Each is written only when it changes, so that opening the page undoes nothing that another tab chose. */
function rememberChoices(store: Store, settings: Settings): void {
  let last = choicesIn(store.state);
  store.watch(
    (state) => [...choicesIn(state).values()],
    (state) => {
      const choices = choicesIn(state);
      for (const [name, value] of choices) if (value !== last.get(name)) settings.set(name, value);
      last = choices;
    },
  );
}
