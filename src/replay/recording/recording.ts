// Everything that decided a run, apart from its code: the seed, each frame's time and input, the clock's readings,
// what the files held, and the prompt commands. Frames count from 0. Tests: tests/replay/recording.test.ts

import type { Input, Touch } from "../../host/host.ts";
import type { FrameInput } from "../../runner/run.ts";

/** A command that was typed at the prompt. */
export interface PromptCommand {
  /** How many frames had been played before it. */
  readonly after: number;
  readonly text: string;
  /** What `time/now` gave it. */
  readonly readings: readonly number[];
}

/** A question to the files, such as `read /workspace/best.txt`, whose answer changed from outside the run. */
export interface ChangedAnswer {
  /** How many frames had begun, and how many uses of files there had been since the last began. */
  readonly frames: number;
  readonly uses: number;
  readonly question: string;
  readonly answer: string | null;
}

/** The questions that a run can put to the files. */
export const READ = "read ";
export const reading = (path: string): string => READ + path;
export const listing = (path: string): string => `list ${path}`;
export const writing = (path: string): string => `write ${path}`;

/** The input apart from where the mouse is. A whole game has few different ones. */
export interface Controls extends Omit<Input, "mouseX" | "mouseY" | "touches"> {
  /** A finger that is where the mouse is has no x or y, so that dragging one finger makes no new Controls. */
  readonly touches: readonly (Partial<Touch> & Pick<Touch, "id">)[];
}

function controlsOf({ mouseX, mouseY, touches, ...rest }: Input): Controls {
  const isAtMouse = ({ x, y }: Touch): boolean => x === mouseX && y === mouseY;
  return { ...rest, touches: touches.map((touch) => (isAtMouse(touch) ? { id: touch.id } : touch)) };
}

export function inputOf(controls: Controls, mouseX: number, mouseY: number): Input {
  const touches = controls.touches.map(({ id, x = mouseX, y = mouseY }) => ({ id, x, y }));
  return { ...controls, mouseX, mouseY, touches };
}

/** A recording's greatest size in bytes, in memory or as a file. It leaves room under 20 MB for the top level's readings. */
const MAX_SIZE = 19_700_000;
const FRAME_SIZE = 64;
const CHARACTER_SIZE = 3;
const NUMBER_SIZE = 20;
export const MAX_FRAMES = Math.floor(MAX_SIZE / FRAME_SIZE);
/** How many readings of the clock are kept for the top level, and for each prompt command. */
export const MAX_READINGS = 10_000;

/** A frame is a row of these numbers. */
enum Column {
  T,
  Now,
  MouseX,
  MouseY,
  Controls,
  Hud,
}
export const COLUMNS = 6;

export class Recording {
  /** How many frames it holds. */
  length = 0;
  /** How many of the first frames have the hash of their hud. */
  hashed = 0;
  /** The last frame at which edited code took over the game, if any did. No one program then replays all the frames. */
  codeChangedAt: number | null = null;
  /** What `time/now` gave the top level. */
  readonly readings: number[] = [];
  readonly commands: PromptCommand[] = [];
  /** The first answer to each question to the files. */
  readonly files = new Map<string, string | null>();
  readonly changes: ChangedAnswer[] = [];
  readonly controls: Controls[] = [];
  private readonly controlNumbers = new Map<string, number>();
  private rows = new Float64Array(1024 * COLUMNS);
  /** The size in bytes of everything but the frames. */
  private otherSize = 0;

  constructor(readonly seed: number) {}

  get isFull(): boolean {
    return this.otherSize + (this.length + 1) * FRAME_SIZE > MAX_SIZE;
  }

  /** Whether the top level read the clock more often than is recorded. */
  get isShortOfReadings(): boolean {
    return this.readings.length >= MAX_READINGS;
  }

  hasRead(path: string): boolean {
    return this.files.has(reading(path));
  }

  inputAt(frame: number): FrameInput {
    const { rows } = this;
    const at = frame * COLUMNS;
    const controls = this.controls[rows[at + Column.Controls]];
    const input = inputOf(controls, rows[at + Column.MouseX], rows[at + Column.MouseY]);
    return { t: rows[at + Column.T], now: rows[at + Column.Now], input };
  }

  /** The frame's numbers, without its hash when it has none. */
  rowAt(frame: number): number[] {
    const at = frame * COLUMNS;
    return Array.from(this.rows.subarray(at, at + (frame < this.hashed ? COLUMNS : Column.Hud)));
  }

  /** Assumes that the recording is not full. */
  addFrame({ t, now, input }: FrameInput): void {
    const at = this.length++ * COLUMNS;
    if (at === this.rows.length) this.grow();
    const { rows } = this;
    rows[at + Column.T] = t;
    rows[at + Column.Now] = now;
    rows[at + Column.MouseX] = input.mouseX;
    rows[at + Column.MouseY] = input.mouseY;
    rows[at + Column.Controls] = this.numberOf(controlsOf(input));
  }

  /** Stores the hash of a frame's hud. Returns false if the frame had a different one, and then forgets those of later frames. */
  agreesOnHud(frame: number, hash: number): boolean {
    if (frame > this.hashed || frame >= this.length) return true;
    const at = frame * COLUMNS + Column.Hud;
    const isNew = frame === this.hashed;
    if (!isNew && this.rows[at] === hash) return true;
    this.rows[at] = hash;
    this.hashed = frame + 1;
    return isNew;
  }

  forgetHashes(from: number): void {
    this.hashed = Math.min(this.hashed, from);
  }

  addCommand(index: number, command: PromptCommand): void {
    this.commands.splice(index, 0, command);
    this.forgetHashes(command.after);
    this.otherSize += sizeOf(command.text) + command.readings.length * NUMBER_SIZE;
  }

  addFile(question: string, answer: string | null): void {
    this.files.set(question, answer);
    this.otherSize += sizeOf(question) + sizeOf(answer);
  }

  addChange(index: number, change: ChangedAnswer): void {
    this.changes.splice(index, 0, change);
    this.otherSize += sizeOf(change.question) + sizeOf(change.answer);
  }

  /** Forgets what a file held, so that the next run to read it gets its real text. */
  forgetFile(path: string): void {
    const question = reading(path);
    const answer = this.files.get(question);
    if (answer !== undefined) this.otherSize -= sizeOf(question) + sizeOf(answer);
    this.files.delete(question);
    this.dropChanges((change) => change.question === question);
  }

  /** Keeps this many frames, and what happened up to the next one. Returns a function that undoes it, if it drops any. */
  dropFuture(frames: number): (() => void) | null {
    if (frames >= this.length) return null;
    const { length, hashed, otherSize } = this;
    const rows = this.rows.slice(frames * COLUMNS, length * COLUMNS);
    const [commands, changes] = [[...this.commands], [...this.changes]];
    this.length = frames;
    this.forgetHashes(frames);
    this.commands.length = this.commands.findLastIndex(({ after }) => after <= frames) + 1;
    this.dropChanges((change) => change.frames > frames);
    return (): void => {
      this.rows.set(rows, frames * COLUMNS);
      Object.assign(this, { length, hashed, otherSize, commands, changes });
    };
  }

  private dropChanges(isDropped: (change: ChangedAnswer) => boolean): void {
    for (const change of this.changes.splice(0)) {
      if (isDropped(change)) this.otherSize -= sizeOf(change.question) + sizeOf(change.answer);
      else this.changes.push(change);
    }
  }

  private numberOf(controls: Controls): number {
    const written = JSON.stringify(controls);
    const known = this.controlNumbers.get(written);
    if (known !== undefined) return known;
    this.otherSize += written.length;
    this.controlNumbers.set(written, this.controls.length);
    return this.controls.push(controls) - 1;
  }

  private grow(): void {
    const larger = new Float64Array(Math.min(this.rows.length * 2, MAX_FRAMES * COLUMNS));
    larger.set(this.rows);
    this.rows = larger;
  }
}

function sizeOf(text: string | null): number {
  return FRAME_SIZE + (text?.length ?? 0) * CHARACTER_SIZE;
}
