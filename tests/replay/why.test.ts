// Asking why: the last change of a value, watches, the frames in which a line ran, and the profile.

import { expect, test } from "bun:test";
import { pointsOn } from "../../src/replay/why/coverage.ts";
import { FILES } from "../docs/shipped.ts";
import { answerOf, holding, openSession, probedBuild, WALKER } from "./open-session.ts";

const MAIN = "/workspace/main.tw";
const RIGHT = holding("ArrowRight");

/** Walks in frames 5 to 9 and 15 to 19, of 25. */
function walk(source = WALKER) {
  const game = openSession(source);
  for (const input of [holding(), RIGHT, holding(), RIGHT]) game.play(5, input);
  game.play(4);
  game.pause();
  game.step();
  return game;
}

function lastChange(game, path, options = {}) {
  const [change, cause] = answerOf(game, (done) =>
    game.session.questions.findLastChange({ path, probed: probedBuild(game), ...options }, done),
  );
  const textOf = ({ span } = {}) => span && game.view.sources.get(span.file).slice(span.start, span.end);
  return { ...change, write: textOf(cause?.writes[0]), build: textOf(cause?.builds[0]) };
}

function watch({ session: { questions }, play }, text) {
  questions.setWatches([text]);
  play(0);
  return questions.watches[0];
}

test("the last change of a ref is its frame and its write, and the one before can be asked for", () => {
  const game = walk();
  const write = "(ref/update x (fn (x) (+ x speed)))";
  expect(lastChange(game, ["x"])).toMatchObject({ frame: 19, by: "program", before: "9", write });
  game.seek(15);
  expect(lastChange(game, ["x"]).frame).toBe(15);
  expect(lastChange(game, ["x"], { isEarlier: true }).frame).toBe(9);
  game.seek(3);
  expect(lastChange(game, ["x"])).toMatchObject({ frame: -1, write: "(let x (ref/new 0))" });
});

test("a nested field has the write that changed it, though others rebuild its record", () => {
  const game = walk(`(let game (ref/new (rec/new "n" 0 "all" (list (rec/new "x" 0 "age" 0 "r" (ref/new 0))))))
    (let change (fn (f) (fn (g) (rec/set g "all" (list/map g.all f)))))
    (gfx/on-frame (fn (t)
      (when (input/key-down? "ArrowRight") (ref/update game (change (fn (e) (rec/set e "x" (+ e.x 1))))))
      (when (= t 60) (ref/set (get-in (ref/get game) (list "all" 0 "r")) 7))
      (ref/update game (change (fn (e) (rec/set e "age" t))))))`);
  expect(lastChange(game, ["game", "all", "0", "x"])).toMatchObject({
    frame: 19,
    write: '(ref/update game (change (fn (e) (rec/set e "x" (+ e.x 1)))))',
    build: '(rec/set e "x" (+ e.x 1))',
  });
  expect(lastChange(game, ["game", "all", "0", "r"])).toMatchObject({ frame: 3, build: undefined });
  expect(lastChange(game, ["game", "n"]).frame).toBe(-1);
});

test("in the platformer, a field leads to the call that set it", () => {
  const game = openSession(FILES["/system/games/03-platformer.tw"], { files: FILES });
  game.play(40, RIGHT);
  game.pause();
  expect(lastChange(game, ["game", "state", "hero", "x"]).build).toBe("(rec/set hero axis to)");
  expect(lastChange(game, ["game", "state", "coins"]).build).toStartWith('(rec/set state\n    "coins"');
}, 60_000);

test("a change may come from the prompt, from earlier code, or from a frame that failed or never ended", () => {
  const game = walk();
  game.ask("(ref/set x 50)");
  game.step();
  expect(lastChange(game, ["x"])).toMatchObject({ frame: 24, by: "prompt", before: "10" });
  game.step();
  game.carry(WALKER.replace("speed 1", "speed 2"));
  expect(lastChange(game, ["x"]).by).toBe("earlier code");

  for (const ending of ["(assert false)", "(spin)"]) {
    const ended = openSession(`(let x (ref/new 0)) (let spin (fn () (spin)))
      (gfx/on-frame (fn (t) (when (> t 30) (ref/set x 1) ${ending})))`);
    ended.host.tick = 1;
    ended.play(4);
    ended.session.stop();
    expect(lastChange(ended, ["x"])).toMatchObject({ frame: 2, write: "(ref/set x 1)" });
  }
}, 60_000);

test("without frames, the last change is a write of the top level", () => {
  const game = openSession("(let x (ref/new 0)) (ref/set x 2) (ref/set x (+ 1 1))");
  game.play(0);
  expect(lastChange(game, ["x"])).toMatchObject({ frame: -1, write: "(ref/set x 2)" });
});

test("a watch follows the play, after a rewind, a command and an edit", () => {
  const game = walk();
  const { questions } = game.session;
  const { samples } = watch(game, "(* (ref/get x) 10)");
  const caughtUp = () => (questions.catchUp(), game.play(0), samples.slice(game.view.firstFrame));
  expect([samples.length, samples[4], samples[5], samples[24]]).toEqual([25, 0, 10, 100]);
  game.seek(5);
  game.session.play();
  game.play(2);
  game.pause();
  expect(caughtUp()).toEqual([0, 0, 0, 0, 0, 10, 10, 10]);
  game.seek(5);
  game.ask("(ref/set x 7)");
  expect(caughtUp()).toEqual([0, 0, 0, 0, 0, 70, 70, 70]);
  game.carry(WALKER.replace("speed 1", "speed 2").replace("(print", "(ref/set x 1) (print"));
  expect(caughtUp()).toEqual([70, 10, 10]);
});

test.each([
  ["(nope)", "nope"],
  ["(ref/get x", "("],
  ['(+ 1 "a")', "number"],
  ["(let spin (fn () (spin))) (spin)", "the watch went past its limit"],
])("the watch %s shows its error", (text, words) => {
  const game = walk();
  const reading = game.session.questions.read(watch(game, text));
  expect(reading).toMatchObject({ isError: true, text: expect.stringContaining(words) });
});

test("Stop ends a search and a survey, and leaves the game where it was", () => {
  const game = walk();
  const { questions } = game.session;
  game.host.tick = 5;
  questions.setWatches(["false"]);
  questions.find(questions.watches[0], -1, () => expect.unreachable());
  for (let turn = 0; turn < 8; turn++) game.host.runTasks();
  expect(questions.progress).toBeGreaterThan(0);
  questions.stop();
  questions.catchUp();
  game.play(0);
  expect([questions.progress, game.view.frame, game.view.readRefs()[0][1].value]).toEqual([null, 24, 10]);
});

test("a line runs in the frames that reach it, and a function's first line in those that call it", () => {
  const game = walk();
  const { questions } = game.session;
  const probed = probedBuild(game);
  questions.cover(probed);
  game.play(0);
  const count = (line) => questions.coverage.framesOf(pointsOn(probed, MAIN, line)).filter(Boolean).length;
  expect([count(2), count(4)]).toEqual([0, 25]);
});

test("a frame that is too large to collect still has its write", () => {
  const game = openSession(`(let x (ref/new 0)) (let spin (fn (n) (when (> n 0) (spin (- n 1)))))
    (gfx/on-frame (fn (t) (when (= t 20) (spin 120000) (ref/set x 1))))`);
  game.play(3);
  game.pause();
  expect(lastChange(game, ["x"])).toMatchObject({ frame: 1, write: "(ref/set x 1)" });
}, 60_000);

test("a profile shares the time between functions and painting", () => {
  const game = walk(`(let fib (fn (n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))))
    (let slow (fn () (list/map (list/range 6000) (fn (n) (str n)))))
    (let both (fn () (list (slow) (fib 12))))
    (gfx/on-frame (fn (t) (gfx/clear 0 0 0) (both)))`);
  game.session.setMark(14);
  game.host.tick = 0.01;
  const painter = { paint: () => ((game.host.clock += 0.05), true) };
  const [{ from, to, painting, rows }] = answerOf(game, (done) =>
    game.session.questions.profile(painter, done),
  );
  const row = (name) => rows.find((found) => found.name === name);
  expect([from, to, rows[0].name, rows[1].name]).toEqual([15, 25, "slow", "fib"]);
  expect(painting).toBeGreaterThan(0);
  expect(rows.reduce((sum, { own }) => sum + own, painting)).toBeCloseTo(1);
  expect(row("both").total).toBeCloseTo(row("slow").own + row("fib").own + row("both").own);
});
