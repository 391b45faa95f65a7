// Listens to gamepads, and to the keyboard, the mouse and touch on the canvas. The keyboard needs the canvas to have focus.
// Assumes that the canvas has `tabindex="0"`. Tests: e2e/running/canvas.spec.ts

import type { Input } from "./host.ts";
import { InputState } from "./input/input-state.ts";
import { isTakenFromBrowser } from "./input/keys.ts";
import type { Screen } from "./screen.ts";

export class InputTracker {
  private readonly state = new InputState();

  constructor(private readonly screen: Screen) {
    const { canvas } = screen;
    const { state } = this;
    canvas.addEventListener("keydown", (event) => {
      // The page has taken this key as a shortcut, perhaps the very one that started the run.
      if (event.defaultPrevented) return;
      state.pressKey(event);
      if (isTakenFromBrowser(event)) event.preventDefault();
    });
    canvas.addEventListener("keyup", (event) => state.releaseKey(event));
    canvas.addEventListener("blur", () => state.releaseAll());
    for (const type of ["blur", "contextmenu"]) window.addEventListener(type, () => state.releaseAll());

    // Otherwise a finger that moves scrolls the page, and the canvas gets no more of its events.
    canvas.style.touchAction = "none";
    canvas.addEventListener("pointerdown", (event) => this.onPointerDown(event));
    canvas.addEventListener("pointermove", (event) => this.followPointer(event));
    canvas.addEventListener("pointerup", (event) => this.followPointer(event));
    canvas.addEventListener("pointercancel", () => state.releaseMouse());
  }

  /** The input now, with the presses since the last call. */
  take(): Input {
    this.state.pollGamepads(gamepads());
    return this.state.take(this.screen.shown);
  }

  /** For an on-screen pad. Holds the key of that name, such as `"ArrowLeft"` or `"z"`, whether or not the canvas has focus. */
  press(name: string): void {
    this.state.pressNamed(name);
  }

  release(name: string): void {
    this.state.releaseNamed(name);
  }

  forgetPresses(): void {
    this.state.pollGamepads(gamepads());
    this.state.forgetPresses();
  }

  private onPointerDown(event: PointerEvent): void {
    if (!event.isPrimary || event.button !== 0) return;
    const { canvas } = this.screen;
    canvas.focus({ preventScroll: true });
    this.followPointer(event);
    this.state.pressMouse();
    // With capture, the canvas gets the button's release even when that happens outside it.
    canvas.setPointerCapture(event.pointerId);
  }

  private followPointer(event: PointerEvent): void {
    if (!event.isPrimary) return;
    const box = this.screen.canvas.getBoundingClientRect();
    this.state.moveMouse(
      fractionOf(event.clientX - box.left, box.width),
      fractionOf(event.clientY - box.top, box.height),
    );
    if ((event.buttons & 1) === 0) this.state.releaseMouse();
  }
}

function gamepads(): (Gamepad | null)[] {
  try {
    return [...navigator.getGamepads()];
  } catch {
    // An iframe may be denied gamepads, and a page from a plain HTTP server may not have the function at all.
    return [];
  }
}

/** The offset as a fraction of the length. A drag past the edge stays on the last pixel, so it is always on the canvas. */
function fractionOf(offset: number, length: number): number {
  return length > 1 ? Math.min(Math.max(offset, 0), length - 1) / length : 0;
}
