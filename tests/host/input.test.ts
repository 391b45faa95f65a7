import { describe, expect, test } from "bun:test";
import { InputState } from "../../src/host/input/input-state.ts";
import { isTakenFromBrowser, keyOf } from "../../src/host/input/keys.ts";

test.each([
  ["a capital", "W", "KeyW", "w"],
  ["AZERTY's Z", "z", "KeyW", "z"],
  ["AZERTY's M", "m", "Semicolon", "m"],
  ["AZERTY's comma", ",", "KeyM", ","],
  ["AZERTY's 2", "é", "Digit2", "2"],
  ["a shifted digit", "!", "Digit1", "1"],
  ["a Russian letter", "ц", "KeyW", "w"],
  ["a Hindi vowel sign", "ै", "KeyW", "w"],
  ["a letter taken by an input method", "Process", "KeyW", "w"],
  ["a German umlaut", "Ö", "Semicolon", "ö"],
  ["the Turkish İ", "İ", "Quote", "i"],
  ["the space bar", " ", "Space", "Space"],
  ["an arrow", "ArrowUp", "ArrowUp", "ArrowUp"],
])("%s (%p at %s) is named %p", (_, key, code, name) => {
  expect(keyOf({ key, code })).toEqual({ name, place: code });
});

test("keys that scroll are the program's, while Tab and shortcuts stay the browser's", () => {
  for (const key of ["ArrowDown", " ", "PageUp"]) expect(isTakenFromBrowser({ key, code: "" })).toBe(true);
  for (const key of ["Tab", "F5", "r"]) expect(isTakenFromBrowser({ key, code: "" })).toBe(false);
  for (const modifier of ["altKey", "ctrlKey", "metaKey"]) {
    expect(isTakenFromBrowser({ key: "ArrowLeft", code: "", [modifier]: true })).toBe(false);
  }
});

describe("between two frames", () => {
  const A = { key: "a", code: "KeyA" };
  const B = { key: "b", code: "KeyB" };
  const CANVAS = { width: 200, height: 100 };

  function holding(...events) {
    const state = new InputState();
    for (const event of events) state.pressKey(event);
    return state;
  }

  function keys(state: InputState) {
    const { keysDown, keysPressed } = state.take(CANVAS);
    return { down: keysDown.map((key) => key.name), pressed: keysPressed.map((key) => key.name) };
  }

  test("quick taps reach exactly one frame, in order", () => {
    const state = holding(B, A);
    state.releaseKey(B);
    state.pressKey(B);
    state.releaseKey(B);
    expect(keys(state)).toEqual({ down: ["a"], pressed: ["b", "a", "b"] });
    expect(keys(state)).toEqual({ down: ["a"], pressed: [] });
  });

  test("auto-repeat shows a key as held, and is no press", () => {
    expect(keys(holding({ ...A, repeat: true }))).toEqual({ down: ["a"], pressed: [] });
  });

  test("a key that comes up under another name is released", () => {
    const state = holding({ key: "/", code: "Slash" });
    state.releaseKey({ key: "?", code: "Slash", shiftKey: true });
    expect(keys(state).down).toEqual([]);
  });

  test("releasing Cmd releases every key", () => {
    const state = holding(A, B);
    state.releaseKey({ key: "Meta", code: "MetaLeft" });
    expect(keys(state)).toEqual({ down: [], pressed: ["a", "b"] });
  });

  test("the last Shift to come up releases both", () => {
    const left = { key: "Shift", code: "ShiftLeft" };
    const state = holding(left, { key: "Shift", code: "ShiftRight" });
    state.releaseKey(left);
    expect(keys(state).down).toEqual([]);
  });

  test("keys without a place are told apart by name", () => {
    const state = holding({ key: "a", code: "" }, { key: "b", code: "" });
    state.releaseKey({ key: "A", code: "" });
    expect(keys(state).down).toEqual(["b"]);
  });

  test("forgetting the presses keeps what is held", () => {
    const state = holding(A);
    state.pressMouse();
    state.forgetPresses();
    expect(state.take(CANVAS)).toMatchObject({ mouseDown: true, mousePressed: false });
    expect(keys(state)).toEqual({ down: ["a"], pressed: [] });
  });

  test("presses that nobody takes do not pile up without end", () => {
    const { pressed } = keys(holding(...Array.from({ length: 1000 }, () => A), B));
    expect([pressed.length, pressed.at(-1)]).toEqual([256, "b"]);
  });

  test("typed text has case and repeats, and leaves out named keys and shortcuts", () => {
    const state = holding(
      { key: "A", code: "KeyA", shiftKey: true },
      { ...A, repeat: true },
      { key: " ", code: "Space" },
      { key: "Enter", code: "Enter" },
      { key: "Dead", code: "Quote" },
      { ...B, ctrlKey: true },
      { ...B, metaKey: true },
      { key: "@", code: "KeyQ", ctrlKey: true, altKey: true },
    );
    expect([state.take(CANVAS).text, state.take(CANVAS).text]).toEqual(["Aa @", ""]);
  });

  test("a key that is held by name is pressed once, types nothing, and leaves the keyboard's alone", () => {
    const state = holding(A);
    state.forgetPresses();
    state.pressNamed("a");
    state.pressNamed("a");
    state.releaseNamed("a");
    const key = { name: "a", place: "KeyA" };
    expect(state.take(CANVAS)).toMatchObject({ keysDown: [key], keysPressed: [key], text: "" });
  });

  function poll(state: InputState, pressed: number[], axes = [0, 0], mapping = "standard") {
    const buttons = Array.from({ length: 16 }, (_, index) => ({ pressed: pressed.includes(index) }));
    state.pollGamepads([null, { mapping, buttons, axes }]);
    return keys(state);
  }

  test.each([
    ["z", [0], [0, 0]],
    ["x", [1], [0, 0]],
    ["Enter", [9], [0, 0]],
    ["ArrowUp", [12], [0, 0]],
    ["ArrowDown", [13], [0, 0]],
    ["ArrowLeft", [14], [-1, 0]],
    ["ArrowRight", [15], [0, 0]],
    ["ArrowRight", [], [0.8, 0.2]],
    ["ArrowUp", [], [0, -0.6]],
  ])("a gamepad presses %p once, for the buttons %j and the stick at %j", (name, buttons, axes) => {
    const state = new InputState();
    expect(poll(state, buttons, axes)).toEqual({ down: [name], pressed: [name] });
    expect(poll(state, buttons, axes)).toEqual({ down: [name], pressed: [] });
    state.pollGamepads([]);
    expect(keys(state)).toEqual({ down: [], pressed: [] });
  });

  test("a trembling stick presses once", () => {
    const state = new InputState();
    const presses = [0.4, 0.52, 0.48, 0.52, 0.1].map((tilt) => poll(state, [], [tilt, 0]).pressed.length);
    expect(presses).toEqual([0, 1, 0, 0, 0]);
  });

  test("a device of unknown layout, whose axes may rest at an end, presses nothing", () => {
    expect(poll(new InputState(), [0], [-1, -1], "").down).toEqual([]);
  });

  test("a quick click is seen once, in the program's coordinates", () => {
    const state = new InputState();
    state.moveMouse(0.25, 0.5);
    state.pressMouse();
    state.releaseMouse();
    expect(state.take(CANVAS)).toMatchObject({
      mouseX: 50,
      mouseY: 50,
      mouseDown: false,
      mousePressed: true,
    });
    expect(state.take(CANVAS).mousePressed).toBe(false);
  });
});
