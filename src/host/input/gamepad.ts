// Reads gamepads as keys: the d-pad and the left stick are the arrows, the face buttons Z and X, and Start is Enter.
// Knows no DOM. Tests: tests/host/input.test.ts

/** The part of a browser's Gamepad that is used. */
export interface Pad {
  /** Empty when the browser does not know which button is which. */
  readonly mapping: string;
  readonly buttons: readonly { readonly pressed: boolean }[];
  readonly axes: readonly number[];
}

/** The buttons and stick direction for each key, by their numbers in the standard gamepad mapping. */
const CONTROLS: readonly { key: string; buttons: number[]; stick?: [axis: number, sign: number] }[] = [
  { key: "ArrowLeft", buttons: [14], stick: [0, -1] },
  { key: "ArrowRight", buttons: [15], stick: [0, 1] },
  { key: "ArrowUp", buttons: [12], stick: [1, -1] },
  { key: "ArrowDown", buttons: [13], stick: [1, 1] },
  { key: "z", buttons: [0, 3] },
  { key: "x", buttons: [1, 2] },
  { key: "Enter", buttons: [9] },
];

// A stick must come some way back before it lets go, or a trembling thumb would press again and again.
const TILT_TO_PRESS = 0.5;
const TILT_TO_HOLD = 0.35;

/** The names of the keys that the gamepads hold. `held` is what the previous call returned. */
export function keysOfGamepads(pads: readonly (Pad | null)[], held: readonly string[]): string[] {
  const known = pads.filter((pad): pad is Pad => pad !== null && pad.mapping !== "");
  return CONTROLS.filter(({ key, buttons, stick }) => {
    const tilt = held.includes(key) ? TILT_TO_HOLD : TILT_TO_PRESS;
    return known.some(
      (pad) =>
        buttons.some((button) => pad.buttons[button]?.pressed) ||
        (stick && pad.axes[stick[0]] * stick[1] >= tilt),
    );
  }).map(({ key }) => key);
}
