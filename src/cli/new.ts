// `twig new`: makes a project from a template, as the studio's New project does.
// Tests: tests/cli/projects.test.ts

import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { DiskFiles } from "../host/disk-files.ts";
import { filesOfNewProject, listTemplates } from "../project/templates.ts";
import { listed } from "../text/words.ts";
import { shortPath } from "../vfs/path.ts";
import { type Command, OK, Refusal } from "./command.ts";
import { writeItem } from "./output.ts";
import { SYSTEM_FILES } from "./target.ts";
import { print } from "./terminal.ts";

export const NEW: Command = {
  name: "new",
  usage: "FOLDER [--template NAME]",
  summary: "Makes a project in a new or empty folder.",
  files: "one",
  options: { template: { type: "string" } },
  run({ files: [folder], flags }) {
    const builtIn = new DiskFiles(".", SYSTEM_FILES);
    const templates = listTemplates(builtIn);
    const wanted = flags.get("template") ?? templates[0].key;
    const template = templates.find(({ key }) => key === wanted.toLowerCase());
    if (!template) {
      const keys = listed(
        templates.map(({ key }) => key),
        "or",
      );
      throw new Refusal(`there is no template ${JSON.stringify(wanted)}. Choose ${keys}`);
    }
    const place = resolve(folder);
    if (existsSync(place) && (!statSync(place).isDirectory() || readdirSync(place).length > 0))
      throw new Refusal(
        `will not make a project in ${folder}: ${statSync(place).isDirectory() ? "the folder is not empty" : "it is a file"}`,
      );
    for (const { path, text } of filesOfNewProject(
      builtIn,
      template,
      basename(place).trim() || template.title,
    ))
      writeItem(join(folder, shortPath(path)), text);
    print(
      `Made a project in ${folder}. Run it with: twig run ${/^[\w./-]+$/.test(folder) ? folder : `"${folder}"`}`,
    );
    return OK;
  },
};
