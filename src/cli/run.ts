// `twig run` and `twig test`: running programs without a screen.
// Tests: tests/cli/run.test.ts

import { createBunHost } from "../host/bun-host.ts";
import type { Program } from "../lang/program.ts";
import { type LiveListener, playLive } from "../runner/play-live.ts";
import type { Run } from "../runner/run.ts";
import { runTests, type TestResult } from "../runner/run-tests.ts";
import { type Command, FAILED, givenSeed, OK, Refusal, wholeNumber } from "./command.ts";
import { Target, targetsIn } from "./target.ts";
import { PictureFile } from "./picture.ts";
import { openRecording, replay, type RunOptions } from "./replay.ts";
import { flush, print } from "./terminal.ts";

export const RUN: Command = {
  name: "run",
  usage:
    "FILE|FOLDER [--seed N] [--frames N] [--max-steps N] [--replay RECORDING [--verify]] [--picture OUT.png]",
  summary: "Runs a program without a screen, and then N of its frames, or those of a recording.",
  files: "one",
  options: {
    seed: { type: "string" },
    frames: { type: "string" },
    "max-steps": { type: "string" },
    replay: { type: "string" },
    verify: { type: "boolean" },
    picture: { type: "string" },
  },
  async run(args) {
    const recording = args.flags.get("replay");
    const verify = args.flags.has("verify");
    const [maxFrames, maxSteps] = [wholeNumber(args, "frames"), wholeNumber(args, "max-steps")];
    if (verify && recording === undefined) throw new Refusal("--verify needs --replay RECORDING");
    const seed = givenSeed(args) ?? Math.floor(Math.random() * 2 ** 32);
    const picturePath = args.flags.get("picture");
    const picture = picturePath === undefined ? undefined : new PictureFile(picturePath);

    const target = new Target(args.files[0]);
    const played = recording === undefined ? undefined : openRecording(recording, verify);
    const { program } = target.compile();
    if (!program) return FAILED;
    if (picture) target.checkOutput(picture.path);
    const options = { maxFrames, maxSteps, paint: picture?.paint };
    const succeeded = played
      ? await replay(target, program, played, { ...options, verify })
      : (await runIn(target, program, seed, options)) !== null;
    const status = succeeded ? OK : FAILED;
    picture?.write(status);
    return status;
  },
};

export const TEST: Command = {
  name: "test",
  usage: "FILE…",
  summary: "Runs each file, and then the tests that it registered. A project stands for its _test.tw files.",
  files: "many",
  options: {},
  async run({ files }) {
    const tally = { passed: 0, failed: 0 };
    const record = (hasPassed: boolean, title: string): void => {
      tally[hasPassed ? "passed" : "failed"]++;
      print(`${hasPassed ? "ok  " : "FAIL"} ${title}`);
    };
    for (const target of files.flatMap((file) => targetsIn(file, (path) => /_test\.tw$/i.test(path))))
      await testFile(target, record);
    print(`${tally.passed} passed, ${tally.failed} failed`);
    return tally.failed === 0 ? OK : FAILED;
  },
};

async function testFile(target: Target, record: (hasPassed: boolean, title: string) => void): Promise<void> {
  const file = target.showPath(target.entry);
  const { program, sources } = target.compile();
  const run = program && (await runIn(target, program, 0, {}));
  if (!run) return record(false, `${file}: it has an error, so its tests did not run`);
  const onResult = ({ name, error }: TestResult): void => {
    record(error === null, `${file}: ${name}`);
    if (error) target.report(error, sources);
  };
  await new Promise<void>((resolve) => runTests(run, onResult, resolve));
}

/** Gives null when the program ends in an error. */
function runIn(
  target: Target,
  program: Program,
  seed: number,
  { maxFrames = 0, maxSteps, paint }: RunOptions,
): Promise<Run | null> {
  const host = createBunHost({ files: target.files, seed, print, flush, paint });
  return new Promise((resolve) => {
    const listener: LiveListener = {
      onDiagnostic: (diagnostic) => target.report(diagnostic, program.sources),
      onEnd: (outcome) => resolve(outcome === "done" ? run : null),
    };
    const run = playLive(program, host, listener, { maxFrames, maxSteps, isWatched: false });
  });
}
