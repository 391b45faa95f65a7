// Records the commands typed at the prompt, and replays them. Top-level code and commands may read the clock at any time,
// so their readings are recorded too.
// Tests: tests/replay/prompt.test.ts

import { type Answer, Prompt } from "../../runner/prompt.ts";
import type { Run } from "../../runner/run.ts";
import { MAX_READINGS, type Recording } from "./recording.ts";

type Clock = () => number;

/** Reads the live clock, and keeps the first readings. */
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
  /** A command begins, whether typed or replayed. */
  onCommand?(text: string): void;
  onAnswer?(answer: Answer): void;
}

export interface SavedPrompt extends Readonly<Pick<Prompt, "bound" | "commands">> {
  readonly passed: number;
}

export class RecordedPrompt {
  /** The command under way. */
  current: { readonly isTyped: boolean; readonly clock: Clock; cancel?: () => void } | null = null;
  private readonly prompt: Prompt;
  /** How many of the recording's commands this run has evaluated or skipped. */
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
    return (this.recording.commands.at(this.passed)?.after ?? Infinity) <= played;
  }

  replayNext(now: number): void {
    const { text, readings } = this.recording.commands[this.passed++];
    this.evaluate(text, { isTyped: false, clock: replayedClock(readings, now) }, () => {});
  }

  /** A command is recorded once it has its answer, so one that is stopped is left out. */
  evaluateTyped(text: string, after: number, live: Clock): void {
    const { recording } = this;
    const readings: number[] = [];
    this.evaluate(text, { isTyped: true, clock: recordingClock(live, readings) }, () => {
      if (!recording.isFull) recording.addCommand(this.passed++, { after, text, readings });
    });
  }

  /** Ends the command under way, and skips the recorded ones that are due. */
  cancel(played: number): void {
    this.current?.cancel?.();
    this.current = null;
    while (this.hasRecordedBy(played)) this.passed++;
  }

  save(): SavedPrompt {
    return { passed: this.passed, bound: this.prompt.bound, commands: this.prompt.commands };
  }

  /** Assumes that the run has abandoned the command under way. */
  restore({ passed, bound, commands }: SavedPrompt): void {
    this.current = null;
    this.passed = passed;
    Object.assign(this.prompt, { bound, commands });
  }

  private evaluate(text: string, command: NonNullable<RecordedPrompt["current"]>, record: () => void): void {
    this.current = command;
    this.listener.onCommand?.(text);
    command.cancel = this.prompt.evaluate(text, (answer) => {
      this.current = null;
      record();
      this.listener.onAnswer?.(answer);
      this.onIdle();
    });
  }
}
