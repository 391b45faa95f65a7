// The compile service: from the path of a file to a program, or to the reasons why there is none.
// Exports CompileService. Assumes that all typing is saved. Tests: tests/studio/running.test.ts

import type { Files } from "../../host/host.ts";
import { type Compiled, compileFromVfs, compileSource } from "../../lang/compiler.ts";
import { filesForRun } from "../../vfs/run-files.ts";
import type { Vfs } from "../../vfs/vfs.ts";
import { type Block, isolate } from "../reading/markdown.ts";

export class CompileService {
  constructor(private readonly vfs: Vfs) {}

  compile(entry: string): Compiled {
    return compileFromVfs(entry, this.vfs);
  }

  /** The files as one new run of the program is to see them. */
  filesFor(_entry: string): Files {
    return filesForRun(this.vfs);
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
