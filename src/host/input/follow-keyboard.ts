// Passes the canvas's keyboard events to a KeyState. The canvas gets them only while it has focus.
// Tests: e2e/running/canvas.spec.ts, e2e/running/input.spec.ts

import type { KeyState } from "./key-state.ts";
import { isTakenFromBrowser, typesCharacter } from "./keys.ts";

export function followKeyboard(canvas: HTMLCanvasElement, keys: KeyState): void {
  canvas.addEventListener("keydown", (event) => {
    // The page has taken this key as a shortcut, perhaps the very one that started the run.
    if (event.defaultPrevented) return;
    keys.press(event);
    if (keys.isComposing) makeEditable(canvas);
    // The browser must see a key that completes an accent, as Space does, or it sends no `keypress`.
    if (isTakenFromBrowser(event) && !(keys.isComposing && typesCharacter(event))) event.preventDefault();
  });
  canvas.addEventListener("keyup", (event) => keys.release(event));

  // `keypress` is deprecated, but it is the only event that brings a composed character to an element that is not editable.
  canvas.addEventListener("keypress", (event) => {
    if (!typesCharacter(event)) return;
    event.preventDefault();
    if (keys.isComposing) keys.typeComposed(event.key);
  });
  // An editable canvas gets composed text in one of these two events.
  canvas.addEventListener("beforeinput", (event) => {
    event.preventDefault();
    if (event.inputType === "insertText" && event.data) keys.typeComposed(event.data);
  });
  canvas.addEventListener("compositionend", ({ data }) => {
    if (data) keys.typeComposed(data);
  });
  canvas.addEventListener("input", (event) => {
    if (!(event as InputEvent).isComposing) canvas.replaceChildren();
  });
}

/**
 * Firefox composes only in an editable element. The canvas becomes one only once someone types an accent, because that
 * also switches on input methods and the Mac's menu for a held key, which would get in the way of a game.
 */
function makeEditable(canvas: HTMLCanvasElement): void {
  canvas.contentEditable = "true";
  canvas.inputMode = "none";
  Object.assign(canvas.style, { cursor: "default", caretColor: "transparent" });
}
