// Puts the panes side by side, with handles between them, and remembers their sizes.
// one-pane.ts shows one at a time instead. Tests: tests/studio/files.test.ts

import type { Settings } from "../../vfs/stored/settings.ts";
import { element } from "../widgets/dom.ts";
import { createSplitter, type SplitterOptions } from "../widgets/splitter.ts";

export interface Panes {
  readonly explorer: HTMLElement;
  readonly file: HTMLElement;
  readonly canvas: HTMLElement;
  readonly results: HTMLElement;
}

export function layOutPanes({ explorer, file, canvas, results }: Panes, settings: Settings): HTMLElement {
  const columns = element("main", { class: "columns" });
  const stage = element("div", { class: "stage" });

  function splitter(
    name: string,
    options: Omit<SplitterOptions, "variable" | "remembered" | "onMoved">,
  ): HTMLElement {
    const remembered = Number.parseFloat(settings.get(name) ?? "");
    return createSplitter({
      ...options,
      variable: `--${name}`,
      remembered: Number.isFinite(remembered) ? remembered : undefined,
      onMoved: (share) => settings.set(name, share.toFixed(1)),
    });
  }

  stage.append(
    canvas,
    splitter("canvas-share", {
      label: "Resize the picture",
      parent: stage,
      side: "top",
      min: 20,
      max: 85,
      // In a short window, the bars around the picture take much of its pane.
      defaultShare: innerHeight < 700 ? 68 : 58,
    }),
    results,
  );
  columns.append(
    explorer,
    splitter("explorer-share", {
      label: "Resize the file list",
      parent: columns,
      side: "left",
      min: 10,
      max: 35,
      defaultShare: 17,
    }),
    file,
    splitter("stage-share", {
      label: "Resize the right column",
      parent: columns,
      side: "right",
      min: 20,
      max: 65,
      defaultShare: 37,
    }),
    stage,
  );
  return columns;
}
