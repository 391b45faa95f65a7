import { describe, expect, test } from "bun:test";
import { KeyState } from "../../src/host/input/key-state.ts";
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
  ["an arrow on a letter key", "ArrowLeft", "KeyS", "ArrowLeft"],
  ["Home on a digit key", "Home", "Digit7", "Home"],
  ["a dead key on a letter key", "Dead", "KeyE", "e"],
  ["two Arabic letters", "لا", "KeyB", "b"],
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

  function holding(...events) {
    const state = new KeyState();
    for (const event of events) state.press(event);
    return state;
  }

  function keys(state: KeyState) {
    const { keysDown, keysPressed } = state.take();
    return { down: keysDown.map((key) => key.name), pressed: keysPressed.map((key) => key.name) };
  }

  test("quick taps reach exactly one frame, in order", () => {
    const state = holding(B, A);
    state.release(B);
    state.press(B);
    state.release(B);
    expect(keys(state)).toEqual({ down: ["a"], pressed: ["b", "a", "b"] });
    expect(keys(state)).toEqual({ down: ["a"], pressed: [] });
  });

  test("auto-repeat shows a key as held, and is no press", () => {
    expect(keys(holding({ ...A, repeat: true }))).toEqual({ down: ["a"], pressed: [] });
  });

  test("a key that comes up under another name is released", () => {
    const state = holding({ key: "/", code: "Slash" });
    state.release({ key: "?", code: "Slash", shiftKey: true });
    expect(keys(state).down).toEqual([]);
  });

  test("releasing Cmd releases every key", () => {
    const state = holding(A, B);
    state.release({ key: "Meta", code: "MetaLeft" });
    expect(keys(state)).toEqual({ down: [], pressed: ["a", "b"] });
  });

  test("the last Shift to come up releases both", () => {
    const left = { key: "Shift", code: "ShiftLeft" };
    const state = holding(left, { key: "Shift", code: "ShiftRight" });
    state.release(left);
    expect(keys(state).down).toEqual([]);
  });

  test("keys without a place are told apart by name", () => {
    const state = holding({ key: "a", code: "" }, { key: "b", code: "" });
    state.release({ key: "A", code: "" });
    expect(keys(state).down).toEqual(["b"]);
  });

  const released = (state) => state.take().keysReleased.map((key) => key.name);

  test("a release reaches one frame, under the name that the key went down with", () => {
    const state = holding({ key: "ArrowLeft", code: "KeyS" });
    state.release({ key: "s", code: "KeyS" });
    state.release(B);
    expect([released(state), released(state)]).toEqual([["ArrowLeft"], []]);
  });

  test("losing the focus releases what the keyboard and a touch pad hold", () => {
    const state = holding(A);
    state.pressNamed("z");
    state.releaseAll();
    expect(released(state)).toEqual(["a", "z"]);
  });

  /** Each word is a key going down, or with = before it, text that the browser has composed. */
  test.each([
    ["an accent", "Dead e =é a", "éa"],
    ["an accent on a capital", "Dead Shift E =É", "É"],
    ["an accent that does not fit", "Dead x =´ =x a", "´xa"],
    ["two accents in a row", "Dead e =é Dead a =á b", "éáb"],
    ["an accent that is on the key already", "Dead é a", "éa"],
    ["the Compose key", "Compose s s =ß s", "ßs"],
    ["a key that types two letters", "لا", "لا"],
  ])("%s is typed once: %s", (_, events, text) => {
    const state = new KeyState();
    for (const word of events.split(" ")) {
      if (word.startsWith("=")) state.typeComposed(word.slice(1));
      else state.press({ key: word, code: "" });
    }
    expect(state.take().text).toBe(text);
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
      { ...B, ctrlKey: true },
      { ...B, metaKey: true },
      { key: "@", code: "KeyQ", ctrlKey: true, altKey: true },
      { key: "Dead", code: "Quote" },
    );
    expect([state.take().text, state.take().text]).toEqual(["Aa @", ""]);
  });

  test("a key that is held by name is pressed once, types nothing, and leaves the keyboard's alone", () => {
    const state = holding(A);
    state.take();
    state.pressNamed("a");
    state.pressNamed("a");
    state.releaseNamed("a");
    const key = { name: "a", place: "KeyA" };
    expect(state.take()).toMatchObject({ keysDown: [key], keysPressed: [key], text: "" });
  });

  function poll(state: KeyState, pressed: number[], axes = [0, 0], mapping = "standard") {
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
    const state = new KeyState();
    expect(poll(state, buttons, axes)).toEqual({ down: [name], pressed: [name] });
    expect(poll(state, buttons, axes)).toEqual({ down: [name], pressed: [] });
    state.pollGamepads([]);
    expect(state.take()).toMatchObject({ keysDown: [], keysPressed: [], keysReleased: [{ name }] });
  });

  test("a trembling stick presses once", () => {
    const state = new KeyState();
    const presses = [0.4, 0.52, 0.48, 0.52, 0.1].map((tilt) => poll(state, [], [tilt, 0]).pressed.length);
    expect(presses).toEqual([0, 1, 0, 0, 0]);
  });

  test("a device of unknown layout, whose axes may rest at an end, presses nothing", () => {
    expect(poll(new KeyState(), [0], [-1, -1], "").down).toEqual([]);
  });
});
