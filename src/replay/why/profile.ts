// Finds where a stretch of frames spends its time, in the ordinary build. It replays them once to time the code and the
// painting, and then again with a sample of the stack at the end of each burst. Tests: tests/replay/why.test.ts

import type { Host } from "../../host/host.ts";
import type { Site } from "../../lang/program.ts";
import type { Span } from "../../lang/span.ts";
import type { Sampler } from "../../runner/task.ts";
import { Drawing } from "../../runtime/drawing.ts";
import { isTailChain, NO_SITE, type StackFrame } from "../../runtime/machine.ts";
import { SeededRandom } from "../../runtime/random.ts";
import type { RecordedRun } from "../recorded-run.ts";
import { type Job, replayTo } from "../replaying.ts";
import { type OnProgress, travelTo } from "./search.ts";

/** Bursts of one size would end at the same places in every frame, and a small frame would have no sample at all. */
const MAX_BURST = 256;
const MAX_STACK_FRAMES = 100;
/** A burst that takes longer has met a garbage collection, or the system has run something else. */
const MAX_SAMPLE_MS = 1;
/** A browser's clock is coarse, so quick frames are replayed until they have taken this long. */
const ENOUGH_MS = 300;
const MAX_PASSES = 20;

export interface ProfileRow {
  /** It is "" for a function that has no name and lies inside none that has. */
  readonly name: string;
  readonly span: Span;
  /** Shares of the whole, from 0 to 1: its own code with the library's, and that with all the functions that it calls. */
  readonly own: number;
  readonly total: number;
}

export interface Profile {
  readonly from: number;
  readonly to: number;
  readonly msPerFrame: number;
  /** Painting's share of the whole. */
  readonly painting: number;
  /** The largest own share comes first. */
  readonly rows: readonly ProfileRow[];
}

/** Profiles the frames from `from` up to, but not including, `to`. The caller must take the run's sampler away afterwards. */
export function* profile(
  run: RecordedRun,
  [from, to]: readonly [number, number],
  painter: Pick<Host, "paint">,
  onProgress: OnProgress,
): Job<Profile> {
  const { host } = run;
  let [codeMs, paintMs] = [0, 0];
  yield* travelTo(run, from);
  const { width, height, canvasMode } = run.run.world;
  const blank = new Drawing();
  blank.size(width, height, canvasMode);
  while (!painter.paint(blank, "frame")) yield "turn";
  for (let layer = host.picture.save(); run.played < to && !run.hasEnded;) {
    const [workBefore, layerBefore] = [run.workMs, layer];
    yield* replayTo(run, run.played + 1);
    codeMs += run.workMs - workBefore;
    layer = host.picture.save();
    for (let isPainted = layer === layerBefore; !isPainted; yield) {
      const began = host.now();
      isPainted = painter.paint(layer.drawing, "frame");
      paintMs += host.now() - began;
    }
    onProgress((run.played - from) / (to - from) / 2);
  }

  const sampler = new StackSampler(run.run.program.sites, () => host.now());
  const passes = Math.min(MAX_PASSES, Math.ceil(ENOUGH_MS / codeMs));
  for (let pass = 0; pass < passes; pass++) {
    yield* travelTo(run, from);
    run.run.budget.sampler = sampler;
    while (run.played < to && !run.hasEnded) {
      yield* replayTo(run, run.played + 1);
      onProgress(0.5 + (pass + (run.played - from) / (to - from)) / passes / 2);
    }
    run.run.budget.sampler = null;
  }
  const painting = paintMs / (codeMs + paintMs);
  return {
    from,
    to,
    msPerFrame: (codeMs + paintMs) / (to - from),
    painting,
    rows: sampler.rows(1 - painting),
  };
}

class StackSampler implements Sampler {
  private readonly random = new SeededRandom(0);
  /** The site at the start of each function. */
  private readonly starts: Site[];
  private readonly functions = new Map<number, Site | undefined>();
  private readonly times = new Map<Site, { own: number; total: number }>();
  private sampledMs = 0;
  private began = 0;

  constructor(
    private readonly sites: readonly Site[],
    private readonly now: () => number,
  ) {
    this.starts = sites.filter(
      ({ arity, owner, library }) => arity !== undefined && owner !== null && !library,
    );
  }

  startBurst(): number {
    this.began = this.now();
    return Math.ceil(MAX_BURST * (1 - this.random.next()));
  }

  endBurst(stack: StackFrame | null): void {
    const ms = Math.min(MAX_SAMPLE_MS, this.now() - this.began);
    if (ms === 0) return;
    const onStack = new Set<Site | undefined>();
    for (let [frame, depth] = [stack, 0]; frame && depth < MAX_STACK_FRAMES; frame = frame.next, depth++)
      for (const first of isTailChain(frame) ? frame.a.sites : [frame.site])
        for (let site = first; site > NO_SITE; site = this.sites[site - 1].calledFrom ?? NO_SITE)
          onStack.add(this.functionAt(site));
    for (const [index, start] of [...onStack].filter((found) => found !== undefined).entries()) {
      const time = this.times.get(start) ?? { own: 0, total: 0 };
      this.times.set(start, time);
      time.total += ms;
      if (index > 0) continue;
      time.own += ms;
      this.sampledMs += ms;
    }
  }

  /** The rows share `whole` between them. */
  rows(whole: number): ProfileRow[] {
    const scale = whole / this.sampledMs;
    return Array.from(this.times, ([{ owner, span }, { own, total }]) => ({
      name: owner ?? "",
      span,
      own: own * scale,
      total: total * scale,
    })).toSorted((a, b) => b.own - a.own || b.total - a.total);
  }

  /** The innermost named function around a site, so that a callback counts for the function that it is written in. */
  private functionAt(site: number): Site | undefined {
    if (!this.functions.has(site)) {
      const { file, start, end } = this.sites[site - 1].span;
      const around = this.starts
        .filter(({ span }) => span.file === file && span.start <= start && end <= span.end)
        .toSorted((a, b) => a.span.start - b.span.start);
      this.functions.set(site, around.findLast(({ owner }) => owner) ?? around.at(0));
    }
    return this.functions.get(site);
  }
}
