// How much work going back takes, and how much memory it keeps. tests/laws/checkpoints.test.ts checks the results.

import { expect, test } from "bun:test";
import { CheckpointTree } from "../../src/replay/checkpoints/checkpoint-tree.ts";
import { unsharedBytes } from "../../src/replay/checkpoints/estimate-bytes.ts";
import { List } from "../../src/runtime/data/list.ts";
import { emptyRecord } from "../../src/runtime/data/record.ts";
import { Ref, RefLog, useRefLog } from "../../src/runtime/ref.ts";
import { holding, openSession } from "./open-session.ts";

/** With the tests' still clock a frame counts as 0.05 ms, so this is a checkpoint every 4 frames. */
const LIMITS = { spacingMs: 0.19, maxCount: 120, maxBytes: 1e9 };

/** `framesFor` counts the frames that are run between a move and the arrival. */
function played(frames, checkpoints = LIMITS, work = "") {
  const game = openSession(
    `(let n (ref/new 0)) (let big (ref/new nil))
    (gfx/on-frame (fn (t) (gfx/clear 0 0 0) (fs/list "nowhere") ${work} (gfx/hud (ref/update n (fn (n) (+ n 1))))))`,
    { checkpoints },
  );
  game.play(frames);
  game.pause();
  let runs = 0;
  const { recording, session, view, host } = game;
  const agreesOnHud = recording.agreesOnHud.bind(recording);
  recording.agreesOnHud = (...args) => {
    if (view.state.kind === "seeking") runs++;
    return agreesOnHud(...args);
  };
  const framesFor = (frame) => {
    runs = 0;
    session.seek(frame);
    game.play(0);
    expect(host.hud).toBe(String(frame + 1));
    return runs;
  };
  return { ...game, framesFor };
}

test("each step back replays only a few frames, however far it goes", () => {
  const { framesFor } = played(3000);
  const steps = Array.from({ length: 400 }, (_, back) => framesFor(2998 - back));
  expect(Math.max(...steps)).toBeLessThanOrEqual(12);
});

test("any frame is near a checkpoint, backwards and then forwards again", () => {
  const { framesFor } = played(3000);
  expect(Math.max(...[0, 2999, 1500, 700, 2200, 2999].map(framesFor))).toBeLessThan(400);
});

test("the checkpoints stay within their memory budget", () => {
  const { view, framesFor } = played(
    600,
    { ...LIMITS, maxBytes: 500_000 },
    "(ref/set big (list/map (list/range 0 2000) (fn (i) (+ t i 0.5))))",
  );
  expect(view.checkpointBytes).toBeWithin(400_000, 500_001);
  expect(framesFor(300)).toBeLessThan(300);
});

test("the estimate counts what only the log keeps, and not what the present shares", () => {
  const numbers = (from) => List.of(Array.from({ length: 10_000 }, (_, index) => from + index + 0.5));
  const state = emptyRecord().with("level", numbers(0)).with("score", 1);
  const bytesAfter = (next) => {
    useRefLog(new RefLog());
    const ref = new Ref(state);
    const log = new RefLog();
    useRefLog(log);
    ref.set(next);
    return unsharedBytes(log);
  };
  expect(bytesAfter(state.with("score", 2))).toBeLessThan(200);
  expect(bytesAfter(state.with("level", numbers(1)))).toBeWithin(150_000, 170_000);
});

test("the budget counts what is inside refs that frames make", () => {
  const work = "(ref/set big (ref/new (list/map (list/range 0 2000) (fn (i) (+ t i 0.5)))))";
  expect(played(100, LIMITS, work).view.checkpointBytes).toBeGreaterThan(500_000);
});

test("merging two checkpoints lets go of a ref that was made between them", () => {
  const world = { refLog: new RefLog() };
  const tree = new CheckpointTree(world);
  const inEpoch = (act) => {
    useRefLog(world.refLog);
    const result = act();
    return [tree.add({}), result];
  };
  const [, old] = inEpoch(() => new Ref(0));
  const [middle, young] = inEpoch(() => new Ref(0));
  const [last] = inEpoch(() => [old.set(1), young.set(1)]);
  tree.remove(middle);
  expect(last.log.refs).toEqual([old]);
});

test("an error stays on the timeline after going back, until new play replaces it", () => {
  const { session, view, play, seek } = openSession(
    '(gfx/on-frame (fn (t) (assert (not (input/key-down? "x")))))',
  );
  play(4);
  play(1, holding("x"));
  seek(2);
  expect([view.state.kind, view.failure.frame]).toEqual(["paused", 4]);
  session.play();
  expect(view.failure).toBeNull();
});
