// system/games/lib/loop.tw, with a game that prints what each step was given.

import { describe, expect, test } from "bun:test";
import { seededRandom } from "../../src/runtime/random.ts";
import { play, RATES } from "./play.ts";

/** Each step prints the value of `expression`. The hud counts the steps. */
function start(expression, hz, runGame = "run-game") {
  return play(
    `(include "/system/games/lib/loop.tw")
     (${runGame} (fn () 0)
       (fn (steps input dt) (print (json/write ${expression})) (+ steps 1))
       (fn (steps) (gfx/clear 0 0 0) (gfx/hud steps)))`,
    { hz },
  );
}

const steps = (game) => game.host.output.map((line) => JSON.parse(line));

test("it returns the ref that holds the game", () => {
  const game = play(`(include "/system/games/lib/loop.tw")
    (let game (run-game (fn () 7) (fn (state _ _) state) (fn (_) (gfx/clear 0 0 0) (gfx/hud (get (ref/get game) "state")))))`);
  expect(game.hud()).toBe("7");
});

describe.each(RATES)("at %d Hz", (hz) => {
  test("a second is 60 steps of one length, and each frame is rendered", () => {
    const game = start("dt", hz).wait(1000);
    expect(game.hud()).toBe("60");
    expect(new Set(steps(game))).toEqual(new Set([1000 / 60]));
  });

  test.each(["run-game", "run-game-every 120"])(
    "%s gives each press to exactly one step, in order",
    (runGame) => {
      const random = seededRandom(hz);
      const game = start("input.keys", hz, runGame);
      const tapped = [];
      for (let frame = 0; frame < 500; frame++) {
        const tap = ["a", "ArrowUp", "a", "/"].filter(() => random() < 0.3);
        tapped.push(...tap);
        game.frame({ tap });
      }
      expect(steps(game.wait(200)).flat()).toEqual(tapped);
    },
  );

  test("a tap, a click and typed text each count in one step, whichever frame they fall in", () => {
    const game = start(
      '(list (pressed? input "z") (pressed? input "KeyZ") (held? input "z") input.clicked? input.text)',
      hz,
    );
    for (let tap = 0; tap < 24; tap++)
      game.frame({ tap: ["z"], buttonsPressed: ["left"], text: "Z" }).wait(40);
    const eventful = steps(game).filter((step) => step.some(Boolean));
    expect(eventful).toEqual(Array(24).fill([true, true, true, true, "Z"]));
  });

  test("a held key and the mouse are there in every step", () => {
    const game = start(
      '(list (held? input "Space") (pressed? input "Space") input.mouse-down? input.mouse-x input.mouse-y)',
      hz,
    );
    game.wait(500, { hold: ["Space"], buttonsDown: ["left"], mouseX: 3, mouseY: 4 });
    expect(steps(game)).toEqual(Array(30).fill([true, false, true, 3, 4]));
  });
});

test("frames that come a little early or late still take one step each", () => {
  const game = start("dt", 60);
  for (let frame = 1; frame <= 50; frame++)
    expect(
      game
        .stall(frame % 2 ? -1 : 1)
        .frame()
        .hud(),
    ).toBe(String(frame));
});

test("a long stall is a tenth of a second", () => {
  expect(start("dt", 60).stall(60_000).frame().hud()).toBe("6");
});

test("a key that is not watched, and a step of no length, are errors that say so", () => {
  expect(() => start('(held? input (str "le" "ft"))', 60).frame()).toThrow(
    'does not watch the key "left". It watches ArrowLeft',
  );
  expect(() => start("dt", 60, "run-game-every 0")).toThrow("at least 1 millisecond");
});
