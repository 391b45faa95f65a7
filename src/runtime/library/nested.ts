// `get-in`, `set-in` and `update-in`: lists and records inside one another, reached by a path of keys and indices.
// Tests: tests/programs/everyday.cases

import { code, count, ordinal } from "../../text/words.ts";
import { characterAt, pointsOf } from "../data/code-points.ts";
import { List } from "../data/list.ts";
import { Rec } from "../data/record.ts";
import { describe, preview } from "../data/show.ts";
import { define, definePrivate } from "../define.ts";
import { adviceOn, adviceOnKey } from "../errors.ts";
import { andThen, costOf, type Job, spend, work } from "../job.ts";
import { fail } from "../machine.ts";
import { Ref, type Result, type Value } from "../values.ts";

type Step = string | number;

/** Copying a container with one change costs about as much as this many calls. */
const COPY_FUEL = 16;

export const NESTED = [
  define("get-in x path:list", {
    doc: "The value that a list of keys and indices leads to, with a `get` for each. nil when it is absent.",
    example: ['(get-in (rec/new "foes" (list 7 8)) (list "foes" 1))', "8"],
    run: (root: Value, path: List) => work(getIn(root, path)),
  }),
  define("set-in x:list|record path:list value", {
    doc: "A copy of `x` with `value` at the end of the path. The last step may be a new key, and every other must be there.",
    example: ['(set-in (list (rec/new "hp" 3)) (list 0 "hp") 9)', '(list (rec/new "hp" 9))'],
    run: (root: Value, path: List, value: Value) => work(setIn(root, path, value)),
  }),
  define("update-in x:list|record path:list f:function", {
    doc: "A copy of `x` with `f` applied to the value at the end of the path, which must be there.",
    example: ['(update-in (list (rec/new "hp" 3)) (list 0 "hp") -)', '(list (rec/new "hp" -3))'],
    twig: "(fn (x path f) (set-in x path (f (value-at-path x path))))",
  }),
];

export const NESTED_HELPERS = [
  definePrivate("value-at-path x path:list", {
    run: (root: Value, path: List) =>
      work(andThen(follow("update-in", root, path), (values) => values?.at(-1))),
  }),
];

function* getIn(root: Value, path: List): Job {
  let value = root;
  // It carries on past an absent step, so that a wrong one is an error wherever it stands.
  for (let index = 0; index < path.length; index++) {
    const step = readStep("get-in", path, index);
    if (step === undefined) return undefined;
    if (typeof value === "string" && typeof step === "number")
      value = characterAt(value, yield* pointsOf(value), step);
    else value = childOf(value, step) ?? null;
    if (spend(1)) yield;
  }
  return value;
}

function* setIn(root: Value, path: List, value: Value): Job {
  const containers = yield* follow("set-in", root, path);
  if (!containers) return undefined;
  let copy = value;
  for (let index = path.length - 1; index >= 0; index--) {
    const [container, step] = [containers[index], path.at(index)];
    copy =
      container instanceof Rec
        ? container.with(step as string, copy)
        : (container as List).with(step as number, copy);
    if (spend(COPY_FUEL)) yield;
  }
  return copy;
}

/** The root, and the value after each step. A missing step is a failure, but for a new last key of `set-in`. */
function* follow(caller: "set-in" | "update-in", root: Value, path: List): Job<Value[] | undefined> {
  const values = [root];
  for (let index = 0; index < path.length; index++) {
    const step = readStep(caller, path, index);
    if (step === undefined) return undefined;
    const child = childOf(values[index], step);
    const isLastKey = index === path.length - 1 && typeof step === "string" && values[index] instanceof Rec;
    if (child === undefined && !(isLastKey && caller === "set-in"))
      return missingStep(caller, values[index], step, index);
    values.push(child ?? null);
    if (spend(1)) yield;
  }
  return values;
}

function readStep(caller: string, path: List, index: number): Step | undefined {
  const step = path.at(index);
  if (typeof step === "string") spend(costOf(step));
  if (typeof step === "string" || Number.isInteger(step)) return step as Step;
  return fail(
    `${code(caller)} expects a path of strings and whole numbers, but its ${ordinal(index + 1)} step is ${describe(step)}`,
    ...adviceOn(step, "a whole number"),
  );
}

/** Undefined when there is nothing at that step. */
function childOf(container: Value, step: Step): Result {
  if (typeof step === "string") return container instanceof Rec ? container.get(step) : undefined;
  return container instanceof List && step >= 0 && step < container.length ? container.at(step) : undefined;
}

function missingStep(caller: string, container: Value, step: Step, index: number): undefined {
  const [noun, needed] = typeof step === "string" ? ["key", "a record"] : ["index", "a list"];
  const problem = `${code(caller)} found no ${noun} ${preview(step)}, the ${ordinal(index + 1)} step of its path`;
  if (container instanceof Rec && typeof step === "string")
    return fail(problem, ...adviceOnKey(container, step).slice(0, 1));
  if (container instanceof List && typeof step === "number")
    return fail(`${problem}: the list there has ${count(container.length, "item")}`);
  const hints = container instanceof Ref ? adviceOn(container, needed) : [];
  return fail(`${problem}: it needs ${needed}, but there is ${describe(container)}`, ...hints);
}
