// The platformer's rules, through `update` with made-up states, and the whole game through its keys and hud.

import { describe, expect, test } from "bun:test";
import { ask, play, RATES, sourceOf } from "./play.ts";

const PLATFORMER = sourceOf("03-platformer.tw");
const START = { ...ask(PLATFORMER, "(init)"), status: "playing" };
const START_HUD = "COINS: 0/12  X: 2  Y: 11  TIME: 0.0";
const BEST_FILE = "/workspace/platformer-best.txt";

const KEYS = { R: "ArrowRight", L: "ArrowLeft", J: "z" };
/** Keys, and for how many tenths of a second they are held. A dash is no key. */
const WINNING_ROUTE =
  "R5 RJ11 -2 R2 RJ4 -2 R2 RJ5 -1 RJ13 -3 R4 RJ7 -1 LJ1 L2 -3 R2 RJ8 R8 L5 -1 R1 RJ1 R5 RJ1 R3 RJ3 R3 RJ1 R3";

function follow(route, { hz = 60, saved } = {}) {
  const game = play(PLATFORMER, { hz, saved });
  let [tenths, frames, held] = [0, 0, []];
  for (const [, letters, length] of route.matchAll(/([A-Z-]+)(\d+)/g)) {
    const hold = letters.split("").flatMap((letter) => KEYS[letter] ?? []);
    tenths += Number(length);
    for (; frames < Math.round((tenths * hz) / 10); frames++) {
      game.frame({ hold, tap: hold.filter((key) => !held.includes(key)) });
      held = hold;
    }
  }
  return game;
}

/** The state after each step. An input is the keys that are down, and those that have just gone down. */
const steps = (state, inputs, source = PLATFORMER) =>
  ask(
    source,
    `(list/tail (list/reduce inputs (list state) (fn (states input)
      (push states (update (list/last states) input (/ 1000 60))))))`,
    { state, inputs },
  );
const hold = (count, ...down) => Array.from({ length: count }, () => ({ down, pressed: [] }));
const press = (key) => [{ down: [key], pressed: [key] }];
const withHero = (changes) => ({ ...START, hero: { ...START.hero, ...changes } });
const top = (states) => Math.min(...states.map(({ hero }) => hero.y));

describe("running and jumping", () => {
  test("the clock waits for the first key", () => {
    expect(play(PLATFORMER).wait(1000).hud()).toBe(START_HUD);
  });

  test.each([
    ["ArrowLeft", 0],
    ["ArrowRight", 11.25],
  ])("%s runs as far as a wall", (key, x) => {
    expect(steps(START, hold(120, key)).at(-1).hero).toMatchObject({ x, y: 11, vx: 0 });
  });

  test.each(["z", "Space", "ArrowUp"])("%s jumps three tiles when held, and less when tapped", (key) => {
    expect(top(steps(START, [...press(key), ...hold(40, key)]))).toBeLessThan(8);
    expect(top(steps(START, [...press(key), ...hold(40)]))).toBeWithin(8.5, 10);
  });

  test("a jump works just after a ledge, and no later", () => {
    const jumpAfter = (count) => steps(withHero({ x: 15 }), [...hold(count), ...press("z")]).at(-1).hero.vy;
    expect(jumpAfter(4)).toBeLessThan(0);
    expect(jumpAfter(8)).toBeGreaterThan(0);
  });

  test("a press just before landing still jumps", () => {
    const falling = withHero({ y: 10.5, vy: 10, "in-air": 1 });
    expect(top(steps(falling, [...press("z"), ...hold(30, "z")]))).toBeLessThan(8);
  });

  test("no speed carries the hero through bricks", () => {
    const fast = sourceOf("03-platformer.tw", { "jump-speed": 500 });
    expect(top(steps(withHero({ x: 8 }), [...press("z"), ...hold(10, "z")], fast))).toBe(10);
  });

  test("a spring reaches the highest bricks with no key held", () => {
    expect(top(steps(withHero({ x: 34 }), hold(60)))).toBeLessThan(3);
  });

  test("the camera stays inside the level", () => {
    expect(steps(START, hold(60)).at(-1).camera).toBe(0);
    expect(steps(withHero({ x: 67, y: 7 }), hold(120)).at(-1).camera).toBeCloseTo(48);
  });
});

describe("dangers", () => {
  test("a fall leads back to the last lamp, and keeps the coins", () => {
    const lit = steps(withHero({ x: 28, y: 9 }), hold(1))[0];
    const falling = { ...lit, coins: START.coins.slice(3), hero: { ...lit.hero, x: 15, y: 14 } };
    const back = steps(falling, hold(40)).at(-1);
    expect(back).toMatchObject({ falls: 1, coins: falling.coins, hero: { x: 28.125, y: 9 } });
  });

  test("landing on a beetle squashes it, and bounces", () => {
    const [next] = steps(withHero({ x: START.beetles[0].x, y: 10.3, vy: 10 }), hold(1));
    expect([next.beetles.length, next.falls]).toEqual([START.beetles.length - 1, 0]);
    expect(next.hero.vy).toBeLessThan(0);
  });

  test.each([
    [2, 11],
    [28, 9],
    [46, 10],
  ])("no beetle reaches a hero who comes back at %d,%d, or leaves the ground", (x, y) => {
    const last = steps(withHero({ x: x + 0.125, y }), hold(600)).at(-1);
    expect(last.falls).toBe(0);
    expect(last.beetles.map((beetle) => beetle.y)).toEqual(START.beetles.map((beetle) => beetle.y));
  });
});

describe("winning", () => {
  test.each(RATES)("one route wins in the same time at %d Hz", (hz) => {
    const game = follow(WINNING_ROUTE, { hz }).wait(500);
    expect(game.hud()).toBe("COINS: 12/12  X: 65  Y: 5  TIME: 11.3");
    expect(game.texts()).toContain("BEST TIME!");
    expect(Number(game.host.readText(BEST_FILE))).toBeCloseTo(11.3);
  });

  test("a slower win leaves the saved time alone", () => {
    const game = follow(WINNING_ROUTE, { saved: { [BEST_FILE]: "9.5" } });
    expect(game.texts()).toEqual(expect.arrayContaining(["YOU WIN", "BEST: 9.5"]));
    expect(game.host.readText(BEST_FILE)).toBe("9.5");
  });

  test("a saved time that is no number counts as none", () => {
    expect(play(PLATFORMER, { saved: { [BEST_FILE]: "fast" } }).texts()).toContain("BEST: -");
  });

  test.each(["r", "x"])("%s starts again, silently and with the best time kept", (key) => {
    const game = follow(WINNING_ROUTE);
    game.host.sounds.length = 0;
    expect(game.frame({ tap: [key] }).hud()).toBe(START_HUD);
    expect(game.texts()).toContain("BEST: 11.3");
    expect(game.host.sounds).toEqual([]);
  });
});

test("a coin and a jump each sound once", () => {
  expect(follow("R7 -2 J9").host.sounds.map(({ wave }) => wave)).toEqual(["sine", "square"]);
});
