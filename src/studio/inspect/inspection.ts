// While Inspect is on, keeps the values of the frame on show: it builds the probed program, and has each frame that comes
// to rest run again. Knows no DOM. Tests: tests/studio/inspect/inspect.test.ts

import type { Program } from "../../lang/program.ts";
import {
  type Evaluation,
  type Focus,
  MAX_EVALUATIONS,
  OUTLINE_ROOM,
  type Place,
} from "../../replay/inspect/value-log.ts";
import { isMoving, type SessionState } from "../../replay/session-state.ts";
import type { SessionView } from "../../replay/session-view.ts";
import { commas } from "../../text/words.ts";
import { isolate } from "../markdown/blocks.ts";
import { isMarkdown } from "../model/paths.ts";
import { compileInSteps } from "../files/late-compiler.ts";
import type { RunController } from "../running/run-controller.ts";
import type { Timers } from "../widgets/debounce.ts";
import { LatestWork } from "../widgets/slices.ts";
import { FrameValues } from "./frame-values.ts";

const LATE_MS = 500;
const COLLECTING = "Collecting the values…";

/** How the editor is to follow a new selection: by selecting its text and taking the focus, or only by scrolling to it. */
export type Reveal = "focus" | "scroll";

/** The frame that is collected, or on its way. Every seek makes a new state, even to the same frame. */
interface Request {
  readonly state: SessionState;
  readonly frame: number;
  isDone: boolean;
  cancel?: () => void;
}

export class Inspection {
  isOn = false;
  /** They stay until the next frame's are ready, so that nothing flickers. */
  values: FrameValues | null = null;
  /** Why there are no values, or what they lack. */
  note = "";
  /** Whether the values are still those of another frame, because this one is slow to run. */
  isLate = false;
  private cancelLateness: (() => void) | null = null;
  private last: FrameValues | null = null;
  private request: Request | null = null;
  private build: { readonly of: Program; probed?: Program; waiting: ((probed: Program) => void)[] } | null =
    null;
  private readonly building: LatestWork;
  private readonly afterCollecting: ((values: FrameValues) => void)[] = [];
  private readonly watchers: ((reveal?: Reveal) => void)[] = [];

  constructor(
    private readonly runner: RunController,
    private readonly timers: Timers,
  ) {
    this.building = new LatestWork(timers);
    runner.watch(() => this.isOn && this.update());
  }

  watch(watcher: (reveal?: Reveal) => void): void {
    this.watchers.push(watcher);
  }

  setOn(isOn: boolean): void {
    if (isOn === this.isOn) return;
    this.isOn = isOn;
    this.last = null;
    this.update();
    if (isOn) this.whenCollected((values) => values.failure && this.notify("focus"));
    this.notify();
  }

  /** Gives the probed build of the program on the stage, unless another program replaces it first. */
  withProbed(done: (probed: Program) => void): void {
    const { session, tried } = this.runner;
    const program = session?.view.program;
    if (!program) return;
    if (this.build?.of === program) {
      if (this.build.probed) done(this.build.probed);
      else this.build.waiting.push(done);
      return;
    }
    const { entry, sources } = program;
    const build: Inspection["build"] = (this.build = { of: program, waiting: [done] });
    const readText = (path: string): string | null => {
      const text = sources.get(path) ?? null;
      return text && path === entry && tried && isMarkdown(path) ? isolate(text, tried.block) : text;
    };
    this.building.start(
      compileInSteps(entry, { readText }, { probes: true, skipsSourceMap: true }),
      (compiled) => {
        if (!compiled.ok) return;
        build.probed = { ...compiled.program, sources };
        for (const waiting of build.waiting.splice(0)) waiting(build.probed);
      },
    );
  }

  /** Acts once the values are those of the frame on show. It is dropped if the game plays on first. */
  whenCollected(act: (values: FrameValues) => void): void {
    if (this.request?.isDone && this.values) act(this.values);
    else this.afterCollecting.push(act);
  }

  /** Collects another part of the frame on show, or the top level in its place. */
  collectAgain(focus: Focus): void {
    const view = this.runner.session?.view;
    if (view?.isAtRest) this.collect(view, focus);
  }

  /** With `isOwn`, it selects the user's own code around the place. If the frame is too large and lacks the place, it runs again. */
  select(place: Place, reveal?: Reveal, { isOwn = false } = {}): void {
    const choose = (values: FrameValues): Evaluation | undefined => {
      const found = values.find(place);
      if (found) values.select(isOwn ? values.ownCode(found) : found);
      this.notify(found && reveal);
      return found;
    };
    if (!this.values) return;
    const { log, frame } = this.values.inspected;
    const index = choose(this.values)?.index ?? -1;
    const isWhole = index >= log.whole.start && index < log.whole.end - (log.isFull ? OUTLINE_ROOM : 0);
    if (!log.isPartial || isWhole) return;
    this.collectAgain({ from: place, isTopLevel: frame < 0 });
    this.whenCollected(choose);
  }

  private update(): void {
    const view = this.runner.session?.view;
    const { request } = this;
    if (this.isOn && view?.isAtRest) {
      if (request?.state !== view.state || request.frame !== view.frame) this.collect(view, {});
      return;
    }
    this.request = null;
    request?.cancel?.();
    if (this.isOn && view?.state.kind === "seeking" && !isMoving(view.state)) return this.expectValues();
    this.afterCollecting.length = 0;
    // It is built while the game plays, so that Pause need not wait for it.
    if (this.isOn && this.build?.of !== view?.program) this.withProbed(() => {});
    if (!this.isOn) this.show(null, "");
    else if (!view) this.show(null, "Run a program to see its values.");
    else if (view.length > 0 && isMoving(view.state)) this.show(null, "Pause to see the values of a frame.");
    else this.show(null, "The program is still running. Press Stop to see its values so far.");
  }

  private collect(view: SessionView, focus: Focus): void {
    const old = this.request;
    const request: Request = (this.request = { state: view.state, frame: view.frame, isDone: false });
    old?.cancel?.();
    if (this.values) this.expectValues();
    else this.show(null, COLLECTING);
    this.withProbed((probed) => {
      if (this.request !== request) return;
      request.cancel = view.inspect(
        probed,
        focus,
        (inspected) => {
          request.isDone = true;
          this.take(inspected && new FrameValues(probed, inspected));
        },
        // The command that cut it short ends in a call of update(), which starts again.
        () => this.request === request && (this.request = null),
      );
    });
  }

  private take(values: FrameValues | null): void {
    const { last } = this;
    const waiting = this.afterCollecting.splice(0);
    if (!values)
      return this.show(null, "Earlier code played this frame. Press Step to inspect the next one.");
    if (last) values.follow(last);
    this.last = values;
    const isAside = values.inspected.frame !== this.request?.frame;
    this.show(values, describeLoss(values) || (isAside ? "These are the values of the top level." : ""));
    if (values.failure && waiting.length === 0) this.notify("scroll");
    for (const act of waiting) this.whenCollected(act);
  }

  private expectValues(): void {
    this.cancelLateness ??= this.timers.after(LATE_MS, () => {
      this.isLate = true;
      this.note = this.request ? COLLECTING : "The frames are being replayed. If one never ends, press Stop.";
      this.notify();
    });
  }

  private show(values: FrameValues | null, note: string): void {
    this.cancelLateness?.();
    this.cancelLateness = null;
    this.isLate = false;
    if (values === this.values && note === this.note) return;
    this.values = values;
    this.note = note;
    this.notify();
  }

  private notify(reveal?: Reveal): void {
    this.values?.inspected.enter();
    for (const watcher of this.watchers) watcher(reveal);
  }
}

function describeLoss({ log, isCutShort }: FrameValues): string {
  if (!log.isPartial) return "";
  const total = commas(log.counts.reduce((sum, count) => sum + count, 0));
  const size = isCutShort ? "This code was stopped before it ended" : `This code gave ${total} values`;
  return `${size}. Inspect keeps at most ${commas(MAX_EVALUATIONS)} values, and runs it again when you go to a call that is missing.`;
}
