// Runs one Twig call from start to finish, a burst at a time, and holds its stack frames between bursts.
// A burst resumes stack frames until the fuel is gone. The calls that were then in progress save themselves as new ones.
// Tests: tests/runner/task.test.ts

import type { Diagnostic } from "../lang/diagnostics.ts";
import type { Program } from "../lang/program.ts";
import {
  callLater,
  type Failure,
  type StackFrame,
  isTailChain,
  machine,
  MAX_INLINE_DEPTH,
  NO_SITE,
  passOn,
  save,
  takeUnwound,
} from "../runtime/machine.ts";
import type { Value } from "../runtime/values.ts";
import { type Callback, enterWorld, type World } from "../runtime/world.ts";
import { LIMITS } from "../text/limits.ts";
import { commas } from "../text/words.ts";
import type { Step, Thunk } from "./step.ts";
import { diagnose } from "./trace.ts";

/** Fuel also bounds the depth of the JavaScript stack, which has room for about 10,000 small calls. */
export const DEFAULT_BURST = 2000;

/** Shared by all the tasks of one run. */
export interface Budget {
  /** The fuel for one burst. No result depends on it. */
  readonly burst: number;
  readonly maxSteps: number;
  spent: number;
  sampler?: Sampler | null;
}

/** A profiler. It chooses the fuel for each burst, and sees the stack that the burst leaves. */
export interface Sampler {
  startBurst(): number;
  endBurst(stack: StackFrame | null): void;
}

const TOO_DEEP: Failure = {
  message: `the recursion is too deep: more calls are waiting for a result than the limit of ${commas(LIMITS.pendingCalls)}`,
  hints: [
    "check that the function has a case that ends it. A call that is the last thing a function does never counts",
  ],
};

/** Three stack frames are not the program's pending calls: the task's own, the top level's, and a call about to begin. */
const MAX_STACK_FRAMES = LIMITS.pendingCalls + 3;

function tooManySteps(most: number): Failure {
  return {
    message: `the program went past its limit of ${commas(most)} steps`,
    hints: ["look for a function that calls itself without end"],
  };
}

const OUT_OF_MEMORY: Failure = { message: "the program ran out of memory", hints: [] };

export class Task {
  /** The error that ended the call, if any. The call's value is then nil. */
  error: Diagnostic | null = null;
  private stack: StackFrame | null = null;
  private depth = 0;
  /** The site of the stack frame just above the task's own. Walking a deep stack to find it would hold the page up. */
  private waitingAt = NO_SITE;
  private failedAt = NO_SITE;
  /** The result that the top stack frame is resumed with. */
  private value: Value = null;

  constructor(
    private readonly program: Program,
    private readonly world: World,
    private readonly budget: Budget,
    private readonly callback: Callback,
    args: Value[],
  ) {
    const { callee, site } = callback;
    callLater(site, callee, args);
    // The site that handed the callback over ends every trace, and takes the blame if it cannot be called.
    save(passOn, site);
    this.push();
  }

  /** The site at which the outermost call is waiting, or has failed. There is none once that call has returned. */
  get outermostSite(): number {
    return this.stack?.next ? this.waitingAt : this.failedAt;
  }

  readonly step: Thunk = () => {
    const { budget } = this;
    if (budget.spent > budget.maxSteps) return this.fail(tooManySteps(budget.maxSteps));
    enterWorld(this.world);
    const fuel = (machine.fuel = budget.sampler?.startBurst() ?? this.fuelForBurst());
    const failure = this.burst();
    budget.spent += fuel - machine.fuel;
    budget.sampler?.endBurst(this.stack);
    if (failure) return this.fail(failure);
    if (this.stack === null) return { done: true, value: this.value };
    return this.depth > MAX_STACK_FRAMES ? this.fail(TOO_DEEP) : this.step;
  };

  /** Lets go of the stack, and of all the memory that only it holds. */
  abandon(): void {
    this.failedAt = this.outermostSite;
    this.stack = null;
  }

  /** The depth is only checked between bursts, so those near its limit are shorter. */
  private fuelForBurst(): number {
    const { burst } = this.budget;
    return Math.min(burst, Math.ceil((MAX_STACK_FRAMES - this.depth + burst) / (MAX_INLINE_DEPTH + 1)));
  }

  private burst(): Failure | null {
    try {
      this.resumeFrames();
      return this.push();
    } catch (error) {
      // An engine that cannot make a string or an array throws one of these. Anything else is an internal error.
      this.push();
      if (error instanceof Error && /^(Range|Internal)Error$/.test(error.name)) return OUT_OF_MEMORY;
      throw error;
    }
  }

  /** Resumes stack frames until one is suspended or the fuel is gone. It uses locals for speed: see `unwound` in machine.ts. */
  private resumeFrames(): void {
    let { stack, depth, value } = this;
    try {
      while (stack !== null) {
        const frame: StackFrame = stack;
        stack = frame.next;
        if (isTailChain(frame)) continue;
        depth -= frame.calls;
        const result = frame.resume(frame, value);
        if (result === undefined) return;
        value = result;
        if (--machine.fuel <= 0) return;
      }
    } finally {
      this.stack = stack;
      this.depth = depth;
      this.value = value;
    }
  }

  /** Puts the stack frames that the burst saved on the stack. Returns the failure that ended the burst, if any. */
  private push(): Failure | null {
    const { innermost, outermost, count, failure } = takeUnwound();
    if (outermost !== null) {
      if (this.stack?.next === null) this.waitingAt = Math.abs(outermost.site);
      outermost.next = joinTailCalls(outermost, this.stack);
      this.stack = innermost;
      this.depth += count;
    }
    return failure;
  }

  private fail(failure: Failure): Step {
    const { usage } = this.callback;
    // With only the task's own stack frame left, the call that failed is the call of the callback itself.
    const isMiscounted = failure.given !== undefined && this.depth === 1 && usage !== undefined;
    this.error = diagnose(isMiscounted ? { ...failure, hints: [usage] } : failure, this.stack, this.program);
    this.abandon();
    return { done: true, value: null };
  }
}

/** Makes one stack frame of a chain of tail calls that began in an earlier burst. Gives what then lies under `outermost`. */
function joinTailCalls(outermost: StackFrame, stack: StackFrame | null): StackFrame | null {
  if (stack === null || !isTailChain(outermost) || !isTailChain(stack)) return stack;
  outermost.a = outermost.a.withAllEarlier(stack.a);
  outermost.b += stack.b;
  return stack.next;
}
