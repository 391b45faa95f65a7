// The studio's files with no page around them: a store, a controller and a mover over a storage.

import { Controller } from "../../src/studio/files/controller.ts";
import { FileService } from "../../src/studio/files/file-service.ts";
import { Mover } from "../../src/studio/files/moving/mover.ts";
import { initialState } from "../../src/studio/model/model.ts";
import { Store } from "../../src/studio/model/store.ts";
import { openFiles } from "../vfs/open-files.ts";
import { MemoryStorage } from "../vfs/memory-storage.ts";
import { FakeTimers } from "./fake-timers.ts";

/** `files` are by their paths in the workspace. */
export function openController(
  files: Record<string, string>,
  storage = new MemoryStorage({ "twig:v1:started": "1" }),
) {
  const vfs = openFiles(storage);
  for (const [path, text] of Object.entries(files)) vfs.createFile(`/workspace/${path}`, text);
  const store = new Store(initialState());
  const controller = new Controller(store, new FileService(vfs), new FakeTimers());
  const mover = new Mover(store, controller, vfs, () => {});
  return { vfs, store, controller, documents: controller.documents, mover };
}
