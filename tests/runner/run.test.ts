// A whole run: the top level, then frames, with their painting, their clock and their end.

import { describe, expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { runTwig, startTwig } from "../support/run-twig.ts";

const BUSY = "(times 100000 (fn (_) (math/rand)))";

/** With a clock that takes a millisecond for each burst. */
function startTimed(source, options) {
  const started = startTwig(source, options);
  started.host.tick = 1;
  return started;
}

function runFrames(host, count) {
  for (let frame = 0; frame < count; frame++) host.runFrame();
}

describe("top-level code", () => {
  test("begins in the host's next task, and ends with the last form's value", () => {
    const started = startTwig("(print 1) (+ 1 2)");
    expect(started.output).toEqual([]);
    started.host.runTasks();
    expect([started.output, started.outcome, started.run.value]).toEqual([["1"], "done", 3]);
  });

  test("that only sets the canvas up lets the game play in the very next animation frame", () => {
    const started = startTwig('(gfx/size 32 32) (gfx/on-frame (fn (_) (print "frame")))');
    started.host.runTasks();
    started.host.runFrame();
    expect(started.output).toEqual(["frame"]);
  });

  test("gives the page a turn between slices, and shows its hud and drawing meanwhile", () => {
    const started = startTimed(`(gfx/hud "busy") (gfx/rect 1 2 3 4) ${BUSY} (print "end")`);
    const { host } = started;
    host.runTasks();
    host.runFrame();
    expect([host.output, host.hud, host.paintings]).toEqual([[], "busy", [[["rect", 1, 2, 3, 4]]]]);
    host.runUntil(() => started.outcome);
    expect(host.output).toEqual(["end"]);
  });

  test("waits when it is far ahead of the painting, and loses no command", () => {
    const { host } = runTwig("(times 50000 (fn (i) (gfx/rect i 0 1 1)))");
    expect(Math.max(...host.paintings.map((commands) => commands.length))).toBeLessThan(25_000);
    expect(host.paintings.flat().map(([, x]) => x)).toEqual([...Array(50_000).keys()]);
  }, 60_000);

  test("keeps what it printed and drew before an error, and begins no frames", () => {
    const { host, outcome } = runTwig('(gfx/on-frame print) (print 1) (gfx/rect 1 2 3 4) (error "no")', {
      maxFrames: 2,
    });
    expect([host.output, host.paintings.length, outcome]).toEqual([["1"], 1, "error"]);
  });

  test("hands back its names, and its tests to be called later", () => {
    const { run, host } = runTwig('(let n (+ 1 2)) (test "fails" (fn () (assert (= n 4) "four")))');
    expect(run.bindings()).toEqual([["n", 3]]);
    const errors = [];
    run.call(run.world.tests[0], (error) => errors.push(error.message));
    host.runTasks();
    expect(errors).toEqual(["an assertion failed: four"]);
  });
});

describe("frames", () => {
  test("`t` counts from the first frame", () => {
    const { host, output } = startTwig("(gfx/on-frame print)");
    Object.assign(host, { frameTime: 5000, frameLength: 20 });
    host.runTasks();
    runFrames(host, 3);
    expect(output).toEqual(["0", "20", "40"]);
  });

  test("each is painted once and afresh, and one that draws nothing is not", () => {
    const { host } = runTwig(
      "(gfx/on-frame (fn (t) (when (!= 1 (math/round (/ t 17))) (gfx/rect 1 2 3 4))))",
      { maxFrames: 3 },
    );
    expect(host.paintings).toEqual(Array(2).fill([["reset"], ["rect", 1, 2, 3, 4]]));
  });

  test("a callback may replace itself, from the next frame on", () => {
    const source = '(gfx/on-frame (fn (_) (gfx/on-frame (fn (_) (print "new"))) (print "old")))';
    expect(runTwig(source, { maxFrames: 3 }).output).toEqual(["old", "new", "new"]);
  });

  test("`time/now` counts from the start of the run, and stands still in a frame", () => {
    const { host, output } = startTwig(
      "(print (time/now)) (gfx/on-frame (fn (_) (print (- (time/now) (time/now)))))",
    );
    host.clock += 2.5;
    host.runTasks();
    host.tick = 1;
    host.runFrame();
    expect(output).toEqual(["2.5", "0"]);
  });

  test("a slow one carries on in later frames, is shown only when whole, and is warned of once", () => {
    const started = startTimed(`(gfx/on-frame (fn (t) (gfx/rect 1 2 3 4) (gfx/hud t) ${BUSY} ${BUSY}))`, {
      maxFrames: 3,
    });
    const { host } = started;
    host.runTasks();
    runFrames(host, 2);
    expect([host.paintings, host.hud]).toEqual([[], ""]);
    host.runUntil(() => started.outcome);
    expect([host.paintings.length, started.outcome]).toEqual([3, "done"]);
    expect(started.diagnostics).toMatchObject([{ severity: "warning", span: { line: 1, column: 1 } }]);
  });

  /** Runs frames whose painting takes so many turns each, at 16 ms a turn. */
  function paintSlowly(source, turnsOfFrames) {
    const loop = readFileSync("system/games/lib/loop.tw", "utf8");
    const started = startTwig(source, {
      maxFrames: turnsOfFrames.length,
      files: { "/system/games/lib/loop.tw": loop },
    });
    const finished = turnsOfFrames.flatMap((turns) =>
      Array.from({ length: turns }, (_, turn) => turn === turns - 1),
    );
    started.host.paint = () => {
      started.host.clock += 16;
      return finished.shift() ?? true;
    };
    started.host.runUntil(() => started.outcome);
    return started;
  }

  test("one that is slow to paint is warned of at the program's own call, and not in the game loop", () => {
    const source = `(include "/system/games/lib/loop.tw")
(run-game (fn () 0) (fn (state _ _) state) (fn (_) (gfx/clear "red")))`;
    expect(paintSlowly(source, Array(31).fill(2)).diagnostics).toMatchObject([
      { message: expect.stringContaining("to paint"), span: { file: "/workspace/main.tw", line: 2 } },
    ]);
  });

  test("one that is slow to paint now and then is not warned of", () => {
    expect(paintSlowly('(gfx/on-frame (fn (_) (gfx/clear "red")))', [21, 1, 21, 1]).diagnostics).toEqual([]);
  });

  test("the first frames may be slow to paint, while the engine warms up", () => {
    expect(paintSlowly('(gfx/on-frame (fn (_) (gfx/clear "red")))', [6, 4, 3, 2, 2, 1]).diagnostics).toEqual(
      [],
    );
  });

  test("a frame's code and its painting are timed apart", () => {
    const { run, host } = paintSlowly('(gfx/on-frame (fn (_) (gfx/clear "red")))', [1]);
    const times = [];
    run.runFrame(
      () => ({ t: 0, now: 0, input: host.input }),
      (codeMs, paintMs) => times.push(codeMs, paintMs),
    );
    expect(times).toEqual([0, 16]);
  });

  test("one that never ends gives way in every frame, and can be stopped", () => {
    const { host, run, diagnostics } = startTimed("(let spin (fn (t) (spin t))) (gfx/on-frame spin)");
    host.runTasks();
    const before = host.clock;
    runFrames(host, 10);
    expect(host.clock - before).toBeLessThan(10 * 17);
    run.stop();
    host.runFrame();
    expect([host.frames, diagnostics.length]).toEqual([[], 1]);
  });

  test("the next waits until the host has painted all of a heavy one", () => {
    const { host, output } = startTwig(
      "(gfx/on-frame (fn (_) (print 1) (times 100000 (fn (i) (gfx/circle i 0 1)))))",
    );
    let batches = 0;
    host.paint = () => ++batches === 4;
    host.runTasks();
    runFrames(host, 4);
    expect([output.length, batches]).toEqual([1, 4]);
    host.runFrame();
    expect(output.length).toBe(2);
  }, 60_000);

  test("an error ends the run, and its half-drawn picture is not shown", () => {
    const { host, outcome } = runTwig('(gfx/on-frame (fn (_) (gfx/rect 1 2 3 4) (error "no")))', {
      maxFrames: 5,
    });
    expect([host.paintings, host.frames, outcome]).toEqual([[], [], "error"]);
  });
});

describe("files", () => {
  test("a program cannot overwrite a file that it includes", () => {
    const { output, host } = runTwig('(include "lib.tw") (print (fs/write-text "a/../lib.tw" ""))', {
      files: { "lib.tw": "1" },
    });
    expect([output, host.readText("/workspace/lib.tw")]).toEqual([["nil"], "1"]);
  });

  test("a write that the host refuses gives nil", () => {
    const { host, output } = startTwig('(print (fs/write-text "save" "1"))');
    host.writeText = () => false;
    host.runTasks();
    expect(output).toEqual(["nil"]);
  });

  test("text from a file, its name or JSON counts by code point too", () => {
    const files = { "a/🌱": "🌱" };
    for (const text of [
      '(fs/read-text (str "a/" (str/from-code 127793)))',
      '(get (fs/list "a") 0)',
      '(fs/read-text "b")',
      String.raw`(json/read "\"\\ud83c\\udf31\"")`,
    ])
      expect(runTwig(`(print (len ${text}))`, { files: { ...files, b: "🌱" } }).output).toEqual(["1"]);
  });
});
