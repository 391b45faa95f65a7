// The on-screen keys of a game, in the studio and in an exported page: a stick of eight directions, and buttons.
// Assumes pad.css, and a parent of the class `game`. Tests: tests/host/pad.test.ts, e2e/export/touch.spec.ts

import type { TouchControls } from "../host.ts";
import type { KeyState } from "../input/key-state.ts";
import { directionsAt, labelOf, layOutPad } from "./layout.ts";
import { createTextField } from "./text-field.ts";

const ARROW_SIGNS = { up: "↑", left: "←", right: "→", down: "↓" };

/** Calls back once it is known that the user plays by touch. A laptop with a touch screen must be touched first. */
export function whenTouchIsUsed(callback: () => void): void {
  if (matchMedia("(pointer: coarse)").matches) callback();
  else addEventListener("touchend", callback, { once: true });
}

export class TouchPad {
  readonly element = create("section", "pad");
  private readonly stick = create("div", "pad-stick");
  private readonly buttons = create("div", "pad-buttons");
  private readonly keyboard = createButton("Keyboard");
  /** The buttons that each finger holds. One that came down on the stick steers until it lifts, wherever it goes. */
  private readonly fingers = new Map<number, { readonly steers: boolean; holds: readonly Element[] }>();
  private shown = "";

  constructor(
    private readonly keys: KeyState,
    canvas: HTMLElement,
  ) {
    const { element, stick, keyboard, fingers } = this;
    const field = createTextField(keys);
    element.setAttribute("aria-label", "Touch pad");
    element.hidden = true;
    element.append(stick, this.buttons, field);

    element.addEventListener("pointerdown", (event) => {
      if (event.target === keyboard) return;
      if (document.activeElement !== field) canvas.focus({ preventScroll: true });
      fingers.set(event.pointerId, { steers: stick.contains(event.target as Node), holds: [] });
      this.move(event);
    });
    window.addEventListener("pointermove", (event) => this.move(event));
    for (const type of ["pointerup", "pointercancel"] as const)
      window.addEventListener(type, ({ pointerId }) => fingers.delete(pointerId) && this.holdKeys());
    element.addEventListener("click", ({ target, detail }) => {
      if (target === keyboard)
        (document.activeElement === field ? canvas : field).focus({ preventScroll: true });
      // A screen reader clicks without pressing.
      else if (detail === 0 && target instanceof HTMLButtonElement) keys.tapNamed(target.value);
    });
    // A press would move the focus, and a long one would open a menu. Either lets go of every key.
    for (const type of ["mousedown", "contextmenu"])
      element.addEventListener(type, (event) => {
        event.preventDefault();
        event.stopPropagation();
      });
  }

  /** The same controls again change nothing, so a thumb keeps its hold while the program restarts. */
  show({ keys, readsText }: TouchControls): void {
    const { stick, buttons } = layOutPad(keys);
    const description = JSON.stringify([stick, buttons, readsText]);
    if (description === this.shown) return;
    this.shown = description;
    this.fingers.clear();
    this.holdKeys();
    this.stick.replaceChildren(
      ...stick.map(([direction, key]) => {
        const button = createButton(labelOf(key), key);
        button.dataset.direction = direction;
        if (key.startsWith("Arrow")) button.textContent = ARROW_SIGNS[direction];
        return button;
      }),
    );
    this.buttons.replaceChildren(...buttons.map((key) => createButton(labelOf(key), key)));
    if (readsText) this.buttons.append(this.keyboard);
    this.element.hidden = keys.length === 0 && !readsText;
  }

  private move({ pointerId, clientX, clientY }: PointerEvent): void {
    const finger = this.fingers.get(pointerId);
    if (!finger) return;
    if (finger.steers) {
      const { x, y, width } = this.stick.getBoundingClientRect();
      finger.holds = directionsAt((clientX - x) / width - 0.5, (clientY - y) / width - 0.5).flatMap(
        (direction) => this.stick.querySelector(`[data-direction=${direction}]`) ?? [],
      );
    } else finger.holds = document.elementsFromPoint(clientX, clientY);
    this.holdKeys();
  }

  private holdKeys(): void {
    const held = [...this.fingers.values()].flatMap(({ holds }) => holds);
    for (const button of this.element.querySelectorAll<HTMLButtonElement>("button[value]")) {
      if (button.classList.toggle("held", held.includes(button))) this.keys.pressNamed(button.value);
      else this.keys.releaseNamed(button.value);
    }
  }
}

function create(tag: string, className: string): HTMLElement {
  return Object.assign(document.createElement(tag), { className });
}

function createButton(label: string, key?: string): HTMLButtonElement {
  // Tab skips the buttons, because a keyboard has these keys already.
  const button = Object.assign(document.createElement("button"), { tabIndex: -1, textContent: label });
  button.setAttribute("aria-label", label);
  button.classList.toggle("word", label.length > 2);
  if (key) button.value = key;
  return button;
}
