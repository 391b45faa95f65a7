// The New project dialog, which asks for a name and a template.
// Tests: tests/studio/projects/projects.test.ts

import { entryOf, folderNameFor, projectAt } from "../../project/project.ts";
import { filesOfNewProject, listTemplates } from "../../project/templates.ts";
import { fillNewFolder, freeFolder } from "../files/new-folder.ts";
import type { Parts } from "../parts.ts";
import { openDialog } from "../widgets/dialog.ts";
import { button, element, onEnter, VERBATIM } from "../widgets/dom.ts";
import { icon } from "../widgets/icons.ts";

export function askForNewProject({ controller, store, platform: { vfs } }: Parts): void {
  const templates = listTemplates(vfs);
  const place = element("p", { id: "project-place", class: "project-hint", "aria-live": "polite" });
  const summary = element("p", { id: "project-summary", class: "project-hint" });
  const name = element("input", {
    id: "project-name",
    class: "field",
    type: "text",
    autofocus: "",
    "aria-describedby": place.id,
    ...VERBATIM,
  });
  const choice = element(
    "select",
    { id: "project-template", "aria-describedby": summary.id },
    ...templates.map(({ key, title }) => element("option", { value: key }, title)),
  );
  const form = element(
    "div",
    { class: "project-form" },
    element("label", { for: name.id }, "Name"),
    name,
    place,
    element("label", { for: choice.id }, "Template"),
    element("span", { class: "select" }, choice, icon("chevron-down")),
    summary,
    button({ label: "Create", look: "primary", onClick: create }),
  );
  const dialog = openDialog({ title: "New project", content: [form] });

  function describe(): void {
    const typed = name.value.trim();
    name.removeAttribute("aria-invalid");
    place.textContent = typed
      ? `Its folder will be ${freeFolder(vfs, folderNameFor(typed)).folder}.`
      : "It titles the exported game, and names its downloads.";
    summary.textContent = templates.at(choice.selectedIndex)?.summary ?? "";
  }

  function refuse(problem: string): void {
    place.textContent = problem;
    name.setAttribute("aria-invalid", "true");
    name.focus();
  }

  function create(): void {
    const typed = name.value.trim();
    if (typed === "") return refuse("A project needs a name.");
    const items = filesOfNewProject(vfs, templates[choice.selectedIndex], typed);
    const root = controller.batch(() => fillNewFolder(vfs, folderNameFor(typed), items));
    if ("message" in root) return refuse(root.message);
    dialog.close();
    const project = projectAt(vfs, root.folder);
    if (project && controller.open(entryOf(project)))
      store.dispatch({ type: "focus-requested", range: null });
  }

  for (const field of [name, choice]) field.addEventListener("input", describe);
  onEnter(name, create);
  describe();
}
