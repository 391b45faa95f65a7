// The compile service: from the path of a file to a program, or to the reasons why there is none.
// Assumes that all typing is saved. Tests: tests/studio/running/running.test.ts

import type { Files } from "../../host/host.ts";
import { type Compiled, compileFromVfs, compileSource } from "../../lang/compiler.ts";
import { filesForRun, withEmptyWorkspace } from "../../vfs/run-files.ts";
import { Scratch } from "../../vfs/scratch.ts";
import type { Vfs } from "../../vfs/vfs.ts";
import { isShared } from "../model/paths.ts";
import { type Block, isolate } from "../markdown/blocks.ts";

export class CompileService {
  constructor(private readonly vfs: Vfs) {}

  compile(entry: string): Compiled {
    return compileFromVfs(entry, isShared(entry) ? withEmptyWorkspace(this.vfs) : this.vfs);
  }

  /** The files as one new run of the program is to see them. */
  filesFor(entry: string): Files {
    return isShared(entry) ? new Scratch(withEmptyWorkspace(this.vfs)) : filesForRun(this.vfs);
  }

  /** Compiles one block of a page where it stands, so that its diagnostics name the page's own lines. */
  compileBlock(page: string, text: string, block: Block): Compiled {
    const compiled = compileSource(isolate(text, block), { file: page, files: this.vfs });
    const sources = new Map([...compiled.sources, [page, text]]);
    return compiled.ok
      ? { ...compiled, sources, program: { ...compiled.program, sources } }
      : { ...compiled, sources };
  }
}
