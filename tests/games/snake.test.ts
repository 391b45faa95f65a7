// Snake's rules, through `init` and `update` with made-up input, and the whole game through its keys and hud.

import { describe, expect, test } from "bun:test";
import { ask, play, RATES, sourceOf } from "./play.ts";

const SNAKE = sourceOf("02-snake.tw");
const START = ask(SNAKE, "(init)");
const STEP = 120;

const update = (state, dt, keys = [], source = SNAKE) =>
  ask(source, "(update state input dt)", { state, input: { keys }, dt });
/** "1,2 3,4" is two cells. */
const cells = (text) =>
  text.split(" ").map((cell) => ({ x: Number(cell.split(",")[0]), y: Number(cell.split(",")[1]) }));
const headOf = ({ body }) => `${body[0].x},${body[0].y}`;

/** Where the head is after each of some steps, with `keys` pressed before the first. */
function path(keys, steps) {
  let state = update(START, 0, keys);
  return Array.from({ length: steps }, () => headOf((state = update(state, STEP)))).join(" ");
}

describe("moving", () => {
  test("goes one cell to the right after 120 ms, and no sooner", () => {
    const almost = update(START, 119);
    expect(almost.body).toEqual(cells("5,10 4,10 3,10"));
    expect(update(almost, 1).body).toEqual(cells("6,10 5,10 4,10"));
  });

  test("takes every step that a long dt pays for, and keeps the change", () => {
    const state = update(START, 3 * STEP + 50);
    expect([headOf(state), state.timer]).toEqual(["8,10", 50]);
  });

  test.each(RATES)("is 16 cells on after two seconds at %d Hz, with room left", (hz) => {
    const game = play(SNAKE, { hz }).wait(2000);
    expect(game.hud()).toBe("SCORE: 0  HEAD: 21,10");
    expect(game.texts()).not.toContain("GAME OVER");
  });

  test("does not run into the wall during a long stall", () => {
    expect(play(SNAKE).stall(60_000).frame().hud()).toBe("SCORE: 0  HEAD: 5,10");
  });
});

describe("turning", () => {
  test.each([
    ["follows an arrow", ["ArrowUp"], "5,9 5,8"],
    ["never goes straight back", ["ArrowLeft"], "6,10 7,10"],
    ["takes two quick turns on successive steps", ["ArrowUp", "ArrowLeft"], "5,9 4,9 3,9"],
    ["never goes back on a waiting turn", ["ArrowUp", "ArrowDown"], "5,9 5,8"],
    ["spends no step on the way it already goes", ["ArrowRight", "ArrowDown", "ArrowDown"], "5,11 5,12"],
    ["keeps three turns at most", ["ArrowUp", "ArrowRight", "ArrowUp", "ArrowLeft"], "5,9 6,9 6,8 6,7"],
    ["ignores other keys", ["x", "Space"], "6,10"],
  ])("%s", (_, keys, expected) => {
    expect(path(keys, expected.split(" ").length)).toBe(expected);
  });

  test.each(RATES)("loses neither of two taps in different frames of one step, at %d Hz", (hz) => {
    const game = play(SNAKE, { hz });
    game.frame({ tap: ["ArrowDown"] }).frame({ tap: ["ArrowLeft"] });
    expect(game.wait(240).hud()).toBe("SCORE: 0  HEAD: 4,11");
  });
});

describe("food", () => {
  test("grows the snake and scores", () => {
    expect(update({ ...START, food: { x: 6, y: 10 } }, STEP)).toMatchObject({
      body: cells("6,10 5,10 4,10 3,10"),
      score: 1,
      food: null,
    });
  });

  test("goes on every free cell in time, and on no other", () => {
    const source = sourceOf("02-snake.tw", { columns: 3, rows: 2 });
    const state = { ...START, body: cells("2,0 1,0 0,0") };
    const foods = ask(source, '(list/map (list/range 60) (fn (_) (rec/get (place-food state) "food")))', {
      state,
    });
    expect(new Set(foods.map(({ x, y }) => `${x},${y}`))).toEqual(new Set(["0,1", "1,1", "2,1"]));
  });

  test("stays where it is until it is eaten", () => {
    const state = { ...START, food: { x: 1, y: 1 } };
    expect(ask(SNAKE, "(place-food state)", { state })).toEqual(state);
  });

  test("is placed by the seed, whatever the frame rate", () => {
    const pictureOf = (seed, hz) => play(SNAKE, { seed, hz }).wait(1000).picture();
    expect(pictureOf(1, 30)).toEqual(pictureOf(1, 144));
    expect(pictureOf(1, 30)).not.toEqual(pictureOf(2, 30));
  });

  test("takes no random number inside update", () => {
    const given = { state: { ...START, food: { x: 6, y: 10 } }, input: { keys: [] } };
    const eatThenRestart = '(update (update state input 500) (rec/new "keys" (list "r")) 0)';
    expect(ask(SNAKE, `${eatThenRestart} (math/rand)`, given)).toBe(ask(SNAKE, "(math/rand)"));
  });
});

describe("the end", () => {
  test.each([
    [[], "29,10"],
    [["ArrowUp"], "5,0"],
    [["ArrowDown"], "5,19"],
    [["ArrowUp", "ArrowLeft"], "0,9"],
  ])("comes at the wall after %j, with the head still on the board", (keys, head) => {
    const state = update(START, 10_000, keys);
    expect([state.status, headOf(state)]).toEqual(["lost", head]);
  });

  test("comes at the snake's own body", () => {
    const state = { ...START, body: cells("5,5 4,5 4,6 5,6 6,6") };
    expect(update(state, STEP, ["ArrowDown"]).status).toBe("lost");
  });

  test("does not come at the cell that the tail is leaving", () => {
    const state = { ...START, body: cells("5,5 4,5 4,6 5,6") };
    expect(update(state, STEP, ["ArrowDown"])).toMatchObject({
      status: "playing",
      body: cells("5,6 5,5 4,5 4,6"),
    });
  });

  test("leaves nothing for time or arrows to change", () => {
    const lost = update(START, 10_000);
    expect(update(lost, 1000, ["ArrowUp"])).toEqual(lost);
  });

  test("is a win on a full board", () => {
    const game = play(sourceOf("02-snake.tw", { columns: 4, rows: 2, "start-length": 1 }));
    const roundTheEdge = { "3,1": "ArrowUp", "3,0": "ArrowLeft", "0,0": "ArrowDown", "0,1": "ArrowRight" };
    for (let frame = 0; frame < 600; frame++) {
      game.frame({ tap: [roundTheEdge[game.hud().split("HEAD: ")[1]] ?? "x"] });
    }
    expect(game.hud()).toStartWith("SCORE: 7  ");
    expect(game.texts()).toContain("YOU WIN");
    expect(game.frame({ tap: ["r"] }).hud()).toBe("SCORE: 0  HEAD: 0,1");
  });

  test.each(["playing", "lost", "won"])("R starts again when %s, and keeps only the best score", (status) => {
    const eaten = update({ ...START, food: { x: 6, y: 10 } }, 200);
    expect(update({ ...eaten, status, turns: [{ x: 0, y: 1 }] }, 0, ["r"])).toEqual({ ...START, best: 1 });
  });

  test("X, which a touch pad has, starts again only once the game is over", () => {
    const scored = { ...START, score: 1 };
    expect(["playing", "lost"].map((status) => update({ ...scored, status }, 0, ["x"]).score)).toEqual([
      1, 0,
    ]);
  });
});

describe("the game", () => {
  test("opens with the score and the keys on the canvas, and the head in the hud", () => {
    const game = play(SNAKE);
    expect(game.hud()).toBe("SCORE: 0  HEAD: 5,10");
    expect(game.texts()).toEqual(["SCORE 0", "BEST 0", "Arrows turn, R restarts"]);
  });

  test("says when it is over, and moves again after R", () => {
    const game = play(SNAKE).wait(3100);
    expect(game.texts()).toContain("GAME OVER");
    game.frame({ tap: ["r", "ArrowUp"] }).wait(150);
    expect(game.hud()).toEndWith("HEAD: 5,9");
    expect(game.texts()).not.toContain("GAME OVER");
  });

  test.each([
    [{ "step-time": 70, columns: 12, rows: 8 }, "11,4"],
    [{ "step-time": 0 }, "29,10"],
    [{ "step-time": 20, columns: 61, rows: 45 }, "60,22"],
    [{ "start-length": 1 }, "29,10"],
    [{ "start-length": 40 }, "29,10"],
  ])("runs to the right wall with %j", (changes, head) => {
    const game = play(sourceOf("02-snake.tw", changes), { hz: 30 }).wait(3500);
    expect(game.hud()).toEndWith(`HEAD: ${head}`);
    expect(game.texts()).toContain("GAME OVER");
  });
});

test("an apple and a crash are each heard once, and a restart is not", () => {
  // This seed puts the first apple straight ahead, and the second out of the way.
  const game = play(SNAKE, { seed: 26 });
  const waves = () => game.host.sounds.map((sound) => sound.wave);
  game.wait(1000);
  expect(waves()).toEqual(["sine"]);
  game.wait(4000).frame({ tap: ["r"] });
  expect(waves()).toEqual(["sine", "hiss", "saw"]);
});
