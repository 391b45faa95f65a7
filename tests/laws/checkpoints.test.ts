// A session that goes back by checkpoints, beside one that has none and so replays from the start each time.

import { expect } from "bun:test";
import fc from "fast-check";
import { preview } from "../../src/runtime/data/show.ts";
import { Ref } from "../../src/runtime/values.ts";
import { holding, openSession } from "../replay/open-session.ts";
import { law } from "./law.ts";

/** It has refs that are made in frames, shared, short-lived and inside closures, and all else that a checkpoint holds. */
const game = (clear) => `
(let counter (fn () (let n (ref/new 0)) (fn (by) (ref/update n (fn (x) (+ x by))))))
(let steps (counter))
(let cells (ref/new (list (ref/new 1))))
(let counters (ref/new (list (counter))))
(let favourite (ref/new (ref/new 0)))
(let bump (fn (cell) (ref/update cell (fn (x) (+ x (math/rand-int 9))))))
(let play (fn (name) (fn (t)
  (let step (steps 1))
  (when (input/key-down? "a")
    (ref/update cells (fn (all) (push all (ref/new step))))
    (ref/update counters (fn (all) (push all (counter)))))
  (when (and (input/key-down? "b") (> (len (ref/get cells)) 1)) (ref/update cells (fn (all) (list/slice all 1))))
  (when (= 0 (% step 3)) (ref/set favourite (list/pick (ref/get cells))))
  (bump (list/pick (ref/get cells)))
  (bump (ref/get favourite))
  (when (= 0 (% step 7))
    (fs/write-text "save.txt" (str (len (or (fs/read-text "save.txt") "")) "," step))
    (sound/music (list (list (list (list (+ 100 step) 100)) "sine" 0.5)))
    (gfx/on-frame (play (str "after " step))))
  (when (input/key-down? "c") (gfx/size (+ 100 step) 100))
  (assert (not (and (input/key-down? "fail") (> step 20))))
  ${clear}
  (when (< 0 (% step 5)) (gfx/rect step (ref/get (ref/get favourite)) 1 1))
  (print name (list/map (ref/get cells) ref/get) (list/map (ref/get counters) (fn (count) (count 2))) (fs/read-text "save.txt"))
  (when (= 0 (% step 2)) (gfx/hud step)))))
(gfx/on-frame (play "first"))`;

const COMMANDS = [
  "(let kept (ref/new (steps 0)))",
  "(bump kept)",
  '(fs/write-text "save.txt" (str "typed " (steps 0)))',
  "(ref/set favourite kept)",
  "(gfx/circle 1 1 (steps 1))",
];

const action = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.tuple(
      fc.constant("play"),
      fc.integer({ min: 1, max: 40 }),
      fc.subarray(["a", "b", "c", "fail"], { maxLength: 1 }),
    ),
  },
  { weight: 6, arbitrary: fc.tuple(fc.constant("seek"), fc.nat()) },
  { weight: 3, arbitrary: fc.tuple(fc.constant("drag"), fc.nat(), fc.integer({ min: 1, max: 3 })) },
  fc.tuple(fc.constant("ask"), fc.constantFrom(...COMMANDS)),
  fc.constantFrom(["step"], ["trail"], ["stop"], ["undo resume"]),
);

const script = fc.record({
  clear: fc.constantFrom("(gfx/clear 0 0 0)", "", "(when (= 0 (% step 4)) (gfx/clear 0 0 0))"),
  checkpoints: fc.record({
    spacingMs: fc.constantFrom(0.04, 0.12, 0.5),
    maxCount: fc.integer({ min: 3, max: 20 }),
    maxBytes: fc.constant(1e9),
  }),
  actions: fc.array(action, { minLength: 8, maxLength: 30 }),
});

function act({ session, view, play, seek, step, ask }, [name, ...args]) {
  if (name === "play") {
    session.play();
    play(args[0], holding(...args[1]));
  } else if (name === "seek") seek(args[0] % (view.length + 1));
  else if (name === "drag") {
    // Each seek overtakes the one before.
    const from = args[0] % (view.length + 1);
    for (let back = 0; back <= Math.min(args[1], from); back++) session.seek(from - back);
  } else if (name === "ask") ask(args[0]);
  else if (name === "step") step();
  else if (name === "stop") session.stop();
  else if (name === "undo resume") session.undoResume();
  else if (view.isAtRest) view.gatherTrail(() => {});
  play(0);
}

function observe({ host, view }) {
  const show = (value) => (value instanceof Ref ? `ref of ${show(value.value)}` : preview(value, 1000));
  return {
    state: view.state.kind,
    frame: view.frame,
    refs: view.readRefs().map(([name, ref]) => `${name}: ${show(ref)}`),
    output: host.output,
    hud: host.hud,
    canvas: host.canvas.filter(([name]) => name !== "reset"),
    music: host.music,
    save: host.readText("/workspace/save.txt"),
  };
}

law(
  "after any seeks, the picture, hud, output, state and later play equal a straight run's",
  40,
  script,
  ({ clear, checkpoints, actions }) => {
    const [quick, straight] = [checkpoints, undefined].map((limits) =>
      openSession(game(clear), { checkpoints: limits }),
    );
    for (const next of [["play", 2, []], ...actions]) {
      act(quick, next);
      act(straight, next);
      expect(observe(quick)).toEqual(observe(straight));
    }
  },
);
