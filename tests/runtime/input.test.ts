// How `input/` reads what the host saw.

import { expect, test } from "bun:test";
import { NO_INPUT } from "../../src/host/host.ts";
import { runTwig, startTwig } from "../support/run-twig.ts";

const Z_AT_W = { name: "z", place: "KeyW" };
const SPACE = { name: "Space", place: "Space" };

/** What the forms print at the top level, and then in a frame. */
function printed(forms, input) {
  const started = startTwig(`(let show (fn (_) (print ${forms}))) (show 0) (gfx/on-frame show)`, {
    maxFrames: 1,
  });
  started.host.input = { ...NO_INPUT, ...input };
  started.host.runUntil(() => started.outcome);
  return started.output;
}

test("frames see the mouse, and top-level code does not", () => {
  const forms = "(input/mouse-x) (input/mouse-y) (input/mouse-down?) (input/mouse-pressed?)";
  expect(printed(forms, { mouseX: 3, mouseY: 4, buttonsPressed: ["left"] })).toEqual([
    "0 0 false false",
    "3 4 false true",
  ]);
});

test("a key answers to its letter in either case, and to its place", () => {
  const forms = '(list/map (list "z" "Z" "KeyW" "w" "KeyZ") input/key-down?)';
  expect(printed(forms, { keysDown: [Z_AT_W] })[1]).toBe("(list true true true false false)");
});

test("a tap counts as pressed though it is up again, and presses keep their order", () => {
  const forms =
    '(input/key-pressed? " ") (input/key-pressed? "Space") (input/key-down? " ") (input/keys-pressed)';
  expect(printed(forms, { keysPressed: [SPACE, Z_AT_W] })[1]).toBe('true true false (list "Space" "z")');
});

test("typed text keeps its case, and counts by code point", () => {
  expect(printed("(len (input/text)) (input/text)", { text: "aA\u{1F331}" })).toEqual(["0 ", "3 aA🌱"]);
});

test("each button is asked about by name, and is the left one otherwise", () => {
  const ask = (name) => `(${name}) (list/filter (list "left" "right" "middle") ${name})`;
  const forms = ["input/mouse-down?", "input/mouse-pressed?", "input/mouse-released?"].map(ask).join(" ");
  const input = { buttonsDown: ["middle", "right"], buttonsPressed: ["middle"], buttonsReleased: ["left"] };
  expect(printed(forms, input)[1]).toBe(
    'false (list "right" "middle") false (list "middle") true (list "left")',
  );
});

test("frames see releases, the wheel and fingers", () => {
  const forms = '(input/key-released? "KeyW") (input/key-released? " ") (input/wheel) (input/touches)';
  expect(printed(forms, { keysReleased: [Z_AT_W], wheel: -2, touches: [{ id: 7, x: 1, y: 2.5 }] })).toEqual([
    "false false 0 (list)",
    'true false -2 (list (rec/new "id" 7 "x" 1 "y" 2.5))',
  ]);
});

test("an axis is 0 with both keys held, or neither", () => {
  const forms = '(input/axis "z" "a") (input/axis "a" "z") (input/axis "z" " ") (input/axis "a" "b")';
  expect(printed(forms, { keysDown: [Z_AT_W, SPACE] })[1]).toBe("-1 1 0 0");
});

test("a frame takes from the page only the input that it asks about, and top-level code none", () => {
  const started = startTwig(`(input/mouse-down? "middle")
    (gfx/on-frame (fn (_) (input/wheel) (input/mouse-released? "right") (print "asked")))`);
  started.host.runUntil(() => started.output.length > 0);
  expect([...started.host.claims]).toEqual(["wheel", "right"]);
});

test.each([
  ["left", "ArrowLeft"],
  ["arrowup", "ArrowUp"],
  ["space", "Space"],
  ["Esc", "Escape"],
  ["Entr", "Enter"],
])("%p is no key, and the error suggests %p", (written, meant) => {
  expect(runTwig(`(input/key-down? "${written}")`).report()).toContain(`did you mean "${meant}"?`);
});
