// The compile service: from the path of a file to a program, or to the reasons why there is none.
// Exports CompileService. Assumes that all typing is saved. Tests: tests/studio/running.test.ts

import { compileFromVfs } from "../../lang/compiler.ts";
import type { Vfs } from "../../vfs/vfs.ts";

export class CompileService {
  constructor(private readonly vfs: Vfs) {}

  compile(entry: string): ReturnType<typeof compileFromVfs> {
    return compileFromVfs(entry, this.vfs);
  }
}
