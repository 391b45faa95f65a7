// The prompt and the clock of a recorded run. Top-level code and entries read the live clock, so what it said is kept.
// Tests: tests/replay/prompt.test.ts

import { type Answer, Prompt } from "../runner/prompt.ts";
import type { Run } from "../runner/run.ts";
import type { Recording } from "./recording.ts";

export const MAX_READINGS = 10_000;

type Clock = () => number;

export function recordingClock(live: Clock, readings: number[]): Clock {
  return (): number => {
    const now = live();
    if (readings.length < MAX_READINGS) readings.push(now);
    return now;
  };
}

/** Gives the readings in order, and then the last one for ever. */
export function replayedClock(readings: readonly number[], withoutReadings: number): Clock {
  let next = 0;
  return (): number => readings.at(next++) ?? readings.at(-1) ?? withoutReadings;
}

export interface PromptListener {
  /** An entry begins, typed or replayed. */
  onEntry?(text: string): void;
  onAnswer?(answer: Answer): void;
}

export class RecordedPrompt {
  /** Entries that wait for the end of a frame, or of another entry. */
  readonly typed: string[] = [];
  /** The entry under way. */
  current: { readonly isTyped: boolean; readonly clock: Clock; cancel?: () => void } | null = null;
  private readonly prompt: Prompt;
  /** How many of the recording's entries are behind this run. */
  private passed = 0;

  constructor(
    run: Run,
    private readonly recording: Recording,
    private readonly listener: PromptListener,
    private readonly onIdle: () => void,
  ) {
    this.prompt = new Prompt(run);
  }

  hasRecordedBy(played: number): boolean {
    return (this.recording.entries.at(this.passed)?.after ?? Infinity) <= played;
  }

  replayNext(now: number): void {
    const { text, readings } = this.recording.entries[this.passed++];
    this.evaluate(text, { isTyped: false, clock: replayedClock(readings, now) }, () => {});
  }

  /** It is recorded once it has its answer, so one that is stopped is left out. */
  evaluateTyped(after: number, live: Clock): void {
    const { recording } = this;
    const [text] = this.typed.splice(0, 1);
    const readings: number[] = [];
    this.evaluate(text, { isTyped: true, clock: recordingClock(live, readings) }, () => {
      if (!recording.isFull) recording.addEntry(this.passed++, { after, text, readings });
    });
  }

  /** Ends the entry under way, and passes over the recorded ones that are due. */
  cancel(played: number): void {
    this.current?.cancel?.();
    this.current = null;
    while (this.hasRecordedBy(played)) this.passed++;
  }

  private evaluate(text: string, entry: NonNullable<RecordedPrompt["current"]>, record: () => void): void {
    this.current = entry;
    this.listener.onEntry?.(text);
    entry.cancel = this.prompt.evaluate(text, (answer) => {
      this.current = null;
      record();
      this.listener.onAnswer?.(answer);
      this.onIdle();
    });
  }
}
