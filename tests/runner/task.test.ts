// A Twig call as a chain of thunks.

import { expect, test } from "bun:test";
import { compileSource } from "../../src/lang/compiler.ts";
import { runSlice } from "../../src/runner/step.ts";
import { Task } from "../../src/runner/task.ts";
import { isTailChain } from "../../src/runtime/machine.ts";
import { load } from "../../src/runtime/runtime.ts";
import { World } from "../../src/runtime/world.ts";
import { FakeHost } from "../support/fake-host.ts";

function taskFor(source, { burst = 100, maxSteps = Infinity, main } = {}) {
  const { program } = compileSource(source);
  const host = new FakeHost();
  const budget = { burst, maxSteps, spent: 0 };
  const callback = { callee: main ?? load(program.js).main, site: 0 };
  return {
    host,
    budget,
    task: new Task(program, new World(program, host, host.now, () => {}), budget, callback, []),
  };
}

const sumTo = (n) => `(let sum (fn (n) (if (= n 0) 0 (+ n (sum (- n 1)))))) (sum ${n})`;

test("runSlice runs at most its budget of thunks, and hands back the rest", () => {
  let ran = 0;
  const step = () => (++ran < 5 ? step : { done: true, value: "end" });
  expect([runSlice(step, 0), ran]).toEqual([{ next: step }, 0]);
  expect([runSlice(step, 3), ran]).toEqual([{ next: step }, 3]);
  expect([runSlice(step, 99), ran]).toEqual([{ done: true, value: "end" }, 5]);
  expect(runSlice({ done: true, value: 1 }, 1)).toEqual({ done: true, value: 1 });
});

test("a short program takes one thunk", () => {
  expect(runSlice(taskFor("(+ 1 2)").task.step, 1)).toEqual({ done: true, value: 3 });
});

test("a long one yields, and resumes where it was", () => {
  const { next } = runSlice(taskFor(sumTo(1000)).task.step, 5);
  expect(runSlice(next, Infinity)).toEqual({ done: true, value: 500_500 });
});

test("recursion goes far deeper than the engine's stack", () => {
  expect(runSlice(taskFor(sumTo(200_000), { burst: 2000 }).task.step, Infinity).value).toBe(20_000_100_000);
}, 60_000);

test.each([1, 2, 2000])("endless tail calls share one stack frame, at a burst of %d", (burst) => {
  const { task } = taskFor("(let a (fn () (b))) (let b (fn () (apply a (list)))) (a)", { burst });
  for (let bursts = 0; bursts < 50; bursts++) task.step();
  const remembered = [];
  for (let frame = task.stack; frame; frame = frame.next)
    remembered.push(isTailChain(frame) && frame.a.sites.length);
  expect(remembered.filter(Boolean)).toEqual([2]);
  expect(remembered.length).toBeLessThanOrEqual(5);
});

test("two tasks may take turns, each with its own stack and host", () => {
  const both = ["a", "b"].map((name) => taskFor(`(times 3 (fn (i) (print "${name}" i)))`, { burst: 1 }));
  let steps = both.map(({ task }) => task.step);
  while (steps.some((step) => !step.done)) steps = steps.map((step) => (step.done ? step : step()));
  expect(both.map(({ host }) => host.output.join())).toEqual(["a 0,a 1,a 2", "b 0,b 1,b 2"]);
});

test("a failure ends the task with nil, and leaves the next one unharmed", () => {
  const { task } = taskFor('(list/map (list 1) (fn (x) (error "no")))');
  expect([runSlice(task.step, Infinity), task.error.message]).toEqual([{ done: true, value: null }, "no"]);
  expect(runSlice(taskFor(sumTo(500)).task.step, Infinity).value).toBe(125_250);
});

test("the limit on steps is passed by one burst at most", () => {
  const { task, budget } = taskFor("(let spin (fn () (spin))) (spin)", { maxSteps: 1000 });
  runSlice(task.step, Infinity);
  expect(task.error.message).toContain("limit of 1,000 steps");
  expect(budget.spent).toBeWithin(1000, 1110);
});

function throwing(error) {
  const main = () => {
    throw error;
  };
  return taskFor("", { main }).task;
}

test.each(["RangeError", "InternalError"])("an engine's %s becomes a diagnostic in Twig's words", (name) => {
  const task = throwing(Object.assign(new (globalThis[name] ?? Error)("allocation size overflow"), { name }));
  runSlice(task.step, 1);
  expect(task.error.message).toBe("the program ran out of memory");
});

test("any other exception is a bug, and is not hidden", () => {
  expect(() => runSlice(throwing(new TypeError("bug")).step, 1)).toThrow("bug");
});
