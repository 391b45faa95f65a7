// The state of one run, apart from its stack: its host, its canvas, its input, what it has registered.
// Tests: tests/runner/run.test.ts

import { type Host, type Input, NO_INPUT } from "../host/host.ts";
import { Drawing } from "./drawing.ts";
import type { CanvasMode } from "./drawing/pen.ts";
import type { ProbeListener } from "./probe.ts";
import { RefLog, useRefLog } from "./ref.ts";
import type { TwigFunction } from "./values.ts";

/** What an error message needs to know about a site (a place in the source). Keeping it out of the code keeps functions small enough for engines to inline. */
export interface SiteFacts {
  /** The name that is called, read or defined there, when there is one. */
  readonly subject?: string;
  /** What to say if the callee turns out not to be a function. */
  readonly hint?: string;
  /** At the start of a function, how many parameters it has. */
  readonly arity?: number;
}

/** What the runtime needs to know of the compiled program. */
export interface ProgramFacts {
  readonly js: string;
  readonly sites: readonly SiteFacts[];
  readonly functionNames: readonly (readonly [string, string])[];
  readonly sources: ReadonlyMap<string, unknown>;
}

/** A function for the runner to call later, and the site that handed it over. */
export interface Callback {
  readonly callee: TwigFunction;
  readonly site: number;
  /** The sites of the calls that led to `site`, the nearest first. */
  readonly callers?: readonly number[];
  /** What to say if it takes the wrong number of arguments. */
  readonly usage?: string;
}

/** A likely mistake that a library function has noticed at a site. The run goes on. */
export interface Warning {
  readonly site: number;
  readonly message: string;
  readonly hints: readonly string[];
}

/** The part of a World that a program can change, and that lasts from one frame to the next. */
export type SavedWorld = Readonly<
  Pick<World, "width" | "height" | "canvasMode" | "hud" | "onFrame" | "tests">
>;

const SURROGATE = /[\ud800-\udfff]/;

export class World {
  readonly functionNames = new Map<string, string>();
  /** Until a character past U+FFFF comes into the run, code points and UTF-16 units are the same thing. */
  hasWideCharacters = false;

  /** The `time/now` of the frame in progress, or null in top-level code. */
  frameTime: number | null = null;
  input: Input = NO_INPUT;
  drawing = new Drawing();
  width = 640;
  height = 480;
  canvasMode: CanvasMode = "smooth";
  hud = "";
  onFrame: Callback | null = null;
  readonly tests: (Callback & { readonly name: string })[] = [];
  /** Set while the inspector collects values. */
  probes: ProbeListener | null = null;
  refLog = new RefLog();
  readonly warnedSites = new Set<number>();

  constructor(
    readonly program: ProgramFacts,
    readonly host: Host,
    /** Gives `time/now` outside a frame. */
    readonly readClock: () => number,
    readonly onWarning: (warning: Warning) => void,
  ) {
    this.admitCode(program);
  }

  save(): SavedWorld {
    const { width, height, canvasMode, hud, onFrame } = this;
    return { width, height, canvasMode, hud, onFrame, tests: [...this.tests] };
  }

  restore(saved: SavedWorld): void {
    Object.assign(this, saved, { tests: [...saved.tests] });
  }

  leaveFrame(): void {
    this.frameTime = null;
    this.input = NO_INPUT;
  }

  admitCode({ js, functionNames }: Pick<ProgramFacts, "js" | "functionNames">): void {
    this.admit(js);
    for (const [name, twigName] of functionNames) this.functionNames.set(name, twigName);
  }

  /** Notes whether text from outside the run has wide characters. All such text must pass through here. */
  admit(text: string): string {
    this.hasWideCharacters ||= SURROGATE.test(text);
    return text;
  }
}

/** Holds the world of the run that is executing. It is a global so that library functions can be plain functions, which engines inline best. */
export const running = {} as { world: World };

export function enterWorld(next: World): void {
  running.world = next;
  useRefLog(next.refLog);
}
