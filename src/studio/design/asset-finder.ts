// Keeps the store's list of the open file's assets up to date: at once in Design, and after a pause while typing in Code.
// Tests: tests/studio/design/design.test.ts

import { mayHaveAssets, ownAssets } from "../../art/assets.ts";
import type { Source } from "../../art/source.ts";
import { withText } from "../../lang/includes.ts";
import { finish, type Steps } from "../../lang/steps.ts";
import type { Root } from "../../project/root.ts";
import { ProgramWorkspace } from "../../project/workspace.ts";
import { isTwig } from "../../vfs/path.ts";
import { DESIGN } from "../model/model.ts";
import type { Parts } from "../parts.ts";
import { debounce } from "../widgets/debounce.ts";
import { LatestWork } from "../widgets/slices.ts";
import { EDITORS } from "./editors.ts";

const TYPING_PAUSE_MS = 200;

export class AssetFinder {
  private readonly work: LatestWork;
  private isStale = false;

  constructor(private readonly parts: Parts) {
    const { store, platform } = parts;
    this.work = new LatestWork(platform.timers);
    const findSoon = debounce(platform.timers, TYPING_PAUSE_MS, () => this.isStale && this.find());
    let lastPath: string | null = null;
    const onChange = (): void => {
      const { path, view } = store.state;
      const isOtherFile = path !== lastPath;
      lastPath = path;
      this.isStale = true;
      this.work.drop();
      if (view === DESIGN) this.catchUp();
      else if (isOtherFile) this.find();
      else findSoon();
    };
    store.watch(({ path, text, edits, tree }) => [path, text, edits, tree], onChange);
    // A program or another tab may write a file that the open one includes.
    platform.vfs.subscribe(({ path }) => {
      if (path === store.state.path || !isTwig(path)) return;
      this.isStale = true;
      findSoon();
    });
  }

  /** Maps between real paths and those in the assets' spans. */
  get root(): Root {
    return this.workspace.root;
  }

  /** Brings the list up to date before it returns, and says whether it was behind. */
  catchUp(): boolean {
    if (!this.isStale) return false;
    this.work.drop();
    finish(this.steps());
    return true;
  }

  *readOpenFile(): Steps<Source> {
    const { path, text } = this.parts.store.state;
    const { root, files } = this.workspace;
    const file = root.toProgram(path ?? "");
    const { readSource }: typeof import("../../art/read-source.ts") = require("../../art/read-source.ts");
    return yield* readSource(file, withText(file, text, files));
  }

  private get workspace(): ProgramWorkspace {
    return new ProgramWorkspace(this.parts.platform.vfs, this.parts.store.state.path ?? "/");
  }

  private find(): void {
    this.work.start(this.steps());
  }

  private *steps(): Steps {
    const { store } = this.parts;
    const { path, text } = store.state;
    const isWorthReading = path !== null && isTwig(path) && mayHaveAssets(text, EDITORS);
    const assets = isWorthReading ? ownAssets(yield* this.readOpenFile(), EDITORS) : [];
    this.isStale = false;
    if (assets.length + store.state.assets.length > 0) store.dispatch({ type: "assets-found", assets });
  }
}
