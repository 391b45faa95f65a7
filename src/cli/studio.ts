// `twig studio`: copies the studio page, which is built beside the command, to where the user can open it.
// Tests: tests/cli/package.test.ts

import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { type Command, FAILED, OK, Refusal } from "./command.ts";
import { writeOutput } from "./output.ts";
import { print } from "./terminal.ts";

export const STUDIO: Command = {
  name: "studio",
  usage: "[-o FILE]",
  summary: "Writes the studio page, twig-studio.html, and prints where it is.",
  files: "none",
  options: { output: { type: "string", short: "o" } },
  run({ flags }) {
    const page = join(dirname(realpathSync(process.argv[1])), "index.html");
    if (!existsSync(page))
      throw new Refusal(`the studio page is missing from ${page}. Install Twig again`, FAILED);
    const output = resolve(flags.get("output") ?? "twig-studio.html");
    writeOutput(output, readFileSync(page, "utf8"));
    print(output);
    return OK;
  },
};
