// `twig export`: one page that plays a program, the same as the studio's Export game makes.
// Tests: tests/cli/export.test.ts

import { exportGame } from "../export/export-game.ts";
import { type Command, FAILED, OK, Refusal } from "./command.ts";
import { Target, writeOutput } from "./target.ts";

export const EXPORT: Command = {
  name: "export",
  usage: "FILE -o GAME.html",
  summary: "Writes one page that plays the program, with the files that it names.",
  files: "one",
  options: { output: { type: "string", short: "o" } },
  run({ files, flags }) {
    const output = flags.get("output");
    if (!output)
      throw new Refusal(`-o is needed, to say where the page goes. Usage: twig export ${this.usage}`);
    const target = new Target(files[0]);
    const { program } = target.compile();
    if (!program) return FAILED;
    const { html, carried } = exportGame(program, target.files);
    target.files.protect(carried);
    target.checkOutput(output);
    writeOutput(output, html);
    return OK;
  },
};
