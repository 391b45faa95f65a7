// Pong's rules, through `init` and `update` with made-up input, and the whole game through its keys and hud.

import { describe, expect, test } from "bun:test";
import { ask, play, RATES, sourceOf } from "./play.ts";

const PONG = sourceOf("01-pong.tw");
const IDLE = { left: 0, right: 0, "friend?": false, "restart?": false };
const START = ask(PONG, "(init)");

const update = (state, dt, input = {}, source = PONG) =>
  ask(source, "(update state input dt)", { state, input: { ...IDLE, ...input }, dt });
/** Both paddles stand still, from 200 to 280. */
const withBall = (x, y, vx, vy) => ({ ...START, "computer?": false, ball: { x, y, vx, vy, age: 0 } });
const speedOf = (ball) => Math.hypot(ball.vx, ball.vy);

function readHud(game) {
  const format = /^SCORE: (\d+)-(\d+) {2}P1Y: (\d+) {2}P2Y: (\d+)$/;
  expect(game.hud()).toMatch(format);
  const [leftScore, rightScore, left, right] = format.exec(game.hud()).slice(1).map(Number);
  return { leftScore, rightScore, left, right };
}

describe("the ball", () => {
  test("moves at once", () => {
    expect(update(START, 16).ball.x).toBeGreaterThan(320);
  });

  test("bounces off both walls as off a mirror", () => {
    expect(update(withBall(320, 17, 0, -200), 100).ball).toMatchObject({ y: 17, vy: 200 });
    expect(update(withBall(320, 463, 0, 200), 100).ball).toMatchObject({ y: 463, vy: -200 });
  });

  test.each([
    ["left", 60, -300],
    ["right", 580, 300],
  ])("leaves the %s paddle faster, at an angle set by where it hit", (_, x, vx) => {
    const balls = [200, 220, 240, 260, 280].map((y) => update(withBall(x, y, vx, 0), 100).ball);
    for (const ball of balls) {
      expect(Math.sign(ball.vx)).toBe(-Math.sign(vx));
      expect(speedOf(ball)).toBeCloseTo(324);
    }
    expect(balls.map((ball) => Math.sign(ball.vy))).toEqual([-1, -1, 0, 1, 1]);
    expect(balls[0].vy).toBeLessThan(balls[1].vy);
    expect(balls[4].vy).toBeGreaterThan(balls[3].vy);
  });

  test("never goes faster than the top speed", () => {
    expect(speedOf(update(withBall(580, 260, 715, 0), 50).ball)).toBeCloseTo(720);
  });

  test.each([
    [720, 1000 / 30],
    [720, 100],
    [720, 700],
    [20_000, 16],
  ])("at %d pixels a second, does not pass a paddle in a frame of %d ms", (speed, dt) => {
    const source = sourceOf("01-pong.tw", { "top-speed": speed });
    const states = Array.from({ length: 20 }, (_, back) => [
      withBall(44 + back, 240, -speed, 0),
      withBall(596 - back, 240, speed, 0),
    ]).flat();
    const after = ask(source, "(list/map states (fn (state) (update state input dt)))", {
      states,
      input: IDLE,
      dt,
    });
    expect(after.map(({ ball }) => ball.vx)).toEqual(states.map(({ ball }) => -ball.vx));
    expect(after.map((state) => state["left-score"] + state["right-score"])).toEqual(states.map(() => 0));
  });

  test("comes out in front of a paddle that catches it with its end", () => {
    const { ball } = update(withBall(610, 192, 100, 200), 10);
    expect(ball.x).toBeLessThanOrEqual(597);
    expect(ball.vx).toBeLessThan(0);
  });

  test.each([
    [10, -300, { "left-score": 0, "right-score": 1 }],
    [630, 300, { "left-score": 1, "right-score": 0 }],
  ])("missed at x = %d, scores and is served from the centre to whoever missed", (x, vx, scores) => {
    const missed = update(withBall(x, 50, vx, 0), 100);
    expect(missed).toMatchObject({ ...scores, ball: { x: 320, y: 240 } });
    expect(Math.sign(update(missed, 1000).ball.x - 320)).toBe(Math.sign(vx));
  });

  test.each(RATES)("covers 140 pixels in half a second at %d Hz", (hz) => {
    const { ball } = ask(
      PONG,
      "(list/reduce (list/range (/ hz 2)) (init) (fn (s _) (update s input (/ 1000 hz))))",
      {
        hz,
        input: IDLE,
      },
    );
    expect(Math.hypot(ball.x - 320, ball.y - 240)).toBeCloseTo(140);
  });
});

describe("the paddles", () => {
  test("follow their own keys, and stay on the court", () => {
    const game = play(PONG);
    expect(readHud(game.wait(600, { hold: ["w", "ArrowDown"] }))).toMatchObject({ left: 0, right: 400 });
    expect(readHud(game.wait(1200, { hold: ["s", "ArrowUp"] }))).toMatchObject({ left: 400, right: 0 });
  });

  test.each(RATES)("move equally fast at %d Hz", (hz) => {
    const game = play(PONG, { hz }).wait(1000 / 6, { hold: ["s", "ArrowUp"] });
    expect(game.hud()).toBe("SCORE: 0-0  P1Y: 273  P2Y: 127");
  });

  test.each(RATES)("move for a tap that is over before the frame, at %d Hz", (hz) => {
    const { left, right } = readHud(play(PONG, { hz }).frame({ tap: ["w", "ArrowDown"] }));
    expect(left).toBeLessThan(200);
    expect(right).toBeGreaterThan(200);
  });

  test("answer to the place of W, which is Z on AZERTY", () => {
    expect(readHud(play(PONG).wait(600, { hold: [{ name: "z", place: "KeyW" }] })).left).toBe(0);
  });
});

describe("the computer", () => {
  const leftPositions = (game) => new Set(Array.from({ length: 300 }, () => readHud(game.frame()).left));

  test("plays the left paddle, whatever the arrows do", () => {
    expect(leftPositions(play(PONG).frame({ tap: ["ArrowDown"] })).size).toBeGreaterThan(10);
  });

  test.each([[["w"]], [["s"]], [["w", "s"]]])("gives the paddle up for good after a tap of %j", (tap) => {
    expect(leftPositions(play(PONG).frame({ tap })).size).toBe(1);
  });

  test("beats a player who does nothing", () => {
    const { leftScore, rightScore } = readHud(play(PONG, { hz: 30 }).wait(30_000));
    expect(leftScore).toBeGreaterThan(rightScore + 3);
  });

  test("loses to a player who hits with the paddle's ends", () => {
    const twoMinutes = `
      (list/reduce (list/range 7200) (init) (fn (state _)
        (let gap (- (+ state.ball.y (if (< state.ball.y 240) -28 28)) (middle-of state.right)))
        (update state (rec/set input "right" (if (< (math/abs gap) 5) 0 (math/sign gap))) (/ 1000 60))))`;
    const state = ask(PONG, twoMinutes, { input: IDLE });
    expect(state["right-score"]).toBeGreaterThan(state["left-score"] + 3);
  });
});

describe("the sounds", () => {
  const notesAfter = (state) =>
    ask(PONG, "(notes-for state (update state input 100))", { state, input: IDLE });

  test("differ for a wall, a paddle and each side's point, and a ball in flight has none", () => {
    const events = [
      [320, 17, 0, -200],
      [580, 240, 300, 0],
      [10, 50, -300, 0],
      [630, 50, 300, 0],
    ];
    const notes = events.map((ball) => notesAfter(withBall(...ball)));
    expect(notes).not.toContain(null);
    expect(new Set(notes.map(String)).size).toBe(4);
    expect(notesAfter(START)).toBeNull();
  });

  test("play once for a return, and not for a restart", () => {
    const game = play(PONG).wait(1200);
    expect(game.host.sounds).toHaveLength(1);
    expect(game.frame({ tap: ["r"] }).host.sounds).toHaveLength(1);
  });
});

describe("the game", () => {
  test("opens with the score and the keys on the canvas, and the positions in the hud", () => {
    const game = play(PONG);
    expect(game.hud()).toBe("SCORE: 0-0  P1Y: 200  P2Y: 200");
    expect(game.texts().join("|")).toMatch(/^0\|.*W or S.*\|0\|.*Up and Down/);
  });

  test("is the same whatever the seed", () => {
    const [first, second] = [1, 2].map((seed) => play(PONG, { seed }).wait(10_000).picture());
    expect(first).toEqual(second);
  });

  test("plays a tenth of a second of a long stall", () => {
    const game = play(PONG).stall(60_000);
    expect(game.frame({ hold: ["ArrowUp"] }).hud()).toBe("SCORE: 0-0  P1Y: 200  P2Y: 156");
  });

  test("starts again on R", () => {
    const game = play(PONG).wait(3000, { hold: ["w", "ArrowUp"] });
    expect(readHud(game).leftScore).toBe(1);
    expect(game.frame({ tap: ["r"] }).picture()).toEqual(play(PONG).picture());
  });

  test.each([
    { "paddle-height": 160, "speed-up": 1.5 },
    { "paddle-height": 600 },
    { "paddle-width": 1, "ball-radius": 0 },
    { "ball-radius": 60, "steepest-angle": 90 },
    { "serve-speed": 0, "serve-pause": 0, "trail-time": 0 },
    { "serve-speed": 9000, "top-speed": 9000, "computer-speed": 9000 },
    { "court-width": 333, "court-height": 201 },
  ])("plays on with %j", (changes) => {
    const game = play(sourceOf("01-pong.tw", changes), { hz: 30 }).wait(10_000);
    expect(readHud(game.wait(1000, { hold: ["ArrowUp"] })).right).toBe(0);
  });
});
