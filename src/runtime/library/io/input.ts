// `input/`: the keyboard and the mouse, as the host saw them when the frame began.
// Tests: tests/runtime/input.test.ts

import type { Key } from "../../../host/host.ts";
import { List } from "../../data/list.ts";
import { define } from "../../define.ts";
import { spend } from "../../job.ts";
import type { Result } from "../../values.ts";
import { world } from "../../world.ts";
import { keyNamed } from "./key-names.ts";

export const INPUT = [
  define("input/mouse-x → number", {
    doc: "How far the mouse or finger is from the canvas's left edge.",
    example: ["(input/mouse-x)", "0"],
    quick: () => world.input.mouseX,
  }),
  define("input/mouse-y → number", {
    doc: "How far the mouse or finger is from the canvas's top edge.",
    example: ["(input/mouse-y)", "0"],
    quick: () => world.input.mouseY,
  }),
  define("input/mouse-down? → boolean", {
    doc: "Whether the button is held.",
    example: ["(input/mouse-down?)", "false"],
    quick: () => world.input.mouseDown,
  }),
  define("input/mouse-pressed? → boolean", {
    doc: "Whether the button went down since the last frame.",
    example: ["(input/mouse-pressed?)", "false"],
    quick: () => world.input.mousePressed,
  }),
  define("input/key-down? key:string → boolean", {
    doc: 'Whether the key is held: `"ArrowLeft"`, `"Space"`, `"w"`, or `"KeyW"` for that place on any layout.',
    example: ['(input/key-down? "ArrowLeft")', "false"],
    quick: (key: string) => includes(world.input.keysDown, key),
  }),
  define("input/key-pressed? key:string → boolean", {
    doc: "Whether the key went down since the last frame. A quick tap counts, and auto-repeat does not.",
    example: ['(input/key-pressed? "Space")', "false"],
    quick: (key: string) => includes(world.input.keysPressed, key),
  }),
  define("input/keys-pressed → list", {
    doc: "The keys that went down since the last frame, in order.",
    example: ["(input/keys-pressed)", "(list)"],
    quick: () => List.of(world.input.keysPressed.map((key) => world.admit(key.name))),
  }),
  define("input/text → string", {
    doc: "What was typed between the last frame and this one, capitals and auto-repeat included. Enter and Backspace are keys, not characters.",
    example: ["(input/text)", '""'],
    quick: () => world.admit(world.input.text),
  }),
];

function includes(keys: readonly Key[], written: string): Result {
  spend(4);
  const wanted = keyNamed(written);
  return wanted === undefined ? undefined : keys.some((key) => key.name === wanted || key.place === wanted);
}
