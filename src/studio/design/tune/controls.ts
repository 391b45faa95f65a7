// The small controls that the tune editor's bars are made of. Each shows a value from the text, and is disabled
// where that value is computed. Tests: tests/studio/design/tune.test.ts

import type { Setting } from "../../../art/tune/read.ts";
import { clamp } from "../../../text/clamp.ts";
import { element } from "../../widgets/dom.ts";
import { icon } from "../../widgets/icons.ts";

const TRACK_COLOURS = ["accent", "token-library", "depth-3", "depth-1", "token-constant", "depth-2"];

let gestures = 0;

/** A part of the editor. `draw` brings it up to date with the Composer. */
export interface Panel {
  readonly element: HTMLElement;
  draw(): void;
}

export interface NumberControl {
  readonly element: HTMLElement;
  show(setting: Setting<number>): void;
}

export function colourOf(track: number): string {
  return `var(--${TRACK_COLOURS[track % TRACK_COLOURS.length]})`;
}

/** A name that no other edits have had. The edits that are given it make one undo step. */
export function newGesture(): string {
  return `tune ${gestures++}`;
}

export function setPressed(control: Element, isPressed: boolean): void {
  control.setAttribute("aria-pressed", String(isPressed));
}

/** A whole number from 1 to `most`. It counts only once it is entered, or typing 32 would first cut a track to 3 steps. */
export function numberField(
  { label, tooltip, most }: { label: string; tooltip: string; most: number },
  onChange: (value: number) => void,
): NumberControl {
  const input = element("input", { type: "number", class: "field", min: "1", max: String(most) });
  let shown = "";
  input.addEventListener("change", () => {
    const value = Math.round(Number(input.value));
    input.value = shown;
    if (value >= 1) onChange(clamp(value, 1, most));
  });
  return {
    element: element("label", { class: "tune-field", title: tooltip }, label, input),
    show({ value, problem }) {
      const text = problem ? "" : String(value);
      if (text !== shown) input.value = shown = text;
      input.disabled = problem !== undefined;
    },
  };
}

export interface SliderOptions {
  readonly label: string;
  readonly tooltip: string;
  /** The values that it stops at, in rising order. */
  readonly stops: readonly number[];
  readonly describe: (value: number) => string;
}

/** `onInput` is called throughout a drag, with one gesture, and `onDone` at its end. */
export function slider(
  { label, tooltip, stops, describe }: SliderOptions,
  onInput: (value: number, gesture: string) => void,
  onDone: () => void,
): NumberControl {
  const input = element("input", { type: "range", max: String(stops.length - 1), "aria-label": label });
  const readout = element("span", { class: "tune-readout", "aria-hidden": "true" });
  let gesture = newGesture();
  input.addEventListener("input", () => onInput(stops[Number(input.value)], gesture));
  input.addEventListener("change", () => {
    gesture = newGesture();
    onDone();
  });
  return {
    element: element("label", { class: "tune-slider", title: tooltip }, label, readout, input),
    show({ value, problem }) {
      const stop = stops.findLastIndex((other) => other <= value);
      input.value = String(Math.max(0, stop));
      input.disabled = problem !== undefined;
      readout.textContent = problem ? "?" : describe(value);
      input.setAttribute("aria-valuetext", readout.textContent);
    },
  };
}

export function select<Choice extends string>(
  label: string,
  choices: readonly Choice[],
  onChoose: (choice: Choice, index: number) => void,
): HTMLElement {
  const options = choices.map((choice) => element("option", {}, choice));
  const list = element("select", { "aria-label": label, title: label }, ...options);
  list.addEventListener("change", () => onChoose(choices[list.selectedIndex], list.selectedIndex));
  return element("span", { class: "select" }, list, icon("chevron-down"));
}
