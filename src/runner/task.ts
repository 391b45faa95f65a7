// One Twig call, from start to finish, as thunks. It owns the stack of saved frames, and each thunk runs one burst:
// it resumes frames until the fuel is gone, and puts back those that were saved as the JavaScript stack emptied.
// Tests: tests/runner/task.test.ts

import type { Diagnostic } from "../lang/diagnostics.ts";
import type { Program } from "../lang/program.ts";
import {
  callLater,
  type Failure,
  type StackFrame,
  machine,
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

/** The engine's stack holds about 10,000 small frames. */
export const DEFAULT_BURST = 2000;

/** Shared by all the tasks of one run. */
export interface Budget {
  /** The fuel for one burst. No result depends on it. */
  readonly burst: number;
  readonly maxSteps: number;
  spent: number;
}

const TOO_DEEP: Failure = {
  message: `the recursion is too deep: more calls are waiting for a result than the limit of ${commas(LIMITS.pendingCalls)}`,
  hints: [
    "check that the function has a case that ends it. A call that is the last thing a function does never counts",
  ],
};

/** The task's own frame, the top level's, and that of a call about to begin are not the program's pending calls. */
const MAX_FRAMES = LIMITS.pendingCalls + 3;

function tooManySteps(most: number): Failure {
  return {
    message: `the program went past its limit of ${commas(most)} steps`,
    hints: ["look for a function that calls itself without end"],
  };
}

const OUT_OF_ROOM: Failure = { message: "the program ran out of memory", hints: [] };

export class Task {
  /** Why it ended, if it failed. Its value is then nil. */
  error: Diagnostic | null = null;
  private stack: StackFrame | null = null;
  private depth = 0;
  /** What the frame on top of the stack is waiting for. */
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

  readonly step: Thunk = () => {
    const { budget } = this;
    if (budget.spent > budget.maxSteps) return this.fail(tooManySteps(budget.maxSteps));
    enterWorld(this.world);
    machine.fuel = budget.burst;
    const failure = this.burst();
    budget.spent += budget.burst - machine.fuel;
    if (failure) return this.fail(failure);
    if (this.stack === null) return { done: true, value: this.value };
    return this.depth > MAX_FRAMES ? this.fail(TOO_DEEP) : this.step;
  };

  private burst(): Failure | null {
    try {
      this.resumeFrames();
      return this.push();
    } catch (error) {
      // An engine that cannot make a string or an array throws one of these. Anything else is a bug in Twig, and must be seen.
      this.push();
      if (error instanceof Error && /^(Range|Internal)Error$/.test(error.name)) return OUT_OF_ROOM;
      throw error;
    }
  }

  /** Until one is suspended or the fuel is gone. It works in locals, for the reason that machine.ts gives at `unwound`. */
  private resumeFrames(): void {
    let { stack, depth, value } = this;
    try {
      while (stack !== null) {
        const frame: StackFrame = stack;
        stack = frame.next;
        depth--;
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

  /** Puts the frames that were just saved on the stack. */
  private push(): Failure | null {
    const { innermost, outermost, count, failure } = takeUnwound();
    if (outermost !== null) {
      outermost.next = this.stack;
      this.stack = innermost;
      this.depth += count;
    }
    return failure;
  }

  private fail(failure: Failure): Step {
    const { usage } = this.callback;
    // With only the task's own frame on the stack, the call that failed is the first.
    const isMiscounted = failure.given !== undefined && this.depth === 1 && usage !== undefined;
    this.error = diagnose(isMiscounted ? { ...failure, hints: [usage] } : failure, this.stack, this.program);
    this.stack = null;
    return { done: true, value: null };
  }
}
