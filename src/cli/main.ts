// The `twig` command: picks a command by its name, runs it, and sets the exit status.
// It installs no signal handler, so Ctrl+C always ends it. Tests: tests/cli/usage.test.ts

import "../build/check-node.js";
import { version } from "../../package.json";
import { nearest } from "../text/nearest.ts";
import { CHECK } from "./check.ts";
import { type Command, OK, readArguments, Refusal, WRONG_USAGE } from "./command.ts";
import { COMPILE } from "./compile.ts";
import { EXPORT } from "./export.ts";
import { FMT } from "./fmt.ts";
import { IMPORT } from "./import.ts";
import { INSPECT } from "./inspect.ts";
import { NEW } from "./new.ts";
import { RUN, TEST } from "./run.ts";
import { STUDIO } from "./studio.ts";
import { complain, flush, print } from "./terminal.ts";

const COMMANDS: readonly Command[] = [NEW, RUN, TEST, CHECK, INSPECT, FMT, COMPILE, EXPORT, IMPORT, STUDIO];

function describe({ name, usage, summary }: Command): string {
  return `twig ${name} ${usage}\n    ${summary}`;
}

const HELP = `Twig ${version}: a tiny Lisp, and its studio in one HTML file.

Usage:

${COMMANDS.map(describe).join("\n")}
twig --help, twig --version

A project is a folder that holds twig.json. It can be given in place of a FILE.
A program's /workspace is its project, or else the current folder, or the file's own when it lies outside.
The exit status is 0, 1 after an error in the program, and 2 for wrong usage.`;

async function main([name, ...rest]: string[]): Promise<number> {
  if (name === undefined) throw new Refusal(`a command is needed.\n\n${HELP}`, WRONG_USAGE);
  if (["--help", "-h", "help"].includes(name)) return show(HELP);
  if (["--version", "-v"].includes(name)) return show(version);
  const command = COMMANDS.find((candidate) => candidate.name === name);
  if (!command) {
    const meant = name.endsWith(".tw")
      ? `run ${name}`
      : nearest(
          name,
          COMMANDS.map((known) => known.name),
        );
    const advice = meant ? `Did you mean twig ${meant}?` : "See twig --help";
    throw new Refusal(`unknown ${name.startsWith("-") ? "flag" : "command"} ${name}. ${advice}`);
  }
  const args = readArguments(command, rest);
  return args.flags.has("help") ? show(`Usage: ${describe(command)}`) : command.run(args);
}

function show(text: string): number {
  print(text);
  return OK;
}

main(process.argv.slice(2)).then(
  (status) => {
    flush();
    process.exitCode = status;
  },
  (error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
    complain(`twig: ${error.message}`);
    process.exitCode = error.status;
  },
);
