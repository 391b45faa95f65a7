// The on-screen keys of an exported game, for a touch screen. Each finger holds the key that is under it, so a thumb can slide from one to the next.
// Assumes that each button's value is a key's name. Tests: e2e/export/export.spec.ts

import type { InputTracker } from "../../host/input-tracker.ts";

export function followPad(pad: HTMLElement, input: Pick<InputTracker, "press" | "release">): void {
  const buttons = [...pad.querySelectorAll("button")];
  /** What is under each finger that came down on the pad. */
  const fingers = new Map<number, Element | null>();

  function move({ pointerId, clientX, clientY }: PointerEvent): void {
    fingers.set(pointerId, document.elementFromPoint(clientX, clientY));
    holdKeys();
  }

  function lift({ pointerId }: PointerEvent): void {
    if (fingers.delete(pointerId)) holdKeys();
  }

  function holdKeys(): void {
    const touched = new Set(fingers.values());
    for (const button of buttons) {
      if (button.classList.toggle("held", touched.has(button))) input.press(button.value);
      else input.release(button.value);
    }
  }

  // Tab skips the buttons, because a keyboard has these keys already.
  for (const button of buttons) button.tabIndex = -1;
  // A laptop with a touch screen gets the pad only once it is touched.
  pad.hidden = !matchMedia("(pointer: coarse)").matches;
  addEventListener("touchend", () => (pad.hidden = false));
  pad.addEventListener("pointerdown", move);
  addEventListener("pointermove", (event: PointerEvent) => fingers.has(event.pointerId) && move(event));
  addEventListener("pointerup", lift);
  addEventListener("pointercancel", lift);
  // A long press would open a menu, and a menu lets go of every key.
  pad.addEventListener("contextmenu", (event) => {
    event.preventDefault();
    event.stopPropagation();
  });
}
