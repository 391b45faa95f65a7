// How running code stops and starts again. Calls are ordinary JavaScript calls that spend fuel. When it runs out, or a call
// fails, the callee returns undefined; each caller in turn saves a StackFrame and returns undefined too. runner/task.ts then
// resumes those frames one by one, or reads them as the error's trace. Nothing here outlives one burst.
// Tests: tests/runner/task.test.ts

import type { Result, TwigFunction, Value } from "./values.ts";

/** One counter is both the step budget and the bound on the JavaScript stack: fuel is never given back. */
export const machine = Object.seal({ fuel: 0 });

/** Sites in a program count up from 1. Those in library functions written in Twig count down from -1. */
export const NO_SITE = 0;

/** Carries a frame on, given the value of the call that it was waiting for. */
export type Resume = (frame: StackFrame, value: Value) => Result;

/** A call in progress. It has one fixed shape: an array for each frame would slow deep recursion down. */
export interface StackFrame {
  readonly resume: Resume;
  site: number;
  /** What `resume` needs: five values, and an array of any more. */
  readonly a: unknown;
  readonly b: unknown;
  readonly c: unknown;
  readonly d: unknown;
  readonly e: unknown;
  readonly more: unknown;
  /** The frame that waits for this one. */
  next: StackFrame | null;
}

export interface Failure {
  readonly message: string;
  readonly hints: readonly string[];
  /** How many arguments a function got, when that was the fault. */
  readonly given?: number;
}

/** The frames that were saved as the JavaScript stack emptied, linked from the innermost to the outermost. */
export interface Unwound {
  innermost: StackFrame | null;
  outermost: StackFrame | null;
  count: number;
  failure: Failure | null;
}

/** New for each burst: a collector has to note every new frame that is stored in an old object, and that costs more than the frame. */
let unwound = nothingUnwound();

function nothingUnwound(): Unwound {
  return { innermost: null, outermost: null, count: 0, failure: null };
}

export function takeUnwound(): Unwound {
  const taken = unwound;
  unwound = nothingUnwound();
  return taken;
}

export function save(
  resume: Resume,
  site: number,
  a?: unknown,
  b?: unknown,
  c?: unknown,
  d?: unknown,
  e?: unknown,
  more?: unknown,
): undefined {
  const frame: StackFrame = { resume, site, a, b, c, d, e, more, next: null };
  if (unwound.outermost === null) unwound.innermost = frame;
  else unwound.outermost.next = frame;
  unwound.outermost = frame;
  unwound.count++;
  return undefined;
}

/** For a function that finds no fuel left: have it called again, with these arguments, in the next burst. */
export function again(site: number, callee: TwigFunction, ...args: Value[]): undefined {
  return callLater(site, callee, args);
}

export function callLater(site: number, callee: TwigFunction, args: Value[]): undefined {
  return save(callAgain, site, callee, args);
}

function callAgain(frame: StackFrame): Result {
  return callWith(frame.a as TwigFunction, frame.b as Value[]);
}

/**
 * For a call that has nothing to save, such as a tail call. A Twig function answers for its own errors, so a tail call to one
 * leaves no frame. A library function has no place in the source, so this gives it the caller's.
 */
export function blame(site: number): undefined {
  const callee = unwound.outermost;
  if (callee === null || callee.site < NO_SITE) return save(passOn, site);
  if (callee.site === NO_SITE) callee.site = site;
  return undefined;
}

export function passOn(_: StackFrame, value: Value): Value {
  return value;
}

export function fail(message: string, ...hints: string[]): undefined {
  return failWith({ message, hints });
}

export function failWith(failure: Failure): undefined {
  unwound.failure = failure;
  return undefined;
}

/** Engines put arguments on the stack and refuse about 65,000, so a longer row of them goes round by the heap. */
export const MAX_DIRECT_ARGUMENTS = 200;
/** Passed in their place. Any function with fewer parameters sees a wrong count, as it should. */
const TOO_MANY: Value[] = Array.from({ length: MAX_DIRECT_ARGUMENTS + 1 }, () => null);
let wideArguments: Value[] = [];

export function callWith(callee: TwigFunction, args: Value[]): Result {
  if (args.length <= MAX_DIRECT_ARGUMENTS) return callee(...args);
  wideArguments = args;
  const result = callee(...TOO_MANY);
  wideArguments = [];
  return result;
}

/** The arguments that a function was really called with. */
export function allArguments<Direct extends ArrayLike<Value>>(direct: Direct): Direct | Value[] {
  return direct.length > MAX_DIRECT_ARGUMENTS ? wideArguments : direct;
}
