// Remembers what is held and what was pressed between two frames.
// Knows no DOM. Tests: tests/host/input.test.ts

import type { Size } from "../fit.ts";
import type { Input, Key } from "../host.ts";
import { keysOfGamepads, type Pad } from "./gamepad.ts";
import { type KeyEvent, keyByName, keyOf, typesCharacter } from "./keys.ts";

/** Only this many of the latest presses are kept, because they pile up while no program is running. */
const MAX_PRESSES = 256;

export class InputState {
  /** The keyboard's held keys, by place, because a key's name can change between down and up: `/` goes down and `?` comes up. */
  private readonly held = new Map<string, Key>();
  /** By name: the keys that something other than the keyboard holds, such as a touch pad. */
  private readonly heldByName = new Map<string, Key>();
  private heldByGamepads: string[] = [];
  private presses: Key[] = [];
  private typed: string[] = [];
  private mouseDown = false;
  private mousePressed = false;
  /** The mouse's position as fractions of the canvas, 0 to 1, which stay true when the program resizes it. */
  private across = 0;
  private down = 0;

  pressKey(event: KeyEvent): void {
    const key = keyOf(event);
    if (typesCharacter(event)) remember(this.typed, event.key);
    if (event.repeat && this.held.has(key.place)) return;
    this.held.set(key.place, key);
    if (!event.repeat) remember(this.presses, key);
  }

  pressNamed(name: string): void {
    if (this.heldByName.has(name)) return;
    const key = keyByName(name);
    this.heldByName.set(name, key);
    remember(this.presses, key);
  }

  releaseNamed(name: string): void {
    this.heldByName.delete(name);
  }

  releaseKey(event: KeyEvent): void {
    // macOS reports no key going up while Cmd is held.
    if (event.key === "Meta") this.held.clear();
    // With both Shift keys held, Windows reports only the last one going up.
    if (!event.shiftKey) for (const place of ["ShiftLeft", "ShiftRight"]) this.held.delete(place);
    this.held.delete(keyOf(event).place);
  }

  /** A gamepad sends no events, so a press is a key that was not held at the last poll. */
  pollGamepads(pads: readonly (Pad | null)[]): void {
    const before = this.heldByGamepads;
    this.heldByGamepads = keysOfGamepads(pads, before);
    for (const name of this.heldByGamepads)
      if (!before.includes(name)) remember(this.presses, keyByName(name));
  }

  moveMouse(across: number, down: number): void {
    this.across = across;
    this.down = down;
  }

  pressMouse(): void {
    this.mouseDown = this.mousePressed = true;
  }

  releaseMouse(): void {
    this.mouseDown = false;
  }

  /** Lets go of everything, for when the canvas loses focus and will get no more events. Presses so far still count. */
  releaseAll(): void {
    this.held.clear();
    this.heldByName.clear();
    this.releaseMouse();
  }

  forgetPresses(): void {
    this.presses = [];
    this.typed = [];
    this.mousePressed = false;
  }

  take(canvas: Size): Input {
    const input: Input = {
      keysDown: [...this.held.values(), ...this.heldByName.values(), ...this.heldByGamepads.map(keyByName)],
      keysPressed: this.presses,
      text: this.typed.join(""),
      mouseX: this.across * canvas.width,
      mouseY: this.down * canvas.height,
      mouseDown: this.mouseDown,
      mousePressed: this.mousePressed,
    };
    this.forgetPresses();
    return input;
  }
}

function remember<Item>(latest: Item[], item: Item): void {
  if (latest.push(item) > MAX_PRESSES) latest.shift();
}
