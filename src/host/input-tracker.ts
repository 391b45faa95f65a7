// Gathers a frame's input from the keyboard, gamepads, the mouse and touch. It outlives the runs.
// Assumes that the canvas has `tabindex="0"`. Tests: e2e/running/canvas.spec.ts, e2e/running/input.spec.ts

import type { Claim, Input } from "./host.ts";
import { followKeyboard } from "./input/follow-keyboard.ts";
import { followPointer } from "./input/follow-pointer.ts";
import { KeyState } from "./input/key-state.ts";
import { PointerState } from "./input/pointer-state.ts";
import type { Screen } from "./screen.ts";

export class InputTracker {
  /** What the running program has taken over from the page. */
  readonly claims = new Set<Claim>();
  /** The touch pad presses keys here too. */
  readonly keys = new KeyState();
  private readonly pointer = new PointerState();

  constructor(private readonly screen: Screen) {
    const { canvas } = screen;
    followKeyboard(canvas, this.keys);
    followPointer(canvas, this.pointer, this.claims);

    // After each of these, the canvas may never learn that a key or a button has gone up.
    canvas.addEventListener("blur", () => this.releaseAll());
    window.addEventListener("contextmenu", (event) => event.defaultPrevented || this.releaseAll());
    window.addEventListener("blur", () => {
      this.releaseAll();
      this.pointer.liftAll();
    });
  }

  /** The input now, with the presses since the last call. */
  take(): Input {
    this.keys.pollGamepads(gamepads());
    return { ...this.keys.take(), ...this.pointer.take(this.screen.shown) };
  }

  forgetPresses(): void {
    this.take();
  }

  private releaseAll(): void {
    this.keys.releaseAll();
    this.pointer.releaseButtons();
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
