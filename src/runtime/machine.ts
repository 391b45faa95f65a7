// How running code stops and starts again. Calls are ordinary JavaScript calls that spend fuel. When it runs out, or a call
// fails, the callee returns undefined; each caller in turn saves a StackFrame and returns undefined too. runner/task.ts then
// resumes those stack frames one by one, or reads them as the error's trace. Nothing here outlives one burst.
// Tests: tests/runner/task.test.ts

import type { Hint } from "./remedy.ts";
import { TailSites } from "./tail-calls.ts";
import type { Result, TwigFunction, Value } from "./values.ts";

/** One counter is both the step budget and the bound on the JavaScript stack: fuel is never given back. */
export const machine = Object.seal({ fuel: 0 });

/** A site is a numbered place in the source. Numbers count up from 1 in a program, and down from -1 in library functions written in Twig. */
export const NO_SITE = 0;

/** A resume function: continues a stack frame, given the value of the call that it was waiting for. */
export type Resume = (stackFrame: StackFrame, value: Value) => Result;

/** A call in progress. It has one fixed shape: an array for each one would slow deep recursion down. */
export interface StackFrame {
  readonly resume: Resume;
  site: number;
  /** How many calls wait in it. Inlining makes it more than one, and a TailChain has none. */
  calls: number;
  /** What `resume` needs: five values, and an array of any more. */
  readonly a: unknown;
  readonly b: unknown;
  readonly c: unknown;
  readonly d: unknown;
  readonly e: unknown;
  readonly more: unknown;
  /** The caller's stack frame, which waits for this one. */
  next: StackFrame | null;
}

/** A whole chain of tail calls shares one stack frame, so it takes bounded space. It waits for nothing, and is only for the trace. */
export interface TailChain extends StackFrame {
  a: TailSites;
  /** How many calls there were. */
  b: number;
}

export interface Failure {
  readonly message: string;
  /** Further facts. A hint says what to do. */
  readonly notes?: readonly string[];
  readonly hints: readonly Hint[];
  /** How many arguments a function got, when that was the fault. */
  readonly given?: number;
}

/** The stack frames that were saved as the JavaScript stack emptied, linked from the innermost to the outermost. */
export interface Unwound {
  innermost: StackFrame | null;
  outermost: StackFrame | null;
  /** The sum of their `calls`. */
  count: number;
  failure: Failure | null;
  /** The root that the sites of each TailChain grow from. */
  noTailSites: TailSites | null;
}

/** Made anew for each burst: storing a new stack frame in an old object costs the garbage collector more than making the stack frame. */
let unwound = nothingUnwound();

const CACHED_SITES = 64;
/**
 * A loop through several functions unwinds through the same few sites again and again. Those that the outermost stack
 * frame's chain has met already are in `sites`, each in the slot for its remainder, and further calls there are only counted.
 */
const repeated = { calls: 0, sites: Array.from({ length: CACHED_SITES }, () => NO_SITE) };

function nothingUnwound(): Unwound {
  return { innermost: null, outermost: null, count: 0, failure: null, noTailSites: null };
}

export function takeUnwound(): Unwound {
  if (repeated.calls > 0) endRepeats();
  const taken = unwound;
  unwound = nothingUnwound();
  return taken;
}

/** Adds a stack frame for the current call, as the JavaScript stack unwinds. */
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
  if (repeated.calls > 0) endRepeats();
  const stackFrame: StackFrame = { resume, site, calls: 1, a, b, c, d, e, more, next: null };
  if (unwound.outermost === null) unwound.innermost = stackFrame;
  else unwound.outermost.next = stackFrame;
  unwound.outermost = stackFrame;
  unwound.count++;
  return undefined;
}

/** The compiler inlines functions this deep at most, so one fuel may start this many calls and one more. */
export const MAX_INLINE_DEPTH = 4;

/** Says how many calls the stack frame that was just saved stands for. */
export function countAs(calls: number): undefined {
  (unwound.outermost as StackFrame).calls = calls;
  unwound.count += calls - 1;
  return undefined;
}

/** For a function that finds no fuel left: have it called again, with these arguments, in the next burst. */
export function again(site: number, callee: TwigFunction, ...args: Value[]): undefined {
  return callLater(site, callee, args);
}

export function callLater(site: number, callee: TwigFunction, args: Value[]): undefined {
  return save(callAgain, site, callee, args);
}

function callAgain(stackFrame: StackFrame): Result {
  return callWith(stackFrame.a as TwigFunction, stackFrame.b as Value[]);
}

/**
 * Unwinds through a call that has no variables to save, such as a tail call. A library function has no place in the source,
 * so its errors are given the caller's `site`. A Twig function has sites of its own, so a tail call to one is only noted.
 */
export function blame(site: number): undefined {
  if (site <= NO_SITE || repeated.sites[site % CACHED_SITES] !== site) return blameUncached(site);
  repeated.calls++;
  return undefined;
}

function blameUncached(site: number): undefined {
  const callee = unwound.outermost;
  if (callee === null || callee.site < NO_SITE) return save(passOn, site);
  if (callee.site === NO_SITE) callee.site = site;
  else if (site > NO_SITE) noteTailCall(callee, site);
  return undefined;
}

function noteTailCall(callee: StackFrame, site: number): void {
  if (!isTailChain(callee)) {
    save(afterTailCalls, site, (unwound.noTailSites ??= new TailSites()).withEarlier(site), 1);
    return countAs(0);
  }
  const earlier = callee.a.withEarlier(site);
  if (earlier === callee.a) {
    repeated.sites[site % CACHED_SITES] = site;
    repeated.calls++;
  } else {
    callee.a = earlier;
    callee.b++;
  }
}

/** Adds the repeated calls to their chain, once that is complete. */
function endRepeats(): void {
  (unwound.outermost as TailChain).b += repeated.calls;
  repeated.calls = 0;
  repeated.sites.fill(NO_SITE);
}

function afterTailCalls(_: StackFrame, value: Value): Value {
  return value;
}

export function isTailChain(stackFrame: StackFrame): stackFrame is TailChain {
  return stackFrame.resume === afterTailCalls;
}

export function passOn(_: StackFrame, value: Value): Value {
  return value;
}

/** Records a runtime error. The caller returns the undefined, and the stack unwinds. */
export function fail(message: string, ...hints: Hint[]): undefined {
  return failWith({ message, hints });
}

export function failWith(failure: Failure): undefined {
  unwound.failure = failure;
  return undefined;
}

/** Engines put arguments on the stack and refuse about 65,000, so any more than this are passed in `heapArguments`. */
export const MAX_DIRECT_ARGUMENTS = 200;
/** Placeholders for the arguments in `heapArguments`. A function with fewer parameters sees a wrong count, as it should. */
const TOO_MANY: Value[] = Array.from({ length: MAX_DIRECT_ARGUMENTS + 1 }, () => null);
let heapArguments: Value[] = [];

export function callWith(callee: TwigFunction, args: Value[]): Result {
  if (args.length <= MAX_DIRECT_ARGUMENTS) return callee(...args);
  heapArguments = args;
  const result = callee(...TOO_MANY);
  heapArguments = [];
  return result;
}

/** The arguments that a function was really called with. */
export function allArguments<Direct extends ArrayLike<Value>>(direct: Direct): Direct | Value[] {
  return direct.length > MAX_DIRECT_ARGUMENTS ? heapArguments : direct;
}
