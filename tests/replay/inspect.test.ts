// Collecting the values of the frame on show from a probed build, beside the game.

import { expect, test } from "bun:test";
import { compileSource } from "../../src/lang/compiler.ts";
import { MAX_EVALUATIONS } from "../../src/replay/inspect/value-log.ts";
import { FILES } from "../docs/shipped.ts";
import { FakeHost } from "../support/fake-host.ts";
import { answerOf, holding, openSession, probedBuild, WALKER } from "./open-session.ts";

function inspect({ view, host, play }, focus = () => ({})) {
  const { entry, sources } = view.program;
  const { program } = compileSource(sources.get(entry), { files: host, probes: true });
  const textOf = ({ span }) => sources.get(span.file).slice(span.start, span.end);
  const pointOf = (text) => program.points.findIndex((point) => textOf(point) === text);
  let inspected;
  view.inspect(program, focus(pointOf), (result) => (inspected = result));
  play(0);
  const evaluationsOf = (text) =>
    inspected.log.evaluations.filter(({ point }) => textOf(program.points[point]) === text);
  return {
    ...inspected,
    evaluationsOf,
    valuesOf: (text) => evaluationsOf(text).map(({ value }) => value),
    textOf: ({ point }) => textOf(program.points[point]),
  };
}

test("it gives the values of the frame on show, and leaves the game as it was", () => {
  const game = openSession(WALKER.replace("(print", '(sound/tone 440 9) (fs/write-text "x" (str t)) (print'));
  const { host, view } = game;
  game.play(20, holding("ArrowRight"));
  game.seek(9);
  const observe = () => [
    [...host.output],
    host.hud,
    host.sounds.length,
    host.readText("/workspace/x"),
    view.readRefs()[0][1].value,
  ];
  const before = observe();
  const { frame, valuesOf } = inspect(game);
  expect([frame, valuesOf("(+ x speed)"), valuesOf("(math/round t)")]).toEqual([9, [10], [180]]);
  expect(observe()).toEqual(before);
});

test("state that cannot be carried is reached by a replay, also after Continue", () => {
  const source = (by) => `(let n (ref/new 0)) (let last (ref/new nil))
    (gfx/on-frame (fn (t) (when (> t 100) (ref/set last (fn () t))) (ref/set n (+ (ref/get n) ${by}))))`;
  const game = openSession(source(1));
  game.play(3);
  game.carry(source(10));
  game.play(7);
  for (const frame of [9, 7, 8]) {
    game.seek(frame);
    expect(inspect(game).valuesOf("(+ (ref/get n) 10)")).toEqual([3 + 10 * (frame - 2)]);
  }
});

test("each frame has its own values, whichever frames were inspected before it", () => {
  const game = openSession(`(let n (ref/new 0)) (let made (ref/new (list))) (let rare (ref/new 0))
    (gfx/on-frame (fn (t)
      (when (= (ref/update n (fn (k) (+ k 1))) 6) (ref/set rare 1) (fs/write-text "f" "x") (gfx/size 99 99))
      (ref/update made (fn (all) (list/concat all (list (ref/new (math/rand))))))
      (print (str (ref/get n) (ref/get rare) (fs/read-text "f") (gfx/width) (list/map (ref/get made) ref/get)))))`);
  game.play(10);
  const printed = [...game.host.output];
  const probed = probedBuild(game);
  const point = probed.points.findIndex(({ kind, name }) => kind === "call" && name === "str");
  for (const frame of [9, 2, 5, 0, 4, 7, 7]) {
    game.seek(frame);
    const [{ log }] = answerOf(game, (done) => game.view.inspect(probed, {}, done));
    expect(log.evaluations.find((each) => each.point === point).value).toBe(printed[frame]);
  }
});

test("a ref shows what it held at that moment", () => {
  const game = openSession("(let r (ref/new 1)) (list r) (ref/set r 2) (list r r) (ref/update r (fn (n) 3))");
  game.play(0);
  const { frame, log, evaluationsOf } = inspect(game);
  const held = (text) =>
    evaluationsOf(text).map(({ value, writesAfter }) => log.heldAt(value.at(0), writesAfter));
  expect([frame, held("(list r)"), held("(list r r)")]).toEqual([-1, [1], [2]]);
});

test("after an error, the evaluations that led there are open", () => {
  const game = openSession(
    '(let half (fn (n) (/ n 2))) (gfx/on-frame (fn (t) (print (half (if (> t 30) "x" t)))))',
  );
  game.play(5);
  const { frame, log, error, textOf } = inspect(game);
  expect([frame, error.message]).toEqual([2, game.view.failure.error.message]);
  expect([textOf(log.open.at(-1)), log.open.at(-1).call.args]).toEqual(["(/ n 2)", ["x"]]);
});

test("a frame that never ends is collected until the log is full, and a later part can be asked for", () => {
  const game = openSession("(let spin (fn (n) (spin (+ n 1)))) (gfx/on-frame (fn (t) (spin 0)))");
  game.host.tick = 1;
  game.play(2);
  game.session.stop();
  const { log } = inspect(game);
  expect(log.isFull).toBe(true);
  expect(log.evaluations.length).toBeLessThanOrEqual(MAX_EVALUATIONS);
  const later = inspect(game, (pointOf) => ({ from: { point: pointOf("(+ n 1)"), ordinal: 400_000 } }));
  expect(later.log.evaluations[later.log.whole.start].value).toBe(400_001);
}, 60_000);

test("past the limit it still has each function's first call, and the calls that led to an error", () => {
  const game = openSession(`(let late (fn (k) (* k 2)))
    (let spin (fn (n) (if (< n 300000) (spin (+ n 1)) (do (late 1) (late 2) (/ n "x")))))
    (list (spin 0))`);
  game.play(1);
  const { log, textOf, valuesOf } = inspect(game);
  expect([log.isFull, valuesOf("(* k 2)")]).toEqual([true, [2]]);
  expect([textOf(log.open.at(-1)), log.open.at(-1).call.args]).toEqual(['(/ n "x")', [300_000]]);
  expect(log.evaluations.every(({ index }, at) => index === at)).toBe(true);
}, 60_000);

test("each drawing command leads to the call that made it, also in tail position", () => {
  const game = openSession(
    "(let dot (fn (x) (gfx/circle x 0 1))) (gfx/on-frame (fn (t) (gfx/clear 0 0 0) (times 2 dot) (gfx/rect 1 2 3 4)))",
  );
  game.play(2);
  game.pause();
  const { log, textOf } = inspect(game);
  expect(log.drawnBy.slice(1).map(textOf)).toEqual([
    "(gfx/clear 0 0 0)",
    "(gfx/circle x 0 1)",
    "(gfx/circle x 0 1)",
    "(gfx/rect 1 2 3 4)",
  ]);
});

test.each(["01-pong.tw", "02-snake.tw", "03-platformer.tw"])(
  "the probed %s draws what the game drew",
  (name) => {
    const game = openSession(FILES[`/system/games/${name}`], { files: FILES });
    game.play(50, holding("ArrowRight", "ArrowUp"));
    game.seek(40);
    const canvas = new FakeHost();
    canvas.paint(inspect(game).drawing);
    expect(canvas.canvas).toEqual(game.host.canvas);
  },
);
