// Notes which forms of a probed build ran in each frame. One survey then answers for every line.
// Tests: tests/replay/why.test.ts, tests/laws/why.test.ts

import type { Program } from "../../lang/program.ts";
import type { ProbeListener } from "../../runtime/probe.ts";
import type { RecordedRun } from "../recorded-run.ts";
import type { Track } from "./survey.ts";

export class Coverage implements Track, ProbeListener {
  /** By frame, one bit for each point. Frames in a row that ran the same points share their bits. */
  readonly samples: (Uint8Array | undefined)[] = [];
  private bits = new Uint8Array(0);
  private last = new Uint8Array(0);

  /** By frame, whether any of the points ran. It is undefined for a frame that has yet to be sampled. */
  framesOf(points: readonly number[]): (boolean | undefined)[] {
    return this.samples.map((bits) => bits && points.some((point) => bits[point >> 3] & (1 << (point & 7))));
  }

  prepare({ run }: RecordedRun): void {
    this.bits = new Uint8Array(((run.program.points?.length ?? 0) >> 3) + 1);
    run.world.probes = this;
  }

  sample({ run }: RecordedRun): Uint8Array {
    const { bits, last } = this;
    run.world.probes = null;
    if (bits.length !== last.length || bits.some((byte, index) => byte !== last[index])) this.last = bits;
    return this.last;
  }

  begin(point: number): void {
    if (point >= 0) this.bits[point >> 3] |= 1 << (point & 7);
  }
  beginTail(point: number): void {
    this.begin(point);
  }
  enter(point: number): void {
    this.begin(point);
  }
  value(point: number): void {
    this.begin(point);
  }
  end(): void {}
  write(): void {}
}

/** The points of a probed build that start on a line. Lines count from 1. */
export function pointsOn({ points = [] }: Program, file: string, line: number): number[] {
  return points.flatMap(({ span }, point) => (span.file === file && span.line === line ? [point] : []));
}
