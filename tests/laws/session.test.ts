// Gives a Session random commands, and holds it to a model: a plain list of what was played.

import { expect } from "bun:test";
import fc from "fast-check";
import { holding, openSession } from "../replay/open-session.ts";
import { law } from "./law.ts";

/** A walker that fails when it gets to `limit`. */
const source = ({ speed, limit }) => `
(let x (ref/new 0))
(gfx/on-frame (fn (t)
  (when (input/key-down? "ArrowRight") (ref/update x (fn (x) (+ x ${speed}))))
  (assert (< (ref/get x) ${limit}))
  (print (ref/get x))
  (gfx/hud (ref/get x))))`;

const ENDLESS = "(ref/set x -99) (let spin (fn () (spin))) (spin)";
const code = fc.record({ speed: fc.integer({ min: 1, max: 3 }), limit: fc.constantFrom(8, 20, 1000) });
const command = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constant("wait"), fc.boolean()) },
  { weight: 2, arbitrary: fc.constant(["play"]) },
  fc.constantFrom(["pause"], ["step"], ["stop"], ["stop a command"]),
  fc.tuple(fc.constant("seek"), fc.nat(12)),
  fc.tuple(fc.constant("edit"), code),
  fc.tuple(fc.constant("evaluate"), fc.integer({ min: 1, max: 4 })),
);

/** What the session should be. A frame is whether the key is held; a jump is a prompt command that adds to x. */
class Model {
  frames = [];
  jumps = [];
  played = 0;
  wanted = 0;
  motion = "playing";
  ending = null;

  constructor(code) {
    this.code = code;
  }

  /** A straight run of the code, to frame `target` or to its error. */
  runTo(target) {
    const run = { x: 0, hud: "", output: [], played: 0, hasFailed: false };
    for (;;) {
      for (const { after, by } of this.jumps) if (after === run.played) run.output.push(`= ${(run.x += by)}`);
      if (run.played === target || run.hasFailed) return run;
      if (this.frames[run.played++]) run.x += this.code.speed;
      run.hasFailed = run.x >= this.code.limit;
      if (!run.hasFailed) run.output.push((run.hud = String(run.x)));
    }
  }

  goTo(target) {
    const { played, hasFailed } = this.runTo(target);
    Object.assign(this, { played, wanted: target, ending: hasFailed ? "failed" : null });
  }

  addFrame(isHeld) {
    this.goTo(this.frames.push(isHeld));
  }

  wait(isHeld) {
    if (!this.ending && this.motion === "playing") this.addFrame(isHeld);
  }

  play() {
    if (this.ending) return;
    this.motion = "playing";
    this.frames.length = this.wanted = this.played;
    this.jumps = this.jumps.filter(({ after }) => after <= this.played);
  }

  pause() {
    if (!this.ending) this.motion = "paused";
  }

  step() {
    if (this.wanted < this.frames.length) return this.seek(this.wanted);
    this.pause();
    if (!this.ending) this.addFrame(this.frames.at(-1) ?? false);
  }

  seek(frame) {
    this.motion = "paused";
    this.goTo(Math.min(frame + 1, this.frames.length));
  }

  edit(code) {
    this.code = code;
    this.goTo(this.wanted);
  }

  evaluate(by) {
    this.jumps.push({ after: this.played, by });
  }

  stop() {
    this.ending ??= "stopped";
  }

  "stop a command"() {}
}

/** Gives one command, and does not wait for what it starts. */
function give({ session, host, startEdit }, [name, argument]) {
  if (name === "wait") {
    host.input = argument ? holding("ArrowRight") : holding();
    host.runFrame();
  } else if (name === "edit") startEdit(source(argument));
  else if (name === "evaluate") session.evaluate(`(ref/update x (fn (x) (+ x ${argument})))`);
  else if (name === "stop a command") {
    session.evaluate(ENDLESS);
    host.tick = 1;
    host.runTasks();
    session.stop();
    host.tick = 0;
  } else session[name](argument);
}

const script = fc.record({ first: code, commands: fc.array(command, { minLength: 10, maxLength: 60 }) });

law(
  "after any commands, a session's state and frame are those of a straight run",
  150,
  script,
  ({ first, commands }) => {
    const game = openSession(source(first));
    const model = new Model(first);
    game.play(0);
    for (const [name, argument] of commands) {
      give(game, [name, argument]);
      game.play(0);
      model[name](argument);
      const { hud, output } = model.runTo(model.played);
      const { state, frame, length } = game.view;
      expect({ kind: state.kind, frame, length, hud: game.host.hud, output: game.host.output }).toEqual({
        kind: model.ending ?? model.motion,
        frame: model.played - 1,
        length: model.frames.length,
        hud,
        output,
      });
    }
  },
);

const hurried = fc.record({
  first: code,
  commands: fc.array(
    fc.tuple(
      command.filter(([name]) => name !== "stop a command"),
      fc.nat(3),
    ),
    { minLength: 10, maxLength: 60 },
  ),
});

law(
  "commands that interrupt one another leave a legal state, which a replay of the recording agrees with",
  150,
  hurried,
  ({ first, commands }) => {
    const game = openSession(source(first));
    const { host, view, session, recording } = game;
    let text = source(first);
    // A command that is typed before the top level has ended runs beside it, but is replayed after it.
    game.play(0);
    // A slow clock cuts each replay into many slices, so that the next command comes in the middle of one.
    host.tick = 5;
    for (const [next, turns] of commands) {
      give(game, next);
      if (next[0] === "edit") text = source(next[1]);
      for (let turn = 0; turn < turns; turn++) host.runTasks();
      expect(view.progress !== null).toBe(view.state.kind === "seeking");
      expect(view.frame).toBeLessThan(view.length);
    }
    host.tick = 0;
    session.pause();
    game.play(3);
    expect([view.isAtRest, view.isEvaluating]).toEqual([true, false]);
    // Stop may have cut a frame or a replayed command short.
    if (view.state.kind === "stopped") return;
    const straight = openSession(text, { recording, target: view.frame + 1 });
    straight.play(0);
    expect([host.hud, host.output, view.state.kind]).toEqual([
      straight.host.hud,
      straight.host.output,
      straight.view.state.kind,
    ]);
  },
);
