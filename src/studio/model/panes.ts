// Decides which pane is in front when the studio shows one at a time: the one that has something new for the user.
// Tests: tests/studio/panes.test.ts

import type { Action, State } from "./model.ts";

export type Pane = "files" | "code" | "game" | "results";

export function paneAfter({ pane, run }: State, action: Action): Pane {
  switch (action.type) {
    case "pane-chosen":
      return action.pane;
    case "opened":
    case "focus-requested":
    case "asset-chosen":
      return "code";
    case "folder-requested":
      return "files";
    // The banner is in Code, but it also shows over Files, where a move offers its Undo.
    case "banner-set":
      return action.banner && pane !== "files" ? "code" : pane;
    // An error takes the place of the game, but never of the text that is being typed.
    case "compiled":
      return pane === "game" && !action.ok ? "results" : pane;
    // Someone who steps through a paused game to its error has read that error already.
    case "reported":
      return pane === "game" && run.phase !== "paused" && action.problem.diagnostic.severity === "error"
        ? "results"
        : pane;
    default:
      return pane;
  }
}
