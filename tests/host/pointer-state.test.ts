import { expect, test } from "bun:test";
import { PointerState } from "../../src/host/input/pointer-state.ts";

const CANVAS = { width: 200, height: 100 };
const at = (across, down) => ({ across, down });

test("a quick click is seen once, in the program's coordinates", () => {
  const state = new PointerState();
  state.moveMouse(at(0.25, 0.5));
  state.press("right");
  state.release("right");
  const click = { buttonsDown: [], buttonsPressed: ["right"], buttonsReleased: ["right"] };
  expect(state.take(CANVAS)).toMatchObject({ mouseX: 50, mouseY: 50, ...click });
  expect(state.take(CANVAS)).toMatchObject({ buttonsPressed: [], buttonsReleased: [] });
});

test("a button stays down from frame to frame, and only one that was down is released", () => {
  const state = new PointerState();
  state.press("left");
  state.take(CANVAS);
  state.release("middle");
  expect(state.take(CANVAS)).toMatchObject({
    buttonsDown: ["left"],
    buttonsPressed: [],
    buttonsReleased: [],
  });
  state.releaseButtons();
  expect(state.take(CANVAS)).toMatchObject({ buttonsDown: [], buttonsReleased: ["left"] });
});

test("a wheel's notch is one, whatever the system scrolls for it", () => {
  const state = new PointerState();
  const notches = [4, 53, 100, 120, -240].map((pixels) => {
    state.turnWheel(pixels);
    return state.take(CANVAS).wheel;
  });
  expect([...notches, state.take(CANVAS).wheel]).toEqual([1, 1, 1, 1, -2, 0]);
});

test("a touchpad's pixels add up to notches, and start afresh when it turns back", () => {
  const state = new PointerState();
  const notches = [60, 60, 70, -60, -60].map((pixels) => {
    state.scroll(pixels);
    return state.take(CANVAS).wheel;
  });
  expect(notches).toEqual([0, 1, 0, 0, -1]);
});

test("fingers keep their ids, oldest first, and a quick tap is seen once", () => {
  const state = new PointerState();
  state.touch(0, at(0.5, 0.5));
  state.lift(0);
  state.touch(0, at(0, 0));
  state.moveFinger(0, at(0.25, 1));
  state.moveFinger(9, at(1, 1));
  const held = { id: 2, x: 50, y: 100 };
  expect(state.take(CANVAS).touches).toEqual([{ id: 1, x: 100, y: 50 }, held]);
  expect(state.take(CANVAS).touches).toEqual([held]);
  state.lift(0);
  expect(state.take(CANVAS).touches).toEqual([]);
});
