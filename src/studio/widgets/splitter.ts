// The handle between two panes. Dragging it, or pressing arrow keys on it, sets one pane's share of their parent.
// The share is a CSS variable on the parent, in percent. Tests: tests/studio/widgets.test.ts

import { clamp } from "../../text/clamp.ts";
import { element } from "./dom.ts";

const KEY_STEP = 2;

export interface SplitterOptions {
  readonly label: string;
  readonly parent: HTMLElement;
  readonly variable: string;
  /** The side of the parent where the sized pane stands. */
  readonly side: "left" | "right" | "top";
  readonly min: number;
  readonly max: number;
  /** The share at first, and after a double click. */
  readonly defaultShare: number;
  readonly remembered: number | undefined;
  readonly onMoved: (share: number) => void;
}

export function createSplitter(options: SplitterOptions): HTMLElement {
  const { label, parent, variable, side, min, max, defaultShare, remembered, onMoved } = options;
  const handle = element("div", {
    class: "splitter",
    role: "separator",
    tabindex: "0",
    "aria-label": label,
    "aria-orientation": side === "top" ? "horizontal" : "vertical",
    "aria-valuemin": String(min),
    "aria-valuemax": String(max),
  });
  let share = defaultShare;

  function moveTo(wanted: number): void {
    share = clamp(wanted, min, max);
    parent.style.setProperty(variable, `${share}%`);
    handle.setAttribute("aria-valuenow", String(Math.round(share)));
  }

  function shareAt({ clientX, clientY }: PointerEvent): number {
    const box = parent.getBoundingClientRect();
    if (side === "top") return (100 * (clientY - box.top)) / box.height;
    return (100 * (side === "left" ? clientX - box.left : box.right - clientX)) / box.width;
  }

  function shareAfter(key: string): number | undefined {
    const forward = side === "right" ? -KEY_STEP : KEY_STEP;
    if (key === (side === "top" ? "ArrowDown" : "ArrowRight")) return share + forward;
    if (key === (side === "top" ? "ArrowUp" : "ArrowLeft")) return share - forward;
    if (key === "Home") return min;
    return key === "End" ? max : undefined;
  }

  handle.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    handle.setPointerCapture(event.pointerId);
  });
  handle.addEventListener("pointermove", (event) => {
    if (handle.hasPointerCapture(event.pointerId)) moveTo(shareAt(event));
  });
  handle.addEventListener("lostpointercapture", () => onMoved(share));
  handle.addEventListener("dblclick", () => {
    moveTo(defaultShare);
    onMoved(share);
  });
  handle.addEventListener("keydown", (event) => {
    const wanted = shareAfter(event.key);
    if (wanted === undefined) return;
    event.preventDefault();
    moveTo(wanted);
    onMoved(share);
  });
  moveTo(remembered ?? defaultShare);
  return handle;
}
