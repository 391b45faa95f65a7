// A recording as the JSON that Save recording downloads. docs/time-travel.md states the format.
// Tests: tests/replay/recording.test.ts

import { type Button, BUTTONS, type Key, NO_EVENTS, type Touch } from "../../host/host.ts";
import { parseJson } from "../../text/lenient.ts";
import {
  COLUMNS,
  type Controls,
  type PromptCommand,
  type ChangedAnswer,
  inputOf,
  MAX_FRAMES,
  Recording,
} from "./recording.ts";

const FORMAT = "twig-recording";
const VERSION = 2;
/** In bytes. Twice what a full recording takes, which allows for a tool that has indented it. */
export const LONGEST_RECORDING = 40_000_000;
/** Thirty years. Far beyond it, adding a frame's length to `t` would change nothing. */
const LATEST_T = 1e12;

interface Saved {
  readonly format: typeof FORMAT;
  readonly version: number;
  readonly program: string;
  readonly seed: number;
  readonly readings: readonly number[];
  /** The prompt commands. */
  readonly entries: readonly PromptCommand[];
  readonly files: readonly { readonly question: string; readonly answer: string | null }[];
  readonly changes: readonly ChangedAnswer[];
  readonly controls: readonly Controls[];
  readonly codeChangedAt?: number;
  readonly frames: readonly (readonly number[])[];
}

/** Version 1 differs only in its controls. */
interface ControlsOfVersion1 extends Pick<Controls, "keysDown" | "keysPressed" | "text"> {
  readonly mouseDown: boolean;
  readonly mousePressed: boolean;
}

export interface Opened {
  /** The path of the program that was played. */
  readonly program: string;
  readonly recording: Recording;
}

export function writeRecording({ program, recording }: Opened): string {
  const { seed, readings, commands, changes, controls } = recording;
  const files = Array.from(recording.files, ([question, answer]) => ({ question, answer }));
  const frames = Array.from({ length: recording.length }, (_, frame) => recording.rowAt(frame));
  const saved: Saved = {
    format: FORMAT,
    version: VERSION,
    program,
    seed,
    readings,
    entries: commands,
    files,
    changes,
    controls,
    codeChangedAt: recording.codeChangedAt ?? undefined,
    frames,
  };
  return `${JSON.stringify(saved)}\n`;
}

/** A `problem` finishes the sentence "This cannot be opened: …". */
export function readRecording(text: string): Opened | { readonly problem: string } {
  const data = parseJson(text);
  if (data === undefined && text.slice(0, 100).includes(FORMAT))
    return { problem: "it is cut off or damaged" };
  if (!isObject(data) || data.format !== FORMAT) return { problem: "it is not a Twig recording" };
  if (isCount(data.version) && Number(data.version) > VERSION)
    return {
      problem: `it is from a newer Twig: its format is version ${Number(data.version)}, and this Twig reads ${VERSION}`,
    };
  const fields = data.version === 1 ? { ...FIELDS, ...FIELDS_OF_VERSION_1 } : FIELDS;
  const damaged = Object.keys(fields).find((field) => !fields[field](data[field]));
  if (damaged) return { problem: `it is damaged, in its field "${damaged}"` };
  if (data.version === 1) data.controls = (data.controls as ControlsOfVersion1[]).map(upgradeControls);
  return rebuild(data as unknown as Saved);
}

/** Version 1 did not record releases, so a program that asks for them sees none. */
function upgradeControls({
  keysDown,
  keysPressed,
  text,
  mouseDown,
  mousePressed,
}: ControlsOfVersion1): Controls {
  const buttonsDown: Button[] = mouseDown ? ["left"] : [];
  const buttonsPressed: Button[] = mousePressed ? ["left"] : [];
  return { ...NO_EVENTS, keysDown, keysPressed, text, buttonsDown, buttonsPressed, touches: [] };
}

function rebuild(saved: Saved): Opened | { readonly problem: string } {
  if (saved.frames.length > MAX_FRAMES) return { problem: "it has more frames than a recording can hold" };
  if (saved.frames.length === 0) return { problem: "it has no frames" };
  const recording = new Recording(saved.seed);
  recording.codeChangedAt = saved.codeChangedAt ?? null;
  for (const reading of saved.readings) recording.readings.push(reading);
  for (const [index, command] of saved.entries.entries()) recording.addCommand(index, command);
  for (const { question, answer } of saved.files) recording.addFile(question, answer);
  for (const [index, change] of saved.changes.entries()) recording.addChange(index, change);
  for (const [frame, row] of saved.frames.entries()) {
    const [t, now, mouseX, mouseY, number, hash] = row;
    const controls = saved.controls[number] as Controls | undefined;
    if (!controls || t < 0 || t > LATEST_T) return { problem: `it is damaged, in frame ${frame}` };
    recording.addFrame({ t, now, input: inputOf(controls, mouseX, mouseY) });
    if (row.length === COLUMNS) recording.agreesOnHud(frame, hash);
  }
  return { program: saved.program, recording };
}

type Check = (value: unknown) => boolean;

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

const isString: Check = (value) => typeof value === "string";
const isBoolean: Check = (value) => typeof value === "boolean";
const isCount: Check = (value) => Number.isSafeInteger(value) && Number(value) >= 0;
const isAnswer: Check = (value) => value === null || isString(value);
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const objectOf =
  <Shape>(checks: Record<keyof Shape, Check>): Check =>
  (value) =>
    isObject(value) && Object.entries<Check>(checks).every(([field, check]) => check(value[field]));
const areNumbers = listOf(Number.isFinite);
const areKeys = listOf(objectOf<Key>({ name: isString, place: isString }));
const areButtons = listOf((value) => BUTTONS.includes(value as Button));
const isNumberIfThere: Check = (value) => value === undefined || Number.isFinite(value);

const FIELDS: Readonly<Record<string, Check>> = {
  version: (value) => value === VERSION,
  program: isString,
  seed: Number.isSafeInteger,
  codeChangedAt: (value) => value === undefined || isCount(value),
  readings: areNumbers,
  entries: listOf(objectOf<PromptCommand>({ after: isCount, text: isString, readings: areNumbers })),
  files: listOf(objectOf<Saved["files"][number]>({ question: isString, answer: isAnswer })),
  changes: listOf(
    objectOf<ChangedAnswer>({ frames: isCount, uses: isCount, question: isString, answer: isAnswer }),
  ),
  controls: listOf(
    objectOf<Controls>({
      keysDown: areKeys,
      keysPressed: areKeys,
      keysReleased: areKeys,
      text: isString,
      buttonsDown: areButtons,
      buttonsPressed: areButtons,
      buttonsReleased: areButtons,
      wheel: Number.isSafeInteger,
      touches: listOf(objectOf<Touch>({ id: isCount, x: isNumberIfThere, y: isNumberIfThere })),
    }),
  ),
  frames: listOf((row) => areNumbers(row) && [COLUMNS - 1, COLUMNS].includes((row as number[]).length)),
};

const FIELDS_OF_VERSION_1: typeof FIELDS = {
  version: (value) => value === 1,
  controls: listOf(
    objectOf<ControlsOfVersion1>({
      keysDown: areKeys,
      keysPressed: areKeys,
      text: isString,
      mouseDown: isBoolean,
      mousePressed: isBoolean,
    }),
  ),
};
