// `twig run --replay`: plays a saved recording without a screen, and with `--verify` holds each frame's hud to it.
// No real file is written. Tests: tests/cli/replay.test.ts

import { readFileSync, statSync } from "node:fs";
import { createBunHost } from "../host/bun-host.ts";
import { decodeText } from "../host/decode-text.ts";
import { Player } from "../replay/player.ts";
import { LONGEST_RECORDING, readRecording } from "../replay/recording-file.ts";
import type { Recording } from "../replay/recording.ts";
import { FAILED, OK, Refusal } from "./command.ts";
import type { Target } from "./target.ts";
import { complain, flush, print } from "./terminal.ts";

export interface ReplayOptions {
  readonly verify: boolean;
  readonly maxFrames?: number;
  readonly maxSteps?: number;
}

/** Gives the exit status. */
export async function replay(project: Target, file: string, options: ReplayOptions): Promise<number> {
  const { verify, maxFrames = Infinity, maxSteps } = options;
  const recording = openRecording(file);
  const target = Math.min(recording.length, maxFrames);
  const toVerify = verify ? Math.min(recording.hashed, target) : 0;
  if (verify && recording.hashed === 0)
    throw new Refusal(`cannot verify ${file}: it has no hud to compare`, FAILED);
  const { program } = project.compile();
  if (!program) return FAILED;

  const host = createBunHost({ files: project.files, seed: recording.seed, print, flush });
  return new Promise((resolve) => {
    const differ = (frame: number, how: string): void => {
      complain(`twig: frame ${frame} differs from the recording: ${how}`);
      player.close();
      resolve(FAILED);
    };
    const player: Player = new Player(
      program,
      recording,
      host,
      {
        onOtherHud: (frame) =>
          verify && differ(frame, `its hud is now ${JSON.stringify(player.run.world.hud)}`),
        onDiagnostic: (error) => {
          project.report(error, player.run.program.sources);
          resolve(FAILED);
        },
        onEnd: (outcome) =>
          outcome === "done" &&
          player.played < toVerify &&
          differ(player.played, "the program has no frames"),
        onRest: () => resolve(OK),
      },
      { target, maxSteps },
    );
  });
}

function openRecording(file: string): Recording {
  const stat = statSync(file, { throwIfNoEntry: false });
  if (!stat?.isFile())
    throw new Refusal(`cannot read ${file}: ${stat ? "it is not a file" : "there is no such file"}`);
  const refuse = (problem: string): Refusal => new Refusal(`cannot replay ${file}: ${problem}`, FAILED);
  if (stat.size > LONGEST_RECORDING) throw refuse("it is far larger than any recording");
  const decoded = decodeText(readFileSync(file));
  const opened = "text" in decoded ? readRecording(decoded.text) : decoded;
  if ("problem" in opened) throw refuse(opened.problem);
  return opened.recording;
}
