// Remembers which keys are held, and what was pressed, released and typed between two frames.
// Knows no DOM. Tests: tests/host/input.test.ts

import type { Key, KeyInput } from "../host.ts";
import { keysOfGamepads, type Pad } from "./gamepad.ts";
import { type KeyEvent, keyByName, keyOf, startsComposing, typesCharacter } from "./keys.ts";

/** Only this many of the latest presses are kept, because they pile up while no program is running. */
const MAX_PRESSES = 256;

export class KeyState {
  /** The keyboard's held keys, by place, because a key's name can change between down and up: `/` goes down and `?` comes up. */
  private readonly held = new Map<string, Key>();
  /** By name: the keys that something other than the keyboard holds, such as a touch pad. */
  private readonly heldByName = new Map<string, Key>();
  private heldByGamepads: string[] = [];
  private presses: Key[] = [];
  private releases: Key[] = [];
  private typed: string[] = [];
  /**
   * After a dead key such as `´`, a key's own character is not what it types: `e` types `é`. So keys type nothing
   * while this is "open", and the text comes through typeComposed(). One key may give several pieces, as `´x` does.
   */
  private composition: "none" | "open" | "ending" = "none";

  get isComposing(): boolean {
    return this.composition !== "none";
  }

  press(event: KeyEvent): void {
    if (startsComposing(event)) this.composition = "open";
    // On Windows the key itself has the accent already.
    else if (this.composition === "ending" || event.key !== event.key.normalize("NFD"))
      this.composition = "none";
    if (!this.isComposing && typesCharacter(event)) remember(this.typed, event.key);

    const key = keyOf(event);
    if (event.repeat && this.held.has(key.place)) return;
    this.held.set(key.place, key);
    if (!event.repeat) remember(this.presses, key);
  }

  typeComposed(text: string): void {
    remember(this.typed, text);
    if (this.isComposing) this.composition = "ending";
  }

  release(event: KeyEvent): void {
    this.letGo(this.held, [keyOf(event).place]);
    // macOS reports no key going up while Cmd is held.
    if (event.key === "Meta") this.letGo(this.held);
    // With both Shift keys held, Windows reports only the last one going up.
    if (!event.shiftKey) this.letGo(this.held, ["ShiftLeft", "ShiftRight"]);
  }

  pressNamed(name: string): void {
    if (this.heldByName.has(name)) return;
    const key = keyByName(name);
    this.heldByName.set(name, key);
    remember(this.presses, key);
  }

  releaseNamed(name: string): void {
    this.letGo(this.heldByName, [name]);
  }

  tapNamed(name: string): void {
    this.pressNamed(name);
    this.releaseNamed(name);
  }

  /** A gamepad sends no events, so presses and releases are what changed since the last poll. */
  pollGamepads(pads: readonly (Pad | null)[]): void {
    const before = this.heldByGamepads;
    const now = (this.heldByGamepads = keysOfGamepads(pads, before));
    for (const name of now) if (!before.includes(name)) remember(this.presses, keyByName(name));
    for (const name of before) if (!now.includes(name)) remember(this.releases, keyByName(name));
  }

  /** For when the canvas loses focus, and will get no more events. Presses so far still count. */
  releaseAll(): void {
    this.letGo(this.held);
    this.letGo(this.heldByName);
    this.composition = "none";
  }

  take(): KeyInput {
    const input: KeyInput = {
      keysDown: [...this.held.values(), ...this.heldByName.values(), ...this.heldByGamepads.map(keyByName)],
      keysPressed: this.presses,
      keysReleased: this.releases,
      text: this.typed.join(""),
    };
    this.presses = [];
    this.releases = [];
    this.typed = [];
    return input;
  }

  /** Releases those of the keys that are held, or all of them. */
  private letGo(held: Map<string, Key>, ids: Iterable<string> = held.keys()): void {
    for (const id of ids) {
      const key = held.get(id);
      if (key) remember(this.releases, key);
      held.delete(id);
    }
  }
}

function remember<Item>(latest: Item[], item: Item): void {
  if (latest.push(item) > MAX_PRESSES) latest.shift();
}
