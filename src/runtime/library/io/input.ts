// `input/`: the keyboard, the mouse and touch, as the host saw them when the frame began.
// Tests: tests/runtime/input.test.ts

import { type Button, BUTTONS, type Claim, type Key } from "../../../host/host.ts";
import { List } from "../../data/list.ts";
import { newRecord, shapeOf } from "../../data/record.ts";
import { define } from "../../define.ts";
import { oneOf } from "../../errors.ts";
import { spend } from "../../job.ts";
import type { Result } from "../../values.ts";
import { running } from "../../world.ts";
import { keyNamed, knownKey } from "./key-names.ts";

const TOUCH_SHAPE = shapeOf(["id", "x", "y"]);

export const INPUT = [
  define("input/mouse-x → number", {
    doc: "How far the mouse or finger is from the canvas's left edge.",
    example: ["(input/mouse-x)", "0"],
    quick: () => running.world.input.mouseX,
  }),
  define("input/mouse-y → number", {
    doc: "How far the mouse or finger is from the canvas's top edge.",
    example: ["(input/mouse-y)", "0"],
    quick: () => running.world.input.mouseY,
  }),
  define("input/mouse-down? button?:string → boolean", {
    doc: 'Whether the button is held. It is `"left"` unless it is `"right"` or `"middle"`. Asking about `"right"` turns off the context menu over the canvas.',
    example: ["(input/mouse-down?)", "false"],
    checks: { button: buttonNamed },
    hasEffect: true,
    quick: (button?: string) => hasButton("input/mouse-down?", running.world.input.buttonsDown, button),
  }),
  define("input/mouse-pressed? button?:string → boolean", {
    doc: "Whether the button went down since the last frame.",
    example: ['(input/mouse-pressed? "right")', "false"],
    checks: { button: buttonNamed },
    hasEffect: true,
    quick: (button?: string) => hasButton("input/mouse-pressed?", running.world.input.buttonsPressed, button),
  }),
  define("input/mouse-released? button?:string → boolean", {
    doc: "Whether the button went up since the last frame.",
    example: ["(input/mouse-released?)", "false"],
    checks: { button: buttonNamed },
    hasEffect: true,
    quick: (button?: string) =>
      hasButton("input/mouse-released?", running.world.input.buttonsReleased, button),
  }),
  define("input/wheel → number", {
    doc: "How many whole notches the wheel turned since the last frame. Down is positive. Asking stops the wheel from scrolling the page while it is over the canvas.",
    example: ["(input/wheel)", "0"],
    hasEffect: true,
    quick: () => {
      claim("wheel");
      return running.world.input.wheel;
    },
  }),
  define("input/touches → list", {
    doc: "The fingers on the canvas, oldest first, as records of `id`, `x` and `y`. A finger keeps its id until it lifts.",
    example: ["(input/touches)", "(list)"],
    quick: () =>
      List.of(running.world.input.touches.map(({ id, x, y }) => newRecord(TOUCH_SHAPE, [id, x, y]))),
  }),
  define("input/key-down? key:string → boolean", {
    doc: 'Whether the key is held: `"ArrowLeft"`, `"Space"`, `"w"`, or `"KeyW"` for that place on any layout.',
    example: ['(input/key-down? "ArrowLeft")', "false"],
    checks: { key: keyNamed },
    quick: (key: string) => hasKey(running.world.input.keysDown, key),
  }),
  define("input/key-pressed? key:string → boolean", {
    doc: "Whether the key went down since the last frame. A quick tap counts, and auto-repeat does not.",
    example: ['(input/key-pressed? "Space")', "false"],
    checks: { key: keyNamed },
    quick: (key: string) => hasKey(running.world.input.keysPressed, key),
  }),
  define("input/key-released? key:string → boolean", {
    doc: "Whether the key went up since the last frame.",
    example: ['(input/key-released? "Space")', "false"],
    checks: { key: keyNamed },
    quick: (key: string) => hasKey(running.world.input.keysReleased, key),
  }),
  define("input/axis less-key:string more-key:string → number", {
    doc: "-1 while only the first key is held, 1 while only the second is, and otherwise 0.",
    example: ['(input/axis "ArrowLeft" "ArrowRight")', "0"],
    checks: { "less-key": keyNamed, "more-key": keyNamed },
    quick: (lessKey: string, moreKey: string) => {
      const less = hasKey(running.world.input.keysDown, lessKey);
      if (less === undefined) return undefined;
      const more = hasKey(running.world.input.keysDown, moreKey);
      return more === undefined ? undefined : Number(more) - Number(less);
    },
  }),
  define("input/keys-pressed → list", {
    doc: "The keys that went down since the last frame, in order.",
    example: ["(input/keys-pressed)", "(list)"],
    quick: () => List.of(running.world.input.keysPressed.map((key) => running.world.admit(key.name))),
  }),
  define("input/text → string", {
    doc: "What was typed between the last frame and this one, capitals, accents and auto-repeat included. Enter and Backspace are keys, not characters.",
    example: ["(input/text)", '""'],
    quick: () => running.world.admit(running.world.input.text),
  }),
];

function hasKey(keys: readonly Key[], written: string): boolean | undefined {
  spend(4);
  // A keyboard may have keys beyond the list, and a program may ask again about one that `input/keys-pressed` gave it.
  const wanted = knownKey(written) ?? (isInUse(written) ? written : keyNamed(written));
  return wanted === undefined ? undefined : keys.some((key) => key.name === wanted || key.place === wanted);
}

function isInUse(name: string): boolean {
  const { keysDown, keysPressed, keysReleased } = running.world.input;
  return [...keysDown, ...keysPressed, ...keysReleased].some((key) => key.name === name);
}

/** Fails when no button has that name. */
function buttonNamed(written: string, caller: string): Button | undefined {
  return oneOf(BUTTONS, written, caller, 0);
}

function hasButton(caller: string, buttons: readonly Button[], written = "left"): Result {
  const button = buttonNamed(written, caller);
  if (!button) return undefined;
  claim(button);
  return buttons.includes(button);
}

/** Top-level code sees no input, so it takes none from the page. */
function claim(input: Claim): void {
  if (running.world.frameTime !== null) running.world.host.claimInput(input);
}
