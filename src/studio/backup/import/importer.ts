// Import, by picker, drop and paste, and the report of what came in and what did not.
// Tests: tests/studio/backup/backup.test.ts

import type { Steps } from "../../../lang/steps.ts";
import { entryOf, findProject, projectAt } from "../../../project/project.ts";
import { count } from "../../../text/words.ts";
import { isInside, isTwig, shortPath, WORKSPACE } from "../../../vfs/path.ts";
import type { Parts } from "../../parts.ts";
import { element } from "../../widgets/dom.ts";
import { runStoppably } from "../../widgets/slices.ts";
import type { Notices } from "../notices.ts";
import { arrange, type Arranged } from "./arrange.ts";
import type { Incoming, Source } from "./incoming.ts";
import { place, replaceWithImported, type Clash, type Placed } from "./place.ts";
import type { Refusal } from "./to-items.ts";

export class Importer {
  private readonly picker = element("input", { type: "file", id: "import", multiple: "", hidden: "" });

  constructor(
    private readonly parts: Parts,
    private readonly notices: Notices,
  ) {
    parts.root.append(this.picker);
    this.picker.addEventListener("change", () => {
      const sources = Array.from(this.picker.files ?? [], (file) => ({ name: file.name, file }));
      // Otherwise picking the same file again would be no change.
      this.picker.value = "";
      void this.read(sources);
    });
    this.takeDrops(parts.root);
    this.takePastes();
  }

  pick(): void {
    this.picker.click();
  }

  bringIn({ batches, refused, warnings }: Incoming): void {
    const { controller, platform } = this.parts;
    const [arranged, placed] = controller.batch(() => {
      const plan = arrange(platform.vfs, batches, this.openProjectFolder());
      return [plan, place(platform.vfs, plan.items)] as const;
    });
    this.showResult(
      arranged,
      placed,
      batches.some(({ isArt }) => isArt),
    );
    const { clashes } = placed;
    const refusals = [...refused, ...placed.refused];
    this.notices.show("import", {
      text: summary(arranged, placed, refusals),
      details: [
        ...warnings,
        ...refusals.map(({ name, reason }) => `Refused ${name}: ${reason}.`),
        ...arranged.folders
          .filter(({ name, path }) => name !== "" && !name.startsWith(shortPath(path)))
          .map(({ name, path }) => `${name} is in ${shortPath(path)}/.`),
        ...clashes.map(
          ({ path, copy }) => `${shortPath(path)} already exists, so the new one is ${shortPath(copy)}.`,
        ),
        ...(placed.replacedStarter ? ["main.tw replaced the starter program, which is in History."] : []),
      ],
      action:
        clashes.length > 0 ? { label: "Replace mine", onClick: () => this.replace(clashes) } : undefined,
    });
  }

  private async read(sources: readonly Source[]): Promise<void> {
    if (sources.length === 0) return;
    const { readIncoming }: typeof import("./incoming.ts") = require("./incoming.ts");
    this.bringIn(await readIncoming(sources, (steps) => this.run(steps)));
  }

  /** Offers to cancel work that outlasts its first slice. Cancelled work never resolves, so nothing is imported. */
  private run<Result>(steps: Steps<Result>): Promise<Result> {
    const offerCancel = (drop: () => void): void => {
      const cancel = (): void => {
        drop();
        this.notices.show("import", { text: "Nothing was imported." });
      };
      this.notices.show("import", { text: "Importing…", action: { label: "Cancel", onClick: cancel } });
    };
    return new Promise((done) => runStoppably(this.parts.platform.timers, steps, { done, offerCancel }));
  }

  /** A project sees only its own files, so art is of use to the open one only if it goes inside. */
  private openProjectFolder(): string | undefined {
    const { path } = this.parts.store.state;
    return path && isInside(WORKSPACE, path) ? findProject(this.parts.platform.vfs, path)?.folder : undefined;
  }

  /** Restores a workspace's entry file, and opens the file that the user is likeliest to want next. */
  private showResult({ folders, entry }: Arranged, { added }: Placed, hasArt: boolean): void {
    const { controller, platform, store } = this.parts;
    const exists = (path: string | undefined): path is string =>
      !!path && platform.vfs.readText(path) !== null;
    if (exists(entry)) store.dispatch({ type: "entry-set", path: entry });
    const project = folders.length > 0 ? projectAt(platform.vfs, folders[0].path) : null;
    const wanted = [
      project ? entryOf(project) : undefined,
      added.length === 1 ? added[0] : added.find((path) => path === entry),
      hasArt ? added.find(isTwig) : undefined,
    ].find(exists);
    if (wanted) controller.open(wanted);
  }

  private replace(clashes: readonly Clash[]): void {
    const { controller, platform, store } = this.parts;
    const shown = clashes.find(({ copy }) => copy === store.state.path);
    const failed = controller.batch(() => replaceWithImported(platform.vfs, clashes));
    if (shown && platform.vfs.readText(shown.path) !== null) controller.open(shown.path);
    const replaced = clashes.length - failed.length;
    this.notices.show("import", {
      text: `Replaced ${count(replaced, "file")}.${replaced > 0 ? " History has the earlier text." : ""}`,
      details: failed.map(({ name, reason }) => `Could not replace ${name}: ${reason}.`),
    });
  }

  /** Imports a pasted picture, unless an editor has taken it, or it came with text and the caret is in a field. */
  private takePastes(): void {
    window.addEventListener("paste", (event) => {
      const { clipboardData, target } = event;
      const pictures = Array.from(clipboardData?.files ?? []).filter(({ type }) => type.startsWith("image/"));
      const isField = target instanceof HTMLTextAreaElement || target instanceof HTMLInputElement;
      if (
        event.defaultPrevented ||
        pictures.length === 0 ||
        (isField && clipboardData?.getData("text/plain"))
      )
        return;
      event.preventDefault();
      void this.read(pictures.map((file) => ({ name: file.name, file })));
    });
  }

  /** On the whole window, because a file that is dropped anywhere else would take the studio's place in the tab. */
  private takeDrops(root: HTMLElement): void {
    window.addEventListener("dragover", (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      root.classList.add("dropping");
    });
    window.addEventListener("dragleave", () => root.classList.remove("dropping"));
    window.addEventListener("drop", (event) => {
      root.classList.remove("dropping");
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      void Promise.all(Array.from(event.dataTransfer.items, sourcesOf)).then((all) => this.read(all.flat()));
    });
  }
}

function summary({ folders }: Arranged, { added, unchanged }: Placed, refused: readonly Refusal[]): string {
  const files = added.length === 1 ? shortPath(added[0]) : count(added.length, "file");
  const where = folders.length === 1 ? `${shortPath(folders[0].path)}/` : count(folders.length, "folder");
  return [
    added.length === 0
      ? "Nothing was imported."
      : `Imported ${files}${folders.length > 0 && added.length > 1 ? ` into ${where}` : ""}.`,
    unchanged.length > 0 ? ` Skipped ${count(unchanged.length, "file")} that you already have.` : "",
    refused.length > 0 ? ` Refused ${count(refused.length, "file")}.` : "",
  ].join("");
}

/** The files in one dropped item. It can be read only during its event, so nothing is awaited before it is read. */
async function sourcesOf(item: DataTransferItem): Promise<Source[]> {
  const handle = item.webkitGetAsEntry();
  const file = item.getAsFile();
  if (handle?.isDirectory) return walk(handle);
  return file ? [{ name: file.name, file }] : [];
}

async function walk(handle: FileSystemEntry): Promise<Source[]> {
  const name = handle.fullPath.replace(/^\//, "");
  try {
    if (handle.isFile) {
      return [
        {
          name,
          file: await new Promise<File>((resolve, reject) =>
            (handle as FileSystemFileEntry).file(resolve, reject),
          ),
        },
      ];
    }
    const reader = (handle as FileSystemDirectoryEntry).createReader();
    const sources: Source[][] = [];
    // A reader gives a folder a hundred items at a time.
    for (;;) {
      const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
        reader.readEntries(resolve, reject),
      );
      if (batch.length === 0) return sources.flat();
      for (const child of batch) sources.push(await walk(child));
    }
  } catch (error) {
    // So that it is refused by name, like any file that cannot be read.
    return [{ name, file: { size: 0, arrayBuffer: () => Promise.reject(error) } }];
  }
}
