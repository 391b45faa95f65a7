// `twig run --replay`: plays a saved recording without a screen, and with `--verify` holds each frame's hud to it.
// No real file is written. Tests: tests/cli/replay.test.ts

import { existsSync, readFileSync, statSync } from "node:fs";
import { createBunHost } from "../host/bun-host.ts";
import { decodeText } from "../host/decode-text.ts";
import type { Host } from "../host/host.ts";
import type { Program } from "../lang/program.ts";
import { LONGEST_RECORDING, readRecording } from "../replay/recording/recording-file.ts";
import type { Recording } from "../replay/recording/recording.ts";
import { Session } from "../replay/session.ts";
import { FAILED, Refusal } from "./command.ts";
import type { Target } from "./target.ts";
import { complain, flush, print } from "./terminal.ts";

export interface RunOptions {
  readonly maxFrames?: number;
  readonly maxSteps?: number;
  readonly paint?: Host["paint"];
}

/** Gives whether the program played to the end without an error or a difference. */
export async function replay(
  target: Target,
  program: Program,
  recording: Recording,
  options: RunOptions & { readonly verify: boolean },
): Promise<boolean> {
  const { verify, maxFrames = Infinity, maxSteps, paint } = options;
  const frames = Math.min(recording.length, maxFrames);
  const toVerify = verify ? Math.min(recording.hashed, frames) : 0;

  const createHost = (): Host =>
    createBunHost({ files: target.files, seed: recording.seed, print, flush, paint });
  return new Promise((resolve) => {
    const differ = (frame: number, how: string): void => {
      complain(`twig: frame ${frame} differs from the recording: ${how}`);
      session.close();
      resolve(false);
    };
    const onOtherHud = (frame: number, hud: string): void => {
      if (verify) differ(frame, `its hud is now ${JSON.stringify(hud)}`);
    };
    const onChange = (): void => {
      const { state, sources, frame } = session.view;
      if (state.kind === "seeking") return;
      if (state.kind === "done" && frame + 1 < toVerify)
        return differ(frame + 1, "the program has no frames");
      if (state.kind === "failed") target.report(state.error, sources);
      resolve(state.kind !== "failed");
    };
    const session = new Session(
      { program, recording, createHost, target: frames, maxSteps },
      { onChange, onOtherHud, onWarning: (warning) => target.report(warning, program.sources) },
    );
  });
}

export function openRecording(file: string, verify: boolean): Recording {
  const stat = existsSync(file) ? statSync(file) : undefined;
  if (!stat?.isFile())
    throw new Refusal(`cannot read ${file}: ${stat ? "it is not a file" : "there is no such file"}`);
  const refuse = (problem: string): Refusal => new Refusal(`cannot replay ${file}: ${problem}`, FAILED);
  if (stat.size > LONGEST_RECORDING) throw refuse("it is far larger than any recording");
  const decoded = decodeText(readBytes(file));
  const opened = "text" in decoded ? readRecording(decoded.text) : decoded;
  if ("problem" in opened) throw refuse(opened.problem);
  if (verify && opened.recording.hashed === 0)
    throw new Refusal(`cannot verify ${file}: it has no hud to compare`, FAILED);
  return opened.recording;
}

function readBytes(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    throw new Refusal(`cannot read ${file} (${(error as NodeJS.ErrnoException).code})`, FAILED);
  }
}
