// `twig inspect`: prints, as JSON, every value that the forms on one line gave in one frame. No real file is written.
// Tests: tests/cli/inspect.test.ts

import { resolve } from "node:path";
import { createBunHost } from "../host/bun-host.ts";
import { type Host, NO_INPUT } from "../host/host.ts";
import type { Program } from "../lang/program.ts";
import { alongside, collect, createProbedRun, type InspectedFrame } from "../replay/inspect/probed-run.ts";
import { MAX_EVALUATIONS } from "../replay/inspect/value-log.ts";
import type { RecordedRun } from "../replay/recorded-run.ts";
import { MAX_FRAMES, Recording } from "../replay/recording/recording.ts";
import { type Job, replayTo } from "../replay/replaying.ts";
import { previewWithRefs } from "../runtime/data/show.ts";
import type { Ref, Value } from "../runtime/values.ts";
import { commas, count, shorten } from "../text/words.ts";
import { type Arguments, type Command, FAILED, givenSeed, OK, Refusal, wholeNumber } from "./command.ts";
import { openRecording } from "./replay.ts";
import { Target } from "./target.ts";
import { complain, flush, print } from "./terminal.ts";

const MAX_VALUE_LENGTH = 10_000;

export const INSPECT: Command = {
  name: "inspect",
  usage: "FILE --line N [--in INCLUDED] [--frame K] [--seed S] [--replay RECORDING]",
  summary: "Prints as JSON the values of each form that starts on a line, at the top level or in frame K.",
  files: "one",
  options: {
    line: { type: "string" },
    in: { type: "string" },
    frame: { type: "string" },
    seed: { type: "string" },
    replay: { type: "string" },
  },
  async run(args) {
    const [line, frame] = [wholeNumber(args, "line"), wholeNumber(args, "frame")];
    if (!line) throw new Refusal("inspect needs --line N. Lines count from 1");
    const recording = recordingFor(args, frame);
    const target = new Target(args.files[0]);
    const { program } = target.compile({ probes: true });
    if (!program) return FAILED;
    const file = findFile(target, program, args.flags.get("in"));
    const wanted = pointsOnLine(program, file, line);
    const createHost = (): Host => createBunHost({ files: target.files, seed: recording.seed, print, flush });
    const run = createProbedRun(program, { recording, createHost });
    const inspected = await finishJob(inspect(run, frame, new Set(wanted)));

    print(JSON.stringify(describe(target, program, wanted, inspected), null, 2));
    if (inspected?.log.isFull) complain(`twig: only the first ${commas(MAX_EVALUATIONS)} values are listed`);
    if (run.error) target.report(run.error, run.run.program.sources);
    else if (!inspected) complain(`twig: there is no frame ${frame}: the program does not call gfx/on-frame`);
    return inspected && !run.error ? OK : FAILED;
  },
};

/** Without --replay, the frames are those of `twig run`: 60 to a second, with no input. */
function recordingFor(args: Arguments, frame = -1): Recording {
  const [file, seed = 0] = [args.flags.get("replay"), givenSeed(args)];
  if (file !== undefined) {
    const recording = openRecording(file, false);
    if (frame < recording.length) return recording;
    throw new Refusal(
      `there is no frame ${frame}: ${file} has ${count(recording.length, "frame")}, counted from 0`,
    );
  }
  if (frame >= MAX_FRAMES) throw new Refusal(`--frame must be below ${commas(MAX_FRAMES)}`);
  const recording = new Recording(seed);
  for (let index = 0; index <= frame; index++) {
    const t = (index * 1000) / 60;
    recording.addFrame({ t, now: t, input: NO_INPUT });
  }
  return recording;
}

/** `named` may be a path on disk, the program's own path for the file, or the end of that. */
function findFile(target: Target, { entry, sources }: Program, named: string | undefined): string {
  if (named === undefined) return entry;
  const paths = [...sources.keys()];
  const endings = paths.filter((path) => path.endsWith(`/${named}`));
  const found =
    paths.find((path) => path === named || resolve(target.showPath(path)) === resolve(named)) ??
    (endings.length === 1 ? endings[0] : undefined);
  if (found !== undefined) return found;
  throw new Refusal(
    `${named} is not one of the program's files: ${paths.map((path) => target.showPath(path)).join(", ")}`,
  );
}

/** The forms in brackets that start on the line, in source order. */
function pointsOnLine({ points = [] }: Program, file: string, line: number): number[] {
  const isWanted = (point: number): boolean => {
    const { kind, span } = points[point];
    return span.file === file && span.line === line && !["name", "literal", "function"].includes(kind);
  };
  return [...points.keys()].filter(isWanted).toSorted((a, b) => points[a].span.start - points[b].span.start);
}

/** Gives null if the run ends before the frame. */
function* inspect(
  run: RecordedRun,
  frame: number | undefined,
  only: ReadonlySet<number>,
): Job<InspectedFrame | null> {
  if (frame !== undefined) yield* alongside(run, replayTo(run, frame));
  return run.hasEnded ? null : yield* collect(run, { only });
}

async function finishJob<Result>(job: Job<Result>): Promise<Result> {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
    if (step.value === "turn") await new Promise(setImmediate);
  }
}

/** The mark of a cut counts towards the length. */
function cut(value: Value, heldBy: (ref: Ref) => Value): string {
  const text = previewWithRefs(value, MAX_VALUE_LENGTH, heldBy);
  return text.length > MAX_VALUE_LENGTH ? shorten(text, MAX_VALUE_LENGTH - 1) : text;
}

function describe(
  target: Target,
  program: Program,
  wanted: readonly number[],
  inspected: InspectedFrame | null,
): object[] {
  const { points = [], sources } = program;
  const values = new Map(wanted.map((point) => [point, [] as string[]]));
  if (inspected) {
    const { log } = inspected;
    inspected.enter();
    for (const { point, value, writesAfter } of log.evaluations)
      if (value !== undefined) values.get(point)?.push(cut(value, (ref) => log.heldAt(ref, writesAfter)));
  }
  return wanted.map((point) => {
    const { span } = points[point];
    const text = sources.get(span.file)?.slice(span.start, span.end);
    return { span: { ...span, file: target.showPath(span.file) }, text, values: values.get(point) };
  });
}
