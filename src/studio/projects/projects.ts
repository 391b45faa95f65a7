// The Project menu's items for projects: New project, Make this a project and Download project.
// Tests: tests/studio/projects/projects.test.ts, e2e/export/projects.spec.ts

import { walkProject } from "../../project/travel.ts";
import { ProgramWorkspace } from "../../project/workspace.ts";
import { count } from "../../text/words.ts";
import { shortPath } from "../../vfs/path.ts";
import { canMakeProject, makeProject } from "../files/make-project.ts";
import { filePaths } from "../files/travel-notice.ts";
import type { Parts } from "../parts.ts";
import { askForNewProject } from "./new-project.ts";

export function addProjects(parts: Parts): void {
  const { commands, store, platform } = parts;
  commands.add("New", { label: "New project", onChoose: () => askForNewProject(parts) });
  commands.add("File", {
    label: "Make this a project",
    isEnabled: () => canMakeProject(platform.vfs, store.state.path),
    needs: "an open program that is in no project",
    onChoose: () => store.state.path !== null && makeProject(parts, store.state.path),
  });
  commands.add("Download", { label: "Download project", onChoose: () => downloadProject(parts) });
}

/** The project of the open file, or else that of the file that Run runs. */
function downloadProject({ controller, runner, platform }: Parts): void {
  controller.catchUp();
  const { entry } = runner;
  const workspace = new ProgramWorkspace(platform.vfs, entry);
  if (!workspace.project)
    return controller.say(
      "Open a file of a project to download it. A loose program becomes one with Make this a project.",
    );
  const name = workspace.downloadName(entry);
  const { items } = walkProject(workspace.files);
  const { downloadZip }: typeof import("../files/project-zip.ts") = require("../files/project-zip.ts");
  downloadZip(
    name,
    items.map(({ path, text }) => ({ path: shortPath(path), text })),
  );
  controller.say(
    `Downloaded ${name}.zip, with ${count(filePaths(items).length, "file")}: all but saves/ and names that start with a dot.`,
  );
}
