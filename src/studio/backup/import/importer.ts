// Import, by picker and by drag and drop, and the report of what came in and what did not.
// Tests: tests/studio/backup/backup.test.ts

import { count } from "../../../text/words.ts";
import type { Parts } from "../../parts.ts";
import { element } from "../../widgets/dom.ts";
import { shortPath, type Notices } from "../notices.ts";
import { readIncoming, type Incoming, type Source } from "./incoming.ts";
import { place, replaceWithImported, type Clash, type Placed } from "./place.ts";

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
  }

  pick(): void {
    this.picker.click();
  }

  bringIn(incoming: Incoming): void {
    const { controller, platform } = this.parts;
    const placed = controller.batch(() => place(platform.vfs, incoming));
    if (placed.added.length === 1) controller.open(placed.added[0]);
    const { clashes } = placed;
    this.notices.show("import", {
      text: summary(placed),
      details: [
        ...placed.refused.map(({ name, reason }) => `Refused ${name}: ${reason}.`),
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
    if (sources.length > 0) this.bringIn(await readIncoming(sources));
  }

  private replace(clashes: readonly Clash[]): void {
    const { controller, platform, store } = this.parts;
    const shown = clashes.find(({ copy }) => copy === store.state.path);
    controller.batch(() => replaceWithImported(platform.vfs, clashes));
    if (shown) controller.open(shown.path);
    this.notices.show("import", {
      text: `Replaced ${count(clashes.length, "file")}. History has the earlier text.`,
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

function summary({ added, unchanged, refused }: Placed): string {
  return [
    `Imported ${added.length === 1 ? shortPath(added[0]) : count(added.length, "file")}.`,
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
