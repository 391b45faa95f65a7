// An unseen text field, which raises a phone's keyboard when it has the focus and passes on what is typed.
// Such keyboards send few key events and rewrite whole words, so it compares the field's text. Tests: e2e/export/touch.spec.ts

import { knownKey } from "../../runtime/library/io/key-names.ts";
import type { KeyState } from "../input/key-state.ts";
import { typingBetween } from "./layout.ts";

/** Backspace sends no event in an empty field, so the field always holds something. */
const FILLER = " ".repeat(8);

export function createTextField(keys: KeyState): HTMLInputElement {
  const field = Object.assign(document.createElement("input"), {
    tabIndex: -1,
    autocomplete: "off",
    spellcheck: false,
  });
  for (const name of ["autocapitalize", "autocorrect"]) field.setAttribute(name, "off");
  field.setAttribute("aria-label", "Text for the game");
  let before = FILLER;

  function refill(): void {
    field.value = before = FILLER;
    field.setSelectionRange(FILLER.length, FILLER.length);
  }

  field.addEventListener("focus", refill);
  field.addEventListener("input", (event) => {
    const { erased, typed } = typingBetween(before, field.value);
    before = field.value;
    for (let count = 0; count < erased; count++) keys.tapNamed("Backspace");
    for (const character of typed) keys.tapNamed(knownKey(character) ?? character);
    keys.typeComposed(typed);
    // Changing the text would end a word that the keyboard is still putting together.
    if (before.length < FILLER.length && !(event as InputEvent).isComposing) refill();
  });
  field.addEventListener("keydown", (event) => {
    if (event.isComposing || !/^(Enter|Escape|Arrow.+)$/.test(event.key)) return;
    event.preventDefault();
    keys.tapNamed(event.key);
  });
  return field;
}
