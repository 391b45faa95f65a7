// Underlines what the compiler would refuse, a moment after the typing stops. It runs nothing and saves nothing.
// Tests: tests/studio/editor/help.test.ts

import { analyse } from "../../../lang/analyse.ts";
import { withText } from "../../../lang/compiler.ts";
import type { Diagnostic } from "../../../lang/diagnostics.ts";
import { ProgramWorkspace } from "../../../project/workspace.ts";
import { debounce } from "../../widgets/debounce.ts";
import { LatestWork } from "../../widgets/slices.ts";
import type { TextRange } from "../../model/model.ts";
import type { Parts } from "../../parts.ts";
import { lineEnd } from "../commands/draft.ts";
import type { Editor } from "../editor.ts";
import { followChange } from "../sheet/mark-layer.ts";

export const CHECK_DELAY_MS = 350;

interface Underline extends TextRange {
  readonly diagnostic: Diagnostic;
}

export class Underlines {
  private underlines: readonly Underline[] = [];

  constructor(
    private readonly editor: Editor,
    { platform: { timers, vfs }, store }: Parts,
    onChecked: () => void,
  ) {
    const checking = new LatestWork(timers);
    const checkSoon = debounce(timers, CHECK_DELAY_MS, () => {
      const { path, language, draft } = editor;
      if (language !== "twig") return;
      const { root, files } = new ProgramWorkspace(vfs, path);
      const file = root.toProgram(path);
      checking.start(analyse(file, withText(file, draft.text, files)), ({ diagnostics }) => {
        this.show(diagnostics.map((diagnostic) => root.realDiagnostic(diagnostic)));
        onChecked();
      });
    });
    editor.listen((event) => {
      if (event.kind === "moved") return;
      checking.drop();
      this.underlines = event.kind === "changed" ? followChange(this.underlines, event.change) : [];
      if (editor.language === "twig") checkSoon();
    });
    // A file that comes or goes may be one that this file includes.
    store.watch(
      ({ tree }) => [tree],
      () => editor.language === "twig" && checkSoon(),
    );
  }

  at(offset: number): Diagnostic | undefined {
    return this.underlines.findLast(({ start, end }) => start <= offset && offset <= end)?.diagnostic;
  }

  private show(diagnostics: readonly Diagnostic[]): void {
    const { path, draft, sheet } = this.editor;
    this.underlines = diagnostics
      .filter(({ span }) => span.file === path)
      .map((diagnostic) => {
        const { start, end } = diagnostic.span;
        return { diagnostic, start, end: Math.min(end, lineEnd(draft.text, start)) };
      });
    for (const severity of ["error", "warning"] as const)
      sheet.mark(
        severity,
        this.underlines.filter(({ diagnostic }) => diagnostic.severity === severity),
      );
  }
}
