// `twig fmt`: indents files as the studio's Format does. Each keeps its encoding, its byte order mark and its line ends.
// Tests: tests/cli/fmt.test.ts

import * as fs from "node:fs";
import { format } from "../lang/tools/format.ts";
import { isTwig } from "../vfs/path.ts";
import { type Command, FAILED, OK, Refusal } from "./command.ts";
import { type Target, targetsIn } from "./target.ts";
import { complain, print } from "./terminal.ts";

export const FMT: Command = {
  name: "fmt",
  usage: "[--check] FILE…",
  summary: "Indents files by their brackets. With --check, only lists those that would change.",
  files: "many",
  options: { check: { type: "boolean" } },
  run({ files, flags }) {
    // Every name is checked before any file is written.
    const targets = files.flatMap((file) => targetsIn(file, isTwig));
    const results = targets.map((target) => formatFile(target, { check: flags.has("check") }));
    return results.includes(FAILED) ? FAILED : OK;
  },
};

function formatFile(target: Target, { check }: { check: boolean }): number {
  const { entry, source } = target;
  const shown = target.showPath(entry);
  const text = source.readText(entry) ?? "";
  const formatted = format(text, entry);
  if ("problem" in formatted) {
    target.report(formatted.problem, new Map([[entry, text]]));
    complain(`twig: ${shown} cannot be formatted until that is mended`);
    return FAILED;
  }
  if (formatted.text === text) return OK;
  if (!check) rewrite(shown, formatted.text);
  print(`${check ? "would format" : "formatted"} ${shown}`);
  return check ? FAILED : OK;
}

/** Writes a temporary copy and renames it over the file, so a failed write loses nothing. Symbolic links are followed. */
function rewrite(shown: string, text: string): void {
  let copy: string | undefined;
  try {
    const file = fs.realpathSync.native(shown);
    fs.accessSync(file, fs.constants.W_OK);
    copy = `${file}.${process.pid}.tmp`;
    fs.writeFileSync(copy, encodeLike(fs.readFileSync(file), text));
    fs.chmodSync(copy, fs.statSync(file).mode);
    fs.renameSync(copy, file);
  } catch (error) {
    if (copy) fs.rmSync(copy, { force: true });
    const { code } = error as NodeJS.ErrnoException;
    throw new Refusal(
      `cannot write ${shown}: ${code === "ENOSPC" ? "the disk is full" : `it or its folder is read-only (${code})`}`,
      FAILED,
    );
  }
}

function encodeLike(original: Buffer, text: string): Buffer {
  const byteOrderMark = original.toString("hex", 0, 3);
  if (byteOrderMark.startsWith("fffe")) return Buffer.from(`\ufeff${text}`, "utf16le");
  if (byteOrderMark.startsWith("feff")) return Buffer.from(`\ufeff${text}`, "utf16le").swap16();
  return Buffer.from(byteOrderMark === "efbbbf" ? `\ufeff${text}` : text);
}
