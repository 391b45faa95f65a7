// `fs/` and `time/`: files and the clock, which a program reaches only through its host.
// Tests: tests/runner/run.test.ts, tests/cli/files.test.ts

import { LIMITS } from "../../../text/limits.ts";
import { quote } from "../../../text/literals.ts";
import { shorten } from "../../../text/words.ts";
import { isInside, resolvePath, WORKSPACE } from "../../../vfs/path.ts";
import { stringTooLong } from "../../data/build-text.ts";
import { withPoints } from "../../data/code-points.ts";
import { List } from "../../data/list.ts";
import { define } from "../../define.ts";
import { costOf, paced, spend } from "../../job.ts";
import type { Result } from "../../values.ts";
import { warnOnce } from "../../warn.ts";
import { running } from "../../world.ts";

/** Storage may take milliseconds, so each use of it ends the burst and lets the scheduler look at the clock. */
const FILE_FUEL = 2000;
const CLOCK_FUEL = 10;
/** No file system has longer paths, and taking a huge one apart would hold the thread. */
const MAX_PATH_LENGTH = 4096;

export const FS = [
  define("fs/read-text path:string", {
    doc: "The text of a file, or nil. A relative path starts at `/workspace`. A file that is not UTF-8 or UTF-16 text gives nil and a warning.",
    example: ['(fs/read-text "no-such-file.txt")', "nil"],
    run: (path: string) =>
      withAbsolutePath(path, (file) => {
        const text = running.world.host.readText(file);
        if (text === null) return noText(path, running.world.host.whyUnreadable?.(file));
        if (running.world.admit(text).length <= LIMITS.stringLength)
          return paced(FILE_FUEL + costOf(text), text);
        return withPoints(text, ({ length }) => (length > LIMITS.stringLength ? stringTooLong() : text));
      }),
  }),
  define("fs/write-text path:string text:string", {
    doc: "Writes a file and returns true. It gives nil if there is no room, or if the file is part of the program or is not in `/workspace`.",
    example: ['(fs/write-text "saves/best.txt" "12")', "true"],
    hasEffect: true,
    run: (path: string, text: string) =>
      withAbsolutePath(path, (file) => {
        const isAllowed = isInside(WORKSPACE, file) && !running.world.program.sources.has(file);
        return paced(
          FILE_FUEL + costOf(text),
          (isAllowed && running.world.host.writeText(file, text)) || null,
        );
      }),
  }),
  define("fs/list path:string", {
    doc: "The sorted names in a folder, with `/` after those of folders. nil when there is no such folder.",
    example: ['(fs/list "/")', '(list "system/" "workspace/")'],
    run: (path: string) =>
      withAbsolutePath(path, (folder) => {
        const names = running.world.host.listDir(folder);
        return paced(FILE_FUEL, names && List.of(names.map((name) => running.world.admit(name))));
      }),
  }),
];

/** Gives nil. A missing file is no mistake, but one that is there and cannot be read gets a warning. */
function noText(path: string, problem: string | undefined): Result {
  if (problem === undefined) return paced(FILE_FUEL, null);
  spend(FILE_FUEL);
  return warnOnce(null, `\`fs/read-text\` gives nil for ${quote(shorten(path, 80))}: ${problem}`);
}

function withAbsolutePath(path: string, use: (absolute: string) => Result): Result {
  return path.length > MAX_PATH_LENGTH ? null : use(resolvePath(WORKSPACE, path));
}

export const TIME = [
  define("time/now → number", {
    doc: "Milliseconds since the run began. It stands still for the length of a frame.",
    example: ["(>= (time/now) 0)", "true"],
    quick: () => {
      spend(CLOCK_FUEL);
      return running.world.frameTime ?? running.world.readClock();
    },
  }),
];
