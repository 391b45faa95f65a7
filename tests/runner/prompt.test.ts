import { expect, test } from "bun:test";
import { renderDiagnostic } from "../../src/lang/errors/render-diagnostic.ts";
import { Prompt } from "../../src/runner/prompt.ts";
import { runTwig, startTwig } from "../support/run-twig.ts";

function promptFor({ run, host }) {
  const prompt = new Prompt(run);
  const begin = (text) => {
    const entry = { answer: null };
    entry.cancel = prompt.evaluate(text, (answer) => (entry.answer = answer));
    return entry;
  };
  const answer = (text) => {
    const entry = begin(text);
    host.runUntil(() => entry.answer);
    return entry.answer;
  };
  const ask = (text) => {
    const { text: value, diagnostics, sources } = answer(text);
    return value ?? diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, { sources })).join("\n");
  };
  return { begin, answer, ask };
}

const GAME = `(let lives (ref/new 3)) (gfx/on-frame (fn (t) (gfx/hud (ref/get lives))))`;

function playing(source = GAME) {
  const game = startTwig(source);
  game.host.runUntil(() => game.host.hud !== "");
  return game;
}

test("an entry sees the top-level names of an ended program, and of its includes", () => {
  const files = { "lib.tw": "(let half (fn (n) (/ n 2)))" };
  const { ask } = promptFor(runTwig('(include "lib.tw") (let size 10) (let list 1)', { files }));
  expect(ask("(half size)")).toBe("5");
  expect(ask('(str "a" list)')).toBe('"a1"');
  expect(ask("half")).toBe("<fn half>");
  expect(ask("; nothing")).toBe("nil");
});

test("an entry changes a game in play", () => {
  const game = playing();
  expect(promptFor(game).ask("(ref/set lives 9)")).toBe("9");
  game.host.runFrame();
  expect(game.host.hud).toBe("9");
});

test("its lets last for later entries only, and it says when one hides a top-level name", () => {
  const { ask, answer } = promptFor(runTwig("(let size 10) (let get-size (fn () size))"));
  expect(answer("(let n 1) (let size 2)")).toMatchObject({ text: "2", hides: ["size"] });
  expect(answer("(let n (+ n size))")).toMatchObject({ text: "3", hides: [] });
  expect(ask("(list n size (get-size))")).toBe("(list 3 2 10)");
});

test("it is an inner body, so it cannot pretend to assign to a top-level name, or include", () => {
  const { ask } = promptFor(runTwig("(let score 1)"));
  expect(ask("(let score (+ score 1))")).toContain("is read before its `let` has run");
  expect(ask('(include "x.tw")')).toContain("only at the top level");
  expect(ask("scroe")).toContain("did you mean `score`?");
});

test("an error ends only the entry, binds nothing, and names places in both it and the program", () => {
  const game = playing(`${GAME}\n(let half (fn (n) (/ n 2)))`);
  const { ask } = promptFor(game);
  const report = ask('(let a 1) (+ 1 (half "x"))');
  expect(report).toContain("main.tw:2:19: runtime error");
  expect(report).toContain("prompt 1:1:16");
  expect(ask("a")).toContain("`a` is not defined");
  expect(game.outcome).toBeUndefined();
  expect(game.host.frames).toHaveLength(1);
});

test("a function from an entry keeps its own name and places inside the program", () => {
  const game = playing(
    "(let hook (ref/new (fn () 1))) (let tick (fn () 2)) (gfx/on-frame (fn (t) (gfx/hud ((ref/get hook)))))",
  );
  const { ask } = promptFor(game);
  expect(ask('(let tick! (fn () (len "🌱"))) (list tick tick! (tick!))')).toBe(
    "(list <fn tick> <fn tick!> 1)",
  );
  ask("(ref/set hook (fn () (+ 1 nil)))");
  game.host.runUntil(() => game.outcome);
  expect(game.diagnostics[0].span).toMatchObject({ file: "prompt 2", column: 22 });
});

test("frames wait for an entry, and carry on when it is cancelled", () => {
  const game = playing();
  game.host.tick = 1;
  const entry = promptFor(game).begin("(ref/set lives 7) (let spin (fn () (spin))) (spin)");
  for (let turn = 0; turn < 3; turn++) {
    game.host.runTasks();
    game.host.runFrame();
  }
  expect(game.host.hud).toBe("3");
  entry.cancel();
  game.host.runTasks();
  expect(game.host.hud).toBe("7");
  expect(game.host.tasks).toEqual([]);
  expect(entry.answer).toBeNull();
});

test("an entry waits for the end of a slow frame", () => {
  const game = startTwig(
    `(let n (ref/new 0)) (gfx/on-frame (fn (t) (times 100000 (fn (i) (ref/set n i) (print)))))`,
  );
  game.host.tick = 1;
  game.host.runUntil(() => game.output.length > 0);
  expect(promptFor(game).ask("(ref/get n)")).toBe("99999");
});

test("an entry can end a top level that is waiting for it, and cannot see names that are still to come", () => {
  const game = startTwig(
    "(let go (ref/new false)) (let wait (fn () (or (ref/get go) (wait)))) (let late (wait))",
  );
  game.host.tick = 1;
  game.host.runTasks();
  const { ask } = promptFor(game);
  expect(ask("late")).toContain("`late` has no value: its `let` has not run");
  ask("(ref/set go 5)");
  game.host.runUntil(() => game.outcome);
  expect(ask("late")).toBe("5");
});

test("a stopped program answers, draws and prints, but does not start again", () => {
  const game = playing();
  game.run.stop();
  expect(promptFor(game).ask('(print "hi") (gfx/rect 1 2 3 4) (ref/get lives)')).toBe("3");
  expect(game.output).toEqual(["hi"]);
  expect(game.host.paintings.at(-1)).toEqual([["rect", 1, 2, 3, 4]]);
  expect(game.host.frames).toEqual([]);
});

test("a program with thousands of names, and a value of any size, are no trouble", () => {
  const source = Array.from({ length: 3000 }, (_, index) => `(let n${index} ${index})`).join(" ");
  const { ask } = promptFor(runTwig(source));
  expect(ask("(list/range (* n2999 100))")).toHaveLength(10_001);
});

test.each([
  ["(/ 1 0)", {}],
  ["(let b (half nil))", {}],
  ['(list/map (list 1) (fn (x) (error "no")))', {}],
  ['(include "bad.tw")', { "bad.tw": "(let early 2) (/ 1 0) (let late 3)" }],
])("after a crash in %s, the names below it have not run, however plain their values", (crash, files) => {
  const source = `(let a 1) (let half (fn (n) (/ n 2)))\n${crash}\n(let c 3) (let f (fn () 1)) (let len 4) (let d (list 1))`;
  const { ask } = promptFor(runTwig(source, { files }));
  for (const command of ["c", "(f)", "len", "d", "(fn () c)"])
    expect(ask(command)).toMatch(/has not run[^]*main.tw:3/);
  expect([ask("(half a)"), ask("(let c 9)"), ask("c")]).toEqual(["0.5", "9", "9"]);
  if (files["bad.tw"])
    expect([ask("early"), ask("late")]).toEqual(["2", expect.stringContaining("has not run")]);
});

test("so it is with a top level that was stopped, and not with a crash in a frame", () => {
  const stopped = startTwig("(let a 1) (let spin (fn () (spin))) (spin) (let c 3)");
  stopped.host.tick = 1;
  stopped.host.runTasks();
  stopped.run.stop();
  const { ask } = promptFor(stopped);
  expect([ask("a"), ask("c")]).toEqual(["1", expect.stringContaining("has not run")]);
  expect(promptFor(runTwig("(gfx/on-frame (fn (t) (/ 1 0))) (let c 3)", { maxFrames: 1 })).ask("c")).toBe(
    "3",
  );
});

test("a top level that is interrupted after any burst shows exactly the names that it has made", () => {
  const lets = Array.from({ length: 12 }, (_, n) => `(let a${n} ${n}) (print ${n}) (let b${n} (down ${n}))`);
  const source = `(let down (fn (n) (if (= n 0) 0 (+ 1 (down (- n 1)))))) ${lets.join("\n")} (let last (down 999))`;
  for (let maxSteps = 1; maxSteps < 60; maxSteps += 3) {
    const game = runTwig(source, { burst: 1, maxSteps });
    const { ask } = promptFor(game);
    game.run.budget.maxSteps = Infinity;
    const made = lets.map((_, n) => ask(`a${n}`) === String(n));
    expect(made).toEqual(lets.map((_, n) => n < game.output.length));
  }
});
