// Lets a library function work on millions of items without holding the thread. The work is a generator that spends fuel
// and yields when there is none; it then waits on the stack like any other suspended call.
// Tests: tests/runner/stoppable.test.ts

import { blame, type StackFrame, machine, NO_SITE, save } from "./machine.ts";
import type { Result } from "./values.ts";

export type Job<Outcome = Result> = Generator<undefined, Outcome, undefined>;

/** How many items are handled between two looks at the fuel. An item costs one fuel, as a call does. */
export const CHUNK = 2048;
/** One fuel buys this much work on text, because engines search and compare many characters at a time. */
export const CHARACTERS_PER_FUEL = 16;
/** One fuel buys the copying of this many characters. */
const COPIED_PER_FUEL = 4096;

/** Spends fuel, and says whether it is time to yield. */
export function spend(fuel: number): boolean {
  return (machine.fuel -= fuel) < 0;
}

/** The fuel that one pass over the text costs. */
export function costOf(text: string): number {
  return Math.ceil(text.length / CHARACTERS_PER_FUEL);
}

/** Runs a job as a library function's result. If the job yields, it is saved as a stack frame and resumed in the next burst. */
export function work(job: Job): Result {
  const step = job.next();
  return step.done ? step.value : save(resumeJob, NO_SITE, job);
}

function resumeJob(stackFrame: StackFrame): Result {
  const result = work(stackFrame.a as Job);
  return result === undefined ? blame(stackFrame.site) : result;
}

/** Calls `piece` on the ranges that make up 0…total, until it returns true. */
export function* inChunks(total: number, piece: (from: number, to: number) => boolean | void): Job<void> {
  for (let from = 0; from < total; from += CHUNK) {
    const to = Math.min(total, from + CHUNK);
    if (piece(from, to)) return;
    if (spend(to - from)) yield;
  }
}

/** Runs inChunks() and then `finish`, as a library function's result. Small input skips the generator, which costs 100 ns. */
export function chunked(
  total: number,
  piece: (from: number, to: number) => boolean | void,
  finish: () => Result,
): Result {
  if (total > CHUNK) return work(andThen(inChunks(total, piece), finish));
  piece(0, total);
  return paced(total, finish());
}

/** A job that runs `job` and then passes its outcome to `finish`. */
export function* andThen<Outcome>(job: Job<Outcome>, finish: (outcome: Outcome) => Result): Job {
  return finish(yield* job);
}

/** Pays for work that is already done, and ends the burst when that took the last of the fuel. */
export function paced(fuel: number, result: Result): Result {
  return spend(fuel) && result !== undefined ? save(returnSavedResult, NO_SITE, result) : result;
}

/** Returns a joined or sliced string, and pays now for the copy that the engine will make when the string is first read. */
export function lazyText(text: string): Result {
  return text.length < COPIED_PER_FUEL ? text : paced(Math.floor(text.length / COPIED_PER_FUEL), text);
}

function returnSavedResult(stackFrame: StackFrame): Result {
  return stackFrame.a as Result;
}

/** Tells a library function where it was called. Only an unwound stack knows that, so this ends the burst. */
export function withSite(use: (site: number, caller: StackFrame) => Result): Result {
  return save(resumeWithSite, NO_SITE, use);
}

function resumeWithSite(stackFrame: StackFrame): Result {
  let caller: StackFrame = stackFrame;
  while (caller.site <= NO_SITE && caller.next !== null) caller = caller.next;
  const result = (stackFrame.a as Parameters<typeof withSite>[0])(caller.site, caller);
  return result === undefined ? blame(stackFrame.site) : result;
}
