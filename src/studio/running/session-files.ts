// The files that the program on the stage reads and writes, by its own paths. They follow its project when that is moved,
// and they note which paths it used, for an export or a link to carry. Tests: tests/studio/projects/running.test.ts

import type { Files } from "../../host/host.ts";
import type { FileUse } from "../../project/travel.ts";
import type { ProgramWorkspace } from "../../project/workspace.ts";
import { MAX_ITEMS } from "../../vfs/run-files.ts";

export class SessionFiles implements Files, FileUse {
  readonly read = new Set<string>();
  readonly written: Set<string>;
  private files: Files;

  /** `isProgramRunning` is false during a prompt command, whose reading is the user's and not the program's. */
  constructor(
    public workspace: ProgramWorkspace,
    private readonly open: (workspace: ProgramWorkspace) => Files,
    private readonly isProgramRunning: () => boolean,
    writtenBefore: Iterable<string> = [],
  ) {
    this.files = open(workspace);
    this.written = new Set(writtenBefore);
  }

  /** Switches to another folder. With the same one it keeps the run's files, and so a link's throwaway writes. */
  follow(workspace: ProgramWorkspace): void {
    if (workspace.root.folder !== this.workspace.root.folder) this.files = this.open(workspace);
    this.workspace = workspace;
  }

  readText(path: string): string | null {
    this.note(this.read, path);
    return this.files.readText(path);
  }

  listDir(path: string): string[] | null {
    return this.files.listDir(path);
  }

  writeText(path: string, text: string): boolean {
    const isWritten = this.files.writeText(path, text);
    if (isWritten) this.note(this.written, path);
    return isWritten;
  }

  private note(paths: Set<string>, path: string): void {
    if (paths.size < MAX_ITEMS && this.isProgramRunning()) paths.add(path);
  }
}
