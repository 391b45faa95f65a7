// Shows one pane at a time, with buttons to switch: always on a phone, and elsewhere under Focus on game or Focus on editor.
// model/panes.ts decides which pane. Tests: e2e/layout.spec.ts, e2e/phone.spec.ts

import { isShared } from "../model/paths.ts";
import type { Pane } from "../model/panes.ts";
import type { Store } from "../model/store.ts";
import type { Parts } from "../parts.ts";
import { button, element, iconButton } from "../widgets/dom.ts";

/** A phone, upright or on its side. phone.css has the same sizes. */
const SMALL_SCREEN = "(max-width: 760px), (max-width: 1000px) and (max-height: 500px)";
const LABELS: readonly [Pane, string][] = [
  ["files", "Files"],
  ["code", "Code"],
  ["game", "Game"],
  ["results", "Results"],
];
const FOCUS_ICON = { path: "M9.5 2.5h4v4M13.5 2.5L9.25 6.75M6.5 13.5h-4v-4M2.5 13.5l4.25-4.25" };

/** Call it before any view watches the store, because a view can take the focus only once its pane is in front. */
export function followPane(root: HTMLElement, store: Store): void {
  store.watch(
    ({ pane }) => [pane],
    ({ pane }) => (root.dataset.pane = pane),
  );
}

export function addOnePane(parts: Parts, filePane: HTMLElement): void {
  const { root, store, canvas } = parts;
  const smallScreen = matchMedia(SMALL_SCREEN);
  const focusButtons = [createFocusButton("game", "game"), createFocusButton("editor", "code")];
  const paneSwitch = createSwitch(store, choose);
  let isFocused = false;

  function choose(pane: Pane): void {
    store.dispatch({ type: "pane-chosen", pane });
    if (pane === "game") canvas.canvas.focus({ preventScroll: true });
  }

  function setFocused(wanted: boolean): void {
    isFocused = wanted;
    paneSwitch.hidden = !root.classList.toggle("one-pane", isFocused || smallScreen.matches);
    root.classList.toggle("focused", isFocused);
    for (const made of focusButtons) made.setAttribute("aria-pressed", String(isFocused));
  }

  function createFocusButton(subject: string, pane: Pane): HTMLElement {
    return iconButton({
      label: `Focus on ${subject}`,
      icon: FOCUS_ICON,
      tooltip: `Focus on ${subject}: give it the window, or go back to all the panes`,
      onClick: () => {
        setFocused(!isFocused);
        choose(pane);
        if (pane === "code" && !smallScreen.matches) store.dispatch({ type: "focus-requested", range: null });
      },
    });
  }

  canvas.bar.append(focusButtons[0]);
  filePane.querySelector(".pane-bar")?.append(focusButtons[1]);
  root.append(createErrorLine(store), paneSwitch);
  canvas.canvas.parentElement?.after(createSharedOffer(parts));
  smallScreen.addEventListener("change", () => setFocused(isFocused));
  root.addEventListener("keydown", ({ key, target, defaultPrevented }) => {
    const hasOwnUse =
      defaultPrevented || (target as Element).closest("textarea, input, .menu, .design, .tree");
    if (key === "Escape" && !hasOwnUse) setFocused(false);
  });
  setFocused(false);
}

function createSwitch(store: Store, choose: (pane: Pane) => void): HTMLElement {
  const buttons = LABELS.map(([pane, label]) => {
    const made = button({ label, look: "quiet", onClick: () => choose(pane) });
    store.watch(
      (state) => [state.pane === pane],
      (state) => made.setAttribute("aria-pressed", String(state.pane === pane)),
    );
    return made;
  });
  return element("nav", { class: "pane-switch", "aria-label": "Panes" }, ...buttons);
}

/** The first error, for someone who is typing or drawing while Results is out of sight. It leads there. */
function createErrorLine(store: Store): HTMLElement {
  const line = element("button", { type: "button", class: "error-line", title: "Show the error in Results" });
  line.addEventListener("click", () => store.dispatch({ type: "pane-chosen", pane: "results" }));
  store.watch(
    ({ run, pane }) => [run.problems, pane],
    ({ run, pane }) => {
      const error = run.problems.find(({ diagnostic }) => diagnostic.severity === "error")?.diagnostic;
      line.hidden = !error || pane !== "code";
      line.textContent = error && !line.hidden ? `Line ${error.span.line}: ${error.message}` : "";
    },
  );
  return line;
}

/** A link's program never runs by itself. If it draws, its visitor lands on Game, with one button to press. */
function createSharedOffer({ store, runner }: Parts): HTMLElement {
  const run = button({
    label: "Play the shared game",
    icon: "play",
    look: "primary",
    onClick: () => runner.runCurrentFile(),
  });
  const offer = element("div", { class: "shared-offer" }, run);
  store.watch(
    ({ path, run: { last } }) => [path, last],
    ({ path, run: { last } }) => (offer.hidden = !isShared(path) || isShared(last?.entry ?? null)),
  );
  return offer;
}
