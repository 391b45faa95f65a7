// All the state of a recorded run between two frames, apart from what its refs hold.
// Tests: tests/laws/checkpoints.test.ts

import type { Sized, Track } from "../../host/host.ts";
import type { FrameInput, SavedRun } from "../../runner/run.ts";
import { type Layer, layersOf } from "../picture-log.ts";
import type { SavedFiles } from "../recording/recorded-files.ts";
import type { SavedPrompt } from "../recording/recorded-prompt.ts";
import type { Placed } from "./checkpoints.ts";

/** The program's printed output, as time travel needs it. */
export interface Output {
  save(): SavedOutput;
  /** Leaves the page as it is, whatever is printed or restored, until draw() is called. */
  hold(): void;
  draw(): void;
}

export interface SavedOutput {
  readonly parts: readonly Sized[];
  restore(): void;
}

export interface Snapshot extends Placed {
  readonly lastInput: FrameInput;
  /** Whether the run was stopped in the middle of a frame. */
  readonly isInCode: boolean;
  readonly run: SavedRun;
  readonly random: number;
  readonly hud: string;
  readonly music: readonly Track[] | null;
  readonly files: SavedFiles;
  readonly prompt: SavedPrompt;
  readonly output: SavedOutput | undefined;
  /** Null when the next frame covers the canvas, which makes the picture needless. */
  picture: Layer | null;
}

export function partsOf(this: Snapshot): Sized[] {
  return [...layersOf(this.picture), ...this.files.copies.values(), ...(this.output?.parts ?? [])];
}
