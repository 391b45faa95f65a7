// Passes the canvas's mouse, wheel and touch events to a PointerState. The first finger acts as the mouse too.
// Tests: e2e/running/canvas.spec.ts, e2e/running/input.spec.ts

import { clamp } from "../../text/clamp.ts";
import type { Button, Claim } from "../host.ts";
import { PIXELS_PER_NOTCH, type PointerState, type Position } from "./pointer-state.ts";

/** In the order of an event's `button`, each with its bit in the event's `buttons`. */
const BUTTON_BITS: readonly (readonly [Button, number])[] = [
  ["left", 1],
  ["middle", 4],
  ["right", 2],
];
/** How many pixels a unit of `deltaY` is, for each `deltaMode`: pixels, lines and pages. A notch is three lines, or a page. */
const PIXELS_PER_DELTA = [1, PIXELS_PER_NOTCH / 3, PIXELS_PER_NOTCH];

/** `claims` holds what the program has taken over from the page, and may change at any time. */
export function followPointer(
  canvas: HTMLCanvasElement,
  pointer: PointerState,
  claims: ReadonlySet<Claim>,
): void {
  function positionOf({ clientX, clientY }: PointerEvent): Position {
    const box = canvas.getBoundingClientRect();
    return {
      across: fractionOf(clientX - box.left, box.width),
      down: fractionOf(clientY - box.top, box.height),
    };
  }

  function follow(event: PointerEvent): void {
    const position = positionOf(event);
    pointer.moveFinger(event.pointerId, position);
    if (!event.isPrimary) return;
    pointer.moveMouse(position);
    const [button, bit] = BUTTON_BITS[event.button] ?? [];
    // Only the first button to go down makes a `pointerdown`. Others come as a `pointermove` that names them.
    const isFurtherPress = event.type === "pointermove" && (event.buttons & bit) !== 0;
    if (button && (event.type === "pointerdown" || isFurtherPress)) pointer.press(button);
  }

  function followReleases({ isPrimary, buttons }: PointerEvent): void {
    if (!isPrimary) return;
    for (const [button, bit] of BUTTON_BITS) if ((buttons & bit) === 0) pointer.release(button);
  }

  const isClaimed = ({ button }: MouseEvent): boolean => claims.has(BUTTON_BITS[button]?.[0]);

  // Otherwise a finger that moves scrolls the page, and the canvas gets no more of its events.
  canvas.style.touchAction = "none";
  canvas.addEventListener("pointerdown", (event) => {
    if (event.pointerType === "touch") pointer.touch(event.pointerId, positionOf(event));
    follow(event);
    if (!event.isPrimary || (event.button !== 0 && !isClaimed(event))) return;
    canvas.focus({ preventScroll: true });
    // With capture, the canvas follows a drag outside itself too.
    canvas.setPointerCapture(event.pointerId);
  });
  canvas.addEventListener("pointermove", follow);
  canvas.addEventListener("pointerup", (event) => {
    follow(event);
    pointer.lift(event.pointerId);
  });
  // These listen to the whole page, because a browser may end the capture while a second button is still held.
  window.addEventListener("pointermove", followReleases, { capture: true });
  window.addEventListener("pointerup", followReleases, { capture: true });
  canvas.addEventListener("pointercancel", (event) => {
    if (event.isPrimary) pointer.releaseButtons();
    pointer.lift(event.pointerId);
  });

  // The middle button would start the browser's own scrolling.
  canvas.addEventListener(
    "mousedown",
    (event) => event.button === 1 && isClaimed(event) && event.preventDefault(),
  );
  canvas.addEventListener("contextmenu", (event) => claims.has("right") && event.preventDefault());
  canvas.addEventListener(
    "wheel",
    (event) => {
      // With Ctrl it zooms the page, and so does a pinch on a touchpad.
      if (event.ctrlKey) return;
      if (claims.has("wheel")) event.preventDefault();
      const pixels = PIXELS_PER_DELTA[event.deltaMode] * event.deltaY;
      if (isFromWheel(event)) pointer.turnWheel(pixels);
      else pointer.scroll(pixels);
    },
    { passive: false },
  );
}

/** Whether a wheel with notches made the event, rather than a touchpad. In the old `wheelDeltaY`, a notch is 120 on every system. */
function isFromWheel({ wheelDeltaY }: WheelEvent & { wheelDeltaY?: number }): boolean {
  return wheelDeltaY !== undefined && wheelDeltaY !== 0 && wheelDeltaY % 120 === 0;
}

/** The offset as a fraction of the length. A drag past the edge stays on the last pixel, so it is always on the canvas. */
function fractionOf(offset: number, length: number): number {
  return length > 1 ? clamp(offset, 0, length - 1) / length : 0;
}
