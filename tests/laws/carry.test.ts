// An edit that changes nothing must change nothing, wherever the state is carried and whatever it interrupts.

import { expect } from "bun:test";
import fc from "fast-check";
import { preview } from "../../src/runtime/data/show.ts";
import { Ref } from "../../src/runtime/values.ts";
import { holding, openSession } from "../replay/open-session.ts";
import { law } from "./law.ts";

/** It has a ref in a closure, shared refs that frames make, a tile map, a key that goes, and two frame callbacks. */
const game = (clear) => `
(let steps (do (let n (ref/new 0)) (fn () (ref/update n (fn (x) (+ x 1))))))
(let cells (ref/new (list (ref/new 1))))
(let favourite (ref/new (ref/new 0)))
(let world (ref/new (rec/new "map" (tiles/new 8 (rec/new) (list "ooo" "ooo")) "key" true "next" nil)))
(let bump (fn (cell) (ref/update cell (fn (x) (+ x (math/rand-int 9))))))
(let play (fn (name other)
  (let step (steps))
  (let old (ref/get world))
  (when (input/key-down? "a") (ref/update cells (fn (all) (push all (ref/new step)))))
  (when (input/key-down? "b")
    (ref/set world (rec/set (rec/remove old "key") "map" (tiles/set old.map (math/rand-int 3) 0 (str (% step 9))) "next" other)))
  (when (input/key-down? "c") (gfx/size (+ 100 step) 100))
  (when (= 0 (% step 3)) (ref/set favourite (list/pick (ref/get cells))))
  (bump (ref/get favourite))
  (when (= 0 (% step 7))
    (fs/write-text "save.txt" (str (len (or (fs/read-text "save.txt") "")) "," step))
    (gfx/on-frame other))
  (assert (not (input/key-down? "f")))
  ${clear}
  (when (< 0 (% step 5)) (gfx/rect step (gfx/width) 1 1))
  (print name (list/map (ref/get cells) ref/get) (fs/read-text "save.txt"))
  (when (= 0 (% step 2)) (gfx/hud step))))
(let day (fn (t) (play "day" night)))
(let night (fn (t) (play "night" day)))
(gfx/circle 1 1 1)
(gfx/on-frame day)`;

const COMMANDS = [
  "(let kept (ref/new 0))",
  "(ref/set favourite (ref/new 5))",
  '(fs/write-text "save.txt" "typed")',
];

const action = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.tuple(
      fc.constant("play"),
      fc.integer({ min: 1, max: 20 }),
      fc.subarray(["a", "b", "c", "f"], { maxLength: 1 }),
    ),
  },
  { weight: 2, arbitrary: fc.tuple(fc.constantFrom("seek", "seek", "setMark"), fc.nat()) },
  { weight: 3, arbitrary: fc.tuple(fc.constant("edit"), fc.constantFrom("continue", "replay")) },
  fc.tuple(fc.constant("evaluate"), fc.constantFrom(...COMMANDS)),
  {
    weight: 2,
    arbitrary: fc.constantFrom(["step"], ["pause"], ["watch"], ["undoResume"], ["trail"], ["clear mark"]),
  },
);

const script = fc.record({
  clear: fc.constantFrom("(gfx/clear 0 0 0)", "", "(when (= 0 (% step 4)) (gfx/clear 0 0 0))"),
  // Each action gets so many turns before the next. With null it gets all that it needs.
  actions: fc.array(fc.tuple(action, fc.option(fc.nat(4), { freq: 2 })), { minLength: 8, maxLength: 30 }),
});

function act({ session, view, play }, [name, ...args]) {
  if (name === "play") {
    session.play();
    play(args[0], holding(...args[1]));
  } else if (name === "seek" || name === "setMark") session[name](args[0] % (view.length + 1));
  else if (name === "edit") session.edit(view.program, [], args[0]);
  else if (name === "clear mark") session.setMark(null);
  else if (name === "trail") view.gatherTrail(() => {});
  else session[name](...args);
}

function observe({ host, view }) {
  const show = (value) => (value instanceof Ref ? `ref of ${show(value.value)}` : preview(value, 1000));
  return {
    state: view.state.kind,
    refs: view.readRefs().map(([name, ref]) => `${name}: ${show(ref)}`),
    output: host.output,
    hud: host.hud,
    canvas: host.canvas.filter(([name]) => name !== "reset"),
  };
}

law("after edits that change nothing, the game equals a straight run", 40, script, ({ clear, actions }) => {
  const edited = openSession(game(clear));
  const { host, session, view, recording, play } = edited;
  play(2);
  for (const [next, turns] of actions) {
    act(edited, next);
    // A slow clock cuts the work into many slices, so that the next action comes in the middle of it.
    host.tick = turns === null ? 0 : 5;
    if (turns === null) play(1);
    for (let turn = 0; turn < turns; turn++) host.runTasks();
    host.tick = 0;
  }
  session.pause();
  play(3);
  expect(edited.events.filter((event) => !/assertion|^error$/.test(event))).toEqual([]);
  const straight = openSession(game(clear), { recording, target: view.frame + 1 });
  straight.play(0);
  expect(observe(edited)).toEqual(observe(straight));
});
